const KEY_WORD = /(^|_)(id|key|uuid|guid|sk|pk|fk|sku)$|^id_/i;
const CAMEL_CASE_KEY = /[a-z](Id|ID|Key)$/;

export function namedLikeKey(name: string): boolean {
  return KEY_WORD.test(name) || CAMEL_CASE_KEY.test(name);
}
