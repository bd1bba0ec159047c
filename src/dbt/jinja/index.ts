import { isRecord } from '../../core/values.ts';
import { MissingVariable, type JinjaContext } from './builtins.ts';

const JINJA = /\{[{%#]/;

/** A value could not be rendered. The message never quotes it: it may be a password. */
export class RenderError extends Error {
  /** The keys that lead to the value. */
  readonly path: readonly string[];

  constructor(path: readonly string[], cause: Error) {
    super(cause.message, { cause });
    this.path = path;
  }

  get lacksVariable(): boolean {
    return this.cause instanceof MissingVariable;
  }

  get fix(): string {
    return this.lacksVariable
      ? 'Give SignalForge the same --vars as dbt (the vars input).'
      : 'Give SignalForge the same environment variables as dbt, or correct the Jinja.';
  }
}

/** Renders every string in a YAML value, as dbt does in profiles.yml and dbt_project.yml. */
export async function renderValue(
  value: unknown,
  context: JinjaContext,
  path: readonly string[] = [],
): Promise<unknown> {
  const inner = (item: unknown, key: string): Promise<unknown> =>
    renderValue(item, context, [...path, key]);
  if (Array.isArray(value)) return Promise.all(value.map((item, i) => inner(item, String(i))));
  if (isRecord(value)) {
    const rendered: [string, unknown][] = [];
    for (const [key, item] of Object.entries(value)) rendered.push([key, await inner(item, key)]);
    return Object.fromEntries(rendered);
  }
  if (typeof value !== 'string' || !JINJA.test(value)) return value;
  const { renderTemplate } = await import('./evaluate.ts');
  try {
    return renderTemplate(value, context);
  } catch (cause) {
    throw new RenderError(path, cause as Error);
  }
}
