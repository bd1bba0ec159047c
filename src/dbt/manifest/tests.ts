import { z } from 'zod';
import type { ExistingTest, Meta } from '../../core/types/project.ts';
import { isRecord, recordOf, stringsOf } from '../../core/values.ts';
import { referencedNodes, type Resolver } from '../references.ts';
import { validate } from './artifact-file.ts';
import type { NodeContext } from './nodes.ts';
import { dependenciesOf, fields, orElse, projectRelative, text, textOrNull } from './raw.ts';
import { columnName, specOf } from './test-specs.ts';

const testSchema = z.object({
  name: z.string(),
  package_name: z.string(),
  original_file_path: z.string(),
  column_name: textOrNull,
  raw_code: text,
  compiled_code: textOrNull,
  test_metadata: z.object({ name: z.string(), namespace: textOrNull, kwargs: fields }).nullish(),
  config: z
    .object({
      where: textOrNull,
      severity: text,
      fail_calc: orElse(z.string(), 'count(*)'),
      warn_if: orElse(z.string(), '!= 0'),
      error_if: orElse(z.string(), '!= 0'),
    })
    .prefault({}),
});

/** The node that a generic test is attached to, or all that a singular test reads. */
export function testedNodeIds(entry: unknown, resolver: Resolver): string[] {
  const { attached_node: attached, test_metadata: generic } = recordOf(entry);
  if (!isRecord(generic)) return dependenciesOf(entry, 'nodes');
  if (typeof attached === 'string' && attached !== '') return [attached];
  // A test on a source has no attached node.
  const [model] = referencedNodes(stringsOf(recordOf(generic.kwargs).model).join(), resolver);
  return model ? [model.uniqueId] : dependenciesOf(entry, 'nodes').slice(-1);
}

export function toTest(
  uniqueId: string,
  entry: unknown,
  context: NodeContext & { readonly resolver: Resolver },
): ExistingTest {
  const raw = validate(testSchema, entry, { file: context.file, subject: uniqueId });
  const { test_metadata: generic, config } = raw;
  const macro = generic ? macroName(generic) : null;
  const args = argumentsOf(generic?.kwargs ?? {}, raw.column_name);
  const where = config.where?.trim() || null;
  const spec = macro === null ? null : specOf({ macro, args, where }, context.resolver);
  return {
    uniqueId,
    name: raw.name,
    macro,
    args,
    attachedTo: generic ? (testedNodeIds(entry, context.resolver)[0] ?? null) : null,
    column: columnName(args.column_name) ?? raw.column_name,
    spec,
    where,
    redefinition: spec || macro === null ? context.redefinitionOf(macro, where !== null) : null,
    severity: config.severity.toLowerCase() === 'warn' ? 'warn' : 'error',
    failCalc: config.fail_calc,
    warnIf: config.warn_if,
    errorIf: config.error_if,
    rawCode: raw.raw_code,
    compiledCode: context.compiledCodeOf(uniqueId),
    dependsOn: dependenciesOf(entry, 'nodes'),
    path: projectRelative(raw.original_file_path),
    packageName: raw.package_name,
  };
}

function macroName({ name, namespace }: { name: string; namespace: string | null }): string {
  return namespace && namespace !== 'dbt' ? `${namespace}.${name}` : name;
}

/** Some dbt versions leave the YAML's `arguments:` nested inside the keyword arguments. */
function argumentsOf(kwargs: Meta, column: string | null): Meta {
  const args: Record<string, unknown> = { ...kwargs, ...recordOf(kwargs.arguments) };
  if (isRecord(kwargs.arguments)) delete args.arguments;
  delete args.model;
  if (column !== null) args.column_name ??= column;
  return args;
}
