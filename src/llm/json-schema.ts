import { z } from 'zod';
import { parseJson } from '../core/json.ts';
import { isRecord } from '../core/values.ts';

type Schema = Readonly<Record<string, unknown>>;

/** Structured output takes `anyOf` but not `oneOf`, and no numeric bounds. */
export function outputSchema(format: z.ZodType): Record<string, unknown> {
  const schema = z.toJSONSchema(format, {
    override({ jsonSchema }) {
      if (jsonSchema.oneOf) jsonSchema.anyOf = jsonSchema.oneOf;
      delete jsonSchema.oneOf;
      delete jsonSchema.minimum;
      delete jsonSchema.maximum;
    },
  });
  return Object.fromEntries(Object.entries(schema).filter(([key]) => key !== '$schema'));
}

const propertiesOf = ({ properties }: Schema): [string, Schema][] =>
  Object.entries((properties ?? {}) as Record<string, Schema>);

const optionalIn = (schema: Schema): string[] =>
  propertiesOf(schema)
    .map(([name]) => name)
    .filter((name) => !(Array.isArray(schema.required) && schema.required.includes(name)));

/** A copy with `change` applied to every schema inside it, innermost first. */
function rewrite(schema: Schema, change: (schema: Schema) => Schema): Schema {
  const { properties, items, anyOf } = schema;
  const inner = (each: Schema): Schema => rewrite(each, change);
  const rewritten = propertiesOf(schema).map(([name, each]) => [name, inner(each)] as const);
  return change({
    ...schema,
    ...(isRecord(properties) && { properties: Object.fromEntries(rewritten) }),
    ...(isRecord(items) && { items: inner(items) }),
    ...(Array.isArray(anyOf) && { anyOf: anyOf.map(inner) }),
  });
}

/** For Gemini, which has no `const`. */
export function withoutConst(schema: Schema): Schema {
  return rewrite(schema, ({ const: only, ...rest }) =>
    only === undefined ? rest : { ...rest, enum: [only] },
  );
}

/** For OpenAI, where every field is required, so that an optional one becomes nullable. */
export function strictSchema(root: Schema): Schema {
  return rewrite(root, (schema) => {
    if (schema.type !== 'object') return schema;
    const optional = optionalIn(schema);
    const properties = propertiesOf(schema).map(
      ([name, each]) =>
        [name, optional.includes(name) ? { anyOf: [each, { type: 'null' }] } : each] as const,
    );
    const required = properties.map(([name]) => name);
    return { ...schema, properties: Object.fromEntries(properties), required };
  });
}

/** Turns a reply to `strictSchema(root)` into one to `root`. Text that is not JSON stays as it is. */
export function withoutNulls(text: string, root: Schema): string {
  const optional = new Set<string>();
  rewrite(root, (schema) => {
    optionalIn(schema).forEach((name) => optional.add(name));
    return schema;
  });
  const reply = parseJson(text);
  if (reply === undefined) return text;
  return JSON.stringify(reply, (key, value: unknown) =>
    value === null && optional.has(key) ? undefined : value,
  );
}
