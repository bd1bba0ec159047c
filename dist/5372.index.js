export const id = 5372;
export const ids = [5372];
export const modules = {

/***/ 85372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generate: () => (/* binding */ generate)
});

// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/model-contract.js + 6 modules
var model_contract = __webpack_require__(8564);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/checks/references.js
var references = __webpack_require__(63390);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/rules/foreign-key.js
var foreign_key = __webpack_require__(79126);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/rules/rule.js
var rule = __webpack_require__(76020);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/constraints.js






/** dbt leaves `to` as a `ref()` until it compiles the model, and then it is a relation's name. */
function tableOf(written, { node, project: { manifest } }) {
    const call = written.replace(/^\{\{|\}\}$/g, '');
    const [id = ''] = (0,references/* referencedIds */.ei)(`{{ ${call} }}`, { ...node, uniqueId: '' }, manifest);
    return (manifest.node(id) ??
        manifest.nodes().find(({ relationName }) => relationName === written) ??
        (0,rule/* tableIn */.s)(written));
}
/** Before dbt 1.9 the other side is an expression, such as `marts.customers (id)`. */
function referenced({ to, toColumns = [], expression, }) {
    if (to && toColumns.length > 0)
        return { table: to, fields: toColumns };
    const [, table, fields] = /^\s*(\{\{.*\}\}|[^()]+?)\s*\(([^()]+)\)/s.exec(expression ?? '') ?? [];
    return table && fields ? { table, fields: fields.split(',').map((field) => field.trim()) } : null;
}
/** Gives a sentence in place of checks where the constraint cannot be checked. */
function checksOf(model, constraint, index) {
    const { type, expression } = constraint;
    const keys = constraint.columns.flatMap((name) => (0,specs/* findColumn */.kn)(model.columns, name)?.sql ?? []);
    // A missing column is drift of its own.
    if (keys.length < constraint.columns.length)
        return [];
    const make = (plan, failure) => {
        const columns = type === 'check' ? null : keys;
        const check = { id: `constraint.${index}.${plan.shape}`, plan, where: null, columns };
        return { check, constraint, failure };
    };
    if (type === 'check' && expression !== null) {
        const plan = { shape: 'rows', predicate: `not (${expression}\n)` };
        return [make(plan, (rows) => `${(0,words/* code */.aY)(expression)} is false on ${(0,words/* count */.U9)(rows, 'row')}`)];
    }
    if (type === 'custom')
        return 'SignalForge cannot check this kind of constraint.';
    if (keys.length === 0)
        return 'It names no column.';
    if (type === 'foreign_key') {
        const other = referenced(constraint);
        if (!other)
            return 'It does not name both a table and its columns.';
        const parent = tableOf(other.table, model);
        const plan = (0,foreign_key/* orphansPlan */.J)(model, keys, parent, other.fields);
        const name = (0,words/* code */.aY)('uniqueId' in parent ? parent.name : parent.table);
        if (typeof plan === 'string')
            return plan;
        return [make(plan, (rows) => `${(0,words/* count */.U9)(rows, 'row has', 'rows have')} no match in ${name}`)];
    }
    const predicate = keys.map((key) => `${key} is null`).join(' or ');
    const notNull = make({ shape: 'rows', predicate }, (rows) => `it is null on ${(0,words/* count */.U9)(rows, 'row')}`);
    const unique = make({ shape: 'keys', keys, skipNulls: true }, (values) => (0,words/* count */.U9)(values, 'value repeats', 'values repeat'));
    if (type === 'primary_key')
        return [notNull, unique];
    if (type === 'not_null')
        return [notNull];
    return type === 'unique' ? [unique] : 'It has nothing to run.';
}
function allChecks(model) {
    return model.node.constraints.flatMap((constraint, index) => {
        const checks = checksOf(model, constraint, index);
        return typeof checks === 'string' ? [] : checks;
    });
}
function constraintText({ type, columns }) {
    return `${(0,words/* code */.aY)(type)} constraint${columns.length > 0 ? ` on ${(0,words/* joinWords */.yZ)(columns.map(words/* code */.aY))}` : ''}`;
}
/** Most warehouses record a constraint and never enforce it, so it is measured like a test. */
function constraintChecks(model) {
    return allChecks(model).map(({ check }) => check);
}
function brokenConstraints(model, measurements) {
    return allChecks(model).flatMap(({ check, constraint, failure }) => {
        const measured = measurements.get(check.id);
        if (measured?.status !== 'measured' || !measured.value)
            return [];
        const { columns } = constraint;
        const sample = measured.sampled ? ' in the sample' : '';
        const what = `The ${constraintText(constraint)} does not hold: ${failure(measured.value)}${sample}.`;
        return [{ severity: 'warning', column: columns.join(', '), what }];
    });
}
/** Where the model has no rows to read, the review already says that nothing was tested. */
function uncheckedConstraints(model, measurements, projectPath) {
    if (model.columnsFrom !== 'warehouse')
        return [];
    const whyUnmeasured = ({ check }) => {
        const measured = measurements.get(check.id);
        const failed = measured?.status === 'unmeasured' && measured.cause !== 'empty';
        return failed ? [`It could not be measured: ${measured.why}.`] : [];
    };
    return model.node.constraints.flatMap((constraint, index) => {
        const checks = checksOf(model, constraint, index);
        const [why] = typeof checks === 'string' ? [checks] : checks.flatMap(whyUnmeasured);
        if (why === undefined)
            return [];
        return {
            file: external_node_path_.posix.join(projectPath, model.node.patchPath ?? model.node.path),
            line: null,
            column: constraint.columns.length === 1 ? constraint.columns.join() : null,
            rule: `the ${constraintText(constraint)}`,
            status: 'unchecked',
            why,
            owner: null,
            advisory: false,
        };
    });
}

// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/column-types.js
var column_types = __webpack_require__(54152);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/renames.js

const LEAST_LIKENESS = 0.6;
/** Past this many pairs the model was rewritten, and guessing would only take time. */
const MOST_PAIRS = 10_000;
/** From 0 to 1, by shared words or by spelling, whichever is higher. */
function likeness(a, b) {
    const [first, second] = [a.toLowerCase(), b.toLowerCase()];
    const [firstWords, secondWords] = [first.split('_'), second.split('_')];
    const shared = firstWords.filter((word) => secondWords.includes(word)).length;
    return Math.max((2 * shared) / (firstWords.length + secondWords.length), 1 - (0,mod.distance)(first, second) / Math.max(first.length, second.length));
}
/**
 * Pairs names that have gone with names that are new: the most alike first, or else the only one
 * with the only one. `mayBe` rules out a pair, such as one whose types differ.
 */
