export const id = 2702;
export const ids = [2702];
export const modules = {

/***/ 72702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H_: () => (/* reexport */ comparableReport),
  _O: () => (/* reexport */ emptyReport),
  EU: () => (/* reexport */ fence),
  hD: () => (/* reexport */ findingOf),
  formatError: () => (/* reexport */ formatError),
  fW: () => (/* reexport */ gateNotes),
  Pl: () => (/* reexport */ headline),
  CU: () => (/* reexport */ modelReport),
  TN: () => (/* reexport */ oneLine),
  U$: () => (/* reexport */ proofSentence),
  _F: () => (/* reexport */ renderChangesTerminal),
  NV: () => (/* reexport */ renderConcern),
  Kj: () => (/* reexport */ renderFinding),
  O: () => (/* reexport */ renderRegression),
  Fs: () => (/* reexport */ renderReview),
  _3: () => (/* reexport */ renderRunTerminal),
  VE: () => (/* reexport */ renderSinceTerminal),
  bF: () => (/* reexport */ renderTerminal),
  gV: () => (/* reexport */ sincePrevious),
  gN: () => (/* reexport */ skippedTestNotes),
  eR: () => (/* reexport */ terminalText),
  toReportedError: () => (/* reexport */ toReportedError),
  Jq: () => (/* reexport */ trippedGates),
  jq: () => (/* reexport */ wasTested),
  worthShowing: () => (/* reexport */ worthShowing)
});

// EXTERNAL MODULE: ./.cache/compiled/core/error-catalogue.js
var error_catalogue = __webpack_require__(64606);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/escape.js

