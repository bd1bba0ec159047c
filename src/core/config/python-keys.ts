import { isRecord } from '../values.ts';
import { configSchema } from './schema.ts';

/** Keys that only the Python tool reads. Its config files must load here unchanged. */
export const PYTHON_ONLY_KEYS: readonly string[] = [
  'llm.cache_scope',
  'llm.cheap_model',
  'grade.budget_base_seconds',
  'grade.budget_per_pair_seconds',
  'grade.cache_enabled',
  'grade.require_complete',
  'grade.sweep_budget_seconds',
  'grade.sweep_cooldown_seconds',
  'grade.sweep_max_rounds',
  'diff.existing_schema_warn_at_bytes',
  'diff.narrow_terminal_threshold',
  'diff.respect_no_color_env',
  'diff.sidecar_size_limit_bytes',
];

export function withoutPythonKeys(file: unknown): { value: unknown; ignored: string[] } {
  const ignored: string[] = [];
  function strip(value: unknown, path: readonly string[]): unknown {
    if (!isRecord(value)) return value;
    const kept: [string, unknown][] = [];
    for (const [key, item] of Object.entries(value)) {
      const name = [...path, key].join('.');
      if (PYTHON_ONLY_KEYS.includes(name)) ignored.push(name);
      else kept.push([key, strip(item, [...path, key])]);
    }
    return Object.fromEntries(kept);
  }
  return { value: strip(file, []), ignored };
}

/** A release ignored these, so a config that gives them any value at all must still load. */
export const GRADE_CAPS = ['max_grade_calls', 'max_grade_tokens', 'max_grade_cost_usd'] as const;

export function withoutUnusableCaps(file: unknown): { value: unknown; unusable: string[] } {
  if (!isRecord(file) || !isRecord(file.grade)) return { value: file, unusable: [] };
  const { grade } = file;
  const { shape } = configSchema.shape.grade.unwrap();
  const keys: string[] = GRADE_CAPS.filter((key) => !shape[key].safeParse(grade[key]).success);
  const kept = Object.entries(grade).filter(([key]) => !keys.includes(key));
  return {
    value: { ...file, grade: Object.fromEntries(kept) },
    unusable: keys.map((key) => `grade.${key}`),
  };
}