function likelyRenames(gone, added, mayBe) {
    const renames = new Map();
    if (gone.length * added.length > MOST_PAIRS)
        return renames;
    const least = gone.length === 1 && added.length === 1 ? 0 : LEAST_LIKENESS;
    const pairs = gone
        .flatMap((from) => added.map((to) => ({ from, to, score: likeness(from, to) })))
        .filter(({ from, to, score }) => score >= least && mayBe(from, to))
        .sort((a, b) => b.score - a.score);
    for (const { from, to } of pairs) {
        if (!renames.has(from) && ![...renames.values()].includes(to))
            renames.set(from, to);
    }
    return renames;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/drift.js





/** Where the YAML and the model disagree, the most serious first. */
function findDrift(model, measurements) {
    // Only the warehouse knows what this commit builds; a catalog may be from another.
    if (model.columnsFrom !== 'warehouse')
        return [];
    if (model.node.declaredColumns.length === 0)
        return brokenConstraints(model, measurements);
    const pairs = model.node.declaredColumns.map((declared) => ({
        declared,
        built: (0,specs/* findColumn */.kn)(model.columns, declared.name),
    }));
    const missing = pairs
        .filter(({ declared, built }) => !built && shouldBeListed(declared, model.columns))
        .map(({ declared }) => declared);
    const declaredRoots = new Set([
        ...pairs.flatMap(({ built }) => built?.name ?? []),
        ...pairs.map(({ declared }) => rootOf(declared.name)),
    ]);
    const undeclared = model.columns.filter(({ name, nested }) => !nested && !declaredRoots.has(name));
    return [
        ...missingColumns(model, missing, undeclared),
        ...pairs.flatMap(({ declared, built }) => (built ? otherType(model, declared, built) : [])),
        ...brokenConstraints(model, measurements),
        ...model.node.declaredColumns.flatMap(ignoredTests),
        ...undeclared.map(({ name }) => ({
            severity: 'info',
            column: name,
            what: `The model builds ${(0,words/* code */.aY)(name)}, which the YAML does not list.`,
        })),
    ];
}
const rootOf = (name) => name.split(/[.:[]/)[0] ?? name;
/** People also list expressions to test, pseudo-columns, and paths into arrays and JSON. */
function shouldBeListed({ name, quote }, columns) {
    if (quote || (0,words/* unquoted */.qZ)(name) !== name)
        return true;
    if (/[(|+*/,]|::|->| - /.test(name) || /^_partition(time|date)$/i.test(name))
        return false;
    const root = (0,specs/* findColumn */.kn)(columns, rootOf(name));
    if (!root)
        return true;
    const parent = (0,specs/* findColumn */.kn)(columns, name.slice(0, name.lastIndexOf('.')));
    return columns.some((other) => parent && other.name.startsWith(`${parent.name}.`));
}
function missingColumns(model, missing, undeclared) {
    const renames = likelyRenames(missing.map(({ name }) => name), undeclared.map(({ name }) => name), (from, to) => {
        const declaredType = missing.find(({ name }) => name === from)?.dataType ?? '';
        const builtType = (0,specs/* findColumn */.kn)(undeclared, to)?.type ?? '';
        return (0,column_types/* typesAgree */.E)(declaredType, builtType, model.dialect) !== false;
    });
    return missing.map(({ name }) => {
        const renamed = renames.get(name);
        const tests = model.existingTests.filter(({ column }) => (0,words/* sameName */.q)((0,words/* unquoted */.qZ)(column ?? ''), (0,words/* unquoted */.qZ)(name))).length;
        const sentences = [
            `The YAML lists ${(0,words/* code */.aY)(name)}, which the model does not build.`,
            renamed && `It builds ${(0,words/* code */.aY)(renamed)}, which is not listed: probably a rename.`,
            tests > 0 && `${(0,words/* count */.U9)(tests, 'test')} on ${(0,words/* code */.aY)(name)} cannot run.`,
        ];
        return { severity: 'critical', column: name, what: sentences.filter(Boolean).join(' ') };
    });
}
function ignoredTests({ name, misspeltTestsKey: key }) {
    if (key === null)
        return [];
    const what = `The tests of ${(0,words/* code */.aY)(name)} are under ${(0,words/* code */.aY)(`${key}:`)}, which dbt ignores, so they never run. Move them to ${(0,words/* code */.aY)('data_tests:')} or ${(0,words/* code */.aY)('tests:')}.`;
    return [{ severity: 'warning', column: name, what }];
}
function otherType(model, declared, built) {
    const { name, dataType } = declared;
    if (dataType === null || (0,column_types/* typesAgree */.E)(dataType, built.type, model.dialect) !== false)
        return [];
    const what = `The YAML gives ${(0,words/* code */.aY)(name)} the type ${(0,words/* code */.aY)(dataType)}, and the model builds it as ${(0,words/* code */.aY)(built.type)}.`;
    return [{ severity: 'critical', column: name, what }];
}

// EXTERNAL MODULE: ./.cache/compiled/stages/draft/draft-model.js + 14 modules
var draft_model = __webpack_require__(17971);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/index.js + 34 modules
var rules = __webpack_require__(12485);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/stages/grade/marks.js + 1 modules
var marks = __webpack_require__(71327);
// EXTERNAL MODULE: ./.cache/compiled/stages/grade/rubric.js
var rubric = __webpack_require__(36579);
;// CONCATENATED MODULE: ./.cache/compiled/stages/grade/rewrite.js

/** A test's own text is the sentence that the LLM wrote on what it asserts. */
function isWrongText({ artifact, marks }) {
    const hasText = 'doc' in artifact || (artifact.test.author === 'llm' && !!artifact.test.asserts);
    return hasText && marks?.includes(rubric/* LOWEST_MARK */.N8) === true;
}
function withText(artifact, text) {
    const { id } = artifact;
    if ('test' in artifact)
        return { id, test: { ...artifact.test, asserts: text } };
    const rationale = 'rewritten by the LLM, as the grader found its first text wrong or misleading';
    return { id, doc: { column: artifact.doc.column, text, author: 'llm', rationale } };
}
/**
 * Has each wrong text rewritten once and marked again. By artifact id. A call that fails here is no
 * error: the text is then left out, and the review is whole without it.
 */
async function mendWrongText(marked, rewrite, mark) {
    const wrong = marked.filter(isWrongText).map((first) => {
        const { artifact, why } = first;
        const objection = { to: 'doc' in artifact ? artifact.doc : artifact.test, why };
        return { first, objection };
    });
    if (wrong.length === 0)
        return new Map();
    const written = await rewrite?.(wrong.map(({ objection }) => objection));
    const second = await mark(wrong.flatMap(({ first, objection }) => {
        const text = written?.get(objection);
        return text === undefined ? [] : withText(first.artifact, text);
    }));
    const mended = wrong.map(({ first, objection }) => {
        const { id } = first.artifact;
        const again = second.value.find(({ artifact }) => artifact.id === id);
        const text = written?.get(objection);
        // A second text that nobody has checked is not trusted, as the first was wrong.
        const isSound = again?.marks && !isWrongText(again) && text !== undefined;
        return [id, isSound ? { marked: again, text } : { marked: first, text: null }];
    });
    return new Map(mended);
}

// EXTERNAL MODULE: ./.cache/compiled/core/lists.js
var lists = __webpack_require__(29785);
;// CONCATENATED MODULE: ./.cache/compiled/stages/grade/summary.js




const scoreOf = (mark) => (mark - rubric/* LOWEST_MARK */.N8) / (rubric/* HIGHEST_MARK */.rd - rubric/* LOWEST_MARK */.N8);
const passes = (mark) => mark >= rubric/* PASS_MARK */.Yn;
const rounded = (value) => Number(value.toFixed(3));
function mean(values) {
    return values.length === 0 ? null : rounded((0,lists/* sum */.cz)(values) / values.length);
}
function gradeOf({ marks, why }, settings) {
    if (marks === null)
        return { score: null, passed: null, why };
    const failed = (0,rubric/* rubricOf */.PX)(settings).filter((_, at) => !passes(marks[at] ?? rubric/* LOWEST_MARK */.N8));
    const fails = `Fails ${(0,words/* joinWords */.yZ)(failed.map(({ id }) => (0,words/* code */.aY)(id)))}${why ? `: ${why}` : '.'}`;
    return {
        score: mean(marks.map(scoreOf)),
        passed: failed.length === 0,
        why: failed.length > 0 ? fails : null,
    };
}
function resultsOf({ artifact: { id }, marks, why }, settings) {
    return (0,rubric/* rubricOf */.PX)(settings).map((criterion, at) => {
        const mark = marks?.[at];
        const passed = mark === undefined ? null : passes(mark);
        const score = mark === undefined ? null : scoreOf(mark);
        return { artifact_id: id, criterion_id: criterion.id, score, passed, why: passed ? null : why };
    });
}
const marksOf = (marked) => marked.flatMap(({ marks }) => marks ?? []);
const passRateOf = (marked) => mean(marksOf(marked).map((mark) => Number(passes(mark))));
/**
 * Thresholds are taken over every pair of artifact and criterion. Descriptions must also reach the
 * pass rate by themselves, or many sound tests would hide a few bad ones.
 */
function summarise(modelId, marked, settings) {
    const passRate = passRateOf(marked);
    const descriptionPassRate = passRateOf(marked.filter(({ artifact }) => 'doc' in artifact));
    const meanScore = mean(marksOf(marked).map(scoreOf));
    const ungraded = marked.filter((artifact) => artifact.marks === null).length;
    const below = (what, value, key) => value !== null && value < settings[key]
        ? [`The ${what} is ${value}, and ${(0,words/* code */.aY)(`grade.${key}`)} is ${settings[key]}.`]
        : [];
    const violations = [
        ...below('pass rate', passRate, 'min_pass_rate'),
        ...below('pass rate of descriptions', descriptionPassRate, 'min_pass_rate'),
        ...below('mean score', meanScore, 'min_mean_score'),
        ...(ungraded > 0 ? [`${(0,words/* count */.U9)(ungraded, 'artifact')} could not be graded.`] : []),
    ];
    const sidecar = {
        schema_version: 1,
        model_unique_id: modelId,
        passed: violations.length === 0,
        pass_rate: passRate,
        description_pass_rate: descriptionPassRate,
        mean_score: meanScore,
        min_pass_rate: settings.min_pass_rate,
        min_mean_score: settings.min_mean_score,
        ungraded_count: ungraded,
        rubric: (0,rubric/* rubricOf */.PX)(settings),
        results: marked.flatMap((artifact) => resultsOf(artifact, settings)),
    };
    const grades = new Map(marked.map((each) => [each.artifact.id, gradeOf(each, settings)]));
    const trips = settings.fail_on_below_threshold && violations.length > 0;
    const what = 'The drafted tests and descriptions did not pass grading.';
    return {
        value: { grades, sidecar },
        errors: trips ? [new errors/* SignalForgeError */.G1('grade-below-threshold', what, { violations })] : [],
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/grade/grade-model.js





function withGrade(decided, grade) {
    if (!grade)
        return decided;
    const { entry } = decided;
    const tier = entry.tier === 'kept' && grade.passed === false ? 'flagged' : entry.tier;
    return {
        ...decided,
        entry: { ...entry, tier, score: grade.score, passed: grade.passed, grade_why: grade.why },
    };
}
/** A test stays whatever became of its sentence: the warehouse has vouched for the test itself. */
function withMendedText(decided, mended) {
    const { entry, proposed } = decided;
    if (!mended || proposed === null)
        return decided;
    const { artifact } = mended.marked;
    if ('basis' in proposed) {
        const asserts = mended.text ?? undefined;
        const label = (0,specs/* testLabel */.xW)(proposed.spec, asserts);
        return { entry: { ...entry, label }, proposed: { ...proposed, asserts } };
    }
    if (mended.text !== null && 'doc' in artifact) {
        const why = 'Rewritten by the LLM, as the grader found its first text wrong or misleading.';
        return { entry: { ...entry, author: 'llm', why }, proposed: artifact.doc };
    }
    const why = 'Left out of the patch: the grader found it wrong or misleading.';
    return { entry: { ...entry, why }, proposed: null };
}
function gradable({ entry: { artifact_id: id }, proposed }) {
    if (proposed === null)
        return [];
    if ('text' in proposed)
        return [{ id, doc: proposed }];
    return 'basis' in proposed ? [{ id, test: { ...proposed, id } }] : [];
}
/** Grades all that is proposed, flags what fails a criterion, and keeps wrong text out of the patch. */
async function gradeModel({ config, stateDir, recordError }, { model, decided, proposal, llm, rewrite }) {
    if (llm === null)
        return { decided, proposal, gradeSidecar: null };
    const scope = { model, briefing: llm.briefing, settings: config.grade };
    const clock = (0,marks/* gradingClock */.xl)(scope);
    const mark = (artifacts) => (0,marks/* markArtifacts */.JX)(artifacts, scope, llm, clock);
    const first = await mark(decided.flatMap(gradable));
    const mended = await mendWrongText(first.value, clock.aborted ? null : rewrite, mark);
    const marked = first.value.map((each) => mended.get(each.artifact.id)?.marked ?? each);
    const summary = summarise(model.node.uniqueId, marked, config.grade);
    const { grades, sidecar } = summary.value;
    const records = [...grades].map(([id, grade]) => ({
        model_unique_id: model.node.uniqueId,
        artifact_id: id,
        ...grade,
    }));
    const unwritten = await stateDir.audit('grade', ...records).then(() => [], (thrown) => [(0,errors/* asSignalForgeError */.IU)(thrown)]);
    (0,errors/* distinctErrors */.YK)([...first.errors, ...summary.errors, ...unwritten]).forEach(recordError);
    const graded = decided.map((each) => {
        const id = each.entry.artifact_id;
        return each.proposed ? withMendedText(withGrade(each, grades.get(id)), mended.get(id)) : each;
    });
    const proposed = graded.flatMap((each) => each.proposed ?? []);
    return {
        decided: graded,
        proposal: {
            ...proposal,
            tests: proposed.filter((each) => 'basis' in each),
            docs: proposed.filter((each) => 'text' in each),
        },
        gradeSidecar: sidecar,
    };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/one-cause.js
var one_cause = __webpack_require__(18872);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/existing.js
var prune_existing = __webpack_require__(97754);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/entries.js
var entries = __webpack_require__(11310);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/evidence.js
var evidence = __webpack_require__(24173);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/regressions.js



const PINS = 'It holds only with the regression, so it would make that the rule.';
const CATCHES = 'Passes on the base and fails now: it would have caught the regression.';
/** The passing tests that would keep a regression in place, by id, each with why. */
async function testsThatPin({ model }, tests, measurements) {
    const passing = tests.filter(({ id, basis }) => basis !== 'declared' && (0,evidence/* passes */.WE)(measurements.get(id)));
    const pinning = (await model.change?.pinning(passing.map(({ spec }) => spec))) ?? [];
    return passing.filter(({ spec }) => pinning.includes(spec)).map(({ id }) => [id, PINS]);
}
/** The candidates that would have caught a regression, each with its failures today. */
function guardsAmong({ model, guards = [] }, run) {
    return (model.change?.guards ?? []).flatMap(({ test, failures }) => {
        const candidate = [...run.tests, ...guards].find(({ spec }) => (0,specs/* specKey */.Xn)(spec) === (0,specs/* specKey */.Xn)(test.spec));
        return candidate ? [{ candidate, failures }] : [];
    });
}
/** Proposes the tests that would have caught each regression. They are no findings, and trip no gate. */
function withGuards(request, run, decided) {
    const { clients } = request;
    const proposed = guardsAmong(request, run).flatMap(({ candidate, failures }) => {
        const earlier = decided.find(({ entry }) => entry.artifact_id === candidate.id);
        if (earlier?.proposed)
            return [];
        const measurement = {
            status: 'measured',
            value: failures,
            failingRows: null,
            rows: run.rows ?? 0,
            sampled: false,
        };
        const severity = clients.config.diff.failing_test_severity;
        return [(0,entries/* decidedTest */.vI)(candidate, { reason: 'kept', why: CATCHES }, measurement, severity)];
    });
    const isReplaced = ({ entry }) => proposed.some((each) => each.entry.artifact_id === entry.artifact_id);
    return [...proposed, ...decided.filter((each) => !isReplaced(each))];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/own-results.js

/** How the project's own tests did, so that a later run can tell what is new. */
function ownResults(model, existing, measurements) {
    const ids = (0,prune_existing/* existingIds */.Q0)(model.existingTests);
    return existing
        .filter(({ test }) => (0,prune_existing/* belongsTo */.g4)(test, model))
        .map(({ test }) => {
        const measurement = measurements.get(test.uniqueId);
        return {
            artifact_id: ids.get(test) ?? test.uniqueId,
            label: (0,prune_existing/* existingLabel */.kg)(test),
            failures: measurement?.status === 'measured' ? (measurement.value ?? 0) : null,
        };
    });
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/measure.js + 2 modules
var measure = __webpack_require__(52535);
// EXTERNAL MODULE: ./.cache/compiled/checks/compile.js
var compile = __webpack_require__(66643);
// EXTERNAL MODULE: ./.cache/compiled/checks/thresholds.js
var thresholds = __webpack_require__(81304);
// EXTERNAL MODULE: ./.cache/compiled/rerun/keys.js
var keys = __webpack_require__(97623);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/inherited.js
var probe_inherited = __webpack_require__(81744);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/upstream.js
var probe_upstream = __webpack_require__(98873);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/cover.js





const USUAL_FIRST = [
    'unique',
    'relationships',
    'accepted_values',
    'not_null',
    'unique_combination',
    'row_count_between',
    'custom_sql',
];
/** Lower for the test that a person would write first: built in, and on a key. */
function unusualness({ spec, author }) {
    const offKey = spec.type === 'not_null' && !(0,keys/* namedLikeKey */.A)((0,specs/* columnOf */.uV)(spec) ?? '');
    return USUAL_FIRST.indexOf(spec.type) * 4 + Number(offKey) * 2 + Number(author === 'llm');
}
/** Greedy, then without any test that later picks made needless. */
function fewestTests(faults, candidates) {
    const ids = candidates.toSorted((a, b) => unusualness(a) - unusualness(b)).map(({ id }) => id);
    let chosen = [];
    const missedBy = (tests) => faults.filter(({ caughtBy }) => !caughtBy.some((id) => tests.includes(id)));
    for (;;) {
        const open = missedBy(chosen);
        const gains = ids.map((id) => open.filter(({ caughtBy }) => caughtBy.includes(id)).length);
        const most = Math.max(0, ...gains);
        const best = ids[gains.indexOf(most)];
        if (most === 0 || best === undefined)
            break;
        chosen.push(best);
    }
    const uncaught = missedBy(chosen).length;
    for (const id of ids.toReversed()) {
        const without = chosen.filter((other) => other !== id);
        if (missedBy(without).length === uncaught)
            chosen = without;
    }
    return chosen;
}
/** The fewest of the suite's tests, here or upstream, that catch these faults. */
function coveringTests(catches, suite) {
    const catchers = catches.map(({ caughtBy, caughtUpstreamBy }) => [
        ...(caughtUpstreamBy === null ? [] : [caughtUpstreamBy]),
        ...suite.filter((id) => caughtBy.includes(id)),
    ]);
    const reach = (name) => catchers.filter((names) => names.includes(name)).length;
    const picked = [];
    for (const names of catchers) {
        const [widest] = names.toSorted((a, b) => reach(b) - reach(a));
        if (widest !== undefined && !names.some((name) => picked.includes(name)))
            picked.push(widest);
    }
    return picked.sort((a, b) => reach(b) - reach(a));
}
/** The wider test that checks all that this one does. A part is not probed where its whole is. */
function wholeOf({ partOf }, tests) {
    return partOf && tests.find(({ spec }) => spec === partOf);
}
/** Credits existing tests, then the grain and declared rules, then as few others as catch the rest. */
function chooseCover(request) {
    const { model, result, candidates } = request;
    const existing = [...request.existingIds];
    const failing = [...(request.failingIds ?? [])];
    const caught = (fault, tests) => fault.caughtUpstreamBy !== null || fault.caughtBy.some((id) => tests.includes(id));
    const warning = new Set(request.warningIds);
    const missedBy = (faults, tests) => faults.filter((fault) => !caught(fault, tests));
    // A warning lets the build go on, so it stands in only for another warning.
    const withoutWarnings = result.faults.map((fault) => ({
        ...fault,
        caughtBy: fault.caughtBy.filter((id) => !warning.has(id)),
        caughtUpstreamBy: fault.upstreamOnlyWarns ? null : fault.caughtUpstreamBy,
    }));
    const earlier = [...(request.chosenIds ?? [])];
    const isGiven = ({ id, basis }) => basis === 'grain' || basis === 'declared' || earlier.includes(id);
    const given = candidates.filter(isGiven).map(({ id }) => id);
    const optional = candidates.filter((candidate) => !isGiven(candidate));
    const unstopped = missedBy(withoutWarnings, [...existing, ...given]);
    const ofRows = fewestTests(unstopped, optional.filter(({ guardsRows }) => guardsRows));
    const firm = [...ofRows, ...fewestTests(missedBy(unstopped, ofRows), optional)];
    const rest = fewestTests(missedBy(result.faults, [...existing, ...given, ...firm]), optional);
    const byRules = [...firm, ...rest].filter((id) => optional.some((test) => test.id === id && test.author === 'rules'));
    const { room = Infinity, accepted = 0 } = request;
    const outranked = byRules.filter((id, at) => given.length + at + (ofRows.includes(id) ? 0 : accepted) >= room);
    const chosen = [...given, ...firm, ...rest].filter((id) => !outranked.includes(id));
    const suite = [...existing, ...chosen];
    function creditOf(candidate) {
        const { id, spec } = candidate;
        const whole = wholeOf(candidate, candidates);
        if (whole && !chosen.includes(whole.id))
            return creditOf(whole);
        if (whole)
            return { outcome: 'redundant', by: whole.id, alsoBy: [], catches: [] };
        const catches = result.faults.filter(({ caughtBy }) => caughtBy.includes(id));
        if (chosen.includes(id)) {
            const others = suite.filter((other) => other !== id);
            const shared = (fault) => Number(caught(fault, others));
            return { outcome: 'chosen', catches: catches.sort((a, b) => shared(a) - shared(b)) };
        }
        const more = missedBy(catches, suite).length;
        if (more > 0)
            return { outcome: 'outranked', more };
        const inherited = (0,probe_inherited/* inheritedTest */.$)(model, spec);
        const [by, ...alsoBy] = coveringTests((warning.has(id) ? result.faults : withoutWarnings).filter(({ caughtBy }) => caughtBy.includes(id)), suite);
        if (by !== undefined)
            return { outcome: 'redundant', by, alsoBy, catches };
        if (inherited && (warning.has(id) || (0,thresholds/* failsBuildAtOnce */.o0)(inherited.test))) {
            const words = (0,probe_upstream/* parentTestInWords */.N)(inherited.test, inherited.parent);
            return { outcome: 'redundant', by: words, alsoBy: [], catches };
        }
        const { refused = 0, overBudget = 0 } = result.untried ?? {};
        if (refused > 0)
            return { outcome: 'unsettled', refused };
        if (!result.probedIds.has(id))
            return { outcome: 'not-probed' };
        return { outcome: 'caught-nothing', ...(overBudget > 0 && { untried: overBudget }) };
    }
    // A descendant's test fails far from the cause, so it counts as a catch and replaces no test here.
    const open = result.faults.filter(({ caughtDownstreamBy }) => caughtDownstreamBy === undefined);
    const openToday = open.map((fault) => fault.upstreamIsProposed ? { ...fault, caughtUpstreamBy: null } : fault);
    return {
        credits: new Map(candidates.map((candidate) => [candidate.id, creditOf(candidate)])),
        caughtBefore: result.faults.length - missedBy(openToday, existing).length,
        caughtAfter: result.faults.length - missedBy(open, suite).length,
        blindSpots: missedBy(open, suite)
            .filter(({ undoesEdit }) => !undoesEdit)
            .filter(({ worsens }) => !worsens.some((id) => failing.includes(id)))
            .map((fault) => ({
            ...fault,
            untriedTests: fault.untriedTests?.filter((id) => !failing.includes(id)),
        })),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/rerun/fingerprint.js
var fingerprint = __webpack_require__(85191);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/pieces.js
var pieces = __webpack_require__(43389);
// EXTERNAL MODULE: ./.cache/compiled/checks/reads.js
var checks_reads = __webpack_require__(7191);
// EXTERNAL MODULE: ./.cache/compiled/core/types/warehouse.js
var warehouse = __webpack_require__(36373);
// EXTERNAL MODULE: ./.cache/compiled/rerun/input-statistics.js
var input_statistics = __webpack_require__(30363);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/aimed.js
var aimed = __webpack_require__(49890);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/orphaned-key.js
var orphaned_key = __webpack_require__(5977);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/output.js
var output = __webpack_require__(61341);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/argued.js








/** Values far from any right one, on either side. */
function wrongValues(column) {
    const value = (0,input_statistics/* inputColumn */.v)(column);
    if (warehouse/* NUMERIC_KINDS */.i.includes(column.kind)) {
        return [
            [(0,orphaned_key/* strayValue */.f)(column), 'came out too low'],
            [`1000003 + abs(${value})`, 'came out too high'],
        ];
    }
    if (column.kind === 'date' || column.kind === 'timestamp') {
        return [
            [`cast('1900-01-01' as ${column.type})`, 'came out too early'],
            [`cast('2200-01-01' as ${column.type})`, 'came out too late'],
        ];
    }
    if (column.kind === 'boolean')
        return [[`not ${value}`, 'came out reversed']];
    return [[(0,orphaned_key/* strayValue */.f)(column), 'came out with an unexpected value']];
}
/** Mistakes in the expression behind a column. No fault in a parent shows these to a test that reads the parent too. */
function miscomputed(column, { build, columns }) {
    return wrongValues(column).flatMap(([value, what]) => {
        if (value === null)
            return [];
        const selected = columns.map((each) => each === column ? `${value} as ${each.sql}` : (0,input_statistics/* inputColumn */.v)(each));
        return {
            id: `miscomputed.${column.name}.${what}`,
            kind: 'miscomputed',
            condition: `${(0,words/* code */.aY)(column.name)} ${what}`,
            edits: (0,output/* wrapping */.rF)(build.outline, `select ${selected.join(', ')} from (`, ') sf_input'),
        };
    });
}
function faultsFor({ spec, check }, prepared) {
    const tested = (0,specs/* columnsOf */.PL)(spec)?.flatMap((name) => (0,specs/* findColumn */.kn)(prepared.columns, name) ?? []) ??
        prepared.columns.filter(({ name }) => (0,checks_reads/* checkMentions */.U1)(check, name));
    const computed = tested.filter(({ name }) => !(0,probe_inherited/* columnShape */.C)(prepared.build.model, name)?.passthrough);
    const readsValues = spec.type === 'custom_sql' || spec.type === 'accepted_values';
    return [
        ...(0,aimed/* aimAt */.h)({ test: { spec }, check }, prepared).faults,
        ...(readsValues ? computed.flatMap((column) => miscomputed(column, prepared)) : []),
    ];
}
/** Faults in the very columns that these tests read, ordered so that any first few serve every test. */
function faultsAimedAt(tests, prepared) {
    const ranked = tests
        .flatMap((test) => faultsFor(test, prepared).map((fault, rank) => ({ fault, rank })))
        .sort((a, b) => a.rank - b.rank);
    return [...new Map(ranked.map(({ fault }) => [fault.id, fault])).values()];
}

// EXTERNAL MODULE: ./.cache/compiled/checks/shortcuts.js
var shortcuts = __webpack_require__(1461);
// EXTERNAL MODULE: ./.cache/compiled/rerun/copies.js
var rerun_copies = __webpack_require__(40758);
// EXTERNAL MODULE: ./.cache/compiled/rerun/runner.js
var rerun_runner = __webpack_require__(31369);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/baseline.js
var probe_baseline = __webpack_require__(21923);
// EXTERNAL MODULE: ./.cache/compiled/rerun/full-build.js + 1 modules
var full_build = __webpack_require__(13132);
// EXTERNAL MODULE: ./.cache/compiled/sql/lineage.js + 14 modules
var sql_lineage = __webpack_require__(87041);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/descendants.js


/** Each one is re-run for each fault, so the chain is kept short. */
const MOST_REBUILT = 6;
/** Nearest first. */
function descendantsOf(nodeId, manifest) {
    const found = new Set(manifest.children(nodeId));
    for (const { uniqueId } of found)
        for (const child of manifest.children(uniqueId))
            found.add(child);
    return [...found];
}
async function buildOf(node, { model, parser, findTable }) {
    if (node.resourceType !== 'model' || node.build.hookWrites.length > 0)
        return null;
    const [table, ...found] = await Promise.all([node.uniqueId, ...node.parentIds].map(findTable));
    const parents = found.filter((parent) => parent !== null);
    if (!table)
        return null;
    const { project, dialect } = model;
    const lineage = (0,sql_lineage/* lineageAround */.f)([table, ...parents], {
        manifest: project.manifest,
        parser,
        dialect,
    });
    const existingTests = project.manifest.testsOf(node.uniqueId);
    const shape = lineage.shapeOf(node.uniqueId);
    const context = {
        ...table,
        project,
        dialect,
        parents,
        existingTests,
        shape,
        lineage,
    };
    const build = (0,full_build/* readFullBuild */.Q)(context, parser);
    return 'obstacle' in build ? null : build;
}
/**
 * The nearest descendants that have tests or lead to some, parents first. One is taken only with
 * every descendant that it reads, or it would mix faulty rows with sound ones.
 */
async function chainBelow(clients) {
    const { node: root, project } = clients.model;
    const { manifest } = project;
    const below = descendantsOf(root.uniqueId, manifest);
    const affected = new Set([root, ...below].map(({ uniqueId }) => uniqueId));
    const isTested = ({ uniqueId }) => manifest.testsOf(uniqueId).length > 0;
    const chain = [];
    const done = new Set([root.uniqueId]);
    const waiting = new Set(below);
    const readsRebuilt = (node) => node.parentIds.filter((id) => affected.has(id));
    while (chain.length < MOST_REBUILT) {
        const ready = [...waiting].filter((node) => readsRebuilt(node).every((id) => done.has(id)));
        const next = ready.find(isTested) ??
            ready.find(({ uniqueId }) => descendantsOf(uniqueId, manifest).some(isTested));
        if (!next)
            break;
        waiting.delete(next);
        const { builds } = clients.cache;
        if (!builds.has(next.uniqueId))
            builds.set(next.uniqueId, buildOf(next, clients));
        const build = await builds.get(next.uniqueId);
        const reads = (id) => build?.inputs.some(({ table }) => table.node.uniqueId === id) ?? false;
        if (!build || !readsRebuilt(next).every(reads))
            continue;
        chain.push(build);
        done.add(next.uniqueId);
    }
    return chain;
}

// EXTERNAL MODULE: ./.cache/compiled/sql/rows.js
var sql_rows = __webpack_require__(34736);
// EXTERNAL MODULE: ./.cache/compiled/sql/values.js
var sql_values = __webpack_require__(4227);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/spread.js




const NONE = new Set();
const changedColumns = (names) => new Set(names.map((name) => name.toLowerCase()));
/** The values that decide which rows the step gives. Null where the lineage does not hold them. */
function decidedBy(step) {
    switch (step.kind) {
        case 'filter':
        case 'join':
            return step.conditions;
        case 'group':
            return step.keys;
        case 'subset':
            return null;
        case 'generated':
            return (0,sql_rows/* tablesIn */.N$)(step).length > 0 ? null : [];
        default:
            return [];
    }
}
function changedIn(query, spread) {
    const isChangedPart = (part) => {
        if (part.kind !== 'column')
            return part.kind === 'untraced' || (0,sql_values/* isCall */.nT)(part, 'subquery');
        const changed = part.table.nodeId === null ? 'anything' : spread.get(part.table.nodeId);
        return changed === 'anything' || (changed?.has(part.name.toLowerCase()) ?? false);
    };
    const mayChange = (0,sql_values/* perValue */.zT)((value) => (0,sql_values/* partsOf */.CI)([value]).some(isChangedPart));
    const changesRows = (0,sql_rows/* stepsIn */.FZ)(query.rows).some((step) => decidedBy(step)?.some(mayChange) ?? true);
    if (changesRows)
        return 'anything';
    return changedColumns(query.columnNames.filter((name) => {
        const value = query.column(name);
        return value === null || mayChange(value);
    }));
}
/** How far a change can get down a chain of models, parents first. In any doubt, it gets through. */
function spreadDown(start, chain) {
    const spread = new Map(start);
    for (const { model } of chain) {
        const { uniqueId, parentIds } = model.node;
        const above = parentIds.map((id) => spread.get(id) ?? NONE);
        if (above.every((changed) => changed !== 'anything' && changed.size === 0))
            continue;
        const isTraceable = model.shape?.allColumnsKnown && !above.includes('anything');
        const query = isTraceable ? model.lineage.queryOf(uniqueId) : null;
        spread.set(uniqueId, query ? changedIn(query, spread) : 'anything');
    }
    return spread;
}
/** False only where the check, on the node `ownerId`, reads nothing that may have changed. */
function reaches(spread, check, ownerId) {
    return [ownerId, ...(0,checks_reads/* nodesRead */.KR)(check)].some((id) => {
        const changed = spread.get(id) ?? NONE;
        if (changed === 'anything')
            return true;
        return [...changed].some((name) => check.columns === null || (0,checks_reads/* checkMentions */.U1)(check, name));
    });
}
/** What the fault changed in the model, and in the parent that it was put in. */
function changesOf({ fault, difference }, { setting, unstable }) {
    const { build, columns } = setting;
    const isKnown = difference.rowsAfter === difference.rowsBefore && columns.length < fingerprint/* MOST_FINGERPRINTED */.Ko;
    const changed = [...difference.columns.map(({ column }) => column), ...unstable];
    const spread = new Map([
        [
            build.model.node.uniqueId,
            isKnown ? changedColumns(changed.map(({ name }) => name)) : 'anything',
        ],
    ]);
    const { input, column } = fault.change ?? {};
    if (input)
        spread.set(input.table.node.uniqueId, column ? changedColumns([column]) : 'anything');
    return spread;
}

// EXTERNAL MODULE: ./.cache/compiled/checks/sql.js
var checks_sql = __webpack_require__(15618);
// EXTERNAL MODULE: ./.cache/compiled/rerun/staged.js
var staged = __webpack_require__(74213);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/references.js
var tokens_references = __webpack_require__(36712);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/variant.js
var variant = __webpack_require__(86115);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/what-checks-read.js
var what_checks_read = __webpack_require__(26915);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/tests-below.js








const idOf = ({ model }) => model.node.uniqueId;
function testsOf(chain) {
    const tests = chain.flatMap(({ model }) => model.existingTests.flatMap((test) => {
        const check = (0,thresholds/* speaksAtFirstFailure */.T8)(test) ? (0,compile/* existingCheck */.EL)(test, model) : null;
        const owner = model.node.uniqueId;
        const isSwappable = (id) => !check || id === owner || !(0,what_checks_read/* readsPastProbe */.Id)(check, id, model);
        if (!check || !test.dependsOn.every(isSwappable))
            return [];
        const reads = new Set([owner, ...(0,checks_reads/* nodesRead */.KR)(check)]);
        for (const id of reads)
            chain
                .find((build) => idOf(build) === id)
                ?.model.node.parentIds.forEach((parent) => reads.add(parent));
        return { check, owner, reads, words: (0,probe_upstream/* parentTestInWords */.N)(test, model.node) };
    }));
    return [...new Map(tests.map((test) => [test.check.id, test])).values()];
}
/**
 * One row with `c0` to `cN`: each test's failures, once the chain is rebuilt on the faulty model.
 * Only those `reached` are run.
 */
function chainSql(setting, chain, tests, fault, reached = tests) {
    const { rows } = (0,variant/* variantOf */.B)(setting, [], fault);
    const faultyId = fault?.change?.input.table.node.uniqueId;
    const rebuilt = chain.filter((build) => reached.some(({ reads }) => reads.has(idOf(build))));
    const names = new Map(rebuilt.map((build, at) => [idOf(build), `sf_below_${at}`]));
    return (0,staged/* asOneStatement */.gD)({
        rows,
        over(self) {
            names.set(idOf(setting.build), self);
            const view = (id, original) => {
                const from = setting.copies.get(id) ?? original;
                return (names.get(id) ?? (id === faultyId && fault?.change ? fault.change.apply(from) : from));
            };
            const ctes = rebuilt.map((build) => {
                const edits = build.inputs.flatMap(({ table, references, written }) => {
                    const from = view(table.node.uniqueId, written);
                    return from === written ? [] : (0,tokens_references/* redirect */.V2)(references, from);
                });
                return `, ${names.get(idOf(build))} as (\n${(0,pieces/* splice */.V4)(build.outline.sql, edits)}\n)\n`;
            });
            const node = (id) => view(id, setting.relations.get(id) ?? id);
            const counts = tests.map((test, at) => {
                const sources = { self: node(test.owner), node };
                return `, ${reached.includes(test) ? (0,checks_sql/* failuresSql */.gy)(test.check, sources) : 0} as c${at}`;
            });
            return `${ctes.join('')}select 1 as sf_ran${counts.join('\n')}`;
        },
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/downstream.js









const MOST_TESTS = 24;
const TIMEOUT_SECONDS = 10;
/** Rebuilds the nearest descendants on each faulty output, and runs their tests. */
async function catchDownstream(observations, clients, { runner, budget, inputs }, experiment) {
    const given = experiment.setting;
    const { model, findTable, config } = clients;
    const { manifest } = model.project;
    const modelId = model.node.uniqueId;
    // The other half is left for the faults of other models.
    const hasTime = budget.secondsLeft() > config.probe.total_budget_seconds / 2;
    const chain = hasTime && observations.length > 0 ? await chainBelow(clients) : [];
    const current = new Set([modelId, ...chain.map(idOf)]);
    const isSound = ({ reads }, faultyId) => [...reads].every((id) => current.has(id) || !(0,what_checks_read/* descendsFrom */.Sb)(manifest, id, faultyId));
    const relations = new Map(given.relations);
    const wanted = testsOf(chain)
        .filter((test) => isSound(test, modelId))
        .slice(0, MOST_TESTS);
    for (const id of wanted.flatMap(({ check }) => (0,checks_reads/* nodesRead */.KR)(check))) {
        const from = relations.get(id) ?? (await findTable(id))?.from;
        if (from)
            relations.set(id, from);
    }
    const faultyIn = ({ change }) => change?.input.table.node.uniqueId ?? modelId;
    const reachedBy = new Map(observations.map((seen) => {
        const spread = spreadDown(changesOf(seen, experiment), chain);
        const reached = wanted.filter(({ check, owner }) => reaches(spread, check, owner));
        return [seen.fault, reached.filter((test) => isSound(test, faultyIn(seen.fault)))];
    }));
    const inReachOf = (tests) => [...reachedBy].flatMap(([fault, some]) => (some.some((t) => tests.includes(t)) ? [fault] : []));
    const others = chain
        .flatMap((build) => build.inputs)
        .filter(({ table }) => !current.has(table.node.uniqueId));
    const isWorthCopies = (0,rerun_copies/* areTiny */.p3)(inputs) && wanted.length > 0;
    const copies = await clients.cache.copies.of(isWorthCopies ? others : [], clients);
    let setting = { ...given, relations, copies: new Map([...copies, ...given.copies]) };
    const faultyRuns = (tests) => inReachOf(tests).map((fault) => {
        const reached = tests.filter((test) => reachedBy.get(fault)?.includes(test));
        return chainSql(setting, chain, tests, fault, reached);
    });
    const only = (checks) => wanted.filter(({ check }) => checks.includes(check));
    const isSmall = inputs.every(({ rows }) => rows !== null && rows < shortcuts/* MANY_ROWS */.g);
    const cleanRun = () => (0,probe_baseline/* runBaseline */.N)(wanted.map(({ check }) => check), (checks) => chainSql(setting, chain, only(checks), null), runner, () => (isSmall ? faultyRuns(wanted) : []));
    let baseline = wanted.length === 0 ? 'error' : await cleanRun();
    const lostTests = typeof baseline !== 'string' && baseline.checks.length < wanted.length;
    // As in the model's own runs, a copy may be what the SQL stumbled on.
    if (lostTests && setting.copies.size > 0) {
        setting = { ...setting, copies: new Map() };
        baseline = await cleanRun();
    }
    const passing = typeof baseline === 'string'
        ? []
        : only(baseline.checks.filter((check) => (0,probe_baseline/* failures */.e)(baseline.row, baseline.checks, check) === 0));
    const run = inReachOf(passing);
    const outcomes = await runner.many(faultyRuns(passing), TIMEOUT_SECONDS);
    const caught = new Map();
    const tried = new Map();
    for (const { fault } of observations) {
        const row = run.includes(fault) ? outcomes[run.indexOf(fault)] : {};
        if (!(0,rerun_runner/* ran */.e1)(row))
            continue;
        const sound = passing.filter((test) => isSound(test, faultyIn(fault)));
        const catcher = sound.find((test) => Number(row[`c${passing.indexOf(test)}`] ?? 0) !== 0);
        if (catcher)
            caught.set(fault, catcher.words);
        tried.set(fault, sound.map(({ check }) => check.id));
    }
    return {
        caught,
        untried: (fault) => descendantsOf(faultyIn(fault), manifest)
            .filter(({ uniqueId }) => uniqueId !== modelId)
            .flatMap(({ uniqueId }) => manifest.testsOf(uniqueId).map((test) => test.uniqueId))
            .filter((id) => !tried.get(fault)?.includes(id)),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/effect.js

const COLUMNS_NAMED = 3;
function names(changes) {
    const all = changes.map(({ column }) => (0,words/* code */.aY)(column.name));
    if (all.length <= COLUMNS_NAMED)
        return (0,words/* joinWords */.yZ)(all);
    const named = all.slice(0, COLUMNS_NAMED - 1);
    return (0,words/* joinWords */.yZ)([...named, (0,words/* count */.U9)(all.length - named.length, 'other column')]);
}
function describeEffect({ rowsBefore, rowsAfter, columns }) {
    const rows = Math.abs(rowsAfter - rowsBefore);
    if (rowsAfter < rowsBefore) {
        const lost = rowsAfter === 0 ? 'every row' : (0,words/* count */.U9)(rows, 'row');
        return { effect: `${lost} would vanish`, effectWithoutCounts: 'rows would vanish' };
    }
    if (rowsAfter > rowsBefore) {
        return {
            effect: `${(0,words/* count */.U9)(rows, 'extra row')} would appear`,
            effectWithoutCounts: 'extra rows would appear',
        };
    }
    if (columns.some((change) => change.moreNulls <= 0)) {
        const effect = `values of ${names(columns)} would change`;
        return { effect, effectWithoutCounts: effect };
    }
    const moreNulls = Math.max(...columns.map((change) => change.moreNulls));
    const emptied = names(columns.filter((change) => change.moreNulls === moreNulls));
    return {
        effect: `${emptied} would be null in ${(0,words/* count */.U9)(moreNulls, 'more row')}`,
        effectWithoutCounts: `${emptied} would be null in more rows`,
    };
}
function kindOfHarm({ rowsBefore, rowsAfter }) {
    if (rowsAfter === rowsBefore)
        return 'values';
    return rowsAfter === 0 ? 'emptied' : 'rows';
}
/** Wrong rows are worse than wrong values, and each is worse the more of the model it touches. */
function harmOf({ rowsBefore, rowsAfter, columns }) {
    const rows = Math.abs(rowsAfter - rowsBefore);
    if (rows > 0)
        return 1 + rows / Math.max(rowsBefore, rowsAfter);
    return columns.length / (columns.length + 10) / 2;
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/experiment.js
var probe_experiment = __webpack_require__(55175);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/far-fetched.js



/** Whether the model only renames, casts or computes within each row of one parent. */
function isPassThrough({ lineage, node }) {
    const query = lineage.queryOf(node.uniqueId);
    const values = query?.columnNames.flatMap((name) => query.column(name) ?? []) ?? [];
    return query?.rows.kind === 'table' && !(0,sql_values/* partsOf */.CI)(values).some(({ kind }) => kind === 'window');
}
/** Whether the fault is no mistake that this model's author would make, or could guard against here. */
function isFarFetched(fault, harm, model) {
    if (fault.isFarFetched || isPassThrough(model))
        return true;
    const rows = model.lineage.queryOf(model.node.uniqueId)?.rows;
    // With nothing added up, extra matches show as extra rows, on any data that has them.
    const isGrouped = !rows || (0,sql_rows/* stepsIn */.FZ)(rows).some(({ kind }) => kind === 'group');
    if (fault.kind === 'join-condition-dropped' && harm === 'values' && !isGrouped)
        return true;
    if (!fault.change || !rows)
        return false;
    // A model answers for its own keys. Raw data is this model's concern, where a join or a total makes it worse.
    if (fault.change.input.table.node.resourceType === 'model' || (0,sql_rows/* passesRowsThrough */.qh)(rows))
        return true;
    const drives = fault.change.input.table.node.uniqueId === model.shape?.drivingParentId;
    if (fault.kind === 'duplicated-rows')
        return harm === 'rows' && (drives || rows.kind === 'union');
    // A key that is null or unknown loses its row in an inner join, and nowhere else by accident.
    const isChanged = (ref) => ref?.nodeId === fault.change?.input.table.node.uniqueId &&
        (0,words/* sameName */.q)(ref?.column ?? '', fault.change?.column ?? '');
    return !model.shape?.joins.some(({ kind, keys }) => kind === 'inner' && keys.some(({ left, right }) => isChanged(left) || isChanged(right)));
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/fault-runs.js
var fault_runs = __webpack_require__(7853);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/index.js + 24 modules
var probe_faults = __webpack_require__(83751);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/notes.js
var probe_notes = __webpack_require__(34879);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/prepare.js + 1 modules
var prepare = __webpack_require__(32576);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/unfound-parents.js

/** A project's own `ref` or `source` can give a parent a name that nothing leads back from. */
function unfoundParentNotes({ model, inputs }) {
    const override = model.node.build.macros.find(({ name }) => name === 'ref' || name === 'source');
    const unfound = model.parents.filter((parent) => !inputs.some(({ table }) => table === parent));
    if (!override || unfound.length === 0)
        return [];
    const names = (0,words/* joinWords */.yZ)(unfound.map(({ node }) => (0,words/* code */.aY)(node.name)));
    return [
        `No fault was tried in ${names}: the project’s own ${(0,words/* code */.aY)(override.name)} gives a name that is not in the manifest.`,
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/unit-tests.js





function valueSql(value, { type }, dialect) {
    const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    const isAbsent = value === null || value === undefined;
    const text = dialect.literal(isScalar ? value : isAbsent ? null : JSON.stringify(value));
    // A length would cut the text short, and dbt leaves it out too.
    return `cast(${text} as ${type.replace(/(?<=char\w*|varying|string)\(\d+\)/i, '')})`;
}
function fixtureSql(fixture, columns, dialect) {
    if ('sql' in fixture)
        return `(\n${fixture.sql.trim().replace(/;$/, '')}\n)`;
    const selects = (fixture.rows.length > 0 ? fixture.rows : [{}]).map((row) => {
        const values = new Map(Object.entries(row).map(([name, value]) => [(0,specs/* findColumn */.kn)(columns, name), value]));
        return `select ${columns.map((column) => `${valueSql(values.get(column), column, dialect)} as ${column.sql}`).join(', ')}`;
    });
    return `(${selects.join('\nunion all ')}${fixture.rows.length > 0 ? '' : ' limit 0'})`;
}
/** As in dbt, only the columns that the expected rows name are compared. */
function comparedColumns(expected, columns) {
    if ('sql' in expected || expected.rows.length === 0)
        return columns;
    const named = expected.rows.flatMap(Object.keys).map((name) => (0,specs/* findColumn */.kn)(columns, name));
    return columns.filter((column) => named.includes(column));
}
/** Gives SQL that counts the rows on which the test and the faulty model disagree. Null if it cannot be run. */
function unitTestSql({ given, expected, hasOverrides }, { build, columns }) {
    const { dialect } = build.model;
    const mocks = build.inputs.map(({ table, references }) => {
        const fixture = given.get(table.node.uniqueId);
        const flat = table.columns.filter(({ nested }) => !nested);
        return fixture ? (0,tokens_references/* redirect */.V2)(references, fixtureSql(fixture, flat, dialect)) : null;
    });
    if (hasOverrides || !expected || !mocks.every((edits) => edits !== null))
        return null;
    const compared = comparedColumns(expected, columns);
    const names = compared.map(({ sql }) => sql).join(', ');
    const side = (from, sign) => `select ${compared.map(({ sql }) => `${dialect.toText(`sf_side.${sql}`)} as ${sql}`).join(', ')}, ${sign} as sf_sign from ${from} sf_side`;
    return (fault) => `select count(*) as mismatches from (
select 1 as mismatch from (
${side(`(\n${(0,pieces/* splice */.V4)(build.outline.sql, [...mocks.flat(), ...(fault?.edits ?? [])])}\n)`, 1)}
union all
${side(fixtureSql(expected, compared, dialect), -1)}
) sf_sides group by ${names} having sum(sf_sign) <> 0) sf_mismatches`;
}
/** Runs the model's dbt unit tests on each fault in its SQL. Their inputs are fixed, so no other fault reaches them. */
async function catchByUnitTests(faults, prepared) {
    const { runner, build } = prepared;
    const caught = new Map();
    const untried = new Map(faults.filter(({ edits }) => edits).map((fault) => [fault, []]));
    for (const test of build.model.project.manifest.unitTestsOf(build.model.node.uniqueId)) {
        const open = [...untried.keys()].filter((fault) => !caught.has(fault));
        const sqlFor = open.length > 0 ? unitTestSql(test, prepared) : null;
        const clean = sqlFor ? await runner.one(sqlFor(null)) : undefined;
        const outcomes = sqlFor && (0,rerun_runner/* ran */.e1)(clean) && Number(clean.mismatches) === 0
            ? await runner.many(open.map(sqlFor))
            : [];
        open.forEach((fault, at) => {
            const row = outcomes[at];
            if (!(0,rerun_runner/* ran */.e1)(row))
                untried.get(fault)?.push(test.uniqueId);
            else if (Number(row.mismatches) > 0)
                caught.set(fault, `the unit test ${(0,words/* code */.aY)(test.name)}`);
        });
    }
    return { caught, untried: (fault) => untried.get(fault) ?? [] };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/index.js

















function notProbed({ obstacle }) {
    return { faults: [], probedIds: new Set(), note: `Not probed: ${obstacle}.` };
}
/** Higher is shown first. Faults in the model's own SQL lead; lost rows come last, as no test can see them. */
function rank({ fault, difference }) {
    if (fault.kind === 'lost-rows')
        return 0;
    // It stands for other faults, so any of those is better evidence.
    if (fault.kind === 'stray-filter')
        return Number.MIN_VALUE;
    return harmOf(difference) + (fault.edits ? 0.5 : 0);
}
async function tryFaults(request, prepared) {
    const { model } = request;
    const possible = request.aimedAt
        ? faultsAimedAt(request.aimedAt, prepared)
        : (0,probe_faults/* listFaults */.O)(prepared.build, prepared.inputs);
    const drawn = possible.slice(0, request.config.probe.max_faults);
    if (drawn.length === 0)
        return notProbed({ obstacle: 'no fault applies to its SQL' });
    const experiment = await (0,probe_experiment/* runExperiment */.p)(prepared, request.checks, drawn);
    if ('obstacle' in experiment)
        return notProbed(experiment);
    const changing = experiment.observations.filter(({ difference }) => (0,fingerprint/* differs */.Ag)(difference));
    const faults = changing.map(({ fault }) => fault);
    const existing = await (0,probe_upstream/* catchUpstream */.f)(faults, prepared);
    const ranked = changing.toSorted((a, b) => rank(b) - rank(a));
    const ownIds = model.existingTests.map(({ uniqueId }) => uniqueId);
    const surviving = ranked
        .filter(({ caughtBy }) => !caughtBy.some((id) => ownIds.includes(id)))
        .filter(({ fault, cutShort }) => !cutShort && !existing.caught.has(fault))
        .map(({ fault }) => fault);
    const units = await catchByUnitTests(surviving, prepared);
    const below = await catchDownstream(ranked.filter(({ fault }) => surviving.includes(fault) && !units.caught.has(fault)), request, prepared, experiment);
    // Last, as it waits for the parents' reviews.
    const proposals = await request.proposedUpstream;
    const { caught: upstream, unsettled } = proposals
        ? await (0,probe_upstream/* catchUpstream */.f)(faults, prepared, { existing, proposals })
        : existing;
    // Where a limit kept a parent's tests from running, the fault may be caught there: leave it out.
    const doubtful = changing.filter(({ fault, caughtBy }) => unsettled.has(fault) && caughtBy.length === 0);
    const counted = ranked.filter((seen) => !doubtful.includes(seen));
    const unprobed = ownIds.filter((id) => !experiment.probedIds.has(id));
    const stops = [
        ...experiment.stops,
        ...doubtful.flatMap(({ fault }) => unsettled.get(fault) ?? []),
    ];
    const notes = [...experiment.notes, ...(0,probe_notes/* stopNotes */.i5)(stops), ...unfoundParentNotes(prepared.build)];
    if (!prepared.build.parsed)
        notes.push('The SQL could not be parsed, so only its inputs were faulted.');
    if (counted.length === 0 && notes.length === 0)
        notes.push('No fault changed the output.');
    const { sql } = prepared.build.outline;
    const undoesEdit = ({ edits }) => Boolean(edits && model.change?.isUndoneBy(sql, (0,pieces/* splice */.V4)(sql, edits)));
    return {
        faults: counted.map(({ fault, difference, cutShort, caughtBy, worsens }) => ({
            id: fault.id,
            kind: fault.kind,
            condition: `if ${fault.condition}`,
            ...describeEffect(difference),
            ...(cutShort && { effect: `at least ${describeEffect(difference).effect}` }),
            harm: kindOfHarm(difference),
            cte: fault.place?.cte ?? null,
            caughtBy,
            worsens,
            caughtUpstreamBy: units.caught.get(fault) ?? upstream.get(fault)?.words ?? null,
            upstreamIsProposed: upstream.get(fault)?.proposed ?? false,
            upstreamOnlyWarns: upstream.get(fault)?.onlyWarns ?? false,
            caughtDownstreamBy: below.caught.get(fault),
            untriedTests: [...new Set([...unprobed, ...units.untried(fault), ...below.untried(fault)])],
            undoesEdit: undoesEdit(fault),
            isFarFetched: isFarFetched(fault, kindOfHarm(difference), model),
        })),
        probedIds: counted.length > 0 ? experiment.probedIds : new Set(),
        untried: (0,fault_runs/* countUntried */.Fs)(experiment.stops),
        note: notes.join(' ') || null,
    };
}
/** Re-runs the model's SQL with one fault at a time, read-only, and sees which checks notice. */
async function probeModel(request) {
    const { model, checks } = request;
    // A plain copy has nothing of its own to get wrong.
    if (checks.length === 0 &&
        isPassThrough(model) &&
        model.shape?.columns.every(({ passthrough }) => passthrough))
        return { faults: [], probedIds: new Set(), note: null };
    const prepared = await (0,prepare/* prepareProbe */.q)(request);
    if ('obstacle' in prepared)
        return notProbed(prepared);
    return tryFaults(request, prepared).finally(() => prepared.samples.drop());
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/request.js
var prune_request = __webpack_require__(92606);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/decide.js
var decide = __webpack_require__(59412);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/doubts.js
var doubts = __webpack_require__(95495);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/test-run.js









function test_run_checksOf(tests, model) {
    return tests.map(({ id, spec }) => (0,compile/* draftedCheck */.RZ)(id, spec, model));
}
function chosenIn({ tests, probe }) {
    return tests.filter(({ id }) => probe?.cover.credits.get(id)?.outcome === 'chosen');
}
/** The passing tests, existing or drafted, that would warn and let the build go on. */
function warningIds({ clients, existing }, { tests, measurements }) {
    const unproven = tests.filter((test) => {
        const measurement = measurements.get(test.id);
        return (0,evidence/* passes */.WE)(measurement) && (0,doubts/* isUnproven */.Eq)(test, measurement);
    });
    return [
        ...existing.filter(({ test }) => !(0,thresholds/* failsBuildAtOnce */.o0)(test)).map(({ check }) => check.id),
        ...(clients.config.diff.failing_test_severity === 'warn' ? unproven.map(({ id }) => id) : []),
    ];
}
async function probed(request, run, aimedAt) {
    const { clients, model, existing, proposals, guards } = request;
    const { config } = clients;
    const probing = (0,prune_request/* probeClients */.N)(request);
    if (probing === null || !run.rows)
        return run;
    const tests = run.tests.filter(({ id }) => !run.ruledOut.has(id));
    const inPlay = aimedAt && [...chosenIn(run), ...aimedAt];
    const believed = (inPlay ?? tests).filter((test) => {
        const measurement = run.measurements.get(test.id);
        return (0,evidence/* passes */.WE)(measurement) && !(0,doubts/* mayPassByChance */.U)(test, measurement);
    });
    const candidates = believed.filter((test) => !wholeOf(test, believed));
    const passing = existing
        .map(({ check }) => check)
        .filter(({ id }) => (0,evidence/* passes */.WE)(run.measurements.get(id)));
    // A fault that makes a failing test fail further is no blind spot.
    const findings = tests.filter((test) => {
        const measurement = run.measurements.get(test.id);
        const policy = { config: config.prune, trusted: clients.trusted.has(model.node.uniqueId) };
        return (0,evidence/* fails */.c6)(measurement) && (0,decide/* decideFailing */.f)(test, measurement, policy).reason === 'kept';
    });
    const failing = [
        ...existing.map(({ check }) => check).filter(({ id }) => (0,evidence/* fails */.c6)(run.measurements.get(id))),
        ...test_run_checksOf([
            ...new Set([
                ...findings,
                ...guardsAmong({ model, guards }, run).map(({ candidate }) => candidate),
            ]),
        ], model),
    ];
    const failingIds = failing.map(({ id }) => id);
    try {
        const checks = [...passing, ...test_run_checksOf(candidates, model), ...failing];
        const result = await probeModel({
            ...probing,
            checks,
            aimedAt: aimedAt?.map(({ id, spec }) => ({ spec, check: (0,compile/* draftedCheck */.RZ)(id, spec, model) })),
            proposedUpstream: proposals.upstreamOf(model.node),
        });
        const cover = chooseCover({
            model,
            result,
            existingIds: passing.map(({ id }) => id),
            candidates: believed,
            room: config.probe.max_tests - findings.length,
            accepted: run.accepted ?? 0,
            failingIds,
            warningIds: warningIds({ clients, existing }, run),
            chosenIds: chosenIn(run).map(({ id }) => id),
        });
        return { ...run, probe: { result, cover } };
    }
    catch (error) {
        if (!(error instanceof errors/* SignalForgeError */.G1))
            throw error;
        clients.recordError(error);
        return run;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/follow-ups.js



async function withMore(request, followUps, run, draft) {
    const { model } = request;
    const more = await followUps.toCandidates(draft, run.tests);
    const scan = more.tests.length > 0 ? await (0,measure/* measure */.x)(request, test_run_checksOf(more.tests, model)) : null;
    return {
        ...run,
        tests: [...run.tests, ...more.tests],
        rejected: [...run.rejected, ...more.rejected],
        measurements: new Map([...run.measurements, ...(scan?.measurements ?? [])]),
    };
}
/** A custom test that did not compile goes back to the LLM once, and its repair takes its place. */
async function repaired(request, run) {
    const broken = run.tests.flatMap((test) => {
        const measurement = run.measurements.get(test.id);
        const isBroken = test.author === 'llm' &&
            test.spec.type === 'custom_sql' &&
            measurement?.status === 'unmeasured' &&
            measurement.cause === 'query-error';
        return isBroken ? [{ test, error: measurement.why }] : [];
    });
    const { followUps } = request;
    if (followUps === null || broken.length === 0)
        return run;
    const repairs = await followUps.repair(broken);
    const slugOf = ({ spec }) => spec.type === 'custom_sql' ? spec.slug : null;
    const repairedSlugs = new Set(repairs.tests.map(slugOf));
    const replaced = new Set(broken.map(({ test }) => test).filter((test) => repairedSlugs.has(slugOf(test))));
    return withMore(request, followUps, { ...run, tests: run.tests.filter((test) => !replaced.has(test)) }, repairs);
}
/** The LLM sees the surviving faults once; what it answers is proved like any other candidate. */
async function withBlindSpotsClosed(request, run) {
    const spots = run.probe?.cover.blindSpots ?? [];
    const { followUps } = request;
    if (followUps === null || spots.length === 0)
        return run;
    const extended = await withMore(request, followUps, run, await followUps.closeBlindSpots(spots));
    const added = extended.tests.slice(run.tests.length);
    if (!added.some(({ id }) => (0,evidence/* passes */.WE)(extended.measurements.get(id))))
        return extended;
    const again = await probed(request, extended);
    // A budget that ran out meanwhile must not erase what the first probe proved.
    const faultsIn = ({ probe }) => probe?.result.faults.length ?? 0;
    return faultsIn(again) < faultsIn(extended) ? extended : again;
}
/** A test that the LLM argued for is tried on faults aimed at it, before it is dropped for catching none. */
async function withArguedTried(request, run) {
    const { probe } = run;
    const losing = run.tests.filter((test) => {
        const outcome = probe?.cover.credits.get(test.id)?.outcome;
        return outcome !== undefined && outcome !== 'chosen' && request.followUps?.arguesFor(test);
    });
    if (probe === null || losing.length === 0)
        return run;
    const aimed = (await probed(request, run, losing)).probe?.cover.credits;
    // Only these tests' credits change: a fault made to be caught says nothing about coverage.
    const credits = new Map(probe.cover.credits);
    for (const { id } of losing) {
        const credit = aimed?.get(id);
        if (credit?.outcome === 'chosen' || credit?.outcome === 'redundant')
            credits.set(id, credit);
    }
    return { ...run, probe: { ...probe, cover: { ...probe.cover, credits } } };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/verdicts/wrong-key.js




const MOST = 0.5;
const INCOMPARABLE = ['json', 'array', 'struct', 'other', 'binary'];
function isDeclared({ uniqueKey, constraints }) {
    return uniqueKey.length > 0 || constraints.some(({ type }) => type === 'primary_key');
}
function repeatsCheck(id, rows, key) {
    const sql = `select 1 as repeated from ${rows} sf_rows group by ${key.join(', ')} having count(*) > 1`;
    return (0,checks_sql/* queryCheck */.xK)(id, sql);
}
/** Passes where the rows that share a key are copies of each other. */
function withoutCopies(key, { columns, from }) {
    const compared = columns.filter(({ kind, nested }) => !nested && !INCOMPARABLE.includes(kind));
    const keySql = key.map((name) => (0,specs/* findColumn */.kn)(columns, name)?.sql ?? name);
    // With no other column, the rows of any key look like copies.
    if (from === null || compared.length <= key.length)
        return [];
    const rows = `(select distinct ${compared.map(({ sql }) => sql).join(', ')} from ${from} sf_all)`;
    return [repeatsCheck('key.copies', rows, keySql)];
}
/** Passes where the key holds in the parent that it is copied from, so this model broke it. */
function inParent(key, { shape, parents }) {
    const sources = key.map((name) => shape?.columns.find((column) => (0,words/* sameName */.q)(column.name, name))?.passthrough);
    const parent = parents.find(({ node }) => sources.every((ref) => ref?.nodeId === node.uniqueId));
    const keySql = sources.flatMap((ref) => (0,specs/* findColumn */.kn)(parent?.columns ?? [], ref?.column ?? '')?.sql ?? []);
    return parent?.from && keySql.length === key.length
        ? [repeatsCheck('key.parent', parent.from, keySql)]
        : [];
}
/** Fails where the key repeats in most rows of the base. A key that the project declares is no guess. */
function onBase(key, { change, columns, node }) {
    if (!change?.baseFrom || isDeclared(node))
        return [];
    const keySql = key.map((name) => (0,specs/* findColumn */.kn)(columns, name)?.sql ?? name).join(', ');
    const copies = `select count(*) as copies from ${change.baseFrom} sf_rows group by ${keySql}`;
    const share = `select sum(case when copies > 1 then copies else 0 end) - ${MOST} * sum(copies) as excess from (${copies}) sf_keys`;
    return [(0,checks_sql/* queryCheck */.xK)('key.base', `select 1 as repeated from (${share}) sf_share where excess > 0`)];
}
async function whyWrong(test, measured, tested) {
    const key = (0,specs/* columnsOf */.PL)(test.spec) ?? [];
    const repeats = `${(0,words/* joinWords */.yZ)(key.map(words/* code */.aY))} repeats in ${(0,evidence/* failingShare */.s6)(measured)}`;
    const [base] = (0,evidence/* failureRate */.jq)(measured) > MOST ? onBase(key, tested.model) : [];
    if (base && (0,evidence/* fails */.c6)((await (0,measure/* measure */.x)(tested, [base])).measurements.get(base.id)))
        return `${repeats}, and in most rows before this change too.`;
    // Rows that repeat by design, such as the lines of an order, are more common than this.
    const isRare = (0,evidence/* failureRate */.jq)(measured) <= tested.clients.config.prune.max_failure_rate;
    if (!test.byName || isRare)
        return null;
    const checks = [...withoutCopies(key, tested.model), ...inParent(key, tested.model)];
    const signs = checks.length > 0 ? (await (0,measure/* measure */.x)(tested, checks)).measurements.values() : [];
    return [...signs].some(evidence/* passes */.WE) ? null : `${repeats}, and only its name says that it is the key.`;
}
/** A copied key that is often null is so by the parent's design. With no value at all, it is not shown to be unique either. */
function testsOfEmptyKey({ clients, model }, tests, measurements) {
    const test = tests.find(({ spec, byName }) => spec.type === 'not_null' && byName);
    const measured = test && measurements.get(test.id);
    if (!test || !(0,evidence/* fails */.c6)(measured) || isDeclared(model.node))
        return [];
    const rate = (0,evidence/* failureRate */.jq)(measured);
    if (rate <= clients.config.prune.max_failure_rate)
        return [];
    const why = `${(0,words/* code */.aY)((0,specs/* columnOf */.uV)(test.spec) ?? '')} is null in ${(0,evidence/* failingShare */.s6)(measured)}, and nothing in the project says that it is the key.`;
    return tests
        .filter((other) => other === test || (rate === 1 && other.basis === 'grain'))
        .map(({ id }) => [id, why]);
}
/** The drafted tests of a key that the data shows to be a wrong guess, by id, each with why. */
async function testsOfWrongKey(tested, tests, measurements) {
    if (tested.clients.config.prune.keep !== 'guards')
        return new Map();
    const ofEmptyKey = new Map(testsOfEmptyKey(tested, tests, measurements));
    const key = tests.find(({ spec, author }) => author === 'rules' && (0,specs/* testsAKey */.sL)(spec));
    const measured = key && measurements.get(key.id);
    if (!key || !(0,evidence/* fails */.c6)(measured))
        return ofEmptyKey;
    const why = await whyWrong(key, measured, tested);
    const pinning = tests.filter((test) => test === key || test.basis === 'grain');
    return why === null ? ofEmptyKey : new Map(pinning.map(({ id }) => [id, why]));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/run-tests.js





/** Scans and probes the candidates, and whatever the LLM adds to them on the way. */
async function runTests(request) {
    const { model, existing, candidates, alongside } = request;
    const checks = [
        ...test_run_checksOf(candidates.tests, model),
        ...existing.map(({ check }) => check),
        ...alongside,
    ];
    const scan = await (0,measure/* measure */.x)(request, checks);
    const scanned = {
        ...candidates,
        ...scan,
        ruledOut: new Map([
            ...(await testsOfWrongKey(request, candidates.tests, scan.measurements)),
            ...(await testsThatPin(request, candidates.tests, scan.measurements)),
        ]),
        probe: null,
    };
    const run = await probed(request, await repaired(request, scanned));
    // Before the LLM is asked, so that no child waits for its answer.
    const warning = warningIds(request, run);
    request.proposals.publish(model.node, chosenIn(run).map((test) => ({ ...test, onlyWarns: warning.includes(test.id) })));
    return withArguedTried(request, await withBlindSpotsClosed(request, run));
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/skipped.js
var prune_skipped = __webpack_require__(33975);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/index.js + 2 modules
var verdicts = __webpack_require__(56453);
// EXTERNAL MODULE: ./.cache/compiled/checks/volume/as-of.js
var as_of = __webpack_require__(8323);
// EXTERNAL MODULE: ./.cache/compiled/checks/volume/settings.js
var volume_settings = __webpack_require__(53852);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/text.js
var impact_text = __webpack_require__(12965);
// EXTERNAL MODULE: ./.cache/compiled/checks/volume/sql.js
var volume_sql = __webpack_require__(50425);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/scanner.js
var scan_scanner = __webpack_require__(50859);
// EXTERNAL MODULE: ./.cache/compiled/core/types/volume.js
var volume = __webpack_require__(85674);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/volume/replay.js



/** A test may raise one alarm in this many periods, so it takes as many to tell. */
const PERIODS_AN_ALARM = 30;
const LEAST_SHARE_CAUGHT = 0.9;
/** Four weeks of hours, so that every weekday is met. */
const MOST_REPLAYED = { hour: 672, day: 90, week: 90 };
/** The first periods only serve as history for the next. */
const WARM_UP = { hour: 504, day: 21, week: 8 };
const ascending = (values) => values.toSorted((a, b) => a - b);
function median(sorted) {
    const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
    return (0,lists/* sum */.cz)(middle) / middle.length;
}
function rangeBy({ method, threshold }, sorted) {
    const around = (typical, margin) => ({
        typical,
        low: typical - margin,
        high: typical + margin,
    });
    if (method === 'zscore') {
        const mean = (0,lists/* sum */.cz)(sorted) / sorted.length;
        const squares = (0,lists/* sum */.cz)(sorted.map((value) => (value - mean) ** 2));
        return around(mean, threshold * Math.sqrt(squares / Math.max(1, sorted.length - 1)));
    }
    const typical = median(sorted);
    if (method === 'mad') {
        const gaps = ascending(sorted.map((value) => Math.abs(value - typical)));
        return around(typical, threshold * volume_settings/* MAD_SCALE */.iM * median(gaps));
    }
    const place = method === 'percentile' ? Math.max(1, Math.ceil((threshold * sorted.length) / 100)) : 1;
    return { typical, low: sorted[place - 1] ?? typical, high: sorted.at(-place) ?? typical };
}
/** What the written test's SQL works out, for any period. Null where it would not judge. */
function usualRange(history, ago, settings) {
    const earlier = ascending((0,volume_settings/* comparedWith */.o3)(settings).flatMap((back) => history.get(ago + back) ?? []));
    if (earlier.length < settings.min_samples_per_bucket)
        return null;
    const { typical, low, high } = rangeBy(settings, earlier);
    return {
        typical,
        low: Math.min(low, (1 - volume_settings/* LEAST_MARGIN */.hy) * typical),
        high: Math.max(high, (1 + volume_settings/* LEAST_MARGIN */.hy) * typical),
    };
}
function isAlarm(rows, range) {
    return range !== null && (rows === 0 || rows < range.low || rows > range.high);
}
/**
 * The periods to replay, all before the one judged. If rows have stopped coming, that is one
 * outage and not many false alarms, so the replay ends before the last period that had any.
 */
function replayedPeriods(history, period) {
    const known = [...history.keys()].filter((ago) => ago >= 1);
    if (known.length === 0)
        return [];
    const newest = Math.min(...known) + 1;
    // The oldest period may be only part of one.
    const oldest = Math.max(...known) - 1 - WARM_UP[period];
    const length = Math.min(MOST_REPLAYED[period], Math.max(0, oldest - newest + 1));
    return Array.from({ length }, (_, index) => newest + index);
}
function replay(history, settings) {
    const tried = replayedPeriods(history, settings.period).map((ago) => ({
        rows: history.get(ago) ?? 0,
        range: usualRange(history, ago, settings),
    }));
    const withRows = tried.filter(({ rows }) => rows > 0);
    return {
        settings,
        periods: tried.length,
        alarms: tried.filter(({ rows, range }) => isAlarm(rows, range)).length,
        losses: withRows.length,
        caught: withRows.filter(({ rows, range }) => isAlarm(Math.floor(rows / 2), range)).length,
    };
}
const isQuietEnough = ({ alarms, periods }) => alarms * PERIODS_AN_ALARM <= periods;
function earnsItsPlace(result) {
    const { losses, caught } = result;
    return isQuietEnough(result) && losses > 0 && caught >= LEAST_SHARE_CAUGHT * losses;
}
/** The drafted settings first, then each method with and without the day of the week. */
function alternatives(drafted) {
    const { period, lookback_periods: lookback } = drafted;
    // A weekday comes round only four times in 28 days, which is few to tell its spread by.
    const weekly = period === 'week'
        ? []
        : [4, 8].map((weeks) => ({
            seasonality: 'dow',
            lookback_periods: Math.max(lookback, weeks * volume_settings/* PERIODS_A_WEEK */.eV[period]),
        }));
    const seasons = [{ seasonality: 'none' }, ...weekly];
    return [
        drafted,
        ...volume/* METHODS */.J8.flatMap((method) => seasons.map((season) => ({ ...drafted, ...season, method }))),
    ];
}
/** Of those that earn their place, or else of all, the first with the fewest mistakes. */
function bestReplay(history, drafted) {
    const replays = alternatives(drafted).map((settings) => replay(history, settings));
    const earning = replays.filter(earnsItsPlace);
    const mistakes = ({ alarms, losses, caught }) => alarms + losses - caught;
    return (earning.length > 0 ? earning : replays).reduce((best, each) => mistakes(each) < mistakes(best) ? each : best);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/volume/history.js






const HOUR_MS = 3_600_000;
function periodName(period, number) {
    const hours = { hour: number, day: number * 24, week: (number * 7 - 3) * 24 }[period];
    const [day, time = ''] = new Date(hours * HOUR_MS).toISOString().split('T');
    if (period === 'hour')
        return `the hour from ${day} ${time.slice(0, 5)}`;
    return period === 'week' ? `the week of ${day}` : `${day}`;
}
/** One query that counts the rows of each period. Gives a clause where it cannot be run. */
async function countPeriods(scanner, model, spec, asOf) {
    const column = (0,specs/* findColumn */.kn)(model.columns, spec.date_column)?.sql ?? spec.date_column;
    const lookback = Math.max(...alternatives(spec).map((each) => each.lookback_periods));
    const periods = MOST_REPLAYED[spec.period] + lookback + 2;
    const sql = `select periods_ago, count(*) as row_total, min(${(0,volume_sql/* currentPeriod */.pt)(spec)}) as current_period
from (${(0,volume_sql/* datedRows */.AY)(spec, column, `${model.from} sf_rows`, periods)}) sf_dated
where periods_ago >= 1 group by periods_ago`;
    try {
        const rows = await (0,scan_scanner/* queryRunner */.v)(scanner)((0,as_of/* sqlAsOf */.uX)(sql, spec.period, asOf));
        return {
            history: new Map(rows.map((row) => [Number(row.periods_ago), Number(row.row_total)])),
            judged: periodName(spec.period, Number(rows[0]?.current_period ?? 1) - 1),
        };
    }
    catch (error) {
        if (error instanceof errors/* QueryError */.lr)
            return error.message.replace(/\.$/, '');
        if (!(error instanceof errors/* SignalForgeError */.G1))
            throw error;
        scanner.onOutage(error, model.node);
        return 'the warehouse is unavailable';
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/volume/wording.js


function replaySentence({ settings, periods, alarms, losses, caught }) {
    const { period, method, seasonality } = settings;
    const how = `${(0,words/* code */.aY)(method)}${seasonality === 'dow' ? ', by day of the week' : ''}`;
    const catches = `${(0,words/* formatNumber */.ZV)(caught)} of ${(0,words/* formatNumber */.ZV)(losses)}`;
    return `Replayed over ${(0,words/* count */.U9)(periods, period)} (${how}), it raises ${(0,words/* count */.U9)(alarms, 'alarm')}, and catches the loss of half the ${period}’s rows in ${catches}.`;
}
function shortfallSentence(best) {
    const bar = isQuietEnough(best)
        ? `it must catch ${LEAST_SHARE_CAUGHT * 100}%`
        : `it may raise 1 alarm in ${PERIODS_AN_ALARM}`;
    return `${replaySentence(best)} No other method does well enough: ${bar}.`;
}
function tooLittleHistory({ period }) {
    const needed = (0,words/* count */.U9)(WARM_UP[period] + PERIODS_AN_ALARM + 2, period);
    return `Too little recent history to replay it, which takes ${needed}.`;
}
/** Such as "40 rows for 2024-01-31, where about 100 are usual". */
function anomalyText(rows, judged, { typical }) {
    const usual = Math.round(typical);
    return `${rows === 0 ? 'no rows' : (0,words/* count */.U9)(rows, 'row')} for ${judged}, where about ${(0,words/* formatNumber */.ZV)(usual)} ${usual === 1 ? 'is' : 'are'} usual`;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/volume/index.js










const NOTHING = { decided: [], findings: [] };
const isVolumeTest = (test) => test.spec.type === volume_settings/* VOLUME_TEST */.uK;
function result(test, verdict, proposed, measurement) {
    const { id, spec, author } = test;
    const head = {
        artifact_id: id,
        test_type: spec.type,
        column: null,
        label: (0,specs/* testLabel */.xW)(spec),
        author,
    };
    const asserts = `the last complete ${spec.period} has about its usual number of rows, by ${(0,words/* code */.aY)(spec.date_column)}`;
    const entry = (0,entries/* verdictEntry */.Qi)(head, verdict, measurement);
    // A quiet day is never certain to be a fault, so this test stops no build.
    return {
        decided: [{ entry, proposed: proposed ? { ...test, asserts, severity: 'warn' } : null }],
        findings: [],
    };
}
const notRun = (test, why) => result(test, { reason: 'kept-without-evidence', why: `Not run: ${why}. It is not in the patch.` }, false);
/** Null where there is too little history, or none recent enough for the test to judge by. */
async function tuned({ clients, model }, spec) {
    if (clients.scanner === null || model.from === null)
        return model.unreadable ?? 'there is no warehouse';
    const counted = await countPeriods(clients.scanner, model, spec, clients.asOf);
    if (typeof counted === 'string')
        return counted;
    const best = bestReplay(counted.history, spec);
    const recent = [...counted.history.keys()].filter((ago) => ago <= spec.lookback_periods + 1);
    const isEnough = best.periods >= PERIODS_AN_ALARM && recent.length >= spec.min_samples_per_bucket;
    return isEnough ? { ...counted, best } : null;
}
/** Runs the SQL that would be written, which also proves that this warehouse takes it. */
async function runToday(request, { id, spec }) {
    const check = (0,compile/* checkOf */.EG)(id, spec, request.model);
    const { plan } = check;
    if (plan.shape !== 'query')
        return undefined;
    const sql = (sources) => (0,as_of/* sqlAsOf */.uX)(plan.sql(sources), spec.period, request.clients.asOf);
    return (await (0,measure/* measure */.x)(request, [{ ...check, plan: { ...plan, sql } }])).measurements.get(id);
}
async function judgeToday(request, test, { history, judged, best }) {
    const { clients, model } = request;
    const { node, project, lineage } = model;
    const measurement = await runToday(request, test);
    if (measurement?.status !== 'measured')
        return notRun(test, measurement?.why ?? 'it has no SQL');
    const evidence = replaySentence(best);
    const range = usualRange(history, 1, best.settings);
    if (!measurement.value || range === null) {
        if (clients.config.prune.keep !== 'failing')
            return result(test, { reason: 'guards', why: evidence }, true, measurement);
        const why = `Passes today, and ${(0,words/* code */.aY)('prune.keep')} is ${(0,words/* code */.aY)('failing')}.`;
        return result(test, { reason: 'always-passes', why }, false, measurement);
    }
    const rows = history.get(1) ?? 0;
    const anomaly = anomalyText(rows, judged, range);
    if (clients.ciBuild && clients.asOf === undefined) {
        const why = `${evidence} It warns on this CI build, whose data may be behind production’s: ${anomaly}.`;
        return result(test, { reason: 'guards', why }, true, measurement);
    }
    if (clients.trusted.has(node.uniqueId)) {
        const why = `It finds ${anomaly}, and the model is in ${(0,words/* code */.aY)('prune.trusted_models')}.`;
        return result(test, { reason: 'failed-on-known-clean-data', why }, false, measurement);
    }
    const finding = {
        artifact_id: test.id,
        grain: false,
        column: test.spec.date_column,
        what: `${(0,words/* code */.aY)(node.name)} has ${anomaly}.`,
        cause: null,
        fix: `Check whether that period was loaded ${rows < range.typical ? 'in full' : 'twice'}.`,
        location: null,
        impact: (0,impact_text/* describeImpact */.a)({
            manifest: project.manifest,
            lineage,
            nodeId: node.uniqueId,
            column: null,
        }),
    };
    const kept = result(test, { reason: 'kept', why: `Warns today: ${anomaly}. ${evidence}` }, true, measurement);
    return { ...kept, findings: [finding] };
}
/**
 * No fault in a model's SQL stands for rows that never arrived, so a volume test is not probed. It
 * is replayed over the model's own history instead. `rows` is null where the scan could not count.
 */
async function pruneVolumeTest(request, test, rows) {
    if (!test)
        return NOTHING;
    // The rules offer one for any event date, and mean it only where there is history.
    const isOffer = test.author === 'rules';
    if (isOffer && (rows ?? 0) < PERIODS_AN_ALARM)
        return NOTHING;
    if (request.sensitiveColumns().has(test.spec.date_column)) {
        return isOffer ? NOTHING : notRun(test, 'it would count rows by a sensitive column');
    }
    let found = await tuned(request, test.spec);
    if (typeof found === 'string')
        return notRun(test, found);
    if (found === null) {
        if (isOffer)
            return NOTHING;
        const today = await runToday(request, test);
        if (today?.status !== 'measured')
            return notRun(test, today?.why ?? 'it has no SQL');
        return result(test, { reason: 'kept-without-evidence', why: tooLittleHistory(test.spec) }, true);
    }
    if (isOffer && !earnsItsPlace(found.best)) {
        // Days that are too few or too uneven often add up to steady weeks.
        const weekly = await tuned(request, { ...test.spec, period: 'week' });
        if (weekly !== null && typeof weekly !== 'string' && earnsItsPlace(weekly.best))
            found = weekly;
    }
    const chosen = { ...test, spec: { ...test.spec, ...found.best.settings } };
    if (earnsItsPlace(found.best))
        return judgeToday(request, chosen, found);
    return result(chosen, { reason: 'contradicted', why: shortfallSentence(found.best) }, false);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/prune-drafts.js








const isByLlm = ({ author }) => author === 'llm';
/** An LLM can make one slip many times, in one reply or over several. */
function saidOnce(rejected) {
    const lineOf = ({ artifactId, testType, column, reason, why }) => {
        // Two custom tests are two ideas, even where both are refused in the same words.
        const isSlip = reason === 'invalid' && testType !== 'custom_sql';
        return JSON.stringify([isSlip ? null : artifactId, testType, column, why]);
    };
    return [...new Map(rejected.map((each) => [lineOf(each), each])).values()];
}
/** Scans, probes, and gives each drafted test its verdict. */
async function pruneDrafts(given) {
    const { model, followUps } = given;
    const { runnable: existing, skipped } = (0,prune_existing/* sortExisting */.QL)(model.existingTests, model);
    const probed = given.candidates.tests.filter((test) => !isVolumeTest(test));
    const request = { ...given, existing, candidates: { ...given.candidates, tests: probed } };
    const run = await runTests(request);
    const { tests, ...found } = await (0,verdicts/* giveVerdicts */.CR)(request, run);
    const volume = await pruneVolumeTest(request, given.candidates.tests.find(isVolumeTest), run.rows);
    const rejections = saidOnce(run.rejected).map((each) => (0,entries/* decidedRejection */.aL)(each, followUps ? 'llm' : 'rules'));
    const decided = [
        ...withGuards(request, run, tests),
        ...volume.decided,
        ...run.docs.map(entries/* decidedDoc */.xV),
        ...rejections,
    ];
    const proposed = decided.flatMap((each) => each.proposed ?? []);
    return {
        model,
        drafter: followUps && [...given.candidates.tests, ...run.tests, ...run.docs].some(isByLlm)
            ? followUps.provider
            : 'rules',
        rows: run.rows,
        decided,
        proposal: {
            node: model.node,
            columns: model.columns,
            tests: proposed.filter((each) => 'basis' in each),
            docs: proposed.filter((each) => 'text' in each),
            removals: [],
        },
        ...found,
        findings: [...found.findings, ...volume.findings],
        focus: (0,verdicts/* focusOf */.sq)(run, request, decided),
        own_tests: ownResults(model, existing, run.measurements),
        skipped_tests: [...skipped, ...(0,prune_skipped/* unmeasuredTests */.F)(existing, run.measurements)].filter(
        // dbt runs these itself, so they matter only where a gate counts on us to.
        ({ reason }) => reason === 'missing-column' || given.clients.config.gate.findings),
        probe: (0,verdicts/* probeSummary */.hz)(run, request),
        measurements: run.measurements,
    };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/safety/clearance.js + 6 modules
var clearance = __webpack_require__(37573);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/base.js + 5 modules
var base = __webpack_require__(42413);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/project-changes.js
var project_changes = __webpack_require__(77616);
// EXTERNAL MODULE: ./.cache/compiled/sql/parser.js + 2 modules
var parser = __webpack_require__(58183);
// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/affected.js
var impact_affected = __webpack_require__(23182);
// EXTERNAL MODULE: ./.cache/compiled/core/jinja-text.js
var jinja_text = __webpack_require__(58062);
// EXTERNAL MODULE: ./.cache/compiled/sql/ephemeral.js
var ephemeral = __webpack_require__(22758);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/readable-sql.js



/**
 * A manifest from `dbt parse` has no compiled SQL. A model gets it here if its only Jinja is
 * references and config, or if the head compiled the same source.
 */
function withReadableSql(state, head) {
    const completed = new Map();
    function compiledCodeOf(node) {
        const sql = (0,references/* replaceReferences */.TH)((0,jinja_text/* withoutConfig */.dq)(node.rawCode), node, state, ({ relationName, name }) => relationName ?? ephemeral/* EPHEMERAL_PREFIX */.jL + name);
        if (!/\{[{%]/.test(sql))
            return sql;
        const twin = head.node(node.uniqueId);
        return twin?.rawCode === node.rawCode ? twin.compiledCode : null;
    }
    return {
        ...state,
        node(uniqueId) {
            const node = completed.get(uniqueId) ?? state.node(uniqueId);
            if (!node || node.compiledCode !== null || node.resourceType !== 'model')
                return node;
            completed.set(uniqueId, { ...node, compiledCode: compiledCodeOf(node) });
            return completed.get(uniqueId);
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/columns.js





const byName = (columns) => new Map(columns.map((column) => [column.name.toLowerCase(), column]));
/** The columns that the base certainly has, which may not be all of them. */
function baseColumns({ node, shape }, model) {
    const catalog = node.catalogColumns?.map(({ name, type }) => model.dialect.column(name, type));
    const declared = node.declaredColumns.map(({ name, dataType }) => ({
        name: (0,words/* unquoted */.qZ)(name),
        type: dataType ?? '',
    }));
    const known = catalog?.length ? catalog : node.contractEnforced ? declared : null;
    const selected = shape?.columns.map(({ name }) => name) ?? [];
    // The SQL outranks a catalog, where an incremental table keeps columns that were dropped long ago.
    if (shape?.allColumnsKnown) {
        const types = byName(known ?? []);
        const fields = catalog?.filter(({ nested }) => nested) ?? [];
        return [
            ...selected.map((name) => types.get(name.toLowerCase()) ?? { name, type: '' }),
            ...fields,
        ];
    }
    if (known)
        return known;
    // YAML may list what was never built, so the name must also have left the SQL in this change.
    return [...byName([...declared, ...selected.map((name) => ({ name, type: '' }))]).values()]
        .filter(({ name }) => (0,patterns/* mentions */.wy)(node.rawCode, name) && !(0,patterns/* mentions */.wy)(model.node.rawCode, name))
        .map(({ name }) => ({ name, type: '' }));
}
/** All the columns of the head; null where they are not known. */
function headColumns({ columns, columnsFrom, shape, node }) {
    const selected = shape?.allColumnsKnown ? shape.columns : null;
    if (columnsFrom !== 'warehouse')
        return selected?.map(({ name }) => ({ name, type: '' })) ?? null;
    if (node.materialized !== 'incremental' || !selected)
        return columns;
    const built = byName(columns);
    return selected.map(({ name }) => built.get(name.toLowerCase()) ?? { name, type: '' });
}
/** What a column is computed from, as text that is equal for equal sources. */
function sourcesOf(shape, name) {
    const column = shape?.columns.find((other) => (0,words/* sameName */.q)(other.name, name));
    if (!column?.traced || column.sources.length === 0)
        return null;
    const sources = column.sources.map((source) => `${source.nodeId} ${source.column}`.toLowerCase());
    return `${column.passthrough ? 'copy' : 'computed'} ${sources.sort().join()}`;
}
function columnChanges(base, model) {
    const head = headColumns(model);
    if (head === null)
        return [];
    const [before, after] = [byName(baseColumns(base, model)), byName(head)];
    const subject = (0,words/* code */.aY)((0,impact_affected/* displayName */.Q)(model.node));
    // A struct's field counts only where the head lists that struct's fields.
    const isListed = (key) => !key.includes('.') ||
        [...after.keys()].some((other) => other.startsWith(key.replace(/[^.]*$/, '')));
    const gone = [...before]
        .filter(([key]) => !after.has(key) && isListed(key))
        .map(([, old]) => old);
    const isNew = (name) => !before.has(name.toLowerCase()) &&
        (base.shape?.allColumnsKnown === true || !(0,patterns/* mentions */.wy)(base.node.rawCode, name));
    const renames = renamesOf(base, model, gone, head.filter(({ name }) => isNew(name)));
    const removals = gone.map(({ name }) => {
        const rename = renames.get(name);
        if (rename?.certain) {
            const what = `${subject} renames ${(0,words/* code */.aY)(name)} to ${(0,words/* code */.aY)(rename.to)}.`;
            return { kind: 'column-renamed', column: name, what };
        }
        const guess = rename ? `; it was probably renamed to ${(0,words/* code */.aY)(rename.to)}` : '';
        const what = `${subject} no longer has ${(0,words/* code */.aY)(name)}${guess}.`;
        return { kind: rename ? 'column-renamed' : 'column-removed', column: name, what };
    });
    const retypes = [...before].flatMap(([key, { name, type }]) => {
        const now = after.get(key)?.type ?? '';
        if ((0,column_types/* typesAgree */.E)(type, now, model.dialect) !== false)
            return [];
        const what = `${subject} changes ${(0,words/* code */.aY)(name)} from ${(0,words/* code */.aY)(type)} to ${(0,words/* code */.aY)(now)}.`;
        return [{ kind: 'column-retyped', column: name, what }];
    });
    return [...removals, ...retypes];
}
/** A rename is certain where the new column copies the very parent column that the old one did. */
function renamesOf(base, model, gone, added) {
    const renames = new Map();
    const free = new Map(added.map(({ name }) => [name, sourcesOf(model.shape, name)]));
    for (const { name } of gone) {
        const sources = sourcesOf(base.shape, name);
        const [match, second] = [...free].filter(([, other]) => sources !== null && other === sources);
        if (!match || second)
            continue;
        renames.set(name, { to: match[0], certain: sources?.startsWith('copy') === true });
        free.delete(match[0]);
    }
    const types = byName([...gone, ...added]);
    const typeOf = (name) => types.get(name.toLowerCase())?.type ?? '';
    const guesses = likelyRenames(gone.map(({ name }) => name).filter((name) => !renames.has(name)), [...free.keys()], (from, to) => (0,column_types/* typesAgree */.E)(typeOf(from), typeOf(to), model.dialect) !== false &&
        mayShareSource(base.shape, from, model.shape, to));
    for (const [from, to] of guesses)
        renames.set(from, { to, certain: false });
    return renames;
}
/** False where lineage shows that the two have nothing in common. */
function mayShareSource(before, from, after, to) {
    const old = before?.columns.find(({ name }) => (0,words/* sameName */.q)(name, from));
    const now = after?.columns.find(({ name }) => (0,words/* sameName */.q)(name, to));
    if (!old?.traced || !now?.traced)
        return true;
    // Both pass through under their own names: the rename, if it is one, was made upstream.
    if (old.passthrough?.column === old.name && now.passthrough?.column === now.name) {
        return old.passthrough.nodeId === now.passthrough.nodeId;
    }
    if (old.sources.length === 0 && now.sources.length === 0)
        return true;
    return old.sources.some((a) => now.sources.some((b) => (0,words/* sameName */.q)(a.column, b.column)));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/tests.js



/** dbt's id for a test changes with its arguments, so tests are paired by macro and column. */
const placeOf = ({ macro, column, name }) => macro === null ? `singular ${name}` : `${macro} ${column?.toLowerCase() ?? ''}`;
const sameArguments = (a, b) => (0,external_node_util_.isDeepStrictEqual)(a.args, b.args);
/** From the closest likeness to the loosest. */
const PAIRINGS = [
    (a, b) => placeOf(a) === placeOf(b) && sameArguments(a, b) && a.where === b.where,
    (a, b) => placeOf(a) === placeOf(b) && sameArguments(a, b),
    // The same assertion in another spelling, such as a package's macro for a built-in test.
    (a, b) => a.spec !== null && (0,external_node_util_.isDeepStrictEqual)(a.spec, b.spec),
    (a, b) => a.macro === null && b.macro === null && a.rawCode.trim() === b.rawCode.trim(),
    (a, b) => placeOf(a) === placeOf(b),
];
function testChanges(modelName, before, after) {
    const successors = new Map();
    const unpaired = new Set(after);
    for (const matches of PAIRINGS) {
        for (const test of before.filter((old) => !successors.has(old))) {
            const successor = [...unpaired].find((now) => matches(test, now));
            if (!successor)
                continue;
            successors.set(test, successor);
            unpaired.delete(successor);
        }
    }
    return before.flatMap((test) => {
        const { column } = test;
        const on = column === null ? (0,words/* code */.aY)(modelName) : (0,words/* code */.aY)(`${modelName}.${column}`);
        const subject = `The test ${(0,words/* code */.aY)(test.macro ?? test.name)} on ${on}`;
        const successor = successors.get(test);
        if (!successor) {
            return [{ test, kind: 'test-removed', column, what: `${subject} is removed or disabled.` }];
        }
        const ways = weakenings(test, successor);
        const what = `${subject} is weaker: ${ways.join('; ')}.`;
        return ways.length > 0 ? [{ test, kind: 'test-weakened', column, what }] : [];
    });
}
const numberIn = (value, absent) => value == null ? absent : Number(value);
/** The number of failures that a condition such as `> 10` lets pass; NaN for any other form. */
function tolerance(condition) {
    const [, operator, limit] = /^\s*(!=|<>|>=|>)\s*(\d+)\s*$/.exec(condition) ?? [];
    if (operator === '>' || limit === '0')
        return Number(limit);
    return operator === '>=' ? Number(limit) - 1 : NaN;
}
/** Only what is certainly weaker: a changed filter or expression could go either way. */
function weakenings(old, now) {
    const gained = (key) => (0,values/* listOf */.c3)(now.args[key]).filter((item) => !(0,values/* listOf */.c3)(old.args[key]).map(String).includes(String(item))).length;
    const newValues = now.macro === 'accepted_values' ? gained('values') : 0;
    const keys = 'combination_of_columns';
    const longerKey = (0,values/* listOf */.c3)(now.args[keys]).length - (0,values/* listOf */.c3)(old.args[keys]).length;
    const bound = (key, absent) => numberIn(now.args[key], absent) - numberIn(old.args[key], absent);
    const ways = [
        old.severity === 'error' && now.severity === 'warn' && 'it now only warns',
        old.where === null && now.where !== null && `it now runs only where ${(0,words/* code */.aY)(now.where)}`,
        tolerance(now.errorIf) > tolerance(old.errorIf) && `it now fails only at ${(0,words/* code */.aY)(now.errorIf)}`,
        newValues > 0 && `it accepts ${(0,words/* count */.U9)(newValues, 'more value')}`,
        longerKey > 0 && longerKey === gained(keys) && `its key has ${(0,words/* count */.U9)(longerKey, 'more column')}`,
        old.macro === now.macro && bound('min_value', -Infinity) < 0 && 'its minimum is lower',
        old.macro === now.macro && bound('max_value', Infinity) > 0 && 'its maximum is higher',
    ];
    return ways.filter((way) => way !== false);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/index.js







function findBreakingChanges(comparison) {
    const state = withReadableSql(comparison.state, comparison.manifest);
    const readable = { ...comparison, state };
    const lineage = comparison.lineageOf(state);
    const ofColumns = breaking_changedColumns(readable, lineage);
    const found = [
        ...removedModels(readable, lineage),
        ...ofColumns,
        ...changedTests(readable, ofColumns),
    ];
    return {
        breaking: found.map(reported),
        affected: found.map(({ affected }) => affected),
        graph: graphOf(found),
    };
}
/** What the base promises to readers that the manifest cannot see; null for an ordinary model. */
function promiseOf(node) {
    if (node.contractEnforced)
        return 'Its contract is enforced.';
    if (node.version !== null)
        return 'It is a versioned model.';
    return node.access === 'public' ? 'It is a public model.' : null;
}
/** A change breaks something if the model is promised to others, or if anything known reads it. */
function reported({ base, change, affected }) {
    const promise = promiseOf(base);
    return {
        model_unique_id: base.uniqueId,
        ...change,
        what: promise ? `${change.what} ${promise}` : change.what,
        severity: promise || affected.length > 0 ? 'breaking' : 'warning',
        impact: (0,impact_text/* impactText */.Y)(affected),
    };
}
function graphOf(found) {
    const edges = new Map();
    for (const { kind, name, via, certain } of found.flatMap(({ affected }) => affected)) {
        const to = kind === 'model' ? name : `${kind.replace('_', ' ')} ${name}`;
        for (const from of via) {
            const key = JSON.stringify([from, to]);
            edges.set(key, { from, to, certain: certain || edges.get(key)?.certain === true });
        }
    }
    return [...edges.values()];
}
function isTouched({ changedPaths }, ...paths) {
    return changedPaths === null || paths.some((path) => path && changedPaths.includes(path));
}
function removedModels(comparison, lineage) {
    const { state, manifest } = comparison;
    const added = manifest.models().filter(({ uniqueId }) => !state.node(uniqueId));
    return state.models().flatMap((base) => {
        if (manifest.node(base.uniqueId) || base.packageName !== state.projectName)
            return [];
        if (base.materialized === 'ephemeral')
            return [];
        if (!isTouched(comparison, base.path, base.patchPath, 'dbt_project.yml'))
            return [];
        // Under another name or version it may still build the same table.
        if (added.some(({ identifier }) => (0,words/* sameName */.q)(identifier, base.identifier)))
            return [];
        const twin = added.find(({ rawCode }) => rawCode.trim() === base.rawCode.trim());
        const fate = twin ? `is renamed to ${(0,words/* code */.aY)((0,impact_affected/* displayName */.Q)(twin))}` : 'is removed or disabled';
        const what = `The model ${(0,words/* code */.aY)((0,impact_affected/* displayName */.Q)(base))} ${fate}, so its table is no longer built.`;
        // dbt does not parse while a model refers to one that has gone, so those have been adapted.
        const query = { manifest: state, lineage, nodeId: base.uniqueId, column: null };
        const affected = (0,impact_affected/* findAffected */.a)({ ...query, isSpared: () => true }).filter(({ kind }) => kind === 'exposure');
        return [{ base, change: { kind: 'model-removed', column: null, what }, affected }];
    });
}
function breaking_changedColumns({ state, manifest, models }, lineage) {
    const consumers = new Map(manifest.consumers().map((one) => [one.uniqueId, one]));
    return models.flatMap((model) => {
        const nodeId = model.node.uniqueId;
        const base = state.node(nodeId);
        if (!base)
            return [];
        return columnChanges({ node: base, shape: lineage.shapeOf(nodeId) }, model).map((change) => {
            const column = change.column ?? '';
            const isGone = change.kind !== 'column-retyped';
            const isSpared = (before) => {
                const now = manifest.node(before.uniqueId);
                if (!now?.parentIds.includes(nodeId))
                    return true;
                return isGone && hasStoppedReading(before, now, column, model.lineage, nodeId);
            };
            const affected = (0,impact_affected/* findAffected */.a)({ manifest: state, lineage, nodeId, column, isSpared });
            return { base, change, affected: affected.filter(isStillThere) };
        });
    });
    function isStillThere({ uniqueId, kind }) {
        return kind === 'model' ? manifest.node(uniqueId) !== undefined : consumers.has(uniqueId);
    }
}
/** Whether the same change adapted a reader: it dropped the name, or now only gives it as an alias. */
function hasStoppedReading(before, now, column, lineage, parentId) {
    if (before.rawCode === now.rawCode || !(0,patterns/* mentions */.wy)(before.rawCode, column))
        return false;
    if (!(0,patterns/* mentions */.wy)(now.rawCode, column))
        return true;
    const shape = lineage.shapeOf(now.uniqueId);
    const kept = shape?.columns.find(({ name }) => (0,words/* sameName */.q)(name, column));
    const readsIt = shape?.reads.some((read) => read.nodeId === parentId && (0,words/* sameName */.q)(read.column, column));
    return kept?.traced === true && readsIt === false;
}
function changedTests(comparison, ofColumns) {
    const { state, manifest, models, changedPaths } = comparison;
    const underReview = new Set(models.map(({ node }) => node.uniqueId));
    const told = new Set();
    return state.models().flatMap((base) => {
        const { uniqueId } = base;
        const isInScope = changedPaths !== null || underReview.has(uniqueId);
        if (!isInScope || !manifest.node(uniqueId))
            return [];
        const before = state.testsOf(uniqueId);
        if (!before.some(({ path }) => isTouched(comparison, path)))
            return [];
        const hasGone = (column) => ofColumns.some((other) => other.base.uniqueId === uniqueId &&
            other.change.kind !== 'column-retyped' &&
            (0,words/* sameName */.q)(other.change.column ?? '', column ?? ''));
        return testChanges((0,impact_affected/* displayName */.Q)(base), before, manifest.testsOf(uniqueId)).flatMap(({ test, ...change }) => {
            // A singular test belongs to every model that it reads.
            if (told.has(test.uniqueId) || hasGone(test.column))
                return [];
            told.add(test.uniqueId);
            return isTouched(comparison, test.path) ? [{ base, change, affected: [] }] : [];
        });
    });
}

// EXTERNAL MODULE: ./.cache/compiled/warehouse/list.js + 51 modules
var list = __webpack_require__(87117);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/catalog/reach.js + 2 modules
var reach = __webpack_require__(9309);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/breaking.js







/** What the change breaks, against the base branch's manifest. Needs no warehouse. */
async function breakingChanges({ project, changes, location, recordError }, { state: given, catalog }, { base }, finished) {
    const state = given ?? base?.manifest ?? null;
    if (state === null)
        return {};
    const { manifest } = project;
    const changed = changes && (0,project_changes/* changesInProject */.yt)(changes, location.projectPath);
    try {
        const reading = { parser: await (0,parser/* loadSqlParser */.O)(), dialect: (0,list/* dialectFor */.Sw)(manifest.adapterType) };
        const { breaking, affected, graph } = findBreakingChanges({
            state,
            manifest,
            models: finished.map(({ outcome }) => outcome.model),
            lineageOf: (side) => (0,sql_lineage/* createLineage */.Y)({ ...reading, manifest: side, columnsOf: () => null }),
            changedPaths: changed?.map(({ path }) => path) ?? null,
        });
        return {
            breaking: catalog ? await (0,reach/* withBreakingReach */.J)(catalog, breaking, affected) : breaking,
            impact_graph: graph,
        };
    }
    catch (error) {
        recordError((0,errors/* asSignalForgeError */.IU)(error));
        return {};
    }
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/catalog/facts.js + 1 modules
var facts = __webpack_require__(31973);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/compare.js + 4 modules
var compare = __webpack_require__(46619);
// EXTERNAL MODULE: ./.cache/compiled/stages/concerns/raise.js + 11 modules
var raise = __webpack_require__(73206);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/services.js + 25 modules
var setup_services = __webpack_require__(32724);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/concerns.js




function editOf({ changes, config }, { node }, changed) {
    const edit = changed.edited.find((each) => each.node.uniqueId === node.uniqueId);
    const comparison = changed.comparisons.find((each) => each.model_unique_id === node.uniqueId);
    if (edit && edit.files.length > 0)
        return { files: edit.files, comparison };
    // Edits were looked for, and it is under review for its YAML alone.
    const isUnedited = !edit && changes !== null && config.compare.enabled;
    return isUnedited ? { files: [], comparison } : null;
}
/** The concerns stage. `marked` names the columns that a contract marks as sensitive. */
function concernsAbout(services, model, marked, changed) {
    const edit = editOf(services, model, changed);
    // The request holds the diff, so a sensitive name that only the diff has must be hidden too.
    const shownSql = edit?.files.flatMap(({ before, after }) => [before, after]) ?? [];
    const { drafter: llm } = (0,setup_services/* llmFor */.N)(services, model, (0,clearance/* clearModel */.l)(services, model, marked, shownSql));
    return (0,raise/* raiseConcerns */.k)(services, {
        model,
        llm,
        edit,
        setting: (briefing) => (0,draft_model/* promptContextOf */.$E)(model, briefing),
        pullRequest: services.request.pullRequest ?? null,
    });
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/each-model.js + 2 modules
var each_model = __webpack_require__(99420);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/finish.js + 33 modules
var finish = __webpack_require__(43999);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/progress.js
var progress = __webpack_require__(77226);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/read-ahead.js
/** More would hold up the comparison's queries, whose time is limited. */
const MOST_TABLES = 32;
/** Starts to sign in and to read the tables' columns, which on a distant warehouse takes seconds. */
function readAhead({ dialect, findTable }, models) {
    // dbt may be about to run, and needs the file's lock.
    if (dialect.traits.runsInProcess)
        return;
    const ids = new Set(models.flatMap(({ parentIds, uniqueId }) => [...parentIds, uniqueId]));
    // Whoever needs a table meets the same failure, and reports it.
    for (const id of [...ids].slice(0, MOST_TABLES))
        findTable(id).catch(() => undefined);
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/select.js + 1 modules
var setup_select = __webpack_require__(40263);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/commands/generate.js


















/** The whole run. Stages that see all models are here; those that see one are below. */
async function generate(inputs) {
    const selected = await (0,setup_select/* select */.L)(inputs);
    const baseSideOnce = (0,lazy/* once */.Oo)(() => (0,base/* findBaseSide */.e)(inputs, selected));
    const startDbt = (services) => {
        readAhead(services, selected.models);
        return baseSideOnce();
    };
    const reviewAll = async (services) => {
        const baseSide = await baseSideOnce();
        const comparison = await (0,compare/* compare */.UD)(services, selected, baseSide);
        const review = reviewModel({ edited: baseSide.edited, comparisons: comparison.items });
        const outcomes = await (0,each_model/* eachModel */.B)(services, selected.models, review, comparison.changes);
        return { comparison, outcomes: (0,one_cause/* mergeFindings */.D)(outcomes) };
    };
    const { results, usage } = await (0,setup_services/* withServices */.l)(inputs, selected, reviewAll, startDbt);
    const baseSide = await baseSideOnce();
    const run = results ? { ...results, usage } : await (0,compare/* compareAlone */.rS)(inputs, selected, baseSide);
    const breaking = await breakingChanges(inputs, selected, baseSide, run.outcomes);
    // The patch stage, then the report and its gates.
    return (0,finish/* finish */.O)(inputs, run.outcomes, { ...breaking, ...ofRun(selected, run) }, selected.catalog);
}
function reviewModel(changed) {
    return async (services, model, proposals) => {
        const { config, contracts, parser, ciBuild } = services;
        const stage = (0,progress/* stagesOf */.Z)(services.host, model.node);
        const contract = (0,model_contract/* contractFor */.G)(contracts, model, { parser, ciBuild });
        const safety = await stage('safety', `${config.safety.mode} mode`, () => (0,clearance/* clearModel */.l)(services, model, contract.sensitive));
        const { drafter, grader } = (0,setup_services/* llmFor */.N)(services, model, safety);
        const offered = await (0,facts/* catalogDocs */.j2)(services.catalog, model);
        const drafting = drafter ? `asking ${drafter.model}` : 'by rules';
        const [draft, concerns] = await stage('draft', drafting, () => Promise.all([
            (0,draft_model/* draftModel */.rh)(services, { ...safety, model, llm: drafter, offered }),
            concernsAbout(services, model, contract.sensitive, changed),
        ]));
        const candidates = await concerns.withoutDisputed(draft.candidates);
        const tested = { clients: services, model, grain: (0,rules/* grainOf */.n)(model), proposals, candidates };
        const alongside = [...constraintChecks(model), ...contract.checks];
        const running = `running ${(0,words/* count */.U9)(candidates.tests.length, 'drafted test')}`;
        const pruned = await stage('prune', running, () => pruneDrafts({ ...safety, ...draft, ...tested, alongside }));
        const graded = await stage('grade', grader ? 'asking the grader' : 'skipped, with no LLM', () => gradeModel(services, { ...pruned, llm: grader, rewrite: draft.rewrite }));
        const { measurements } = pruned;
        const unchecked = uncheckedConstraints(model, measurements, services.location.projectPath);
        return {
            ...pruned,
            ...graded,
            concerns: concerns.report,
            drift: findDrift(model, measurements),
            contract_rules: [...contract.evaluate(measurements), ...unchecked],
            notes: [...draft.notes, ...concerns.notes, ...pruned.notes],
        };
    };
}
function ofRun(selected, { comparison, usage }) {
    return {
        data_changes: [...comparison.items],
        notes: [...selected.notes, ...comparison.notes],
        not_reviewed: selected.notReviewed,
        usage,
    };
}


/***/ }),

/***/ 76020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ tableIn)
/* harmony export */ });
/** `schema.table` or `database.schema.table`, as its parts. */
function tableIn(text, schema) {
    const parts = text.replace(/["`]/g, '').split('.');
    return { table: parts.at(-1) ?? text, schema: parts.at(-2) ?? schema ?? null };
}


/***/ })

};
