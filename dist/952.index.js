export const id = 952;
export const ids = [952];
export const modules = {

/***/ 71952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _O: () => (/* reexport */ emptyReport),
  EU: () => (/* reexport */ fence),
  formatError: () => (/* reexport */ formatError),
  fW: () => (/* reexport */ gateNotes),
  Pl: () => (/* reexport */ headline),
  CU: () => (/* reexport */ modelReport),
  TN: () => (/* reexport */ oneLine),
  Kj: () => (/* reexport */ renderFinding),
  Fs: () => (/* reexport */ renderReview),
  _3: () => (/* reexport */ renderRunTerminal),
  bF: () => (/* reexport */ renderTerminal),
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
        not_reviewed: [],
        breaking: [],
        impact_graph: [],
        estimates: [],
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

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/gates.js


const inModels = (pick) => (report, gate) => report.models.flatMap((model) => pick(model, gate).map((what) => `${(0,words/* code */.aY)(model.model_name)}: ${what}`));
const GATES = [
    {
        key: 'findings',
        code: 'gate-findings',
        noun: 'finding',
        violations: ({ models }) => models.flatMap((model) => model.findings.map(({ what }) => what)),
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
            .filter(({ status }) => status === 'violated')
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
function trippedGates(report, gate) {
    return GATES.filter(({ key }) => gate[key]).flatMap((each) => {
        const violations = each.violations(report, gate);
        const what = `${(0,words/* code */.aY)(`gate.${each.key}`)} failed on ${(0,words/* count */.U9)(violations.length, each.noun)}.`;
        return violations.length === 0 ? [] : [new core_errors/* SignalForgeError */.G1(each.code, what, { violations })];
    });
}
/** A model with no fault to catch cannot miss the coverage gate, and must not seem to have met it. */
function gateNotes(models, gate) {
    const unprobed = models.filter(({ probe }) => probe.faults === 0);
    if (gate.min_fault_coverage === 0 || unprobed.length === 0)
        return [];
    const names = (0,words/* joinWords */.yZ)(unprobed.map((model) => (0,words/* code */.aY)(model.model_name)));
    return [
        `${(0,words/* code */.aY)('gate.min_fault_coverage')} did not judge ${names}: no fault was simulated there.`,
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
        findings: outcome.findings,
        skipped_tests: outcome.skipped_tests,
        probe: outcome.probe,
        drift: outcome.drift,
        contract_rules: outcome.contract_rules,
        notes: [...outcome.notes, ...(plan?.notes ?? [])],
    };
}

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
function joinBlocks(blocks) {
    return `${blocks.map(({ text }) => text).join(SEPARATOR)}\n`;
}
/** Sheds whole blocks, the least important and the latest first, and then ends with `notice`. */
function fitBlocks(blocks, maxBytes, notice) {
    let size = blocks.reduce((sum, { text }) => sum + sizeOf(text), 0);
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
            size -= sizeOf(each.text);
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
function problemCounts({ models, breaking }) {
    return counted([
        [total(models, (model) => model.findings.length), 'finding'],
        [
            total(models, (model) => model.contract_rules.filter((rule) => rule.status === 'violated').length),
            'contract violation',
        ],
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
    const { errors, exit_tier: tier } = report;
    if (tier === 0)
        return outcome(report);
    const gatesOnly = errors.every((error) => /^(gate|grade)-/.test(error.code));
    const state = gatesOnly ? 'A gate failed' : error_catalogue/* TIER_NAMES */.I[tier];
    const hasResults = report.models.length > 0 || report.breaking.length > 0;
    if (!hasResults)
        return tier === 2 && !gatesOnly ? 'Wrong input' : state;
    return `${outcome(report)}; ${gatesOnly ? 'a gate failed' : 'the review is incomplete'}`;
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
    const parts = [draft, grade, warehouse];
    const known = dollars(total(parts, (part) => part ?? 0));
    return [
        ['Draft', dollars(draft)],
        ['Grade', dollars(grade)],
        ['Warehouse', dollars(warehouse) + (bytes ? ` (${(0,words/* formatBytes */.z3)(bytes)})` : '')],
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
function gradeText({ score, passed, grade_why: why }) {
    if (score === null)
        return why === null ? null : `Ungraded: ${why}`;
    return passed === false ? `Flagged, score ${score.toFixed(2)}${why ? `: ${why}` : ''}` : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown-model.js




const TOP_BLIND_SPOTS = 3;
/** Longer lists of descriptions and diffs start folded. */
const MAX_OPEN_DESCRIPTIONS = 3;
const MAX_OPEN_DIFF_LINES = 25;
function evidence(entry) {
    return [entry.why, gradeText(entry)].filter(Boolean).join(' ');
}
function entryTable(heading, entries) {
    return table([heading, 'Evidence'], entries.map((entry) => [entry.label, evidence(entry)]));
}
function descriptionsText(entries) {
    if (entries.length === 0)
        return null;
    const rows = table(['Description of', 'Source'], entries.map((entry) => [entry.label, evidence(entry)]));
    if (entries.length <= MAX_OPEN_DESCRIPTIONS)
        return rows;
    const flagged = entries.filter((entry) => entry.tier === 'flagged').length;
    return fold((0,words/* count */.U9)(entries.length, 'description') + (flagged > 0 ? `, ${flagged} flagged` : ''), rows);
}
function diffText(diff, maxChars, alone) {
    if (diff === '')
        return null;
    if (diff.length > maxChars)
        return `The diff is too long to show; it is in ${(0,words/* code */.aY)('.signalforge/changes.patch')}.`;
    const fenced = fence(diff, 'diff');
    const lines = diff.split('\n');
    const changed = lines.filter((line) => /^(\+(?!\+\+ )|-(?!-- ))/.test(line)).length;
    return !alone || lines.length > MAX_OPEN_DIFF_LINES
        ? fold(`Diff, ${(0,words/* count */.U9)(changed, 'line')}`, fenced)
        : fenced;
}
function blindSpotsText(model, alone) {
    const spots = blindSpotsWorthShowing(model);
    if (spots.length === 0)
        return null;
    if (!alone)
        return fold((0,words/* count */.U9)(spots.length, 'blind spot'), bullets(spots));
    const top = spots.length > TOP_BLIND_SPOTS ? ` (the worst ${TOP_BLIND_SPOTS} of ${spots.length})` : '';
    return `**Blind spots**${top}\n\n${bullets(spots.slice(0, TOP_BLIND_SPOTS))}`;
}
function foldedTable(summary, header, rows) {
    return rows.length === 0 ? null : fold(summary, table(header, rows));
}
function leftOutBlocks(model) {
    const unchecked = model.contract_rules.filter((rule) => rule.status === 'unchecked');
    const skipped = model.skipped_tests;
    return [
        ...block('proposal', foldedTable(`${(0,words/* count */.U9)(unchecked.length, 'contract rule')} not checked`, ['Rule', 'Why'], unchecked.map((rule) => [rule.rule, rule.why]))),
        ...block('detail', foldedTable(`${(0,words/* count */.U9)(skipped.length, 'existing test')} not run`, ['Test', 'Why'], skipped.map((test) => [(0,words/* code */.aY)(test.name), test.why]))),
    ];
}
/** A draft that could not be run, and is too unsure to propose untried. */
const isUntried = ({ tier, in_patch }) => tier === 'kept-uncertain' && !in_patch;
/** Every description's id has one form, so one stands for the rest. */
function idRows(kept) {
    const [first, second] = kept.filter((entry) => !isTest(entry) && entry.column !== null);
    const listed = kept.filter((entry) => isTest(entry) || entry.column === null);
    const likewise = second ? ', and likewise the others' : '';
    return [
        ...listed.map((entry) => [entry.label, (0,words/* code */.aY)(entry.artifact_id)]),
        ...(first ? [[`description of ${first.label}${likewise}`, (0,words/* code */.aY)(first.artifact_id)]] : []),
    ];
}
function proposalBlocks(model, diff, alone) {
    const kept = model.entries.filter((entry) => !isDropped(entry) && !isUntried(entry));
    const untried = model.entries.filter(isUntried);
    const tests = kept.filter(isTest);
    const dropped = model.entries.filter(isDropped);
    const droppedRows = dropped.map((entry) => [entry.label, (0,words/* code */.aY)(entry.reason ?? ''), entry.why]);
    return [
        ...block('proposal', tests.length > 0 && entryTable('Proposed test', tests)),
        ...block('proposal', descriptionsText(kept.filter((entry) => !isTest(entry)))),
        ...block('detail', blindSpotsText(model, alone)),
        ...diff,
        ...block('dropped', untried.length > 0 && fold(`${untried.length} not run`, entryTable('Draft', untried))),
        ...block('dropped', foldedTable(`${dropped.length} dropped`, ['Draft', 'Verdict', 'Why'], droppedRows)),
        ...block('detail', foldedTable('Ids, for declining a proposal', ['Proposal', 'Id'], idRows(kept))),
    ];
}
function auditBlocks(model, diff) {
    const removable = model.entries.filter(isDropped);
    const kept = model.entries.filter((entry) => !isDropped(entry));
    return [
        ...block('proposal', removable.length > 0 && entryTable('Test to remove', removable)),
        ...diff,
        ...block('dropped', kept.length > 0 && fold(`${(0,words/* count */.U9)(kept.length, 'test')} to keep`, entryTable('Test', kept))),
    ];
}
function factsOf(model, alone) {
    const held = model.contract_rules.filter((rule) => rule.status === 'holds').length;
    const facts = [
        testedOnSentence(model),
        !alone && coverageSentence([model]),
        model.probe.note,
        held > 0 && `${(0,words/* count */.U9)(held, 'contract rule holds', 'contract rules hold')}.`,
        ...model.notes,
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
        return !isUntried(entry) || model.rows !== 0;
    };
    return (!model.entries.some(needsReading) &&
        model.contract_rules.every(({ status }) => status === 'holds') &&
        [model.findings, model.notes, model.skipped_tests].every(({ length }) => length === 0));
}
function quietModelsBlock(models) {
    const closing = (model) => model.drafter === 'none'
        ? [`${(0,words/* count */.U9)(model.entries.length, 'test')} to keep.`]
        : blindSpotsWorthShowing(model).slice(0, 1);
    const rows = models.map((model) => [
        (0,words/* code */.aY)(model.model_name),
        [factsOf(model, false), ...closing(model)].join(' '),
    ]);
    const summary = `${(0,words/* count */.U9)(models.length, 'model')} with nothing to change`;
    return block('model', foldedTable(summary, ['Model', 'Result'], rows));
}
/** `alone`: the review has no other model, so it gives this one's coverage and has room for detail. */
function modelBlocks(model, maxDiffChars, alone = false) {
    const diff = block('diff', diffText(model.unified_diff, maxDiffChars, alone));
    return [
        ...block('model', `#### ${markdownText((0,words/* code */.aY)(model.model_name))}\n\n${markdownText(factsOf(model, alone))}`),
        ...(model.drafter === 'none' ? auditBlocks(model, diff) : proposalBlocks(model, diff, alone)),
        ...leftOutBlocks(model),
    ];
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
function violationTexts(model) {
    return model.contract_rules
        .filter((rule) => rule.status === 'violated')
        .map((rule) => {
        const place = (0,words/* code */.aY)(rule.line === null ? rule.file : `${rule.file}:${rule.line}`);
        return lines([
            `🔴 **${markdownText(`${(0,words/* code */.aY)(model.model_name)} breaks its contract: ${rule.rule}.`)}** ${markdownText(rule.why)}`,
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
function problemBlocks(models, breaking) {
    const findings = models.flatMap((model) => model.findings);
    return [
        ...findings.filter((finding) => finding.grain).map(findingWithPlace),
        ...models.flatMap(violationTexts),
        ...breaking.filter((change) => change.severity === 'breaking').map(breakingText),
        ...findings.filter((finding) => !finding.grain).map(findingWithPlace),
        ...models.map(driftText),
        ...breaking.filter((change) => change.severity !== 'breaking').map(breakingText),
    ].flatMap((text) => block('problem', text));
}
/** A single edge says no more than the sentence beside the change does. */
function graphBlock(edges) {
    if (edges.length < 2 || edges.length > MAX_GRAPH_EDGES)
        return [];
    const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
    const label = (name) => oneLine(name).replace(/[^\p{L}\p{N}_. :-]/gu, '');
    const graph = [
        'flowchart LR',
        ...names.map((name, index) => `  n${index}["${label(name)}"]`),
        ...edges.map(({ from, to, certain }) => `  n${names.indexOf(from)} ${certain ? '-->' : '-. may .->'} n${names.indexOf(to)}`),
    ];
    return block('graph', fold(`What this reaches (${(0,words/* count */.U9)(names.length, 'node')})`, fence(graph.join('\n'), 'mermaid')));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown.js









const DECLINE_HINT = `To decline a proposal for good, list its id under the model’s ${(0,words/* code */.aY)('meta.signalforge.ignore')}.`;
function proposalLine({ command, models }) {
    if (models.length === 0)
        return null;
    const changes = proposalCounts(models);
    if (command === 'prune-existing') {
        return changes ? `**Proposed:** remove ${changes}.` : 'No test to remove.';
    }
    return [changes ? `**Proposed:** ${changes}.` : 'Nothing to add.', coverageSentence(models)]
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
        ...worthShowing(report.errors).flatMap(errorBlock),
        ...problemBlocks(report.models, report.breaking),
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
// EXTERNAL MODULE: ./node_modules/wrap-ansi/index.js + 8 modules
var wrap_ansi = __webpack_require__(58859);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/terminal.js




const LABEL_WIDTH = 11;
const MIN_TEXT_WIDTH = 20;
const terminal_TOP_BLIND_SPOTS = 3;
function createPen({ colour, width }) {
    const wrap = (sentence, indent) => (0,wrap_ansi/* default */.A)(oneLine(sentence), Math.max(MIN_TEXT_WIDTH, width - indent), {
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
        ...model.findings.flatMap(({ what, cause, fix, location, impact }) => [
            item('FINDING', colours.red, sentences(what, cause)),
            ...(location ? [item('  at', colours.dim, `${location.path}:${location.line}`)] : []),
            item('  fix', colours.dim, fix),
            ...(impact ? [item('  affects', colours.dim, impact)] : []),
        ]),
        ...model.contract_rules
            .filter((rule) => rule.status !== 'holds')
            .map((rule) => {
            const text = `${rule.rule} (${rule.file}): ${rule.why}`;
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
            .slice(0, terminal_TOP_BLIND_SPOTS)
            .map((spot) => item('blind spot', colours.yellow, spot)),
        diffLines(model.unified_diff, pen),
    ]);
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
        report.notes.map(paragraph),
    ]);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/index.js










/***/ })

};
