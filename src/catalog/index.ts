import type { Env, Host } from '../core/types/host.ts';
import { code } from '../core/words.ts';
import { CatalogError, type Catalog } from './catalog.ts';
import { createGet, type Get } from './http.ts';
import { openMetadata } from './openmetadata/index.ts';

export { CatalogError } from './catalog.ts';
export type { Catalog, CatalogTable } from './catalog.ts';

function problemWith(url: string, service: string): string | null {
  if (url === '') return `${code('OPENMETADATA_URL')} is not set`;
  if (service === '') return `${code('OPENMETADATA_SERVICE')} is not set`;
  const isHttp = /^https?:\/\/[^@?#]+$/i.test(url) && URL.canParse(url);
  return isHttp
    ? null
    : `${code('OPENMETADATA_URL')} is not an address such as https://catalog.example.com`;
}

/** Settings that are only half given are like an outage: someone relies on tags that we cannot read. */
export function openCatalog(settings: Env, host: Host, fold: (name: string) => string): Catalog {
  const [url = '', token = '', service = ''] = ['URL', 'TOKEN', 'SERVICE'].map((name) =>
    settings[`OPENMETADATA_${name}`]?.trim(),
  );
  host.secrets.add(token);
  const problem = problemWith(url, service);
  // People copy the address with or without the API's own path.
  const base = `${url.replace(/(\/api(\/v1)?)?\/*$/, '')}/api/v1`;
  const get: Get =
    problem === null
      ? createGet(base, token, host)
      : () => Promise.reject(new CatalogError(problem));
  return openMetadata(get, service, fold);
}
