import { tagsIn, withoutConfig, wrapsInQuery, type Tag } from '../core/jinja-text.ts';
import type { Macro } from '../core/types/build.ts';
import type { DbtNode } from '../core/types/project.ts';

/** How surely CI and production differ in a setting: `target` does, and a variable may. */
const FIXED = 0;
const VARIABLE = 1;
const ENVIRONMENT = 2;
type Level = number;

/** A part of a model's SQL that another run may compile otherwise. */
export interface VaryingPart {
  /** The Jinja and SQL that it is made from. */
  readonly text: string;
  readonly byEnvironment: boolean;
  /** `branch` is SQL that may be absent. The others are one value, in a condition or elsewhere. */
  readonly kind: 'branch' | 'filter-value' | 'value';
  /** It can only change what is selected, and not which rows. */
  readonly keepsRows: boolean;
  /** For a branch inside a selected expression, that column's name; empty where it has none. */
  readonly inColumn: string | null;
}

export interface VaryingSql {
  readonly parts: readonly VaryingPart[];
  /** The model's source without them. */
  readonly fixed: string;
}

interface Template extends VaryingSql {
  /** Of what a macro returns or prints. */
  readonly level: Level;
  readonly returns: Level;
}

// `target.type` is the warehouse, which is the same on every run.
const OF_ENVIRONMENT =
  /\btarget\s*(\.(?!(type|database|schema|project|dataset)\b)|\[(?!.type))|=\s*target$|\benv_var\s*\(|\binvocation_args_dict\b|\bvar\s*\(\s*['"](\w*_)?(ci|dev|prod|production|env|environment|target|sample|limit)(_\w*)?['"]/i;
const OF_RUN =
  /\b(var|run_query|load_result|get_column_values|get_single_value|get_query_results_as_dict|now|today)\s*\(|\brun_started_at\b/;
/** Mostly it says where to find a table. Compared with something, it tells the targets apart. */
const LOCATION = /\btarget\.(database|schema|project|dataset)\b/;
const COMPARES = /^(?!for\b)[^]*(==|!=|\bin\b|\b(starts|ends)with\b)/;

function levelOfSettings(body: string): Level {
  const readsLocation = LOCATION.test(body);
  if (OF_ENVIRONMENT.test(body) || (readsLocation && COMPARES.test(body))) return ENVIRONMENT;
  return readsLocation || OF_RUN.test(body) ? VARIABLE : FIXED;
}

const NARROWS_ROWS = /\b(where|limit|having|qualify|tablesample)\s/i;
const BEFORE_VALUE =
  /(['"\w.]|[-+*/%<>=|,(]\s*|\b(select|when|then|else|interval|like|between|in|as|from|join)\s+)$/i;
const BEFORE_CONDITION = /\b(where|and|or|not|on|having|qualify)[\s(]+$/i;
const CLAUSE =
  /\b(select|from|join|where|on|having|qualify|limit|tablesample|sample|group\s+by|order\s+by)\b/gi;
const FILTER_CLAUSE = /^(where|on|having|qualify|limit|tablesample|sample)$/i;

const SHAPES_ROWS = /\b(from|join|where|union|distinct|group\s+by|having|qualify|limit)\s/i;

const clauseAt = (text: string, offset: number): string =>
  text.slice(0, offset).match(CLAUSE)?.at(-1)?.toLowerCase() ?? '';

function kindOfOutput(tag: Tag, text: string): VaryingPart['kind'] {
  const before = text.slice(Math.max(0, tag.start - 200), tag.start);
  const isValue = BEFORE_VALUE.test(before) && !BEFORE_CONDITION.test(before);
  const picksParent = /\b(ref|source)\s*\(/.test(tag.body) && OF_ENVIRONMENT.test(tag.body);
  if (!isValue || picksParent || /\sif\s/.test(tag.body)) return 'branch';
  return FILTER_CLAUSE.test(clauseAt(text, tag.start)) ? 'filter-value' : 'value';
}

const ALIAS = /\bas\s+["`]?(\w+)["`]?\s*(?:,|from\b|\{|--|$)/i;

/** Null for a branch that is outside the select list, or that holds whole columns. */
function columnAround(text: string, start: number, end: number, part: string): string | null {
  const sql = part.replace(/\{%[^]*?%\}|--.*/g, ' ').trim();
  const isWhole = /^,|,$|\bas\s+["`]?\w+["`]?$/im.test(sql) || SHAPES_ROWS.test(sql);
  if (isWhole || sql.includes('source_relation') || clauseAt(text, start) !== 'select') return null;
  return ALIAS.exec(text.slice(end))?.[1] ?? '';
}

interface Block {
  readonly start: number;
  level: Level;
  /** The variable that a `{% set %}` block fills. */
  readonly fills?: string | undefined;
}

/** Follows settings through `{% set %}`, branches, loops and macros, in the order that Jinja runs. */
function readTemplate(text: string, called: (name: string) => readonly Template[]): Template {
  const variables = new Map<string, Level>();
  const blocks: Block[] = [];
  const spans: (VaryingPart & { start: number; end: number })[] = [];
  let returns = FIXED;
  const enclosing = (): Level => Math.max(FIXED, ...blocks.map(({ level }) => level));
  const assign = (names: string, level: Level): void => {
    for (const name of names.match(/\w+/g) ?? [])
      variables.set(name, Math.max(level, variables.get(name) ?? FIXED));
  };
  const macrosIn = (body: string): Template[] =>
    (body.match(/\w+(?=\s*\()/g) ?? []).flatMap(called);
  const levelOf = (body: string, ofMacro: 'level' | 'returns'): Level => {
    const names = body.replace(/'[^']*'|"[^"]*"/g, '').match(/(?<![\w.])\w+/g) ?? [];
    return Math.max(
      levelOfSettings(body),
      ...names.map((name) => variables.get(name) ?? FIXED),
      ...macrosIn(body).map((macro) => macro[ofMacro]),
    );
  };
  const add = (start: number, end: number, level: Level, kind: VaryingPart['kind']): void => {
    const part = text.slice(start, end);
    // A branch that only sets variables prints nothing.
    if (level === FIXED || part.replace(/\{%[^]*?%\}/g, '').trim() === '') return;
    const filled = blocks.findLast(({ fills }) => fills)?.fills;
    if (filled) assign(filled, level);
    const isLoop = /^\{%[-+\s]*for\b/.test(part);
    const keepsRows = kind === 'value' || (isLoop && addsColumns(start, part));
    const inColumn = kind === 'branch' ? columnAround(text, start, end, part) : null;
    spans.push({
      start,
      end,
      kind,
      keepsRows,
      inColumn,
      text: part,
      byEnvironment: level === ENVIRONMENT,
    });
  };
  const addsColumns = (start: number, part: string): boolean =>
    clauseAt(text, start) === 'select' && !SHAPES_ROWS.test(part);

  for (const tag of tagsIn(text)) {
    const { body, start, end } = tag;
    const word = tag.isStatement ? /^\w+/.exec(body)?.[0] : undefined;
    const level = levelOf(body, 'level');
    const top = blocks.at(-1);
    if (/^(do\s+)?return\s*\(/.test(body)) returns = Math.max(returns, level, enclosing());
    else if (word === 'if' || word === 'for') {
      assign(/^for\s+(.*?)\s+in\b/s.exec(body)?.[1] ?? '', level);
      blocks.push({ start, level });
    } else if (word === 'elif' && top) top.level = Math.max(top.level, level);
    else if (word === 'endif' || word === 'endfor' || word === 'endset') {
      blocks.pop();
      if (top) add(top.start, end, top.level, 'branch');
    } else if (word === 'set' || word === 'do') {
      const [, names = '', operator] = /^\w+\s+([\w\s,]+)([=.])?/.exec(body) ?? [];
      assign(names, Math.max(level, enclosing()));
      if (word === 'set' && !operator) blocks.push({ start, level: FIXED, fills: names });
    } else if (!tag.isStatement) {
      add(start, end, levelOf(body, 'returns'), kindOfOutput(tag, text));
      // The macro's text names its parameters, and the call names the columns.
      for (const part of macrosIn(body).flatMap(({ parts }) => parts)) {
        const isFiltering = part.kind === 'value' && FILTER_CLAUSE.test(clauseAt(text, start));
        const keepsRows =
          part.kind === 'value'
            ? !isFiltering
            : !part.byEnvironment && addsColumns(start, part.text);
        const kind = isFiltering ? 'filter-value' : part.kind;
        const inColumn = part.kind === 'branch' ? columnAround(text, start, end, part.text) : null;
        spans.push({
          ...part,
          kind,
          keepsRows,
          inColumn,
          start,
          end,
          text: `${part.text}\n${body}`,
        });
      }
    }
  }

  let fixed = text;
  for (const { start, end } of spans)
    fixed = fixed.slice(0, start) + ' '.repeat(end - start) + fixed.slice(end);
  const printed = spans.map(({ byEnvironment }) => (byEnvironment ? ENVIRONMENT : VARIABLE));
  const parts = new Map(spans.map((part) => [`${part.kind} ${part.text}`, part]));
  return { parts: [...parts.values()], fixed, returns, level: Math.max(returns, ...printed) };
}

/** A macro that hands its work to `adapter.dispatch` is read with all its versions. */
function macroReader(macros: readonly Macro[]): (name: string) => readonly Template[] {
  const known = new Map<string, readonly Template[]>();
  const read = (macro: Macro): Template => {
    const template = readTemplate(macro.sql, called);
    // A package's macros, and `ref`, mostly use settings to pick columns and schemas.
    const isReference = macro.name === 'ref' || macro.name === 'source';
    const counts = isReference
      ? wrapsInQuery(macro.sql)
      : macro.inRootProject || NARROWS_ROWS.test(macro.sql);
    if (counts) return template;
    const isSwitch = template.level === ENVIRONMENT && !isReference;
    return { ...template, parts: [], returns: FIXED, level: isSwitch ? ENVIRONMENT : FIXED };
  };
  function called(name: string): readonly Template[] {
    if (!known.has(name)) {
      known.set(name, []);
      const versions = macros.filter(
        (each) => each.name === name || each.name.endsWith(`__${name}`),
      );
      known.set(name, versions.map(read));
    }
    return known.get(name) ?? [];
  }
  return called;
}

const read = new WeakMap<DbtNode, VaryingSql>();

export function varyingSqlOf(node: DbtNode): VaryingSql {
  const known =
    read.get(node) ?? readTemplate(withoutConfig(node.rawCode), macroReader(node.build.macros));
  read.set(node, known);
  return known;
}

/** The SQL that one target has and another lacks. */
export function environmentBranchesOf(node: DbtNode): string {
  return varyingSqlOf(node)
    .parts.filter(({ kind, byEnvironment }) => kind === 'branch' && byEnvironment)
    .map(({ text }) => text)
    .join('\n');
}