// Control characters, and the marks that reverse the direction of text.
const INVISIBLE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '&#8203;';
// GitHub finds mentions, references, links and emoji after it has removed backslashes.
const WOULD_AUTOLINK = /@(?=[\w-])|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;
const MARKUP = /[\\`*[\]|~$&<>]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** Text with no escape codes or control characters; line breaks stay. */
function terminalText(text) {
    return (0,external_node_util_.stripVTControlCharacters)(text).replace(INVISIBLE, '');
}
function oneLine(text) {
    return terminalText(text).replace(/\s+/g, ' ').trim();
}
function escapeProse(prose) {
    return prose
        .replace(MARKUP, (mark) => ENTITIES[mark] ?? `\\${mark}`)
        .replace(WOULD_AUTOLINK, (trigger) => trigger + ZERO_WIDTH_SPACE);
}
function escapeSentence(text, escapeCode) {
    return oneLine(text)
        .split(/((?:`[^`]+`)+)/)
        .map((part, index) => index % 2 === 1 ? escapeCode(part.replaceAll('``', '` `')) : escapeProse(part))
        .join('')
        .replace(/^[#+=-]/, '\\$&')
        .replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}
/** One line of Markdown in which only the names marked as code are not plain text. */
function markdownText(text) {
    return escapeSentence(text, (span) => span);
}
/** A pipe ends a table cell even inside code. */
function markdownCell(text) {
    return escapeSentence(text, (span) => span.replaceAll('|', '\\|'));
}
/** A code block that its content cannot close. */
function fence(content, language) {
    const text = terminalText(content).replace(/\n$/, '');
    const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const marks = '`'.repeat(longestRun + 1);
    return `${marks}${language}\n${text}\n${marks}`;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/errors.js


function toReportedError(error) {
    return {
        code: error.code,
        tier: error.tier,
        what: error.message,
        where: error.where,
        why: error_catalogue/* ERROR_CATALOGUE */.T[error.code].why,
        fix: error.fix,
        doc: `docs/errors.md#${error.code}`,
        violations: [...error.violations],
    };
}
/** An outage that stopped twenty models is recorded for each, and shown once. */
function worthShowing(errors) {
    return [...new Map(errors.map((error) => [`${error.code} ${error.what}`, error])).values()];
}
/** The shape that scripts read from stderr. */
function formatError(error) {
    return [
        `ERROR: ${oneLine(error.what)}`,
        ...error.violations.map((violation) => `  - ${oneLine(violation)}`),
        `  ↳ Remediation: ${oneLine(error.fix)}`,
    ].join('\n');
}

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/blocks.js

/** What a review gives up to fit, first to last. */
const SHEDDING_ORDER = [
    'dropped',
    'graph',
    'detail',
    'diff',
    'proposal',
    'model',
    'note',
    'problem',
    'error',
];
const SEPARATOR = '\n\n';
const sizeOf = (text) => Buffer.byteLength(text) + SEPARATOR.length;
function block(importance, text) {
    return text ? [{ importance, text }] : [];
}
function folded(summary, blocks) {
    const shared = { summary };
    return blocks.map((each) => ({ ...each, fold: shared }));
}
/** Each block of a fold is charged for its tags, since any of them may be the last one left. */
const sizeOfBlock = ({ text, fold: within }) => sizeOf(within ? fold(within.summary, text) : text);
function joinBlocks(blocks) {
    const texts = blocks.flatMap(({ text, fold: within }, at) => {
        if (!within)
            return [text];
        if (blocks[at - 1]?.fold === within)
            return [];
        const inside = blocks.filter((other) => other.fold === within).map((other) => other.text);
        return [fold(within.summary, inside.join(SEPARATOR))];
    });
    return `${texts.join(SEPARATOR)}\n`;
}
/** Sheds whole blocks, the least important and the latest first, and then ends with `notice`. */
function fitBlocks(blocks, maxBytes, notice) {
    let size = blocks.reduce((sum, each) => sum + sizeOfBlock(each), 0);
    if (size <= maxBytes)
        return joinBlocks(blocks);
    size += sizeOf(notice);
    const kept = new Set(blocks);
    const sheddable = SHEDDING_ORDER.flatMap((importance) => blocks.filter((each) => each.importance === importance).reverse());
    // One block that could never fit must not take everything less important with it.
    const oversized = sheddable.filter(({ text }) => sizeOf(text) > maxBytes * 0.9);
    for (const each of [...oversized, ...sheddable]) {
        if (size <= maxBytes)
            break;
        if (kept.delete(each))
            size -= sizeOfBlock(each);
    }
    return joinBlocks([...kept, ...block('always', notice)]);
}
/** `summary` is our own words: Markdown is not rendered there. */
function fold(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function table(header, rows) {
    const line = (cells) => `| ${cells.join(' | ')} |`;
    return [
        line(header),
        line(header.map(() => '---')),
        ...rows.map((row) => line(row.map(markdownCell))),
    ].join('\n');
}
function bullets(sentences) {
    return sentences.map((sentence) => `- ${markdownText(sentence)}`).join('\n');
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/concerns.js



function proofSentence({ rows, suggestion }) {
    const fixed = suggestion ? ', and none when the model is re-run with the fix' : '';
    return `Its query returns ${(0,words/* count */.U9)(rows, 'row')}${fixed}.`;
}
/** The sentences are the LLM's and only the count is measured, so both are labelled. */
function concernLines(concern, place = '') {
    return [
        `🟠 **The LLM’s concern: ${markdownText(concern.what)}**`,
        `**Proof:** ${proofSentence(concern)}`,
        `**Fix:** ${markdownText(concern.fix + place)}`,
    ].join('\\\n');
}
function details({ id, query }) {
    const decline = `If this is as meant, list ${(0,words/* code */.aY)(id)} under the model’s ${(0,words/* code */.aY)('meta.signalforge.ignore')}.`;
    return fold('The query', `${fence(query, 'sql')}\n\n${decline}`);
}
function fixDiff({ suggestion }) {
    if (suggestion === null)
        return [];
    const { before, after } = suggestion;
    return [
        fence([...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)].join('\n'), 'diff'),
    ];
}
/** For a comment on the line itself. Without a `suggestion` block, the fix is shown as a diff. */
function renderConcern(concern, suggestion) {
    const fix = suggestion === null ? fixDiff(concern) : [suggestion];
    return [concernLines(concern), ...fix, details(concern)].join('\n\n');
}
function concernTexts({ concerns, broken_promise: promise, model_name, }) {
    const texts = concerns.map((concern) => {
        const { location } = concern;
        const place = location ? `${location.path.split('/').at(-1)}:${location.line}` : model_name;
        return [
            concernLines(concern, ` See ${(0,words/* code */.aY)(place)}.`),
            ...fixDiff(concern),
            details(concern),
        ].join('\n\n');
    });
    const label = `🟡 **${markdownText(`The LLM notes, of ${(0,words/* code */.aY)(model_name)}:`)}**`;
    return [...texts, ...(promise === null ? [] : [`${label} ${markdownText(promise)}`])];
}

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/version.js
var version = __webpack_require__(76668);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/build.js



/** The report of a run that reviewed no model. */
function emptyReport(command, errors) {
    return {
        schema_version: 1,
        signalforge_version: version/* VERSION */.x,
        command,
        exit_tier: (0,core_errors/* highestTier */.ZN)(errors),
        duration_seconds: 0,
        models: [],
        data_changes: [],
        not_reviewed: [],
        breaking: [],
        impact_graph: [],
        estimates: [],
        patch_check: null,
        errors: errors.map(toReportedError),
        notes: [],
        usage: {
            llm_model: null,
            llm_calls: 0,
            llm_cached_replies: 0,
            input_tokens: 0,
            output_tokens: 0,
            cost_usd: 0,
            warehouse: null,
            warehouse_queries: 0,
            bytes_billed: null,
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/changes.js

// The comparison in sentences, for both the review and the terminal.
const MOST_COLUMNS = 4;
const MOST_TOTALS = 2;
const isChanged = ({ status }) => status === 'changed';
const isUncompared = ({ status }) => status === 'not-compared';
function regressionCount(changes) {
    return changes.reduce((sum, { regressions }) => sum + regressions.length, 0);
}
const withStatus = ({ columns }, status) => columns.filter((column) => column.status === status);
const named = (columns) => (0,words/* namesOf */.eZ)(columns.map(({ name }) => name), 'column');
function shapeClauses(change) {
    const [added, removed] = [withStatus(change, 'added'), withStatus(change, 'removed')];
    const noun = ({ length }) => (length > 1 ? 'columns' : 'column');
    return [
        ...(added.length > 0 ? [`gains the ${noun(added)} ${named(added)}`] : []),
        ...(removed.length > 0 ? [`loses the ${noun(removed)} ${named(removed)}`] : []),
    ];
}
function rowClauses(change) {
    const [before, added, removed, modified] = [
        change.rows_before ?? 0,
        change.rows_added ?? 0,
        change.rows_removed ?? 0,
        change.rows_modified,
    ];
    // With no key, a modified row is one that went and one that came.
    const replaced = modified === null ? Math.min(added, removed) : 0;
    const amounts = [
        ['loses', removed - replaced],
        ['changes in', modified ?? replaced],
    ];
    const parts = amounts
        .filter(([, rows]) => rows > 0)
        .map(([verb, rows], at) => {
        if (at > 0)
            return `${verb} ${(0,words/* formatNumber */.ZV)(rows)}`;
        return rows === before && rows > 1
            ? `${verb} all ${(0,words/* count */.U9)(before, 'row')}`
            : `${verb} ${(0,words/* formatNumber */.ZV)(rows)} of its ${(0,words/* count */.U9)(before, 'row')}`;
    });
    const gained = added - replaced;
    if (gained === 0)
        return parts;
    return [
        ...parts,
        parts.length > 0
            ? `gains ${(0,words/* formatNumber */.ZV)(gained)}`
            : `grows from ${(0,words/* formatNumber */.ZV)(before)} to ${(0,words/* count */.U9)(before + gained, 'row')}`,
    ];
}
const altersData = (change) => rowClauses(change).length > 0 || withStatus(change, 'retyped').length > 0;
/** Such as "`orders` loses 80 of its 100 rows", with no full stop. */
function changeClause(change) {
    const clauses = rowClauses(change);
    const said = clauses.length > 0 ? clauses : shapeClauses(change);
    return `${(0,words/* code */.aY)(change.model_name)} ${(0,words/* joinWords */.yZ)(said) || 'changes in its types'}`;
}
function totalClause({ column, change_percent: percent, before, after }) {
    const amount = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 2 });
    const values = before !== null && after !== null ? `from ${amount(before)} to ${amount(after)}` : null;
    if (percent === null)
        return values && `total ${(0,words/* code */.aY)(column)} goes ${values}`;
    const size = Math.abs(percent);
    const share = size < 0.1 ? 'under 0.1%' : `${(0,words/* formatNumber */.ZV)(Number(size.toPrecision(size < 10 ? 2 : 3)))}%`;
    return `total ${(0,words/* code */.aY)(column)} ${percent > 0 ? 'rises' : 'falls'} ${share}${values ? `, ${values}` : ''}`;
}
function columnClause({ name, status, rows, moves, ...column }) {
    const value = (text) => (text === null ? 'null' : (0,words/* code */.aY)(text || ' '));
    const [before, after] = [column.nulls_before ?? 0, column.nulls_after ?? 0];
    const details = [
        ...moves.map((move) => `${value(move.from)} to ${value(move.to)}: ${(0,words/* count */.U9)(move.rows, 'row')}`),
        ...(before !== after ? [`nulls: ${(0,words/* formatNumber */.ZV)(before)} to ${(0,words/* formatNumber */.ZV)(after)}`] : []),
    ];
    const facts = [
        ...(status === 'retyped'
            ? [`goes from ${(0,words/* code */.aY)(column.type_before ?? '')} to ${(0,words/* code */.aY)(column.type_after ?? '')}`]
            : []),
        ...(rows ? [`differs in ${(0,words/* count */.U9)(rows, 'row')}`] : status === 'changed' ? ['differs'] : []),
    ];
    return `${(0,words/* code */.aY)(name)} ${(0,words/* joinWords */.yZ)(facts)}${details.length > 0 ? ` (${details.join('; ')})` : ''}`;
}
function unstableSentences(change) {
    const unstable = withStatus(change, 'unstable');
    const verb = unstable.length > 1 ? 'differ' : 'differs';
    return unstable.length > 0
        ? [`Set aside: ${named(unstable)}, which ${verb} from run to run.`]
        : [];
}
/** What follows `changeClause`: the columns, the totals, and what was left out. */
function detailSentences(change) {
    const columns = [...withStatus(change, 'retyped'), ...withStatus(change, 'changed')].sort((a, b) => (b.rows ?? 0) - (a.rows ?? 0));
    const shown = columns.length > MOST_COLUMNS ? columns.slice(0, MOST_COLUMNS - 1) : columns;
    const rest = columns.slice(shown.length);
    const clauses = [
        ...shown.map(columnClause),
        ...(rest.length > 0 ? [`${named(rest)} differ too`] : []),
    ];
    const totals = largestTotals(change).slice(0, MOST_TOTALS);
    const shapes = shapeClauses(change);
    const hasRows = rowClauses(change).length > 0;
    const sameRows = `Its ${(0,words/* count */.U9)(change.rows_after ?? 0, 'row')} ${change.rows_after === 1 ? 'is' : 'are'} otherwise the same.`;
    return [
        ...[clauses, totals]
            .filter(({ length }) => length > 0)
            .map((some) => (0,words/* sentence */.em)(some.join('; '))),
        ...(hasRows && shapes.length > 0 ? [`It ${(0,words/* joinWords */.yZ)(shapes)}.`] : []),
        ...(hasRows ? [] : [sameRows]),
        ...unstableSentences(change),
        ...(change.why ? [change.why] : []),
    ];
}
function largestTotals({ totals }) {
    const size = ({ change_percent: percent }) => Math.abs(percent ?? 0);
    return totals.toSorted((a, b) => size(b) - size(a)).flatMap((total) => totalClause(total) ?? []);
}
/** A downstream model in one sentence. */
function downstreamSentence(change) {
    const [total] = largestTotals(change);
    const changed = withStatus(change, 'changed');
    const where = !total && changed.length > 0
        ? ` (${(0,words/* namesOf */.eZ)(changed.map(({ name }) => name), 'column', 2)})`
        : '';
    return `${changeClause(change)}${where}${total ? `, and its ${total}` : ''}${change.partial ? ', as far as it was compared' : ''}.`;
}
/** Such as "`orders`: the same 4,054 rows." */
function sameSentence(change) {
    const { rows_after: rows, model_name: name, why } = change;
    const same = rows === null ? 'the same SQL' : `the same ${rows === 1 ? 'row' : (0,words/* count */.U9)(rows, 'row')}`;
    const resized = withStatus(change, 'retyped')
        .slice(0, MOST_COLUMNS)
        .map((column) => `${columnClause(column)}.`);
    return [
        `${(0,words/* code */.aY)(name)}: ${same}.`,
        ...resized,
        ...unstableSentences(change),
        ...(why ? [why] : []),
    ].join(' ');
}
function consumerSentences(changes) {
    const all = changes
        .flatMap(({ consumers }) => consumers)
        .sort((a, b) => Number(b.certain) - Number(a.certain));
    const distinct = all.filter((one, at) => all.findIndex(({ kind, name }) => kind === one.kind && name === one.name) === at);
    const listed = (certain) => (0,words/* joinWords */.yZ)(distinct
        .filter((one) => one.certain === certain)
        .map(({ kind, name, owner }) => `${kind.replace('_', ' ')} ${(0,words/* code */.aY)(name)}${owner ? ` (${owner})` : ''}`));
    return [
        listed(true) && `It reaches ${listed(true)}.`,
        listed(false) && `It may reach ${listed(false)}.`,
    ].filter(Boolean);
}
/** Each model that is not edited goes under the first edited one that it descends from. */
function downstreamOf(root, changes) {
    const rootOf = (change) => !change || change.edited
        ? change
        : rootOf(changes.find(({ model_unique_id: id }) => change.changed_parents.includes(id)));
    return changes.filter((change) => !change.edited && rootOf(change) === root);
}
/** One sentence for each reason. */
function uncomparedSentences(changes) {
    const uncompared = changes.filter(isUncompared);
    return [...new Set(uncompared.map(({ why }) => why))].map((reason) => {
        const names = uncompared
            .filter(({ why }) => why === reason)
            .map(({ model_name: name }) => name);
        return `${(0,words/* namesOf */.eZ)(names, 'model')}. ${reason ?? ''}`;
    });
}
/** Such as "data changes in 2 models"; empty where there is nothing to say. */
function comparisonCounts(changes) {
    const [changed, uncompared] = [changes.filter(isChanged), changes.filter(isUncompared)];
    const isSame = changed.length + uncompared.length === 0 &&
        changes.some(({ status }) => status === 'identical');
    return [
        changed.length > 0 && `data changes in ${(0,words/* count */.U9)(changed.length, 'model')}`,
        uncompared.length > 0 && `${(0,words/* count */.U9)(uncompared.length, 'model')} not compared`,
        isSame &&
            (changes.some(({ partial }) => partial)
                ? 'no data change in the part compared'
                : 'no data change'),
    ].filter((part) => part !== false);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/gates.js



const inModels = (pick) => (report, gate) => report.models.flatMap((model) => pick(model, gate).map((what) => `${(0,words/* code */.aY)(model.model_name)}: ${what}`));
const GATES = [
    {
        key: 'regressions',
        code: 'gate-regressions',
        noun: 'regression',
        violations: ({ data_changes: changes }) => changes.flatMap(({ regressions }) => regressions.map(({ what }) => what)),
    },
    {
        key: 'findings',
        code: 'gate-findings',
        noun: 'finding',
        violations: ({ models }) => models.flatMap((model) => model.findings.map(({ what }) => what)),
    },
    {
        key: 'concerns',
        code: 'gate-concerns',
        noun: 'concern',
        violations: inModels(({ concerns }) => concerns.map(({ what }) => what)),
    },
    {
        key: 'drift',
        code: 'gate-drift',
        noun: 'drifted column',
        violations: inModels(({ drift }) => drift.filter(({ severity }) => severity !== 'info').map(({ what }) => what)),
    },
    {
        key: 'breaking',
        code: 'gate-breaking',
        noun: 'breaking change',
        violations: ({ breaking }) => breaking.filter(({ severity }) => severity === 'breaking').map(({ what }) => what),
    },
    {
        key: 'contracts',
        code: 'gate-contracts',
        noun: 'violated rule',
        violations: inModels((model) => model.contract_rules
            .filter(({ status, advisory }) => status === 'violated' && !advisory)
            .map(({ rule, why }) => `${rule}. ${why}`)),
    },
    {
        key: 'min_fault_coverage',
        code: 'gate-fault-coverage',
        noun: 'model',
        // Only tests that are in the pull request count: a proposal protects nothing until accepted.
        violations: inModels(({ probe: { faults, caught_before: caught } }, gate) => caught < faults * gate.min_fault_coverage - Number.EPSILON * faults
            ? [`its tests catch ${caught} of ${(0,words/* count */.U9)(faults, 'simulated fault')}.`]
            : []),
    },
];
/** A sample, or half of an edit, is no proof that nothing changed. */
function unexpectedChanges({ data_changes: changes, breaking }) {
    const violations = [
        ...changes.filter(isChanged).map((change) => `${changeClause(change)}.`),
        ...changes
            .filter((change) => isUncompared(change) || (change.partial && !isChanged(change)))
            .map(({ model_name: name, partial }) => `${(0,words/* code */.aY)(name)} was ${partial ? 'only partly' : 'not'} compared.`),
        ...breaking.filter(({ kind }) => kind === 'model-removed').map(({ what }) => what),
    ];
    const what = `No data change was expected, and that was not shown for ${(0,words/* count */.U9)(violations.length, 'model')}.`;
    return violations.length === 0
        ? []
        : [new core_errors/* SignalForgeError */.G1('gate-no-data-change', what, { violations })];
}
function trippedGates(report, gate, claims = {}) {
    const isOn = ({ key }) => Boolean(gate[key]) && !(key === 'regressions' && claims.intended);
    const tripped = GATES.filter(isOn).flatMap((each) => {
        const violations = each.violations(report, gate);
        const what = `${(0,words/* code */.aY)(`gate.${each.key}`)} failed on ${(0,words/* count */.U9)(violations.length, each.noun)}.`;
        return violations.length === 0 ? [] : [new core_errors/* SignalForgeError */.G1(each.code, what, { violations })];
    });
    return [...tripped, ...(claims.expectNoChange ? unexpectedChanges(report) : [])];
}
const MOST_NAMED = 3;
/** A test that was not run cannot trip the gate on findings, and must not seem to have passed it. */
function skippedTestNotes(models, gate) {
    const names = [
        ...new Set(models.flatMap((model) => model.skipped_tests.map(({ name }) => (0,words/* code */.aY)(name)))),
    ];
    if (!gate.findings || names.length === 0)
        return [];
    const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
    const listed = (0,words/* joinWords */.yZ)([...names.slice(0, MOST_NAMED), ...more]);
    return [
        `${(0,words/* code */.aY)('gate.findings')} did not judge ${(0,words/* count */.U9)(names.length, 'test')} that could not be run: ${listed}.`,
    ];
}
/** A model that a gate could not judge does not trip it, and must not seem to have passed it. */
function gateNotes(models, gate) {
    function note(key, isUnjudged, why) {
        const names = models.filter(isUnjudged).map((model) => (0,words/* code */.aY)(model.model_name));
        if (!gate[key] || names.length === 0)
            return [];
        return [`${(0,words/* code */.aY)(`gate.${key}`)} did not judge ${(0,words/* joinWords */.yZ)(names)}: ${why}.`];
    }
    return [
        ...note('min_fault_coverage', ({ probe }) => probe.faults === 0, 'no fault was simulated there'),
        ...note('concerns', (model) => !model.concerns_checked, 'that takes an LLM’s answer, and rows to prove it on'),
    ];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/model-report.js


/** Cuts between words, and never inside a name. */
function clipped(sentence, maxChars) {
    if (sentence.length <= maxChars)
        return sentence;
    const cut = sentence.slice(0, maxChars - 1).replace(/\s+\S*$/, '');
    const insideName = cut.split('`').length % 2 === 0;
    return `${(insideName ? cut.slice(0, cut.lastIndexOf('`')) : cut).trimEnd()}…`;
}
/** Findings first, then the other tests, the descriptions, and what was dropped. */
function rank({ tier, reason, test_type: type }) {
    if (tier === 'dropped')
        return 4;
    if (type === null)
        return 3;
    if (tier === 'kept-uncertain')
        return 2;
    return reason === 'kept' ? 0 : 1;
}
/** "Not tested against data" never stands without its reason. */
function gapNotes({ model, rows, decided }) {
    if (model.gap)
        return [model.gap];
    const isExplained = decided.some(({ entry }) => entry.tier === 'kept-uncertain');
    if (rows !== null || model.from === null || isExplained)
        return [];
    return ['Its rows could not be counted: the query failed, or passed a limit under `prune`.'];
}
function modelReport({ config, projectPath, runId }, { outcome, seconds }, plan, diff) {
    const { node, readFrom } = outcome.model;
    const unplaced = new Set(plan?.unplaced);
    const entries = outcome.decided
        .toSorted((a, b) => rank(a.entry) - rank(b.entry))
        .map(({ entry, proposed }) => ({
        ...entry,
        why: clipped(entry.why.replace(/\s+/g, ' '), config.diff.max_why_chars),
        in_patch: proposed !== null && diff !== '' && !unplaced.has(proposed),
    }));
    const inTier = (tier) => entries.filter((entry) => entry.tier === tier).length;
    return {
        schema_version: 1,
        signalforge_version: version/* VERSION */.x,
        model_unique_id: node.uniqueId,
        model_name: node.version === null ? node.name : `${node.name}.v${node.version}`,
        model_path: external_node_path_.posix.join(projectPath, node.path),
        run_id: runId,
        duration_seconds: Math.round(seconds * 1000) / 1000,
        drafter: outcome.drafter,
        tested_on: readFrom,
        rows: outcome.rows,
        schema_path: plan?.schemaPath ?? null,
        proposed_yaml: plan?.proposedYaml ?? '',
        existing_yaml: plan?.existingYaml ?? null,
        has_existing_schema: (plan?.existingYaml ?? null) !== null,
        unified_diff: diff,
        proposed_test_files: [...(plan?.testFiles ?? [])],
        kept_count: inTier('kept'),
        kept_uncertain_count: inTier('kept-uncertain'),
        dropped_count: inTier('dropped'),
        flagged_count: inTier('flagged'),
        entries,
        focus: outcome.focus,
        findings: outcome.findings,
        failing_tests: outcome.failing_tests,
        ...(outcome.concerns ?? { concerns: [], concerns_checked: false, broken_promise: null }),
        skipped_tests: outcome.skipped_tests,
        probe: outcome.probe,
        drift: outcome.drift,
        own_tests: outcome.own_tests,
        contract_rules: outcome.contract_rules,
        notes: [...gapNotes(outcome), ...outcome.notes, ...(plan?.notes ?? [])],
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown-problems.js




const MAX_VIOLATIONS = 20;
const MAX_GRAPH_EDGES = 25;
function labelled(label, sentence) {
    return sentence ? [`**${label}:** ${markdownText(sentence)}`] : [];
}
/** A trailing backslash breaks the line in comments, checks and job summaries alike. */
const lines = (parts) => parts.join('\\\n');
function findingLines(finding, place) {
    return lines([
        `${finding.grain ? '🔴' : '🟠'} **${markdownText(finding.what)}**`,
        ...labelled('Cause', finding.cause && `${finding.cause}${place}`),
        ...labelled('Fix', finding.cause ? finding.fix : `${finding.fix}${place}`),
        ...labelled('Also in', finding.also_in ? `${(0,words/* namesOf */.eZ)(finding.also_in, 'model')}.` : null),
        ...labelled('Affects', finding.impact),
    ]);
}
/** For a comment on the line itself. */
function renderFinding(finding) {
    return findingLines(finding, '');
}
function findingWithPlace(finding) {
    const { location } = finding;
    const file = location?.path.split('/').at(-1);
    return findingLines(finding, location ? ` See ${(0,words/* code */.aY)(`${file}:${location.line}`)}.` : '');
}
function errorBlock(error) {
    const hidden = error.violations.length - MAX_VIOLATIONS;
    const shown = [
        ...error.violations.slice(0, MAX_VIOLATIONS),
        ...(hidden > 0 ? [`and ${hidden} more`] : []),
    ];
    const what = `⛔ **${markdownText(error.what)}**`;
    const fix = `**Fix:** ${markdownText(error.fix)} (${(0,words/* code */.aY)(error.code)}, tier ${error.tier})`;
    return block('error', shown.length === 0 ? lines([what, fix]) : [what, bullets(shown), fix].join('\n\n'));
}
function breakingText(change) {
    const label = change.severity === 'breaking' ? '🔴 **Breaking:**' : '🟡 **Changed:**';
    return lines([`${label} ${markdownText(change.what)}`, ...labelled('Affects', change.impact)]);
}
function violationTexts(model, advisory) {
    const [mark, verb] = advisory ? ['🟡', 'misses a rule of'] : ['🔴', 'breaks'];
    return model.contract_rules
        .filter((rule) => rule.status === 'violated' && (rule.advisory ?? false) === advisory)
        .map((rule) => {
        const place = (0,words/* code */.aY)(rule.line === null ? rule.file : `${rule.file}:${rule.line}`);
        return lines([
            `${mark} **${markdownText(`${(0,words/* code */.aY)(model.model_name)} ${verb} its contract: ${rule.rule}.`)}** ${markdownText(rule.why)}`,
            ...labelled('Contract', rule.owner ? `${place}, owned by ${rule.owner}` : place),
        ]);
    });
}
function driftText(model) {
    const serious = model.drift
        .filter((drift) => drift.severity !== 'info')
        .map((drift) => drift.what);
    const title = `🟠 **${markdownText(`${(0,words/* code */.aY)(model.model_name)} differs from its YAML.`)}**`;
    if (serious.length === 0)
        return null;
    return serious.length === 1
        ? `${title} ${markdownText(serious.join(''))}`
        : `${title}\n\n${bullets(serious)}`;
}
/** All that is wrong, the gravest first. */
function problemBlocks(models, breaking, alreadyShown) {
    const findings = models
        .flatMap((model) => model.findings)
        .filter((finding) => !alreadyShown.includes(finding));
    return [
        ...findings.filter((finding) => finding.grain).map(findingWithPlace),
        ...models.flatMap((model) => violationTexts(model, false)),
        ...breaking.filter((change) => change.severity === 'breaking').map(breakingText),
        ...findings.filter((finding) => !finding.grain).map(findingWithPlace),
        ...models.flatMap(concernTexts),
    ].flatMap((text) => block('problem', text));
}
/** What is worth knowing, and harms no data. */
function lesserBlocks({ models, breaking, data_changes: changes }) {
    // The comparison names a column that went. Only its readers would be news.
    const isTold = ({ model_unique_id: id, kind, column, impact }) => kind === 'column-removed' &&
        impact === null &&
        changes.some((change) => change.model_unique_id === id &&
            change.status === 'changed' &&
            change.columns.some(({ name, status }) => status === 'removed' && (0,words/* sameName */.q)(name, column ?? '')));
    return [
        ...models.map(driftText),
        ...models.flatMap((model) => violationTexts(model, true)),
        ...breaking
            .filter((change) => change.severity !== 'breaking' && !isTold(change))
            .map(breakingText),
    ].flatMap((text) => block('problem', text));
}
const mermaidLabel = (name) => oneLine(name).replace(/[^\p{L}\p{N}_. :-]/gu, '');
/** A single edge says no more than the sentence beside the change does. */
function graphBlock(edges) {
    if (edges.length < 2 || edges.length > MAX_GRAPH_EDGES)
        return [];
    const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
    const graph = [
        'flowchart LR',
        ...names.map((name, index) => `  n${index}["${mermaidLabel(name)}"]`),
        ...edges.map(({ from, to, certain }) => `  n${names.indexOf(from)} ${certain ? '-->' : '-. may .->'} n${names.indexOf(to)}`),
    ];
    return block('graph', fold(`What this reaches (${(0,words/* count */.U9)(names.length, 'node')})`, fence(graph.join('\n'), 'mermaid')));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown-spread.js




const GRAPH_MODELS = { least: 3, most: 15 };
const NODE_STYLES = [
    'classDef changed stroke:#0969da,stroke-width:2px',
    'classDef regression stroke:#d1600a,stroke-width:3px',
    'classDef other stroke-dasharray:4',
];
function graphText(changes) {
    const linked = changes.filter((change) => change.changed_parents.length > 0 ||
        changes.some(({ changed_parents: ids }) => ids.includes(change.model_unique_id)));
    if (linked.length < GRAPH_MODELS.least || linked.length > GRAPH_MODELS.most)
        return null;
    const exposures = [
        ...new Set(linked.flatMap(({ consumers }) => consumers.filter(({ kind }) => kind === 'exposure').map(({ name }) => name))),
    ];
    const drawn = linked.flatMap((change, at) => {
        const state = change.regressions.length > 0 ? 'regression' : change.status.replace('-', ' ');
        const style = state === 'regression' || state === 'changed' ? state : 'other';
        const parents = linked.flatMap(({ model_unique_id: id }, from) => change.changed_parents.includes(id) ? [`m${from} --> m${at}`] : []);
        const reached = change.consumers
            .filter(({ kind }) => kind === 'exposure')
            .map(({ name, certain }) => `m${at} ${certain ? '-->' : '-.->'} e${exposures.indexOf(name)}`);
        return [
            `m${at}["${mermaidLabel(change.model_name)}: ${state}"]:::${style}`,
            ...parents,
            ...reached,
        ];
    });
    const body = [
        ...exposures.map((name, at) => `e${at}(["${mermaidLabel(name)}"])`),
        ...drawn,
        ...NODE_STYLES,
    ];
    return fold(`Where it spreads (${(0,words/* count */.U9)(linked.length, 'model')})`, fence(['flowchart LR', ...body].join('\n  '), 'mermaid'));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown-changes.js






const MOST_CAUSES = 4;
const MOST_DOWNSTREAM = 3;
const MOST_SAME_LINES = 3;
const placeOf = ({ path, line }) => (0,words/* code */.aY)(`${path.split('/').at(-1)}:${line}`);
function withPlaces(what, location, others = []) {
    if (!location)
        return what;
    const more = others.length > 2 ? [(0,words/* count */.U9)(others.length, 'other edited line')] : others.map(placeOf);
    return `${what} See ${placeOf(location)}${more.length > 0 ? `, which works with ${(0,words/* joinWords */.yZ)(more)}` : ''}.`;
}
/** The test that fails today for the same reason. It is told with the regression, and not again. */
function findingOf(regression, change, { models }) {
    const { findings = [] } = models.find(({ model_unique_id: id }) => id === change.model_unique_id) ?? {};
    const test = { nulls: 'not_null', orphans: 'relationships' }[regression.kind];
    return findings.find(({ grain, column, artifact_id: id }) => regression.kind === 'key-repeats' || regression.kind === 'rows-repeat'
        ? grain && !id.includes('not_null')
        : test !== undefined &&
            id.includes(test) &&
            regression.columns.some((name) => (0,words/* sameName */.q)(name, column ?? '')));
}
function findingsOfRegressions(report) {
    return report.data_changes.flatMap((change) => change.regressions.flatMap((each) => findingOf(each, change, report) ?? []));
}
function regressionLines(regression, finding, withPlace) {
    const { what, held, cause, location } = regression;
    // The finding knows which side of the join repeats. What the regression has said is left out.
    const [, join = '', repeats] = /^The (join to `[^`]+`) multiplies rows: it (.*)/.exec(finding?.cause ?? '') ?? [];
    const causes = [
        cause,
        repeats && cause?.includes(join) ? `That table ${repeats}` : finding?.cause,
    ]
        .filter(Boolean)
        .join(' ');
    return [
        `${finding?.grain ? '🔴' : '🟠'} **${markdownText(what)}**${held ? ` ${markdownText(held)}` : ''}`,
        ...labelled('Finding', finding?.what.replace(/^.* should have one row per .*?, but /, '') ?? null),
        ...labelled('Cause', causes && withPlaces(causes, withPlace ? location : null)),
        ...labelled('Fix', finding?.cause ? finding.fix : null),
    ];
}
function downstreamText(root, changes) {
    const below = downstreamOf(root, changes);
    const changed = below.filter(isChanged);
    const altered = changed.filter(altersData);
    const shown = altered.slice(0, altered.length > MOST_DOWNSTREAM + 1 ? MOST_DOWNSTREAM : undefined);
    const listed = (some, one, several) => some.length > 0
        ? [
            `${(0,words/* namesOf */.eZ)(some.map(({ model_name: name }) => name), 'model')} ${some.length > 1 ? several : one}.`,
        ]
        : [];
    return [
        ...shown.map(downstreamSentence),
        ...listed(altered.slice(shown.length), 'changes too', 'change too'),
        ...listed(changed.filter((change) => !altersData(change)), 'only gains or loses columns', 'only gain or lose columns'),
        ...listed(below.filter(({ status, partial }) => status === 'identical' && !partial), 'stays the same', 'stay the same'),
        ...consumerSentences([root, ...changed]),
    ].join(' ');
}
/** For a comment on the line that causes it. */
function renderRegression(regression, change, report) {
    return lines([
        ...regressionLines(regression, findingOf(regression, change, report), false),
        ...labelled('Downstream', downstreamText(change, report.data_changes)),
    ]);
}
/** The edits behind a change, less those that a regression has already named. */
function causesText(change, changes) {
    const { causes, regressions } = change;
    const isAt = (a, b) => a?.path === b?.path && a?.line === b?.line;
    const left = causes.filter(({ location }) => !regressions.some((each) => isAt(each.location, location)));
    // An edited parent has its own lines in the review.
    const parents = changes.filter(({ edited, model_unique_id: id }) => edited && change.changed_parents.includes(id));
    const toldBy = ({ location }) => parents.find((parent) => parent.causes.some((each) => isAt(each.location, location)));
    const sources = [...new Set(left.flatMap((cause) => toldBy(cause)?.model_name ?? []))];
    const own = left.filter((cause) => !toldBy(cause));
    const idle = own.filter(({ has_effect: hasEffect }) => !hasEffect);
    const told = own.filter((cause) => idle.length < 2 || !idle.includes(cause));
    const shown = told.slice(0, MOST_CAUSES);
    return [
        sources.length > 0 && `The change in ${(0,words/* namesOf */.eZ)(sources, 'model')}.`,
        ...shown.map(({ what, location, together_with: others }) => withPlaces(what, location, others)),
        told.length > shown.length &&
            `The report has ${(0,words/* count */.U9)(told.length - shown.length, 'more cause')}.`,
        idle.length > 1 && `${(0,words/* count */.U9)(idle.length, 'edit')} have no effect on today’s data.`,
    ]
        .filter(Boolean)
        .join(' ');
}
function regressedText(change, report) {
    const { regressions } = change;
    const saysRows = regressions.some(({ kind }) => kind === 'emptied' || kind === 'rows-lost');
    const isSaid = saysRows && !change.rows_added && !change.rows_modified;
    const details = [...(isSaid ? [] : [`${changeClause(change)}.`]), ...detailSentences(change)];
    return lines([
        ...regressions.flatMap((each) => regressionLines(each, findingOf(each, change, report), true)),
        ...labelled('Change', change.edited ? details.join(' ') : null),
        ...labelled('Other edits', change.edited ? causesText(change, report.data_changes) : null),
        ...labelled('Downstream', downstreamText(change, report.data_changes)),
    ]);
}
function regressionBlocks(report) {
    return report.data_changes
        .filter(({ regressions }) => regressions.length > 0)
        .flatMap((change) => block('problem', regressedText(change, report)));
}
function changedText(change, changes) {
    return lines([
        `🔵 **${markdownText(`${changeClause(change)}.`)}** ${markdownText(detailSentences(change).join(' '))}`.trim(),
        ...labelled('Cause', altersData(change) ? causesText(change, changes) : null),
        ...labelled('Downstream', downstreamText(change, changes)),
    ]);
}
function sameText(changes) {
    const same = changes.filter(({ edited, status, partial }) => (edited || partial) && status === 'identical');
    const plain = same.filter(({ why, columns }) => why === null && columns.length === 0);
    const folded = plain.length > MOST_SAME_LINES ? plain : [];
    const sentences = [
        ...(folded.length > 0
            ? [
                `The same rows in ${(0,words/* namesOf */.eZ)(folded.map(({ model_name: name }) => name), 'model', 8)}.`,
            ]
            : []),
        ...same.filter((change) => !folded.includes(change)).map(sameSentence),
    ];
    return lines(sentences.map((sentence) => `🟢 ${markdownText(sentence)}`));
}
function queriesText(changes) {
    const offered = changes.filter(({ edited, query_path: path }) => edited && path !== null);
    if (offered.length === 0)
        return null;
    const parts = offered.map(({ model_name: name, query, query_path: path }) => {
        const title = markdownText(`${(0,words/* code */.aY)(name)}: ${query ? 'also' : 'the query is'} in ${(0,words/* code */.aY)(path ?? '')}.`);
        return query ? `${title}\n\n${fence(query, 'sql')}` : title;
    });
    return fold('See the rows in your own warehouse', parts.join('\n\n'));
}
/** All of the comparison but its regressions. */
function dataChangeBlocks({ data_changes: changes }) {
    const changed = changes.filter((change) => change.edited && isChanged(change) && change.regressions.length === 0);
    const gravestFirst = changed.toSorted((a, b) => Number(altersData(b)) - Number(altersData(a)));
    return [
        ...gravestFirst.flatMap((change) => block('problem', changedText(change, changes))),
        ...block('note', sameText(changes)),
        ...uncomparedSentences(changes).flatMap((text) => block('problem', `⚪ **Not compared:** ${markdownText(text)}`)),
        ...block('graph', graphText(changes)),
        ...block('dropped', queriesText(changes)),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/since-previous-text.js


const MOST_LISTED = 20;
/** Such as "1 newly failing and 2 mended since the previous run". */
function sinceHeadline({ newly_failing: fresh, mended }) {
    const parts = [
        ...(fresh.length > 0 ? [`${(0,words/* formatNumber */.ZV)(fresh.length)} newly failing`] : []),
        ...(mended.length > 0 ? [`${(0,words/* formatNumber */.ZV)(mended.length)} mended`] : []),
    ];
    return `${parts.join(' and ') || 'Nothing new'} since the previous run`;
}
const notNew = ({ still_failing: still }) => still === 0 ? [] : [`${(0,words/* count */.U9)(still, 'problem is', 'problems are')} not new.`];
function section(title, items) {
    const hidden = items.length - MOST_LISTED;
    const shown = [
        ...items.slice(0, MOST_LISTED).map(({ what }) => what),
        ...(hidden > 0 ? [`and ${hidden} more`] : []),
    ];
    return items.length === 0 ? [] : [`${title}\n\n${bullets(shown)}`];
}
function sinceBlocks({ since_previous: since }) {
    if (!since)
        return [];
    return [
        ...section('🆕 **Newly failing**', since.newly_failing),
        ...section('✅ **Mended** (as the previous run reported it)', since.mended),
        ...section('**Failing before, and not rechecked**', since.not_rechecked),
        ...notNew(since),
    ].flatMap((text) => block('problem', text));
}
function sinceLines(since, { colours, item, paragraph }) {
    return [
        colours.bold(paragraph([`${sinceHeadline(since)}.`, ...notNew(since)].join(' '))),
        ...since.newly_failing.map(({ what }) => item('NEW', colours.red, what)),
        ...since.mended.map(({ what }) => item('mended', colours.green, `Was: ${what}`)),
        ...since.not_rechecked.map(({ what }) => item('unchecked', colours.yellow, `Was: ${what}`)),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/summary.js




const isTest = (entry) => entry.test_type !== null;
const isDropped = (entry) => entry.tier === 'dropped';
function total(items, amount) {
    return items.reduce((sum, item) => sum + amount(item), 0);
}
function counted(amounts) {
    return amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => (0,words/* count */.U9)(amount, noun));
}
/** Such as "2 findings" and "1 breaking change"; empty where nothing is wrong. */
function problemCounts({ models, breaking, data_changes: changes }) {
    const violated = models.flatMap((model) => model.contract_rules.filter(({ status }) => status === 'violated'));
    return counted([
        [regressionCount(changes), 'regression'],
        [total(models, (model) => model.findings.length), 'finding'],
        [total(models, (model) => model.failing_tests ?? 0), 'failing test'],
        [total(models, (model) => model.concerns.length), 'concern'],
        [violated.filter(({ advisory }) => !advisory).length, 'contract violation'],
        [violated.filter(({ advisory }) => advisory).length, 'contract warning'],
        [breaking.filter((change) => change.severity === 'breaking').length, 'breaking change'],
        [
            total(models, (model) => model.drift.filter((drift) => drift.severity !== 'info').length),
            'drifted column',
        ],
    ]);
}
/** Such as "3 tests and 2 descriptions"; empty where the patch changes nothing. */
function proposalCounts(models) {
    const entries = models.flatMap((model) => model.entries.filter((entry) => entry.in_patch));
    const tests = entries.filter(isTest).length;
    return (0,words/* joinWords */.yZ)(counted([
        [tests, 'test'],
        [entries.length - tests, 'description'],
    ]));
}
/** Counting its rows is not enough: every test may still have run out of time or bytes. */
function wasTested({ rows, entries }) {
    const tried = entries.filter(({ reason, failures }) => failures !== null || reason === 'kept-without-evidence');
    return Boolean(rows) && (tried.length === 0 || tried.some(({ failures }) => failures !== null));
}
function outcome(report) {
    const { command, models } = report;
    if (command === 'lint')
        return 'Config and manifest are valid';
    if (command === 'estimate')
        return `Cost estimate for ${(0,words/* count */.U9)(report.estimates.length, 'model')}`;
    const problems = (0,words/* joinWords */.yZ)(problemCounts(report));
    const changes = report.data_changes;
    const compared = comparisonCounts(changes);
    // Beside a change in the data, "no findings" would read as "nothing to see".
    if (changes.some(isChanged) || (models.length === 0 && compared.length > 0)) {
        const line = [problems, ...compared].filter(Boolean).join('; ');
        return (0,words/* capitalised */.Iu)(line);
    }
    return [findingsOutcome(models, problems), ...compared].join('; ');
}
function findingsOutcome(models, problems) {
    if (models.length === 0)
        return problems || 'No dbt model to review';
    const where = (0,words/* count */.U9)(models.length, 'model');
    if (problems)
        return `${problems} in ${where}`;
    const untested = models.filter((model) => !wasTested(model)).length;
    if (untested === models.length)
        return `${where} reviewed without data`;
    return `No findings in ${untested === 0 ? where : `${(0,words/* formatNumber */.ZV)(models.length - untested)} of ${where}`}`;
}
/** The run's verdict in one plain line. */
function headline(report) {
    const { since_previous: since } = report;
    return since ? `${sinceHeadline(since)}. ${verdict(report)}` : verdict(report);
}
function verdict(report) {
    const { errors, exit_tier: tier } = report;
    const flagged = total(report.models, (model) => model.flagged_count);
    const result = outcome(report) + (flagged > 0 ? `; ${(0,words/* count */.U9)(flagged, 'draft')} flagged` : '');
    if (tier === 0)
        return result;
    const gatesOnly = errors.every((error) => /^(gate|grade)-/.test(error.code));
    const state = gatesOnly ? 'A gate failed' : error_catalogue/* TIER_NAMES */.I[tier];
    const hasResults = [report.models, report.breaking, report.data_changes].some(({ length }) => length > 0);
    if (!hasResults)
        return tier === 2 && !gatesOnly ? 'Wrong input' : state;
    return `${result}; ${gatesOnly ? 'a gate failed' : 'the review is incomplete'}`;
}
function coverageSentence(models) {
    const faults = total(models, ({ probe }) => probe.faults);
    if (faults === 0)
        return null;
    const before = total(models, ({ probe }) => probe.caught_before);
    const after = total(models, ({ probe }) => probe.caught_after);
    const today = `Today’s tests catch ${(0,words/* formatNumber */.ZV)(before)} of ${(0,words/* count */.U9)(faults, 'simulated fault')}`;
    return after === before ? `${today}.` : `${today}; with the proposal, ${(0,words/* formatNumber */.ZV)(after)}.`;
}
/** While the key is broken, so are the tests that would close most blind spots. */
function blindSpotsWorthShowing({ findings, probe }) {
    return findings.some((finding) => finding.grain) ? [] : probe.blind_spots;
}
const TESTED_ON = {
    relation: 'the built relation',
    deferred: 'the production relation',
    'compiled-sql': 'the compiled SQL',
    nowhere: '',
};
function testedOnSentence(model) {
    if (model.tested_on === 'nowhere' || model.rows === null)
        return 'Not tested against data.';
    return `Tested on ${TESTED_ON[model.tested_on]} (${(0,words/* count */.U9)(model.rows, 'row')}).`;
}
function gradeText({ score, passed, grade_why: why }) {
    if (score === null)
        return why === null ? null : `Ungraded: ${why}`;
    return passed === false ? `Flagged, score ${score.toFixed(2)}${why ? `: ${why}` : ''}` : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/costs.js


function dollars(amount) {
    if (amount === null)
        return 'unknown';
    return `$${amount.toFixed(amount > 0 && amount < 0.1 ? 4 : 2)}`;
}
/** Rows of label and cost, the total last. */
function estimateRows(estimates) {
    const sum = (pick) => estimates.some((estimate) => pick(estimate) === null)
        ? null
        : total(estimates, (estimate) => pick(estimate) ?? 0);
    const [draft, grade, warehouse] = [
        sum((e) => e.draft_usd),
        sum((e) => e.grade_usd),
        sum((e) => e.warehouse_usd),
    ];
    const bytes = sum((estimate) => estimate.warehouse_bytes);
    const compared = sum((estimate) => estimate.compare_bytes);
    const ofCompare = compared ? `, of which up to ${(0,words/* formatBytes */.z3)(compared)} to compare` : '';
    const parts = [draft, grade, warehouse];
    const known = dollars(total(parts, (part) => part ?? 0));
    return [
        ['Draft', dollars(draft)],
        ['Grade', dollars(grade)],
        ['Warehouse', dollars(warehouse) + (bytes ? ` (${(0,words/* formatBytes */.z3)(bytes)}${ofCompare})` : '')],
        ['Total', parts.includes(null) ? `${known}, plus what is unknown` : known],
    ];
}
/** Who drafted, and what the run used. */
function usageParts({ usage, models, command }) {
    const parts = [];
    if (usage.llm_model !== null) {
        const tokens = `${(0,words/* formatNumber */.ZV)(usage.input_tokens)} tokens in, ${(0,words/* formatNumber */.ZV)(usage.output_tokens)} out`;
        const cost = usage.cost_usd === null ? 'cost unknown' : dollars(usage.cost_usd);
        const spent = usage.llm_calls === 0 ? 'no calls' : `${(0,words/* count */.U9)(usage.llm_calls, 'call')}, ${tokens}, ${cost}`;
        const cached = usage.llm_cached_replies === 0
            ? ''
            : `, ${(0,words/* count */.U9)(usage.llm_cached_replies, 'cached reply', 'cached replies')}`;
        parts.push(`${(0,words/* code */.aY)(usage.llm_model)}: ${spent}${cached}`);
    }
    else if (command === 'generate' && models.length > 0) {
        parts.push('drafted by rules, with no LLM');
    }
    if (usage.warehouse !== null && usage.warehouse_queries > 0) {
        const billed = usage.bytes_billed === null ? '' : `, ${(0,words/* formatBytes */.z3)(usage.bytes_billed)} billed`;
        parts.push(`${usage.warehouse}: ${(0,words/* count */.U9)(usage.warehouse_queries, 'query', 'queries')}${billed}`);
    }
    return parts;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown-entries.js




function evidence(entry) {
    return [entry.why, gradeText(entry)].filter(Boolean).join(' ');
}
function entryTable(heading, entries) {
    return table([heading, 'Evidence'], entries.map((entry) => [entry.label, evidence(entry)]));
}
/** That it passes goes without saying, and one fault is enough to show what it is for. */
function briefEvidence(entry) {
    if (entry.reason !== 'guards' || entry.sampled)
        return evidence(entry);
    const why = entry.why
        .replace(/ ?Passes on [\d,]+ rows?\./, '')
        .replace(/, and on \d+ other faults?\.$/, '.');
    return evidence({ ...entry, why: why.trim() || entry.why });
}
/** A test with its evidence, or a description with its text, and then its id. */
function entryItem(entry, isBrief) {
    const { label, text, artifact_id: id } = entry;
    const source = isBrief ? gradeText(entry) : evidence(entry);
    const sentence = entry.test_type === null
        ? [`Description of ${label}${text ? `: “${text}”` : '.'}`, source].filter(Boolean).join(' ')
        : `${label.charAt(0).toUpperCase()}${label.slice(1).replace(/\.$/, '')}. ${(isBrief ? briefEvidence : evidence)(entry)}`;
    return `- ${markdownText(sentence)} <sub>${markdownText((0,words/* code */.aY)(id))}</sub>`;
}
function entryList(entries) {
    return entries.map((entry) => entryItem(entry, false)).join('\n');
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown-model.js





/** What a model may show outside its fold, so that three of them fit one screen. */
const ROOM = { tests: 2, descriptions: 1, blindSpots: 1 };
const ROOM_ALONE = { tests: 6, descriptions: 3, blindSpots: 3 };
/** A longer text is read in the fold. */
const MOST_OPEN_TEXT = 240;
function part(items, summary, importance, text) {
    return items.length === 0 ? [] : [{ summary, importance, text: `**${summary}**\n\n${text()}` }];
}
function diffParts({ unified_diff: diff }, maxChars) {
    const tooLong = `The diff is too long to show; it is in ${(0,words/* code */.aY)('.signalforge/changes.patch')}.`;
    const text = diff.length > maxChars ? tooLong : fence(diff, 'diff');
    return diff === '' ? [] : [{ summary: 'the diff', importance: 'diff', text }];
}
function leftOutParts({ contract_rules: rules, skipped_tests: skipped }) {
    const unchecked = rules.filter((rule) => rule.status === 'unchecked');
    return [
        ...part(unchecked, `${(0,words/* count */.U9)(unchecked.length, 'contract rule')} not checked`, 'proposal', () => table(['Rule', 'Why'], unchecked.map((rule) => [rule.rule, rule.why]))),
        ...part(skipped, `${(0,words/* count */.U9)(skipped.length, 'existing test')} not run`, 'detail', () => table(['Test', 'Why'], skipped.map((test) => [(0,words/* code */.aY)(test.name), test.why]))),
    ];
}
const wasNotRun = ({ reason }) => reason === 'kept-without-evidence';
/** What fails or was asked for, then the key, then what says more than that a column is filled. */
function urgency({ reason, test_type: type, tier }) {
    if (reason === 'kept' || reason === 'declared' || tier === 'flagged')
        return 0;
    if (type === 'unique' || type === 'unique_combination')
        return 1;
    return type === 'not_null' ? 3 : 2;
}
function gradingWords(descriptions) {
    const flagged = descriptions.filter((entry) => entry.tier === 'flagged').length;
    const passed = descriptions.filter((entry) => entry.passed === true).length;
    return flagged > 0 ? `, ${flagged} flagged; ${passed} of ${passed + flagged} passed grading` : '';
}
function restOf(all, open, noun, list, more = '') {
    const rest = all.filter((each) => !open.includes(each));
    const summary = (0,words/* count */.U9)(rest.length, rest.length < all.length ? `more ${noun}` : noun) + more;
    return part(rest, summary, 'detail', () => list(rest));
}
function proposalSection(model, alone) {
    const { entries, focus } = model;
    const room = alone ? ROOM_ALONE : ROOM;
    const notRun = entries.filter(wasNotRun);
    const dropped = entries.filter(isDropped);
    const kept = entries.filter((entry) => !isDropped(entry) && !wasNotRun(entry));
    const tests = kept.filter(isTest).sort((a, b) => urgency(a) - urgency(b));
    const descriptions = kept.filter((entry) => !isTest(entry));
    const inFocus = ({ artifact_id: id }) => focus?.artifact_ids.includes(id) ?? true;
    const wanted = descriptions.filter(inFocus);
    const fit = wanted.length <= room.descriptions &&
        wanted.every(({ text = '' }) => text.length <= MOST_OPEN_TEXT);
    const shown = [...tests.filter(inFocus).slice(0, room.tests), ...(fit ? wanted : [])];
    const spots = blindSpotsWorthShowing(model);
    const shownSpots = spots
        .filter((spot) => focus?.blind_spots.includes(spot) ?? true)
        .slice(0, room.blindSpots);
    const items = [
        ...shown.map((entry) => entryItem(entry, true)),
        ...shownSpots.map((spot) => `- **Blind spot:** ${markdownText(spot)}`),
    ];
    return {
        open: block('proposal', items.join('\n')),
        parts: [
            ...restOf(tests, shown, 'test', entryList),
            ...restOf(descriptions, shown, 'description', entryList, gradingWords(descriptions)),
            ...restOf(spots, shownSpots, 'blind spot', bullets),
            ...part(notRun, `${notRun.length} not run`, 'dropped', () => entryList(notRun)),
            ...part(dropped, `${dropped.length} dropped`, 'dropped', () => table(['Draft', 'Verdict', 'Why'], dropped.map((entry) => [entry.label, (0,words/* code */.aY)(entry.reason ?? ''), entry.why]))),
        ],
    };
}
function auditSection({ entries }) {
    const removable = entries.filter(isDropped);
    const kept = entries.filter((entry) => !isDropped(entry));
    return {
        open: block('proposal', removable.length > 0 && entryTable('Test to remove', removable)),
        parts: part(kept, `${(0,words/* count */.U9)(kept.length, 'test')} to keep`, 'dropped', () => entryTable('Test', kept)),
    };
}
/** The author of a business rule hears why it has no test, without opening the dropped drafts. */
function declinedRules({ entries }) {
    return entries
        .filter(({ reason, why }) => reason === 'invalid' && /^No test for .* declined/.test(why))
        .map(({ why }) => why);
}
/** How the model was tested. It is worth a look only where that went wrong. */
function methodOf(model) {
    const held = model.contract_rules.filter((rule) => rule.status === 'holds').length;
    const facts = [
        testedOnSentence(model),
        coverageSentence([model]),
        model.probe.note,
        held > 0 && `${(0,words/* count */.U9)(held, 'contract rule holds', 'contract rules hold')}.`,
    ];
    return facts.filter(Boolean).join(' ');
}
/** Nothing to accept, nothing wrong and nothing left unchecked: it needs no section of its own. */
function isQuiet(model) {
    const needsReading = (entry) => {
        if (model.drafter === 'none')
            return isDropped(entry);
        // A business rule that yielded no test is dropped, and its author must hear of it.
        if (isDropped(entry))
            return entry.reason === 'invalid' && entry.test_type === 'custom_sql';
        return !wasNotRun(entry) || entry.in_patch || model.rows !== 0;
    };
    return (!model.entries.some(needsReading) &&
        model.contract_rules.every(({ status }) => status === 'holds') &&
        [
            model.findings,
            model.concerns,
            model.notes,
            model.skipped_tests,
            model.focus?.blind_spots ?? [],
        ].every(({ length }) => length === 0));
}
function quietModelsBlock(models) {
    const closing = (model) => model.drafter === 'none'
        ? [`${(0,words/* count */.U9)(model.entries.length, 'test')} to keep.`]
        : blindSpotsWorthShowing(model).slice(0, 1);
    const rows = models.map((model) => [
        (0,words/* code */.aY)(model.model_name),
        [methodOf(model), ...closing(model)].join(' '),
    ]);
    const summary = `${(0,words/* count */.U9)(models.length, 'model')} with nothing to change`;
    return block('model', rows.length > 0 && fold(summary, table(['Model', 'Result'], rows)));
}
/** What concerns the edit, and one line that folds the rest. `alone`: the review has no other model, so there is more room. */
function modelBlocks(model, maxDiffChars, alone = false) {
    const section = model.drafter === 'none' ? auditSection(model) : proposalSection(model, alone);
    const parts = [...section.parts, ...leftOutParts(model), ...diffParts(model, maxDiffChars)];
    const isMethodOpen = parts.length === 0 || !model.rows || (model.probe.faults === 0 && model.probe.note !== null);
    const facts = [
        ...(isMethodOpen ? [methodOf(model)] : []),
        ...model.notes,
        ...declinedRules(model),
    ];
    const summary = (0,words/* joinWords */.yZ)(parts.map((each) => each.summary));
    return [
        ...block('model', [`#### ${markdownText((0,words/* code */.aY)(model.model_name))}`, markdownText(facts.join(' '))]
            .filter(Boolean)
            .join('\n\n')),
        ...section.open,
        ...folded((0,words/* capitalised */.Iu)(summary), [
            ...block('detail', !isMethodOpen && markdownText(methodOf(model))),
            ...parts.flatMap(({ importance, text }) => block(importance, text)),
        ]),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/patch-check.js

/** Empty where nothing is proposed. */
function patchCheckSentence(check) {
    if (!check)
        return '';
    return check.status === 'parsed'
        ? `${(0,words/* code */.aY)('dbt parse')} accepts the patch.`
        : `The patch was not checked by ${(0,words/* code */.aY)('dbt parse')}: ${check.why}.`;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown.js












const DECLINE_HINT = `To decline a proposal for good, list its id under the model’s ${(0,words/* code */.aY)('meta.signalforge.ignore')}.`;
function proposalLine({ command, models, patch_check: check }) {
    if (models.length === 0)
        return null;
    const changes = proposalCounts(models);
    const checked = markdownText(patchCheckSentence(check));
    if (command === 'prune-existing') {
        return changes ? `**Proposed:** remove ${changes}. ${checked}`.trimEnd() : 'No test to remove.';
    }
    const notRun = models
        .flatMap(({ entries }) => entries)
        .filter(({ in_patch, reason }) => in_patch && reason === 'kept-without-evidence').length;
    return [
        changes ? `**Proposed:** ${changes}.` : 'Nothing to add.',
        notRun > 0 && `${(0,words/* count */.U9)(notRun, 'test')} of those could not be run.`,
        coverageSentence(models),
        checked,
    ]
        .filter(Boolean)
        .join(' ');
}
function estimateBlocks({ estimates }) {
    const [first] = estimates;
    if (!first)
        return [];
    return block('problem', `${table(['Stage', 'Estimated cost'], estimateRows(estimates))}\n\nPrices as of ${first.prices_as_of}.`);
}
function notReviewedBlocks({ not_reviewed: skipped }) {
    if (skipped.length === 0)
        return [];
    const namesByWhy = new Map();
    for (const { model, why } of skipped)
        namesByWhy.set(why, [...(namesByWhy.get(why) ?? []), (0,words/* code */.aY)(model)]);
    const list = bullets([...namesByWhy].map(([why, names]) => `${why} ${names.join(', ')}`));
    return block('note', fold(`${(0,words/* count */.U9)(skipped.length, 'model')} not reviewed`, list));
}
function modelSections(models, maxDiffChars) {
    const alone = models.length === 1;
    const quiet = alone ? [] : models.filter(isQuiet);
    return [
        ...models
            .filter((model) => !quiet.includes(model))
            .flatMap((model) => modelBlocks(model, maxDiffChars, alone)),
        ...quietModelsBlock(quiet),
    ];
}
function footer(report) {
    const usage = [`SignalForge ${report.signalforge_version}`, ...usageParts(report)].join(' · ');
    const proposes = report.command === 'generate' && proposalCounts(report.models) !== '';
    return `<sub>${markdownText(proposes ? `${DECLINE_HINT} ${usage}` : usage)}</sub>`;
}
function renderReview(report, options) {
    const { maxChars, maxDiffChars = Infinity, summaryUrl, applyHint } = options;
    const blocks = [
        ...block('always', `### SignalForge: ${markdownText(headline(report))}`),
        ...sinceBlocks(report),
        ...worthShowing(report.errors).flatMap(errorBlock),
        ...regressionBlocks(report),
        ...problemBlocks(report.models, report.breaking, findingsOfRegressions(report)),
        ...dataChangeBlocks(report),
        ...lesserBlocks(report),
        ...estimateBlocks(report),
        ...block('always', proposalLine(report)),
        ...block('always', proposalCounts(report.models) !== '' && applyHint),
        ...report.notes.flatMap((note) => block('note', `> ${markdownText(note)}`)),
        ...notReviewedBlocks(report),
        ...graphBlock(report.impact_graph),
        ...modelSections(report.models, maxDiffChars),
        ...block('always', footer(report)),
    ];
    const whole = summaryUrl ? `the [job summary](${summaryUrl})` : (0,words/* code */.aY)('.signalforge/report.json');
    return fitBlocks(blocks, maxChars, `_Shortened to fit. The rest is in ${whole}._`);
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
// EXTERNAL MODULE: ./node_modules/fast-wrap-ansi/lib/main.js + 3 modules
var main = __webpack_require__(87068);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/terminal-changes.js

const at = (location) => location ? ` (${location.path}:${location.line})` : '';
function linesOf(change, { colours, item }) {
    if (change.status === 'identical')
        return [item('same', colours.green, sameSentence(change))];
    if (change.status !== 'changed')
        return [];
    const causes = change.edited ? change.causes : [];
    const reach = consumerSentences([change]).join(' ');
    return [
        ...change.regressions.map(({ what, held, location }) => item('REGRESSION', colours.red, `${what}${held ? ` ${held}` : ''}${at(location)}`)),
        item(change.edited ? 'CHANGE' : 'downstream', colours.cyan, [`${changeClause(change)}.`, ...detailSentences(change)].join(' ')),
        ...causes.map(({ what, location }) => item('  cause', colours.dim, `${what}${at(location)}`)),
        ...(reach ? [item('  affects', colours.dim, reach)] : []),
        ...(change.edited && change.query_path ? [item('  rows', colours.dim, change.query_path)] : []),
    ];
}
function dataChangeLines(changes, pen) {
    return [
        ...changes.flatMap((change) => linesOf(change, pen)),
        ...uncomparedSentences(changes).map((text) => pen.item('uncompared', pen.colours.yellow, text)),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/terminal.js









const LABEL_WIDTH = 11;
const MIN_TEXT_WIDTH = 20;
const TOP_BLIND_SPOTS = 3;
function createPen({ colour, width }) {
    const wrap = (sentence, indent) => (0,main/* wrapAnsi */.a)(oneLine(sentence), Math.max(MIN_TEXT_WIDTH, width - indent), {
        hard: true,
    }).replaceAll('\n', `\n${' '.repeat(indent)}`);
    return {
        colours: picocolors.createColors(colour),
        item: (label, paint, sentence) => paint(label.padEnd(LABEL_WIDTH)) + wrap(sentence, LABEL_WIDTH),
        paragraph: (sentence) => wrap(sentence, 0),
    };
}
const sentences = (...parts) => parts.filter(Boolean).join(' ');
function joinSections(sections) {
    const text = sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n');
    return text && `${text}\n`;
}
function entryLine(entry, { colours, item }) {
    const paint = {
        kept: colours.green,
        'kept-uncertain': colours.yellow,
        flagged: colours.magenta,
        dropped: colours.dim,
    }[entry.tier];
    const subject = entry.test_type === null ? `description of ${entry.label}` : entry.label;
    const verdict = entry.drop_reason === null ? '' : ` (${entry.drop_reason})`;
    const label = entry.tier === 'kept-uncertain' ? 'uncertain' : entry.tier;
    return item(label, paint, sentences(`${subject}${verdict}:`, entry.why, gradeText(entry)));
}
function problemLines(model, { colours, item }) {
    return [
        ...model.findings.flatMap(({ what, cause, fix, location, impact, also_in: others }) => [
            item('FINDING', colours.red, sentences(what, cause)),
            ...(location ? [item('  at', colours.dim, `${location.path}:${location.line}`)] : []),
            item('  fix', colours.dim, fix),
            ...(others ? [item('  also in', colours.dim, others.join(', '))] : []),
            ...(impact ? [item('  affects', colours.dim, impact)] : []),
        ]),
        ...model.concerns.flatMap((concern) => {
            const { what, location, fix, id } = concern;
            return [
                item('CONCERN', colours.red, `The LLM’s: ${what} ${proofSentence(concern)}`),
                ...(location ? [item('  at', colours.dim, `${location.path}:${location.line}`)] : []),
                item('  fix', colours.dim, fix),
                item('  query', colours.dim, concern.query),
                item('  id', colours.dim, id),
            ];
        }),
        ...model.contract_rules
            .filter((rule) => rule.status !== 'holds')
            .map((rule) => {
            const text = `${rule.rule} (${rule.file}): ${rule.why}`;
            if (rule.status === 'violated' && rule.advisory)
                return item('warning', colours.yellow, text);
            return rule.status === 'violated'
                ? item('CONTRACT', colours.red, text)
                : item('unchecked', colours.yellow, text);
        }),
        ...model.drift
            .filter((drift) => drift.severity !== 'info')
            .map((drift) => item('DRIFT', colours.yellow, drift.what)),
    ];
}
function diffLines(diff, { colours }) {
    if (diff === '')
        return [];
    const paints = {
        '+': colours.green,
        '-': colours.red,
        '@': colours.cyan,
    };
    return terminalText(diff)
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => paints[line.charAt(0)]?.(line) ?? line);
}
function renderTerminal(model, options) {
    const pen = createPen(options);
    const { colours, item, paragraph } = pen;
    const counts = `${model.kept_count} kept, ${model.kept_uncertain_count} uncertain, ${model.dropped_count} dropped, ${model.flagged_count} flagged.`;
    return joinSections([
        [
            colours.bold(paragraph(model.model_unique_id)),
            paragraph(sentences(counts, testedOnSentence(model), model.drafter === 'rules' && 'Drafted by rules, with no LLM.', coverageSentence([model]), model.probe.note, ...model.notes)),
        ],
        problemLines(model, pen),
        model.entries.map((entry) => entryLine(entry, pen)),
        blindSpotsWorthShowing(model)
            .slice(0, TOP_BLIND_SPOTS)
            .map((spot) => item('blind spot', colours.yellow, spot)),
        diffLines(model.unified_diff, pen),
    ]);
}
/** What the change does to the data; empty where nothing was compared. */
function renderChangesTerminal(report, options) {
    return joinSections([dataChangeLines(report.data_changes, createPen(options))]);
}
/** Empty without `--previous`. */
function renderSinceTerminal({ since_previous: since }, options) {
    return joinSections([since ? sinceLines(since, createPen(options)) : []]);
}
/** What belongs to no one model; empty where there is nothing. */
function renderRunTerminal(report, options) {
    const { colours, item, paragraph } = createPen(options);
    const [estimate] = report.estimates;
    return joinSections([
        report.breaking.flatMap(({ severity, what, impact }) => [
            severity === 'breaking'
                ? item('BREAKING', colours.red, what)
                : item('changed', colours.yellow, what),
            ...(impact ? [item('  affects', colours.dim, impact)] : []),
        ]),
        estimate
            ? [
                ...estimateRows(report.estimates).map(([stage, cost]) => item(stage, colours.bold, cost)),
                `Prices as of ${estimate.prices_as_of}.`,
            ]
            : [],
        report.not_reviewed.map(({ model, why }) => item('skipped', colours.dim, `${model}: ${why}`)),
        [...report.notes, patchCheckSentence(report.patch_check)].filter(Boolean).map(paragraph),
    ]);
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/since-previous.js


const list = (item) => schemas/* array */.YOg(item).default([]);
const test = schemas/* object */.Ikc({
    artifact_id: schemas/* string */.YjP(),
    label: schemas/* string */.YjP(),
    failures: schemas/* number */.aig().nullable(),
});
/** Only what is compared, so that the report of any release opens. */
const comparableReport = schemas/* object */.Ikc({
    schema_version: schemas/* literal */.euz(1),
    exit_tier: schemas/* number */.aig(),
    models: schemas/* array */.YOg(schemas/* object */.Ikc({
        model_unique_id: schemas/* string */.YjP(),
        model_name: schemas/* string */.YjP(),
        rows: schemas/* number */.aig().nullable(),
        entries: list(test.extend({ author: schemas/* string */.YjP() })),
        own_tests: schemas/* array */.YOg(test).optional(),
        findings: list(schemas/* object */.Ikc({ artifact_id: schemas/* string */.YjP(), what: schemas/* string */.YjP() })),
        drift: list(schemas/* object */.Ikc({ severity: schemas/* string */.YjP(), what: schemas/* string */.YjP() })),
        contract_rules: list(schemas/* object */.Ikc({ rule: schemas/* string */.YjP(), status: schemas/* string */.YjP(), why: schemas/* string */.YjP() })),
    })),
    breaking: list(schemas/* object */.Ikc({ model_unique_id: schemas/* string */.YjP(), severity: schemas/* string */.YjP(), what: schemas/* string */.YjP() })),
    data_changes: list(schemas/* object */.Ikc({
        model_unique_id: schemas/* string */.YjP(),
        status: schemas/* string */.YjP(),
        regressions: list(schemas/* object */.Ikc({ kind: schemas/* string */.YjP(), columns: list(schemas/* string */.YjP()), what: schemas/* string */.YjP() })),
    })),
});
const modelIn = (report, id) => report.models.find((model) => model.model_unique_id === id);
const testsOf = (model) => [
    ...(model?.own_tests ?? []),
    ...(model?.entries ?? []),
];
function problemsOfModel(model) {
    const { model_unique_id: id, findings, entries, own_tests: own = [] } = model;
    const name = (0,words/* code */.aY)(model.model_name);
    const problem = (key, what, holds) => ({
        key: `${id} ${key}`,
        model_unique_id: id,
        what,
        holdsIn: (report) => report.models.some((now) => now.model_unique_id === id && holds(now)),
    });
    const ofTest = (artifact, what) => problem(`test ${artifact}`, what, (now) => testsOf(now).some(({ artifact_id, failures }) => artifact_id === artifact && failures === 0));
    const failing = [...own, ...entries.filter(({ author }) => author === 'project')].filter(({ failures }) => failures);
    return [
        ...findings.map(({ artifact_id, what }) => ofTest(artifact_id, what)),
        ...failing.map(({ artifact_id, label }) => ofTest(artifact_id, `${name} fails its test ${label}.`)),
        ...model.contract_rules
            .filter(({ status }) => status === 'violated')
            .map(({ rule, why }) => problem(`rule ${rule}`, `The contract of ${name}: ${rule}. ${why}`, (now) => now.contract_rules.some((each) => each.rule === rule && each.status === 'holds'))),
        ...model.drift
            .filter(({ severity }) => severity !== 'info')
            .map(({ what }) => {
            // What follows the first clause holds the counts.
            const [subject = ''] = what.split(/ does not hold: |\. /);
            const expression = /: (`.*`) is false/.exec(what)?.[1] ?? '';
            const isUnchecked = ({ rule }) => rule.toLowerCase() === subject.toLowerCase();
            return problem(`drift ${subject}${expression}`, `${name}: ${what}`, (now) => now.rows !== null && !now.contract_rules.some(isUnchecked));
        }),
    ];
}
function problemsOf({ models, breaking, data_changes: changes, }) {
    const problems = [
        ...changes.flatMap(({ model_unique_id: id, regressions }) => regressions.map(({ kind, columns, what }) => ({
            key: `${id} regression ${kind} ${columns.join()}`,
            model_unique_id: id,
            what,
            holdsIn: (now) => now.data_changes.some((each) => each.model_unique_id === id && each.status !== 'not-compared'),
        }))),
        ...models.flatMap(problemsOfModel),
        ...breaking
            .filter(({ severity }) => severity === 'breaking')
            .map(({ model_unique_id: id, what }) => ({
            key: `${id} breaking ${what}`,
            model_unique_id: id,
            what,
            holdsIn: () => false,
        })),
    ];
    // A test that is also a finding keeps the finding's words.
    return new Map(problems
        .filter(({ key }, at) => problems.findIndex((each) => each.key === key) === at)
        .map((each) => [each.key, each]));
}
function sincePrevious(report, previous) {
    const today = comparableReport.parse(report);
    const [before, now] = [problemsOf(previous), problemsOf(today)];
    // 0.1.0 did not list the project's own tests, so it cannot show that one was passing.
    const wasUnlisted = ({ key, model_unique_id: id }) => {
        const [earlier, model] = [modelIn(previous, id), modelIn(today, id)];
        const isIt = ({ artifact_id }) => key === `${id} test ${artifact_id}`;
        if (!earlier || earlier.own_tests || testsOf(earlier).some(isIt))
            return false;
        return model?.own_tests?.some(isIt) === true && !model.findings.some(isIt);
    };
    const fresh = [...now.values()].filter((each) => !before.has(each.key) && !wasUnlisted(each));
    const gone = [...before.values()].filter(({ key }) => !now.has(key));
    const listed = (problems) => problems.map(({ model_unique_id, what }) => ({ model_unique_id, what }));
    return {
        newly_failing: listed(fresh),
        mended: listed(gone.filter((each) => each.holdsIn(today))),
        not_rechecked: listed(gone.filter((each) => !each.holdsIn(today))),
        still_failing: now.size - fresh.length,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/index.js













/***/ })

};
