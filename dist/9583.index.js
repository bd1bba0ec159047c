export const id = 9583;
export const ids = [9583];
export const modules = {

/***/ 60380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pruneExisting: () => (/* binding */ pruneExisting)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/index.js + 34 modules
var rules = __webpack_require__(12485);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/existing.js
var existing = __webpack_require__(97754);
// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/sql/varying.js
var varying = __webpack_require__(65749);
// EXTERNAL MODULE: ./.cache/compiled/rerun/fingerprint.js
var fingerprint = __webpack_require__(85191);
// EXTERNAL MODULE: ./.cache/compiled/rerun/keys.js
var keys = __webpack_require__(97623);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/aimed.js
var probe_aimed = __webpack_require__(49890);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/experiment.js
var probe_experiment = __webpack_require__(55175);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/fault.js
var fault = __webpack_require__(11706);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/index.js + 24 modules
var faults = __webpack_require__(83751);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/inherited.js
var probe_inherited = __webpack_require__(81744);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/upstream.js
var probe_upstream = __webpack_require__(98873);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/existing-evidence.js









/** Why the SQL alone says that the test cannot fail. The faults must agree before it is believed. */
function whyItCannotFail({ spec, where }, model) {
    const column = spec?.type === 'not_null' ? (0,probe_inherited/* columnShape */.C)(model, spec.column) : undefined;
    if (!column?.traced || column.nullableByJoin || column.passthrough)
        return null;
    // A key is worth its test however it is made.
    if ((0,keys/* namedLikeKey */.A)(column.name))
        return null;
    // A filter that matches no row today hides every fault from the test.
    if (where !== null || model.node.materialized === 'incremental')
        return null;
    const what = column.literal ? 'is a constant' : 'is computed in a way that gives no null';
    return `${(0,words/* code */.aY)(column.name)} ${what}`;
}
function redundancy(test, model) {
    const inherited = test.spec && (0,probe_inherited/* inheritedTest */.$)(model, test.spec);
    if (!inherited || (test.severity === 'error' && inherited.test.severity === 'warn'))
        return null;
    const { parent, test: theirs } = inherited;
    return (`${(0,words/* code */.aY)(test.column ?? '')} is copied unchanged from ${(0,fault/* nodeName */.qp)(parent)}, ` +
        `whose own ${(0,words/* code */.aY)(theirs.macro ?? theirs.name)} test on ${(0,words/* code */.aY)(theirs.column ?? '')} catches the same faults first.`);
}
function uniqueById(faults) {
    return [...new Map(faults.map((fault) => [fault.id, fault])).values()];
}
/** A test that nothing has broken yet is tried once more, with its safeguards in the SQL taken out. */
async function retryWithoutSafeguards(suspects, possible, prepared) {
    const planned = new Map([...suspects].map(([runnable, aim]) => [runnable, (0,probe_aimed/* withSafeguardsLost */.Y)(aim.faults, possible)]));
    const faults = uniqueById([...planned.values()].flat()).slice(0, prepared.config.probe.max_faults);
    if (faults.length === 0)
        return { planned, observations: [] };
    const checks = [...suspects.keys()].map(({ check }) => check);
    const experiment = await (0,probe_experiment/* runExperiment */.p)(prepared, checks, faults);
    return { planned, observations: 'obstacle' in experiment ? [] : experiment.observations };
}
async function gatherEvidence(tests, prepared) {
    const { model } = prepared.build;
    const possible = (0,faults/* listFaults */.O)(prepared.build, prepared.inputs);
    const drawn = possible.slice(0, prepared.config.probe.max_faults);
    const aims = new Map(tests.map((runnable) => [runnable, (0,probe_aimed/* aimAt */.h)(runnable, prepared)]));
    const aimed = uniqueById([...aims.values()].flatMap(({ faults }) => faults));
    const checks = tests.map(({ check }) => check);
    const first = await (0,probe_experiment/* runExperiment */.p)(prepared, checks, [...aimed, ...drawn]);
    if ('obstacle' in first)
        return first.obstacle;
    const catchesOf = ({ check }, { observations }) => observations
        .filter(({ caughtBy, difference }) => caughtBy.includes(check.id) && (0,fingerprint/* differs */.Ag)(difference))
        .map(({ fault }) => fault);
    const suspects = [...aims].filter(([runnable]) => catchesOf(runnable, first).length === 0 && whyItCannotFail(runnable.test, model));
    const second = await retryWithoutSafeguards(new Map(suspects), possible, prepared);
    const observations = [...first.observations, ...second.observations];
    const ranIds = new Set(observations.map(({ fault }) => fault.id));
    const maybeRedundant = tests.filter(({ test }) => redundancy(test, model));
    const upstream = await (0,probe_upstream/* catchUpstream */.f)(uniqueById(maybeRedundant.flatMap((runnable) => catchesOf(runnable, first))), prepared);
    const probed = [...aims].filter(([{ check }]) => first.probedIds.has(check.id));
    return new Map(probed.map(([runnable, aim]) => {
        const bearing = [...aim.faults, ...(second.planned.get(runnable) ?? [])];
        const isAimed = ({ id }) => Number(bearing.some((fault) => fault.id === id));
        const catches = catchesOf(runnable, { observations }).sort((a, b) => isAimed(b) - isAimed(a));
        const evidence = {
            catches,
            ownCatches: catches.filter((fault) => !upstream.caught.has(fault)),
            exhaustive: aim.complete && bearing.every(({ id }) => ranIds.has(id)),
            tried: [...drawn, ...bearing].filter(({ id }) => ranIds.has(id)).length,
        };
        return [runnable, evidence];
    }));
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/prepare.js + 1 modules
var prepare = __webpack_require__(32576);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/existing-tests.js






/** The grain, and whatever the project's own tests treat as a key. */
function keyVerdict({ spec }, { grain, model }) {
    const tested = (spec && (0,specs/* columnsOf */.PL)(spec)) ?? [];
    const within = (key) => tested.every((column) => key.some((name) => (0,words/* sameName */.q)(name, column)));
    if (spec?.type !== 'not_null' && !(0,specs/* testsAKey */.sL)(spec))
        return null;
    const names = tested.map(words/* code */.aY).join(', ');
    if (grain && within(grain))
        return { verdict: 'guards', why: `Pins the model’s grain (${names}).` };
    const keys = model.existingTests.flatMap((test) => test.spec ?? []).filter(specs/* testsAKey */.sL);
    const pinsKey = keys.some((key) => within((0,specs/* columnsOf */.PL)(key) ?? []));
    return pinsKey ? { verdict: 'guards', why: `Pins a key of the model (${names}).` } : null;
}
/** Whether another target or variable could compute the test's column in another way. */
function variesBySetting({ column }, model) {
    const isCopied = Boolean((0,probe_inherited/* columnShape */.C)(model, column ?? '')?.passthrough);
    return (0,varying/* varyingSqlOf */.M)(model.node).parts.some(({ kind }) => kind === 'branch' || (kind === 'value' && !isCopied));
}
function verdictFrom(test, evidence, model) {
    const { catches, ownCatches, exhaustive, tried } = evidence;
    // A package's test may take arguments that change its meaning, and another run other SQL.
    const isPlain = test.macro === test.spec?.type && !test.redefinition && !variesBySetting(test, model);
    const redundant = isPlain && redundancy(test, model);
    if (redundant && exhaustive && catches.length > 0 && ownCatches.length === 0) {
        return { verdict: 'redundant', why: redundant };
    }
    const shown = ownCatches[0] ?? catches[0];
    if (shown)
        return { verdict: 'guards', why: `Would fail if ${shown.condition}.` };
    // Two safeguards in the SQL hide a null input from faults that remove only one.
    const readsInput = Boolean((0,probe_inherited/* columnShape */.C)(model, test.column ?? '')?.sources.length);
    const reason = isPlain && exhaustive && !readsInput ? whyItCannotFail(test, model) : null;
    const faults = (0,words/* count */.U9)(tried, 'fault');
    if (reason) {
        return {
            verdict: 'always-passes',
            why: `${reason}, and none of ${faults} in the SQL and its inputs made it fail.`,
        };
    }
    return {
        verdict: 'unproven',
        why: `None of ${faults} made it fail, but it may guard against one that the probe cannot simulate.`,
    };
}
/** Decides on passing tests that people wrote. Where there is any doubt, the test stays. */
async function probeExisting(request) {
    const { tests, model } = request;
    const others = tests.filter(({ test }) => keyVerdict(test, request) === null);
    const prepared = others.length === 0 ? { obstacle: '' } : await (0,prepare/* prepareProbe */.q)(request);
    const evidence = 'obstacle' in prepared
        ? prepared.obstacle
        : await gatherEvidence(others, prepared).finally(() => prepared.samples.drop());
    function verdictOf(runnable) {
        const key = keyVerdict(runnable.test, request);
        if (key)
            return key;
        if (typeof evidence === 'string') {
            return { verdict: 'unproven', why: `The model was not probed: ${evidence}.` };
        }
        const found = evidence.get(runnable);
        if (found)
            return verdictFrom(runnable.test, found, model);
        return { verdict: 'unproven', why: 'The probe cannot run it on a re-run of this model alone.' };
    }
    return new Map(tests.map((runnable) => [runnable.test.uniqueId, verdictOf(runnable)]));
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/request.js
var request = __webpack_require__(92606);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/measure.js + 2 modules
var measure = __webpack_require__(52535);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/skipped.js
var prune_skipped = __webpack_require__(33975);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/audit.js + 1 modules
var audit = __webpack_require__(95556);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/decide.js
var decide = __webpack_require__(59412);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/entries.js
var entries = __webpack_require__(11310);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/evidence.js
var evidence = __webpack_require__(24173);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/findings.js + 1 modules
var findings = __webpack_require__(42531);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/index.js + 2 modules
var verdicts = __webpack_require__(56453);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/prune-existing.js











async function probePassing(tested, runnable, measurements) {
    const probing = (0,request/* probeClients */.N)(tested);
    const tests = runnable.filter(({ check }) => (0,evidence/* passes */.WE)(measurements.get(check.id)));
    if (probing === null || tests.length === 0)
        return new Map();
    const verdicts = await probeExisting({ ...probing, tests, grain: tested.grain });
    return new Map([...verdicts].map(([id, { verdict, why }]) => [
        id,
        { reason: verdict === 'unproven' ? 'kept-without-evidence' : verdict, why },
    ]));
}
const queryFailed = (measurement) => measurement.status === 'unmeasured' && measurement.cause === 'query-error';
/** Gives the project's own tests their verdicts, and proposes removing those that do no work. */
async function pruneExistingTests(tested, { runnable, skipped }) {
    const { clients, model } = tested;
    const { node, columns } = model;
    const { rows, measurements } = await (0,measure/* measure */.x)(tested, runnable.map(({ check }) => check));
    const probed = await probePassing(tested, runnable, measurements);
    const ids = (0,existing/* existingIds */.Q0)(model.existingTests);
    const circumstances = {
        config: clients.config.prune,
        trusted: clients.trusted.has(node.uniqueId),
    };
    const decided = [];
    for (const { test } of runnable) {
        const measurement = measurements.get(test.uniqueId);
        if (measurement && !queryFailed(measurement)) {
            const head = {
                artifact_id: ids.get(test) ?? test.uniqueId,
                test_type: test.spec?.type ?? test.macro ?? 'custom_sql',
                column: test.column,
                label: (0,existing/* existingLabel */.kg)(test),
                author: 'project',
            };
            const entry = (0,entries/* verdictEntry */.Qi)(head, (0,decide/* decideExisting */.k9)(test, measurement, probed.get(test.uniqueId), circumstances), measurement);
            decided.push({ entry, proposed: entry.tier === 'dropped' ? test : null });
        }
    }
    await (0,audit/* auditVerdicts */.g)(tested, decided);
    const removals = runnable
        .map(({ test }) => test)
        .filter((test) => decided.some(({ proposed }) => proposed === test));
    const failing = (0,findings/* failingExisting */.q)(runnable.filter(({ test }) => !removals.includes(test)), tested, measurements);
    return {
        model,
        drafter: 'none',
        rows,
        decided,
        proposal: { node, columns, tests: [], docs: [], removals },
        findings: (await (0,findings/* findingsOf */.W)(tested, failing, measurements)).findings,
        skipped_tests: [
            ...skipped,
            // The others have an entry that says why; a gate needs them named here too.
            ...(0,prune_skipped/* unmeasuredTests */.F)(runnable, measurements).filter(({ reason }) => reason === 'query-failed' || clients.config.gate.findings),
        ],
        probe: verdicts/* NOT_PROBED */.PL,
        drift: [],
        contract_rules: [],
        notes: [],
        gradeSidecar: null,
    };
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/each-model.js + 2 modules
var each_model = __webpack_require__(99420);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/finish.js + 33 modules
var finish = __webpack_require__(43999);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/progress.js
var progress = __webpack_require__(77226);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/select.js + 1 modules
var setup_select = __webpack_require__(40263);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/services.js + 25 modules
var services = __webpack_require__(32724);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/commands/prune-existing.js











async function testsToAudit({ request, host }, model) {
    const tests = model.existingTests.filter((test) => (0,existing/* belongsTo */.g4)(test, model));
    if (request.schema === undefined)
        return tests;
    const file = await (0,promises_.realpath)((0,external_node_path_.resolve)(host.cwd, request.schema)).catch(() => null);
    if (file === null) {
        throw new errors/* SignalForgeError */.G1('schema-file-invalid', `${(0,words/* code */.aY)(request.schema)} does not exist.`, {
            fix: 'Correct the path, or leave out --schema to judge all of the model’s tests.',
        });
    }
    return tests.filter(({ macro, path }) => macro === null || (0,external_node_path_.resolve)(model.project.dir, path) === file);
}
async function auditModel(services, model) {
    const tests = (0,existing/* sortExisting */.QL)(await testsToAudit(services, model), model);
    const stage = (0,progress/* stagesOf */.Z)(services.host, model.node);
    return stage('prune', `running ${(0,words/* count */.U9)(tests.runnable.length, 'existing test')}`, () => pruneExistingTests({ clients: services, model, grain: (0,rules/* grainOf */.n)(model) }, tests));
}
/** Runs the tests that the models already have, with no LLM, and proposes removals. */
async function pruneExisting(inputs) {
    const selected = await (0,setup_select/* select */.L)(inputs);
    const { results, usage } = await (0,services/* withServices */.l)(inputs, selected, (services) => (0,each_model/* eachModel */.B)(services, selected.models, auditModel));
    return (0,finish/* finish */.O)(inputs, results ?? [], { not_reviewed: selected.notReviewed, usage }, selected.catalog);
}


/***/ }),

/***/ 61318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 63102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ }),

/***/ 49567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ai: () => (/* binding */ number)
/* harmony export */ });
/* unused harmony exports string, boolean, bigint, date */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42047);


function string(params) {
    return core._coercedString(schemas.ZodString, params);
}
function number(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedNumber */ .qG(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodNumber */ .rSt, params);
}
function boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}


/***/ })

};
