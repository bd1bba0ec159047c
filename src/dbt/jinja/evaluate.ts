import { isDeepStrictEqual } from 'node:util';
import nunjucks from 'nunjucks';
import { isRecord, own, recordOf } from '../../core/values.ts';
import { code } from '../../core/words.ts';
import {
  FILTERS,
  functionsFor,
  METHODS,
  str,
  TESTS,
  truthy,
  type Builtin,
  type JinjaContext,
} from './builtins.ts';

type Branch =
  'left' | 'right' | 'target' | 'val' | 'cond' | 'body' | 'name' | 'args' | 'key' | 'expr';

/** A node of nunjucks' syntax tree. Which fields it has depends on `typename`. */
interface Syntax extends Readonly<Record<Branch, Syntax>> {
  readonly typename: string;
  readonly value: unknown;
  readonly type: string;
  readonly else_: Syntax | null;
  readonly children: readonly Syntax[];
  readonly targets: readonly Syntax[];
  readonly ops: readonly Syntax[];
}

interface Scope {
  readonly functions: Readonly<Record<string, Builtin>>;
  readonly variables: Map<unknown, unknown>;
}

const TAG = /\{\{.*?\}\}|\{%.*?%\}/gs;
const STRING_OR_SLICE = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\[\s*(-?\d+)?\s*:\s*(-?\d+)?\s*\]/gs;

const { parser } = nunjucks as unknown as { parser: { parse(source: string): Syntax } };

/**
 * nunjucks only parses: its own renderer has JavaScript's semantics, and lets a template run
 * any code. As in dbt, a template that is one expression keeps that expression's type.
 */
export function renderTemplate(template: string, context: JinjaContext): unknown {
  const variables = new Map<unknown, unknown>([
    ['True', true],
    ['False', false],
    ['None', null],
    ['target', context.target],
  ]);
  const pieces = run(parse(template.replace(/\r?\n$/, '')), {
    functions: functionsFor(context),
    variables,
  });
  return pieces.length === 1 && pieces[0] !== undefined ? pieces[0] : pieces.map(str).join('');
}

/** nunjucks has no syntax for slices, so `x[1:3]` is read as a method call. */
function withSliceCalls(tag: string): string {
  return tag.replace(STRING_OR_SLICE, (match, start?: string, end?: string) =>
    match.startsWith('[') ? `.slice(${start ?? 0}, ${end ?? 'none'})` : match,
  );
}

function parse(template: string): Syntax {
  try {
    return parser.parse(template.replace(TAG, withSliceCalls));
  } catch {
    throw new Error('its Jinja has a syntax error');
  }
}

function run(node: Syntax | null, scope: Scope): unknown[] {
  switch (node?.typename) {
    case undefined:
      return [];
    case 'Root':
    case 'NodeList':
      return node.children.flatMap((child) => run(child, scope));
    case 'Output':
      return node.children.map((child) => evaluate(child, scope)).filter((piece) => piece !== '');
    case 'If':
      return run(truthy(evaluate(node.cond, scope)) ? node.body : node.else_, scope);
    case 'Set':
      if (!node.value) throw unsupported('a block assignment');
      scope.variables.set(node.targets[0]?.value, evaluate(node.value as Syntax, scope));
      return [];
    default:
      throw unsupported(`the tag ${code(node?.typename.toLowerCase() ?? '')}`);
  }
}

const OPERATORS: Readonly<Record<string, (left: unknown, right: unknown) => unknown>> = {
  Concat: (a, b) => str(a) + str(b),
  Add: (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : str(a) + str(b)),
  Sub: (a, b) => Number(a) - Number(b),
  Mul: (a, b) => Number(a) * Number(b),
  Div: (a, b) => Number(a) / Number(b),
  FloorDiv: (a, b) => Math.floor(Number(a) / Number(b)),
  Mod: (a, b) => (typeof a === 'string' ? a.replace('%s', () => str(b)) : Number(a) % Number(b)),
  Pow: (a, b) => Number(a) ** Number(b),
  In(item, whole) {
    if (isRecord(whole)) return Object.hasOwn(whole, str(item));
    return Array.isArray(whole) ? whole.includes(item) : str(whole).includes(str(item));
  },
  '==': isDeepStrictEqual,
  '!=': (a, b) => !isDeepStrictEqual(a, b),
  '<': (a, b) => (a as number) < (b as number),
  '<=': (a, b) => (a as number) <= (b as number),
  '>': (a, b) => (a as number) > (b as number),
  '>=': (a, b) => (a as number) >= (b as number),
};

function evaluate(node: Syntax, scope: Scope): unknown {
  const of = (child: Syntax): unknown => evaluate(child, scope);
  switch (node.typename) {
    case 'TemplateData':
    case 'Literal':
      return node.value;
    case 'Symbol':
      return scope.variables.get(node.value);
    case 'Group':
      return node.children.length === 1 ? node.children.map(of)[0] : node.children.map(of);
    case 'Array':
      return node.children.map(of);
    case 'Dict':
    case 'KeywordArgs':
      return Object.fromEntries(
        node.children.map(({ key, value }) => [str(key.value), of(value as Syntax)]),
      );
    case 'LookupVal':
      return itemOf(of(node.target), of(node.val));
    case 'InlineIf':
      if (truthy(of(node.cond))) return of(node.body);
      return node.else_ ? of(node.else_) : undefined;
    case 'Or':
    case 'And': {
      const left = of(node.left);
      return truthy(left) === (node.typename === 'Or') ? left : of(node.right);
    }
    case 'Not':
      return !truthy(of(node.target));
    case 'Neg':
      return -Number(of(node.target));
    case 'Compare':
      return node.ops.every(({ type, expr }, index) =>
        pick(OPERATORS, type, 'the operator')(of((node.ops[index - 1] ?? node).expr), of(expr)),
      );
    case 'Is':
      return pick(TESTS, str(node.right.value).toLowerCase(), 'the test')([of(node.left)], {});
    case 'Filter':
    case 'FunCall':
      return call(node, scope);
    default:
      return pick(OPERATORS, node.typename, 'the expression')(of(node.left), of(node.right));
  }
}

function call({ typename, name, args }: Syntax, scope: Scope): unknown {
  const values = args.children.map((child) => evaluate(child, scope));
  const keywords = args.children.at(-1)?.typename === 'KeywordArgs' ? recordOf(values.pop()) : {};
  if (typename === 'Filter') return pick(FILTERS, name.value, 'the filter')(values, keywords);
  if (name.typename !== 'LookupVal') {
    return pick(scope.functions, name.value, 'the function')(values, keywords);
  }
  const method = pick(METHODS, name.val.value, 'the method');
  return method([evaluate(name.target, scope), ...values], keywords);
}

function itemOf(whole: unknown, key: unknown): unknown {
  if (whole === undefined) throw unsupported('a variable that is not defined');
  const isSequence = typeof whole === 'string' || Array.isArray(whole);
  return isSequence && typeof key === 'number' ? whole.at(key) : own(recordOf(whole), str(key));
}

function pick<T>(table: Readonly<Record<string, T>>, name: unknown, kind: string): T {
  const found = own(table, str(name)) as T | undefined;
  if (found === undefined) throw unsupported(`${kind} ${code(str(name))}`);
  return found;
}

function unsupported(what: string): Error {
  return new Error(`its Jinja uses ${what}, which SignalForge cannot evaluate`);
}
