export const id = 2911;
export const ids = [2911];
export const modules = {

/***/ 17888:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17843);

const exitCode = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runAction */ .C)();
// A driver's open socket must not keep the job waiting.
process.stdout.write('', () => process.exit(exitCode));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 17843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.cache/compiled/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(78414);
// EXTERNAL MODULE: ./.cache/compiled/node_modules/@actions/core/lib/summary.js
var lib_summary = __webpack_require__(84517);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/secrets.js
var core_secrets = __webpack_require__(80961);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/headline.js
var headline = __webpack_require__(7447);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/escape.js
var report_escape = __webpack_require__(37320);
;// CONCATENATED MODULE: ./.cache/compiled/github/failures.js

const MAX_MESSAGE_CHARS = 200;
/** What a failed request means. Null where the error did not come from a request. */
function failureOf(thrown) {
    if (!(thrown instanceof Error) || !('status' in thrown))
        return null;
    const { status, message } = thrown;
    if (status === 429 || (status === 403 && /rate limit/i.test(message)))
        return 'rate-limit';
    if (status === 401)
        return 'bad-token';
    if (status === 403)
        return 'denied';
    if (status === 404)
        return 'missing';
    return typeof status === 'number' && status < 500 ? 'invalid' : 'outage';
}
/** GitHub answers some writes by a read-only token with 404. */
function cannotWrite(thrown) {
    const failure = failureOf(thrown);
    return failure === 'denied' || failure === 'missing';
}
/** Resolves to null where the request fails in one of the ways listed. */
async function tolerate(request, ...failures) {
    try {
        return await request;
    }
    catch (thrown) {
        if (failures.some((failure) => failure === failureOf(thrown)))
            return null;
        throw thrown;
    }
}
/** `doing` completes "Could not ...". */
function explainFailure(thrown, doing) {
    const failure = failureOf(thrown);
    if (failure === null)
        return (0,core_errors/* asSignalForgeError */.IU)(thrown);
    const what = `Could not ${doing}: ${reasonOf(thrown)}`;
    if (failure === 'outage' || failure === 'rate-limit') {
        return new core_errors/* SignalForgeError */.G1('github-unavailable', what, { cause: thrown });
    }
    return new core_errors/* SignalForgeError */.G1('github-refused', what, { cause: thrown });
}
/** An outage can answer with a whole HTML page, or with nothing. */
function reasonOf(thrown) {
    const message = (0,core_errors/* messageOf */.bD)(thrown).replace(/ - https?:\/\/\S+$/, '');
    if (message.trim() === '' || message.trimStart().startsWith('<'))
        return 'GitHub is unavailable.';
    return message.replace(/\s+/g, ' ').slice(0, MAX_MESSAGE_CHARS);
}

;// CONCATENATED MODULE: ./.cache/compiled/github/check.js


const MAX_CHECK_BYTES = 65_535;
const MAX_TITLE_CHARS = 255;
const ANNOTATIONS_PER_REQUEST = 50;
const MAX_ANNOTATIONS = 250;
function openCheckRun({ api, repo }, options) {
    const startedAt = new Date().toISOString();
    let id;
    async function send(headSha, content) {
        const { report, summary, text } = content;
        const waiting = content.annotations.slice(0, MAX_ANNOTATIONS).map(toApiAnnotation);
        do {
            const annotations = waiting.splice(0, ANNOTATIONS_PER_REQUEST);
            const result = {
                ...repo,
                status: 'completed',
                conclusion: conclusionOf(report.exit_tier, options.failOn),
                output: { title: shorten(titleOf(report)), summary, text, annotations },
            };
            if (id === undefined) {
                const identity = { name: options.name, head_sha: headSha, details_url: options.runUrl };
                id = (await api.checks.create({ ...result, ...identity, started_at: startedAt })).data.id;
            }
            else {
                await api.checks.update({ ...result, check_run_id: id });
            }
        } while (waiting.length > 0);
        return id;
    }
    return {
        publish: (headSha, content) => send(headSha, content).catch((thrown) => {
            if (cannotWrite(thrown))
                return null;
            throw thrown;
        }),
    };
}
function titleOf(report) {
    const verdict = `Tier ${report.exit_tier}: ${(0,headline/* headline */.P)(report)}`;
    const cause = report.errors.find((error) => error.tier === report.exit_tier);
    return cause ? `${verdict}. ${(0,report_escape/* oneLine */.TN)(cause.what)}` : verdict;
}
function conclusionOf(tier, failOn) {
    if (tier === 0)
        return 'success';
    return failOn.includes(tier) ? 'failure' : 'neutral';
}
function toApiAnnotation({ path, line, title, message }) {
    const lines = { start_line: line, end_line: line };
    return { path, ...lines, annotation_level: 'warning', title: shorten(title), message };
}
function shorten(title) {
    const characters = [...title];
    if (characters.length <= MAX_TITLE_CHARS)
        return title;
    return `${characters.slice(0, MAX_TITLE_CHARS - 1).join('')}…`;
}

// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(86856);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 3 modules
var dist_src = __webpack_require__(11267);
// EXTERNAL MODULE: ./node_modules/bottleneck/light.js
var light = __webpack_require__(63251);
// EXTERNAL MODULE: ./.cache/compiled/core/version.js
var version = __webpack_require__(76668);
;// CONCATENATED MODULE: ./.cache/compiled/github/client.js





const REQUEST_TIMEOUT_MS = 30_000;
const OUTAGE_RETRIES = 2;
const RATE_LIMIT_RETRIES = 2;
/** Covers a secondary limit's minute. The hourly limit is not worth a runner's time. */
const MAX_RATE_LIMIT_WAIT_SECONDS = 90;
const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];
/** For a request that creates something: a 502 can follow a success, and a retry would post twice. */
const NO_RETRY = { request: { retries: 0 } };
function connect({ token, apiUrl, repo, log }) {
    function shouldWait(seconds, _request, _api, tries) {
        const wait = seconds <= MAX_RATE_LIMIT_WAIT_SECONDS && tries < RATE_LIMIT_RETRIES;
        if (wait)
            log(`GitHub limited the rate. Waiting ${seconds} s.`);
        return wait;
    }
    // The plugin spaces writes up to 3 s apart. A run makes too few to reach the 80 a minute allowed.
    const unspaced = new light.Group({ maxConcurrent: 1 });
    const silent = () => undefined;
    const api = new (dist_src/* Octokit */.E.plugin(dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A))({
        auth: token,
        baseUrl: apiUrl.replace(/\/+$/, ''),
        userAgent: `signalforge/${version/* VERSION */.x}`,
        log: { debug: silent, info: silent, warn: silent, error: silent },
        request: { fetch: fetchWithTimeout },
        retry: { retries: OUTAGE_RETRIES, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451] },
        throttle: {
            onRateLimit: shouldWait,
            onSecondaryRateLimit: shouldWait,
            write: unspaced,
            notifications: unspaced,
        },
    });
    return { api, repo };
}
/** The toolkit's fetch honours a self-hosted runner's proxy, but is slow to load. */
async function chooseFetch() {
    if (!PROXY_VARIABLES.some((name) => process.env[name]))
        return fetch;
    const { defaults } = await Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(6679)]).then(__webpack_require__.bind(__webpack_require__, 26679));
    return defaults.request?.fetch;
}
async function fetchWithTimeout(url, init) {
    const send = await chooseFetch();
    return send(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
}

// EXTERNAL MODULE: ./.cache/compiled/stages/report/errors.js
var report_errors = __webpack_require__(8748);
;// CONCATENATED MODULE: ./.cache/compiled/github/authorship.js

const FORMAT_VERSION = 1;
const MARKER = /^<!-- signalforge:v\d+ (\S+) -->/;
const WORKFLOW_TOKEN_LOGIN = 'github-actions[bot]';
function createAuthorship(github, checkName) {
    let viewer;
    return {
        mark(label, body) {
            const fields = new URLSearchParams({ check: checkName, ...label }).toString();
            return `<!-- signalforge:v${FORMAT_VERSION} ${fields.replaceAll('--', '%2D%2D')} -->\n${body}`;
        },
        async ours(posts) {
            const marked = posts
                .map((post) => ({ ...post, label: labelOf(post.body ?? '') }))
                .filter(({ label }) => label.check === checkName);
            if (marked.length === 0)
                return [];
            const login = await (viewer ??= viewerLogin(github));
            // GraphQL spells an app's login without the suffix in some places.
            return marked.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
        },
    };
}
function labelOf(body) {
    return Object.fromEntries(new URLSearchParams(MARKER.exec(body)?.[1]));
}
/** Unlike `GET /user`, this answers workflow, app and personal tokens alike. */
async function viewerLogin({ api }) {
    const request = api.graphql('query { viewer { login } }');
    return (await tolerate(request, 'denied', 'missing'))?.viewer.login ?? WORKFLOW_TOKEN_LOGIN;
}

// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var hash = __webpack_require__(68234);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/concerns.js
var concerns = __webpack_require__(90076);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/sentences.js
var sentences = __webpack_require__(41573);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./.cache/compiled/github/anchors.js

/** The added and context lines of each hunk: all that an inline comment can anchor on. */
function hunksOf(patch) {
    return [...(patch ?? '').matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)]
        .map(([, start, length = '1']) => ({
        start: Number(start),
        end: Number(start) + Number(length) - 1,
    }))
        .filter(({ start, end }) => start <= end);
}
function hunksOfFile(files, path) {
    return hunksOf(files.find((file) => file.path === path)?.patch);
}
function hunkAround(hunks, range) {
    return hunks.find((hunk) => hunk.start <= range.start && range.end <= hunk.end);
}
/** Where a line of the checked-out file is in the head's copy. Null where the head lacks it. */
function lineInHead(location, checkedOut, head) {
    if (checkedOut === head)
        return location.line;
    const headLines = head.split(/\r?\n/);
    let passed = 0;
    let headPassed = 0;
    for (const part of (0,array/* diffArrays */.E)(checkedOut.split(/\r?\n/), headLines)) {
        if (!part.added && location.line <= passed + part.count) {
            if (!part.removed)
                return headPassed + location.line - passed;
            break;
        }
        if (!part.added)
            passed += part.count;
        if (!part.removed)
            headPassed += part.count;
    }
    return onlyLineWith(location.text, headLines);
}
/** The base branch may have moved or re-indented the line. */
function onlyLineWith(text, lines) {
    const trimmed = lines.map((line) => line.trim());
    const first = trimmed.indexOf(text.trim());
    return first !== -1 && first === trimmed.lastIndexOf(text.trim()) ? first + 1 : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/github/remarks.js


async function remarkAt(location, modelPath, { label, body, title, sentences }, sources) {
    const path = location?.path ?? modelPath;
    const line = await headLine(location, sources);
    const range = line === null ? null : { start: line, end: line };
    const hunks = hunksOfFile(sources.files, path);
    const message = sentences.flatMap((sentence) => sentence === null ? [] : (0,report_escape/* terminalText */.eR)(sentence));
    return {
        label,
        path,
        anchor: range && hunkAround(hunks, range) ? range : null,
        body,
        annotation: { path, line: line ?? 1, title: (0,report_escape/* terminalText */.eR)(title), message: message.join('\n') },
    };
}
async function headLine(location, sources) {
    if (location === null)
        return null;
    if (sources.head === null)
        return location.line;
    // Without its line the finding is still reported, on the file.
    const head = await sources.head.read(location.path).catch(() => null);
    const checkedOut = await sources.checkout.read(location.path);
    return head && checkedOut && lineInHead(location, checkedOut.toString(), head.toString());
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./.cache/compiled/github/suggestions.js


/** Edits this close may be halves of one addition, and either half alone could break the file. */
const MAX_GAP_WITHIN_EDIT = 3;
/** The edits that fall inside the pull request's hunks, as one suggestion a hunk. */
function suggestionsFor(before, after, hunks) {
    // A suggestion cannot say how its lines end, nor keep a byte order mark.
    if (/[\r\uFEFF]/.test(before + after))
        return [];
    const newLines = linesOf(after);
    const byHunk = new Map();
    for (const edit of editsBetween(linesOf(before), newLines)) {
        for (const anchored of waysToAnchor(edit)) {
            const hunk = hunkAround(hunks, { start: anchored.from + 1, end: anchored.to });
            if (hunk === undefined)
                continue;
            byHunk.set(hunk, joinEdits(byHunk.get(hunk) ?? anchored, anchored));
            break;
        }
    }
    return [...byHunk.values()].map(({ from, to, newFrom, newTo }) => ({
        start: from + 1,
        end: to,
        lines: newLines.slice(newFrom, newTo),
    }));
}
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function editsBetween(oldLines, newLines) {
    const edits = [];
    let from = 0;
    let newFrom = 0;
    for (const { added, removed, count } of (0,array/* diffArrays */.E)(oldLines, newLines)) {
        const to = from + (added ? 0 : count);
        const newTo = newFrom + (removed ? 0 : count);
        if (added || removed) {
            const edit = { from, to, newFrom, newTo };
            const last = edits.at(-1);
            if (last && from - last.to <= MAX_GAP_WITHIN_EDIT)
                edits.splice(-1, 1, joinEdits(last, edit));
            else
                edits.push(edit);
        }
        [from, newFrom] = [to, newTo];
    }
    return edits;
}
function joinEdits(first, last) {
    return { from: first.from, newFrom: first.newFrom, to: last.to, newTo: last.newTo };
}
/** An insertion replaces no line, so it takes along the line above it or the line below. */
function waysToAnchor(edit) {
    if (edit.to > edit.from)
        return [edit];
    return [
        { ...edit, from: edit.from - 1, newFrom: edit.newFrom - 1 },
        { ...edit, to: edit.to + 1, newTo: edit.newTo + 1 },
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/github/suggestion-remarks.js





const MAX_SUGGESTION_BYTES = 60_000;
/** Null where it had to be altered for display, since it would then commit the altered text. */
function suggestionBlock(lines) {
    if (lines.length === 0)
        return '```suggestion\n```';
    const content = lines.join('\n');
    const block = (0,report_escape/* fence */.EU)(`${content}\n`, 'suggestion');
    return block.includes(content) && Buffer.byteLength(block) <= MAX_SUGGESTION_BYTES ? block : null;
}
/** `changes` are against the head, by path from the repository's root. */
function suggestionRemarks(changes, files) {
    return changes.flatMap(({ path, before, after }) => {
        if (before === null || after === null || !(0,external_node_buffer_.isUtf8)(before) || !/\.ya?ml$/i.test(path))
            return [];
        const hunks = hunksOfFile(files, path);
        const text = (bytes) => Buffer.from(bytes).toString();
        return suggestionsFor(text(before), text(after), hunks).flatMap(({ lines, ...anchor }) => {
            const block = suggestionBlock(lines);
            if (block === null)
                return [];
            const content = lines.join('\n');
            const label = { kind: 'suggestion', id: (0,hash/* hash8 */.v)(`${path}\n${content}`) };
            const body = `Proposed tests and docs. The review gives the evidence for each.\n\n${block}`;
            return [{ label, path, anchor, body, annotation: null }];
        });
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/github/concern-remarks.js





/** The lines that a suggestion would replace, where the diff shows them and the head has them as proved. */
async function replaceable({ path, anchor }, before, { files, head, checkout }) {
    if (anchor === null)
        return null;
    const range = { start: anchor.start, end: anchor.start + before.length - 1 };
    if (!hunkAround(hunksOfFile(files, path), range))
        return null;
    const file = await (head ?? checkout).read(path).catch(() => null);
    const lines = file
        ?.toString()
        .split(/\r?\n/)
        .slice(range.start - 1, range.end);
    return lines?.join('\n') === before.join('\n') ? range : null;
}
async function concernRemark(model, concern, sources) {
    const { id, what, fix, location, suggestion } = concern;
    const owner = model.model_unique_id;
    const text = {
        label: { kind: 'concern', id: (0,hash/* hash8 */.v)(`${owner} ${id}`), model: owner },
        body: (0,concerns/* renderConcern */.N)(concern, null),
        title: `The LLM’s concern in ${model.model_name}`,
        sentences: [what, (0,sentences/* proofSentence */.U$)(concern), fix],
    };
    const remark = await remarkAt(location, model.model_path, text, sources);
    const block = suggestion && suggestionBlock(suggestion.after);
    const anchor = block && (await replaceable(remark, suggestion.before, sources));
    if (!anchor)
        return remark;
    // A comment's range cannot be edited, so a suggestion for other lines needs a new comment.
    const label = { ...text.label, id: (0,hash/* hash8 */.v)(`${text.label.id} ${suggestion.before.length}`) };
    return { ...remark, label, anchor, body: (0,concerns/* renderConcern */.N)(concern, block) };
}
function concernRemarks(models, sources) {
    return Promise.all(models.flatMap((model) => model.concerns.map((each) => concernRemark(model, each, sources))));
}

;// CONCATENATED MODULE: ./.cache/compiled/github/inline.js


const MAX_INLINE_COMMENTS = 10;
/** Keeps a run well under the limit of 80 writes a minute. The next run does the rest. */
const MAX_TIDIED_COMMENTS = 30;
/** The same ones on every run, so that running again adds none. */
function chooseInline(remarks) {
    return remarks.filter((remark) => remark.anchor !== null).slice(0, MAX_INLINE_COMMENTS);
}
function toComment(authorship, remark) {
    const { path, anchor, label, body } = remark;
    const comment = {
        path,
        body: authorship.mark(label, body),
        line: anchor?.end,
        side: 'RIGHT',
    };
    if (anchor === null || anchor.start === anchor.end)
        return comment;
    return { ...comment, start_line: anchor.start, start_side: 'RIGHT' };
}
/** Posts them one by one, and gives those whose anchor GitHub refused. */
async function postInline({ github, pull, authorship }, remarks) {
    const refused = [];
    for (const remark of remarks) {
        const request = github.api.pulls.createReviewComment({
            ...github.repo,
            pull_number: pull.number,
            commit_id: pull.headSha,
            ...toComment(authorship, remark),
            ...NO_RETRY,
        });
        if ((await tolerate(request, 'invalid')) === null)
            refused.push(remark);
    }
    return refused;
}
/** Updates or removes the comments of earlier runs, and gives the remarks that still lack one. */
async function tidyInline({ github, pull, authorship }, plan) {
    const { api, repo } = github;
    const query = { ...repo, pull_number: pull.number, per_page: 100 };
    const all = await api.paginate(api.pulls.listReviewComments, query);
    const answered = new Set(all.map((comment) => comment.in_reply_to_id));
    const alreadyPosted = new Set();
    const chores = [];
    for (const comment of await authorship.ours(all.filter((post) => !post.in_reply_to_id))) {
        const target = { ...repo, comment_id: comment.id };
        const remark = plan.remarks.find(({ label }) => label.id === comment.label.id);
        // GitHub will not apply a suggestion whose lines have changed since.
        const unusable = remark?.body.includes('```suggestion') === true && !comment.line;
        if (remark !== undefined && !unusable) {
            alreadyPosted.add(remark);
            const body = authorship.mark(remark.label, remark.body);
            if (body !== comment.body)
                chores.push(() => api.pulls.updateReviewComment({ ...target, body }));
        }
        else if (!answered.has(comment.id) && (unusable || plan.lookedAt(comment.label))) {
            chores.push(() => api.pulls.deleteReviewComment(target));
        }
    }
    for (const chore of chores.slice(0, MAX_TIDIED_COMMENTS))
        await tolerate(chore(), 'missing');
    return chooseInline(plan.remarks).filter((remark) => !alreadyPosted.has(remark));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/github/commit.js



const SUBJECT = 'Add dbt tests and docs proposed by SignalForge';
/** Adds one commit on top of the head that was reviewed. It never forces. */
async function commitChanges(github, request) {
    if (request.pull.fromFork)
        return { whyNot: 'the branch is in a fork' };
    if (!request.pull.open)
        return { whyNot: 'the pull request is closed' };
    try {
        return await push(github, request);
    }
    catch (thrown) {
        if (cannotWrite(thrown))
            return { whyNot: `the token lacks ${(0,words/* code */.aY)('contents: write')}` };
        if (failureOf(thrown) !== 'invalid')
            throw thrown;
        return { whyNot: `the branch has moved or is protected (${reasonOf(thrown)})` };
    }
}
async function push(github, request) {
    const { api, repo } = github;
    const { pull, head, changes } = request;
    const trailer = `SignalForge-Check: ${request.checkName}`;
    const { data: parent } = await api.git.getCommit({ ...repo, commit_sha: pull.headSha });
    if (request.startedByPush && parent.message.split('\n').includes(trailer)) {
        return { whyNot: 'the last commit is SignalForge’s own, and another could start a loop' };
    }
    const entries = [];
    for (const change of changes)
        entries.push(await treeEntry(github, head, change));
    const tree = await api.git.createTree({ ...repo, base_tree: parent.tree.sha, tree: entries });
    const { data: commit } = await api.git.createCommit({
        ...repo,
        message: `${SUBJECT}\n\n${trailer}`,
        tree: tree.data.sha,
        parents: [pull.headSha],
    });
    await api.git.updateRef({ ...repo, ref: `heads/${pull.branch}`, sha: commit.sha, force: false });
    return { sha: commit.sha };
}
/** Text travels inside the tree's request; only other encodings need an upload of their own. */
async function treeEntry({ api, repo }, head, { path, after }) {
    const mode = (await head.isExecutable(path)) ? '100755' : '100644';
    const entry = { path, mode, type: 'blob' };
    if (after === null)
        return { ...entry, sha: null };
    const bytes = Buffer.from(after);
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return { ...entry, content: bytes.toString() };
    const upload = { ...repo, content: bytes.toString('base64'), encoding: 'base64' };
    return { ...entry, sha: (await api.git.createBlob(upload)).data.sha };
}

;// CONCATENATED MODULE: ./.cache/compiled/github/offer.js



const NOT_FOR_THIS_BRANCH = 'The proposal does not fit this branch’s own files. Merge the base branch into it first.';
const NO_OFFER = { patch: '', changes: [], committed: null, notes: [], errors: [] };
async function makeOffer(github, reviewed, head, options) {
    const offer = await offerOrCommit(github, reviewed, head, options);
    if (options.secrets.hide(offer.patch) === offer.patch)
        return offer;
    // Masked, it would no longer apply.
    const note = 'The patch holds text equal to a credential, so it is not posted. It is in the file that the `patch-path` output names.';
    return { ...offer, patch: '', changes: [], notes: [...offer.notes, note] };
}
async function offerOrCommit(github, reviewed, head, options) {
    const { pull, proposal } = reviewed;
    if (proposal.patch === '')
        return NO_OFFER;
    let offer = { ...NO_OFFER, patch: proposal.patch };
    if (pull === null || head === null) {
        return options.commit ? notCommitted(offer, 'this run has no pull request') : offer;
    }
    try {
        offer = { ...offer, ...(await proposalForHead(reviewed, head)) };
        if (offer.changes.length === 0)
            return { ...offer, notes: [NOT_FOR_THIS_BRANCH] };
        if (!options.commit)
            return offer;
        const outcome = await commitChanges(github, { ...options, pull, head, changes: offer.changes });
        if ('whyNot' in outcome)
            return notCommitted(offer, outcome.whyNot);
        return { ...NO_OFFER, committed: outcome.sha };
    }
    catch (thrown) {
        const doing = options.commit ? 'commit the proposal' : 'read the branch’s files';
        const error = explainFailure(thrown, doing);
        if (options.commit)
            return { ...offer, errors: [error] };
        return { ...offer, notes: [`The patch is against the checked-out commit. ${error.message}`] };
    }
}
/** dbt ran on the merge commit, but the author's branch is where the proposal has to apply. */
async function proposalForHead({ proposal }, head) {
    const fromRoot = (path) => external_node_path_.posix.join(proposal.projectPath, path);
    const reads = [];
    const changes = await proposal.changesAgainst((path) => {
        const read = head.read(fromRoot(path));
        reads.push(read);
        return read;
    });
    // The planner skips a model whose file it cannot read; a part must not pass for the whole.
    await Promise.all(reads);
    return {
        patch: proposal.patchOf(changes),
        changes: changes.map((change) => ({ ...change, path: fromRoot(change.path) })),
    };
}
function notCommitted(offer, why) {
    return { ...offer, notes: [`Nothing was committed: ${why}.`] };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/index.js + 3 modules
var markdown = __webpack_require__(82472);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./.cache/compiled/github/apply-command.js



const MAX_SUMMARY_PATCH_BYTES = 400_000;
const FENCE_BYTES = 100;
const END_OF_PATCH = 'SIGNALFORGE_PATCH';
const MASKED = 'Nothing was applied: part of the patch is missing, or masked as a secret. Use the file that the patch-path output names.';
const UNPACK = 'base64 -d | gunzip | git apply';
function patchInCheck(patch, repo, serverUrl) {
    const packed = pack(patch, MAX_CHECK_BYTES);
    if (packed === null)
        return null;
    const { host } = new URL(serverUrl);
    const gh = host === 'github.com' ? 'gh api' : `gh api --hostname ${host}`;
    // git skips the lines of the fence by itself; base64 does not.
    const apply = packed.apply === UNPACK ? `sed '1d;$d' | ${UNPACK}` : packed.apply;
    return {
        text: (0,report_escape/* fence */.EU)(packed.text, packed.lang),
        hint(id) {
            const read = `${gh} repos/${repo.owner}/${repo.repo}/check-runs/${id} --jq .output.text`;
            const command = (0,report_escape/* fence */.EU)(`${read} | ${apply}`, 'sh');
            return `To accept all of it, run this at the root of your checkout of this branch:\n\n${command}`;
        },
    };
}
/**
 * A section of the job summary with a command that carries the patch inside it. The runner masks
 * every secret of the job there, down to the `{` of a JSON key, and `git apply` would take what is
 * left. So the patch is always compressed, and is applied only if its checksum holds.
 */
function patchInSummary(patch) {
    const text = compressed(patch);
    if (patch === '' || text.length > MAX_SUMMARY_PATCH_BYTES)
        return null;
    const unpacked = 'echo "$patch" | base64 -d | gunzip';
    const command = [
        `(patch=$(cat); if ${unpacked} -t; then ${unpacked} | git apply; else echo '${MASKED}'; false; fi) <<'${END_OF_PATCH}'`,
        text,
        END_OF_PATCH,
    ].join('\n');
    return [
        '<details><summary>Apply the whole patch</summary>',
        'Paste this at the root of your checkout of this branch:',
        (0,report_escape/* fence */.EU)(command, 'sh'),
        '</details>',
    ].join('\n\n');
}
function compressed(patch) {
    const base64 = (0,external_node_zlib_.gzipSync)(patch, { level: 9 }).toString('base64');
    return (base64.match(/.{1,120}/g) ?? []).join('\n');
}
function pack(patch, maxBytes) {
    if (patch === '')
        return null;
    const fits = (text) => Buffer.byteLength(text) + FENCE_BYTES <= maxBytes;
    // Carriage returns, tabs and invisible characters do not survive a code block and a paste.
    const readable = !/[^\P{C}\n]|```/u.test(patch) && patch.endsWith('\n') && !patch.endsWith('\n\n');
    if (readable && fits(patch)) {
        return { text: patch.slice(0, -1), lang: 'diff', apply: 'git apply' };
    }
    const text = compressed(patch);
    return fits(text) ? { text, lang: 'text', apply: UNPACK } : null;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
;// CONCATENATED MODULE: ./.cache/compiled/github/pull-request.js



const repository = schemas/* object */.Ikc({ full_name: schemas/* string */.YjP() });
/** Reads both an event's `pull_request` and the API's. */
const pullRequestSchema = schemas/* object */.Ikc({
    number: schemas/* int */.Whr(),
    state: schemas/* string */.YjP(),
    title: schemas/* string */.YjP().catch(''),
    body: schemas/* string */.YjP().catch(''),
    changed_files: schemas/* int */.Whr().optional(),
    labels: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP() })).catch([]),
    // A deleted fork has no repository.
    head: schemas/* object */.Ikc({ sha: schemas/* string */.YjP(), ref: schemas/* string */.YjP(), repo: repository.nullable() }),
    base: schemas/* object */.Ikc({ sha: schemas/* string */.YjP(), repo: repository }),
})
    .transform(({ number, state, title, body, changed_files, labels, head, base }) => ({
    number,
    text: { title, description: body },
    open: state === 'open',
    fileCount: changed_files ?? null,
    labels: labels.map(({ name }) => name.toLowerCase()),
    headSha: head.sha,
    branch: head.ref,
    baseSha: base.sha,
    fromFork: head.repo?.full_name !== base.repo.full_name,
}));
async function getPullRequest({ api, repo }, number) {
    const response = await tolerate(api.pulls.get({ ...repo, pull_number: number }), 'missing');
    if (response === null) {
        throw new core_errors/* SignalForgeError */.G1('usage', `${repo.owner}/${repo.repo} has no pull request ${number}.`, {
            fix: 'Correct the pr-number input.',
        });
    }
    return pullRequestSchema.parse(response.data);
}

;// CONCATENATED MODULE: ./.cache/compiled/github/review.js





/** GitHub's 65,536, less room for the marker. */
const MAX_BODY_BYTES = 64_000;
const LABEL = { kind: 'review' };
const PAUSE_AFTER_OUTAGE_MS = 1000;
/** Starts over after an outage: looking first is the only safe way to retry a post. */
async function publishReview(conversation, request) {
    try {
        return await attempt(conversation, request);
    }
    catch (thrown) {
        if (failureOf(thrown) !== 'outage')
            throw thrown;
        await (0,promises_.setTimeout)(PAUSE_AFTER_OUTAGE_MS);
        return attempt(conversation, request);
    }
}
async function attempt(conversation, request) {
    const { github, pull, authorship } = conversation;
    const earlier = await findEarlier(conversation, request.as);
    if (earlier === undefined && !request.startNew)
        return { status: 'unneeded' };
    const { headSha } = await getPullRequest(github, pull.number);
    if (headSha !== pull.headSha && headSha !== request.ownCommit)
        return { status: 'superseded' };
    const body = authorship.mark(LABEL, request.body);
    if (request.as === 'comment')
        return putComment(conversation, body, earlier);
    if (earlier === undefined)
        return createReview(conversation, body, chooseInline(request.remarks));
    const target = { ...github.repo, pull_number: pull.number, review_id: earlier.id };
    await github.api.pulls.updateReview({ ...target, body });
    const refused = await postInline(conversation, await tidyInline(conversation, request));
    return { status: 'posted', url: earlier.html_url, refused };
}
async function findEarlier({ github: { api, repo }, pull, authorship }, as) {
    const page = { ...repo, per_page: 100 };
    const posts = as === 'review'
        ? await api.paginate(api.pulls.listReviews, { ...page, pull_number: pull.number })
        : await api.paginate(api.issues.listComments, { ...page, issue_number: pull.number });
    return (await authorship.ours(posts)).findLast(({ label }) => label.kind === LABEL.kind);
}
async function createReview(conversation, body, inline) {
    const { github, pull, authorship } = conversation;
    const create = (remarks) => github.api.pulls.createReview({
        ...github.repo,
        pull_number: pull.number,
        commit_id: pull.headSha,
        event: 'COMMENT',
        body,
        comments: remarks.map((remark) => toComment(authorship, remark)),
        ...NO_RETRY,
    });
    const whole = inline.length > 0 ? await tolerate(create(inline), 'invalid') : null;
    if (whole !== null)
        return { status: 'posted', url: whole.data.html_url, refused: [] };
    // One bad anchor fails the whole review, and GitHub does not say which.
    const { data } = await create([]);
    return { status: 'posted', url: data.html_url, refused: await postInline(conversation, inline) };
}
async function putComment({ github: { api, repo }, pull }, body, earlier) {
    const { data } = earlier
        ? await api.issues.updateComment({ ...repo, comment_id: earlier.id, body })
        : await api.issues.createComment({ ...repo, issue_number: pull.number, body, ...NO_RETRY });
    return { status: 'posted', url: data.html_url, refused: [] };
}

;// CONCATENATED MODULE: ./.cache/compiled/github/pages.js




const MAX_SUMMARY_BYTES = 1024 * 1024 - 100;
function createPages(offer, options) {
    const { runUrl, maxDiffChars } = options;
    const inCheck = patchInCheck(offer.patch, options.repo, options.serverUrl);
    const inSummary = patchInSummary(offer.patch);
    /** The surest way to accept that is open, where the command that reads the check is not. */
    function hint(summaryName) {
        if (offer.committed)
            return `Committed to this branch as ${offer.committed}.`;
        if (inSummary)
            return `To accept all of it, paste the command at the end of ${summaryName}.`;
        if (offer.patch === '')
            return undefined;
        return 'The patch is too large to post. Set `commit: true`, or upload the file that the `patch-path` output names.';
    }
    const linkedHint = hint(`the [job summary](${runUrl})`);
    function render(report, maxChars, applyHint) {
        return (0,markdown/* renderReview */.F)(report, { maxChars, maxDiffChars, summaryUrl: runUrl, applyHint });
    }
    return {
        check: (report) => ({
            summary: render(report, MAX_CHECK_BYTES, linkedHint),
            text: inCheck?.text,
        }),
        review(report, checkRunId) {
            const applyHint = inCheck && checkRunId !== null ? inCheck.hint(checkRunId) : linkedHint;
            const stamp = `<sub>Reviewed at ${options.headSha} in [this run](${runUrl}).</sub>`;
            return `${render(report, MAX_BODY_BYTES - stamp.length, applyHint).trimEnd()}\n\n${stamp}`;
        },
        jobSummary(report) {
            const maxChars = MAX_SUMMARY_BYTES - Buffer.byteLength(inSummary ?? '');
            const page = (0,markdown/* renderReview */.F)(report, { maxChars, applyHint: hint('this page') });
            return [page.trimEnd(), inSummary].filter(Boolean).join('\n\n');
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/regressions.js
var markdown_regressions = __webpack_require__(53207);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/problems.js
var problems = __webpack_require__(38209);
;// CONCATENATED MODULE: ./.cache/compiled/github/problem-remarks.js



/** Regressions, then a broken grain: only so many remarks go inline. */
async function problemRemarks(report, sources) {
    const regressions = report.data_changes.flatMap((change) => change.regressions.map((regression) => ({
        change,
        regression,
        finding: (0,markdown_regressions/* findingOf */.hD)(regression, change, report),
    })));
    const findings = report.models
        .flatMap((model) => model.findings.map((finding) => ({ model, finding })))
        .filter(({ finding }) => !regressions.some((each) => each.finding === finding))
        .sort((a, b) => Number(b.finding.grain) - Number(a.finding.grain));
    return Promise.all([
        ...regressions.map(({ change, regression, finding }) => {
            const model = change.model_unique_id;
            const id = (0,hash/* hash8 */.v)(`${model} ${regression.kind}`);
            const { what, held, cause, location } = regression;
            // It keeps the finding's thread, which an earlier run may have begun.
            const label = finding
                ? findingLabel(model, finding)
                : { kind: 'regression', id, model };
            const body = (0,markdown_regressions/* renderRegression */.O)(regression, change, report);
            const title = `Regression in ${change.model_name}`;
            return remarkAt(location, change.model_path, { label, body, title, sentences: [what, held, cause] }, sources);
        }),
        ...findings.map(({ model, finding }) => {
            const { what, cause, fix, impact, location } = finding;
            const label = findingLabel(model.model_unique_id, finding);
            const text = { label, body: (0,problems/* renderFinding */.Kj)(finding), title: `Finding in ${model.model_name}` };
            return remarkAt(location, model.model_path, { ...text, sentences: [what, cause, fix, impact] }, sources);
        }),
    ]);
}
function findingLabel(model, { artifact_id: artifact }) {
    return { kind: 'finding', id: (0,hash/* hash8 */.v)(`${model} ${artifact}`), model, artifact };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/report/counts.js
var counts = __webpack_require__(6875);
;// CONCATENATED MODULE: ./.cache/compiled/github/reviewed.js

/** A remark that this run did not repeat is fixed only if the run could have found it again. */
function lookedAt(report, { byChanges }, label) {
    if (report.command !== 'generate' && report.command !== 'prune-existing')
        return false;
    if (label.kind === 'regression') {
        const change = report.data_changes.find(({ model_unique_id }) => model_unique_id === label.model);
        if (change)
            return change.status !== 'not-compared' && !change.partial;
        if (report.data_changes.some(({ status }) => status === 'not-compared'))
            return false;
    }
    const model = report.models.find(({ model_unique_id }) => model_unique_id === label.model);
    if (model !== undefined) {
        if (label.kind === 'regression')
            return byChanges;
        if (label.kind === 'concern')
            return model.concerns_checked;
        const entry = model.entries.find(({ artifact_id }) => artifact_id === label.artifact);
        if (entry === undefined)
            return (0,counts/* wasTested */.jq)(model);
        return (entry.reason !== 'kept-without-evidence' || (entry.failures !== null && (0,counts/* wasTested */.jq)(model)));
    }
    const failed = report.errors.some(({ code }) => !/^(gate|grade)-/.test(code));
    return byChanges && !failed && report.not_reviewed.length === 0;
}
/** A run that only failed says so on the check, and starts no review. */
function hasSomethingToSay(report, { byChanges, changes }) {
    const { models, estimates, breaking, not_reviewed, data_changes } = report;
    if (byChanges && changes?.incomplete)
        return true;
    return [models, estimates, breaking, not_reviewed, data_changes].some((list) => list.length > 0);
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.cache/compiled/github/checkout.js







async function openCheckout(workspace, projectDir = '.') {
    const gitRoot = rootAbove((0,external_node_path_.resolve)(workspace, projectDir), workspace) ?? (await rootBelow(workspace));
    const root = gitRoot ?? workspace;
    return {
        root,
        commit: gitRoot === null ? null : await readCommit(gitRoot),
        read: (path) => (0,external_node_fs_promises_.readFile)((0,external_node_path_.join)(root, path)).catch(() => null),
    };
}
/** The base-side parent, where the checkout is a merge of `headSha` into its base. */
function mergedInto({ commit }, headSha) {
    return commit?.parents[1] === headSha ? (commit.parents[0] ?? null) : null;
}
function blobId(content) {
    return (0,external_node_crypto_.createHash)('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}
function rootAbove(dir, workspace) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, '.git')))
        return dir;
    if (dir === (0,external_node_path_.resolve)(workspace) || dir === (0,external_node_path_.dirname)(dir))
        return null;
    return rootAbove((0,external_node_path_.dirname)(dir), workspace);
}
/** actions/checkout puts the repository in a subfolder when it is given a `path`. */
async function rootBelow(workspace) {
    const names = (await (0,external_node_fs_promises_.readdir)(workspace)).filter((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, name, '.git')));
    if (names.length > 1) {
        throw new core_errors/* SignalForgeError */.G1('project-ambiguous', 'The workspace holds several repositories.', {
            violations: names,
        });
    }
    return names[0] === undefined ? null : (0,external_node_path_.join)(workspace, names[0]);
}
/** Reads the commit object itself, because a shallow clone hides its parents from `git log`. */
async function readCommit(root) {
    // In a container job the checkout belongs to another user.
    const args = ['-c', `safe.directory=${root}`, 'cat-file', '--batch'];
    const running = (0,external_node_util_.promisify)(external_node_child_process_.execFile)('git', args, { cwd: root });
    running.child.stdin?.on('error', () => undefined).end('HEAD\n');
    const { stdout } = await running.catch(() => ({ stdout: '' }));
    const header = stdout.split('\n\n', 1)[0] ?? '';
    const sha = /^(\w+) commit /.exec(header)?.[1];
    if (sha === undefined)
        return null;
    return { sha, parents: header.match(/(?<=^parent )\w+$/gm) ?? [] };
}

;// CONCATENATED MODULE: ./.cache/compiled/github/snapshot.js




const SYMLINK = '120000';
const SUBMODULE = '160000';
/** Lists everything but folders. */
async function listTree({ api, repo }, sha) {
    const { data } = await api.git.getTree({ ...repo, tree_sha: sha, recursive: 'true' });
    const files = data.tree.filter((entry) => entry.type !== 'tree');
    return { entries: new Map(files.map((entry) => [entry.path, entry])), truncated: data.truncated };
}
/** One request lists the commit; only the files that differ from the checkout are downloaded. */
function openSnapshot(github, sha, checkout) {
    let listing;
    const tree = () => (listing ??= listTree(github, sha));
    const contents = new Map();
    async function load(path) {
        const { entries, truncated } = await tree();
        refuseLinks(path, entries);
        const entry = entries.get(path);
        if (entry === undefined)
            return truncated ? downloadFile(github, sha, path) : null;
        const local = await checkout.read(path);
        return local !== null && blobId(local) === entry.sha ? local : downloadBlob(github, entry.sha);
    }
    return {
        read(path) {
            const content = contents.get(path) ?? load(path);
            contents.set(path, content);
            return content;
        },
        isExecutable: async (path) => (await tree()).entries.get(path)?.mode === '100755',
    };
}
async function downloadFile(github, ref, path) {
    const request = github.api.repos.getContent({ ...github.repo, path, ref });
    const file = (await tolerate(request, 'missing'))?.data;
    if (file === undefined || Array.isArray(file) || file.type !== 'file')
        return null;
    // Past 1 MB the answer holds no content.
    if (file.encoding !== 'base64')
        return downloadBlob(github, file.sha);
    return Buffer.from(file.content, 'base64');
}
async function downloadBlob({ api, repo }, sha) {
    const { data } = await api.git.getBlob({ ...repo, file_sha: sha });
    return Buffer.from(data.content, 'base64');
}
/** A commit to such a path would replace the link or submodule with a plain file or folder. */
function refuseLinks(path, entries) {
    const parts = path.split('/');
    const link = parts
        .map((_, index) => parts.slice(0, index + 1).join('/'))
        .find((prefix) => [SYMLINK, SUBMODULE].includes(entries.get(prefix)?.mode ?? ''));
    if (link === undefined)
        return;
    const what = `${(0,words/* code */.aY)(link)} is a symbolic link or a submodule.`;
    throw new core_errors/* SignalForgeError */.G1('path-outside-project', what, { where: path });
}

;// CONCATENATED MODULE: ./.cache/compiled/github/publish.js















const NOTICES = {
    noCheck: 'The token cannot create a check, so the result is in the job summary. Give the job `checks: write`; a personal token never has it.',
    noReview: 'The token cannot post on the pull request, so the review is in the job summary. Give the job `pull-requests: write`.',
    readOnly: 'The token is read-only, as it is for forks and Dependabot, so the review is in the job summary.',
    superseded: 'The pull request has a newer commit, so its review is left to the newer run.',
};
/** Commit, check, review: the review's apply command names the check, which holds the patch. */
async function publish(github, publication) {
    const { reviewed, headSha, checkName: name, failOn, runUrl, secrets } = publication;
    const head = reviewed?.pull ? openSnapshot(github, headSha, reviewed.checkout) : null;
    const offer = reviewed ? await makeOffer(github, reviewed, head, publication) : NO_OFFER;
    const { repo } = github;
    const pages = createPages(offer, { ...publication, repo, maxDiffChars: reviewed?.maxDiffChars });
    const cutShort = reviewed?.byChanges ? reviewed.changes?.incomplete : null;
    const notes = [...(cutShort ? [cutShort] : []), ...offer.notes];
    let report = amend(publication.report, secrets, offer.errors, notes);
    const remarks = reviewed ? await remarksOf(report, reviewed, offer, head) : [];
    const inline = reviewed?.pull && publication.comment === 'review' ? chooseInline(remarks) : [];
    const others = annotationsOf(remarks.filter((remark) => !inline.includes(remark)));
    const check = openCheckRun(github, { name, failOn, runUrl });
    /** Undefined where GitHub failed, null where the token may not write checks. */
    const putCheck = (annotations) => check.publish(headSha, { report, ...pages.check(report), annotations }).catch((thrown) => {
        // A wrong token has already stopped the run, with its own error.
        if (reviewed === null && failureOf(thrown) === 'bad-token')
            return undefined;
        report = amend(report, secrets, [explainFailure(thrown, 'post the check')]);
        return undefined;
    });
    const checkRunId = await putCheck(others);
    const readOnly = checkRunId === null && reviewed?.pull?.fromFork === true;
    const body = pages.review(report, checkRunId ?? null);
    const posting = readOnly
        ? { url: null, unposted: inline, notice: NOTICES.noReview }
        : await post(github, publication, { body, remarks, inline, ownCommit: offer.committed });
    if (posting.error)
        report = amend(report, secrets, [posting.error]);
    const unposted = annotationsOf(posting.unposted);
    if (checkRunId && (posting.error || unposted.length > 0))
        await putCheck(unposted);
    return {
        report,
        reviewUrl: posting.url,
        summary: pages.jobSummary(report),
        notices: [...notes, ...noticesOf(checkRunId === null, posting.notice)],
        unshown: checkRunId ? [] : [...unposted, ...others],
    };
}
/** `report` has its secrets hidden already. */
async function remarksOf(report, { checkout, changes }, offer, head) {
    const files = changes?.files ?? [];
    const sources = { files, checkout, head };
    const findings = await problemRemarks(report, sources);
    const concerns = await concernRemarks(report.models, sources);
    return [...findings, ...concerns, ...suggestionRemarks(offer.changes, files)];
}
async function post(github, { report, reviewed, comment, checkName }, { inline, ...content }) {
    const unposted = { url: null, unposted: inline };
    if (!reviewed?.pull || comment === 'none')
        return unposted;
    const authorship = createAuthorship(github, checkName);
    try {
        const outcome = await publishReview({ github, pull: reviewed.pull, authorship }, {
            ...content,
            as: comment,
            startNew: hasSomethingToSay(report, reviewed),
            lookedAt: (label) => lookedAt(report, reviewed, label),
        });
        if (outcome.status === 'posted')
            return { url: outcome.url, unposted: outcome.refused };
        return outcome.status === 'superseded' ? { ...unposted, notice: NOTICES.superseded } : unposted;
    }
    catch (thrown) {
        if (cannotWrite(thrown))
            return { ...unposted, notice: NOTICES.noReview };
        return { ...unposted, error: explainFailure(thrown, 'post the review') };
    }
}
function noticesOf(checkDenied, ofReview) {
    if (checkDenied && ofReview === NOTICES.noReview)
        return [NOTICES.readOnly];
    return [...(checkDenied ? [NOTICES.noCheck] : []), ...(ofReview ? [ofReview] : [])];
}
function annotationsOf(remarks) {
    return remarks.flatMap((remark) => remark.annotation ?? []);
}
/** Secrets are hidden here, because Markdown escaping would disguise them from a later search. */
function amend(report, secrets, errors, notes = []) {
    const amended = {
        ...report,
        exit_tier: (0,core_errors/* highestTier */.ZN)([{ tier: report.exit_tier }, ...errors]),
        errors: [...report.errors, ...errors.map(report_errors/* toReportedError */.zc)],
        notes: [...notes, ...report.notes],
    };
    return (0,core_secrets/* hideIn */.cW)(amended, secrets);
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/run.js + 2 modules
var run = __webpack_require__(15777);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/empty-report.js
var empty_report = __webpack_require__(41881);
// EXTERNAL MODULE: ./.cache/compiled/node_modules/@actions/github/lib/github.js
var github = __webpack_require__(93258);
;// CONCATENATED MODULE: ./.cache/compiled/action/event.js



const NO_COMMIT = /^0+$/;
const payloadSchema = schemas/* object */.Ikc({
    action: schemas/* string */.YjP().optional(),
    pull_request: pullRequestSchema.optional().catch(undefined),
    merge_group: schemas/* object */.Ikc({ base_sha: schemas/* string */.YjP(), head_sha: schemas/* string */.YjP(), head_ref: schemas/* string */.YjP().optional() })
        .optional(),
    before: schemas/* string */.YjP().optional(),
    repository: schemas/* object */.Ikc({ default_branch: schemas/* string */.YjP().optional() }).optional(),
});
function readEvent() {
    const { eventName: name, repo, apiUrl, serverUrl } = github/* context */._;
    const payload = payloadSchema.parse(github/* context */._.payload);
    const pull = name === 'pull_request' ? (payload.pull_request ?? null) : null;
    return {
        name,
        repo,
        apiUrl,
        serverUrl,
        runUrl: `${serverUrl}/${repo.owner}/${repo.repo}/actions/runs/${github/* context */._.runId}`,
        headSha: payload.pull_request?.headSha ?? payload.merge_group?.head_sha ?? github/* context */._.sha,
        pull,
        base: name === 'push' ? baseOfPush(payload) : (payload.merge_group?.base_sha ?? null),
        isPushToPullRequest: payload.action === 'synchronize',
        queuedPull: Number(/\/pr-(\d+)-\w+$/.exec(payload.merge_group?.head_ref ?? '')?.[1]) || null,
        isRerun: github/* context */._.runAttempt > 1,
    };
}
/** A new branch has no earlier commit, so it is compared with the default branch. */
function baseOfPush({ before, repository }) {
    if (before !== undefined && !NO_COMMIT.test(before))
        return before;
    const trunk = repository?.default_branch;
    const isNewBranch = github/* context */._.ref.startsWith('refs/heads/') && github/* context */._.ref !== `refs/heads/${trunk}`;
    return isNewBranch ? (trunk ?? null) : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/action/interruption.js

/** The runner kills the process about ten seconds after its first signal: enough to report. */
function watchForInterruption() {
    const controller = new AbortController();
    const cause = new Promise((resolve) => {
        function interrupt(error) {
            resolve(error);
            controller.abort(error);
        }
        for (const signal of ['SIGINT', 'SIGTERM']) {
            process.on(signal, () => interrupt(new core_errors/* SignalForgeError */.G1('cancelled', 'The job was cancelled or timed out.')));
        }
        process.on('uncaughtException', (thrown) => interrupt((0,core_errors/* asSignalForgeError */.IU)(thrown)));
    });
    return { signal: controller.signal, cause };
}

;// CONCATENATED MODULE: ./.cache/compiled/action/labels.js

/** A change to these alone alters no data, and is not worth a request. */
const PROSE_OR_PICTURE = /\.(md|txt|png|jpe?g|svg)$/i;
/**
 * What the pull request's labels say of its change. An event holds them as they were when it was
 * sent, so they are read again: adding a label and running the job again must work.
 */
async function readLabels(github, event, { pull, changes }) {
    if (!changes?.files.some(({ path }) => !PROSE_OR_PICTURE.test(path)))
        return {};
    const number = pull?.number ?? event.queuedPull;
    const now = number === null ? null : await getPullRequest(github, number).catch(() => null);
    const sent = event.isRerun && now ? [] : (pull?.labels ?? []);
    const labels = [...sent, ...(now?.labels ?? [])];
    return {
        expectNoChange: labels.includes('signalforge:no-data-change'),
        intended: labels.includes('signalforge:intended'),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/action/log.js


/** The runner shows no more of each level for one step. */
const MAX_LOG_ANNOTATIONS = 10;
function createLog(secrets) {
    const clean = (text) => defuse(secrets.hide((0,report_escape/* terminalText */.eR)(secrets.hide(text))));
    const info = (message) => core/* info */.pq(clean(message));
    return {
        info,
        notice: (message) => core/* notice */.lm(clean(message)),
        warning: (message) => core/* warning */.$e(clean(message)),
        progress(progress) {
            const model = (0,report_escape/* oneLine */.TN)(progress.model);
            if (progress.event === 'model')
                info(`[${progress.index}/${progress.total}] ${model}`);
            if (progress.event !== 'stage-done')
                return;
            info(`${model}: ${progress.stage} done in ${progress.seconds.toFixed(1)}s`);
        },
        error: (error, failsStep) => (failsStep ? core/* error */.z3 : core/* warning */.$e)(clean((0,report_errors/* formatError */.Wk)(error))),
        annotate(annotations) {
            for (const { path, line, title, message } of annotations.slice(0, MAX_LOG_ANNOTATIONS)) {
                core/* warning */.$e(clean(message), { file: path, startLine: line, title: clean(title) });
            }
        },
        stack(error) {
            const origin = error.cause instanceof Error ? error.cause : error;
            if (core/* isDebug */._o())
                core/* debug */.Yz(clean(origin.stack ?? origin.message));
        },
    };
}
/** The runner obeys `::` at the start of a line, and the older `##[` anywhere in it. */
function defuse(text) {
    return text.replace(/^(\s*)::/gm, '$1: :').replaceAll('##[', '## [');
}

;// CONCATENATED MODULE: ./.cache/compiled/action/outputs.js
function outputsOf(report, locations) {
    const total = (of) => report.models.reduce((sum, model) => sum + of(model), 0);
    return {
        'exit-tier': report.exit_tier,
        models: report.models.length,
        kept: total((model) => model.kept_count),
        'kept-uncertain': total((model) => model.kept_uncertain_count),
        dropped: total((model) => model.dropped_count),
        flagged: total((model) => model.flagged_count),
        findings: total((model) => model.findings.length),
        'data-changes': report.data_changes.filter(({ status }) => status === 'changed').length,
        regressions: report.data_changes.flatMap(({ regressions }) => regressions).length,
        concerns: total((model) => model.concerns.length),
        'report-path': locations.reportPath ?? '',
        'patch-path': locations.patchPath ?? '',
        'review-url': locations.reviewUrl ?? '',
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/action/settings.js




const settings_text = schemas/* string */.YjP().optional();
const positiveInt = schemas/* string */.YjP()
    .regex(/^[1-9]\d{0,8}$/, 'a whole number above 0')
    .transform(Number);
const tiers = schemas/* string */.YjP()
    .regex(/^(none|[123](\s*,\s*[123])*)$/i, '`none`, or a comma-separated list of 1, 2 and 3')
    .transform((list) => (list.match(/\d/g) ?? []).map((tier) => Number(tier)));
const oneOf = (...values) => schemas/* string */.YjP()
    .toLowerCase()
    .pipe(schemas/* enum */.k5n(values, `one of ${values.map(words/* code */.aY).join(', ')}`));
/** Each message completes "must be ...". */
const inputsSchema = schemas/* object */.Ikc({
    'github-token': schemas/* string */.YjP().default(''),
    'anthropic-api-key': settings_text,
    'openai-api-key': settings_text,
    'google-api-key': settings_text,
    'project-dir': settings_text,
    manifest: settings_text,
    'profiles-dir': settings_text,
    target: settings_text,
    vars: settings_text,
    config: settings_text,
    select: settings_text,
    'pr-number': positiveInt.optional(),
    mode: settings_text,
    command: oneOf('generate', 'prune-existing', 'estimate', 'lint').prefault('generate'),
    state: settings_text,
    previous: settings_text,
    'openmetadata-url': settings_text,
    'openmetadata-token': settings_text,
    'openmetadata-service': settings_text,
    'dbt-command': schemas/* string */.YjP().prefault('dbt'),
    comment: oneOf('review', 'comment', 'none').prefault('review'),
    commit: oneOf('true', 'false')
        .transform((value) => value === 'true')
        .prefault('false'),
    'check-name': schemas/* string */.YjP().max(100, 'at most 100 characters long').prefault('SignalForge'),
    'fail-on': tiers.prefault('1,2,3'),
    'max-models': positiveInt.prefault('25'),
});
/** The key inputs, under the names of the variables that they stand for. */
const llmKeysOf = (settings) => ({
    ANTHROPIC_API_KEY: settings['anthropic-api-key'],
    OPENAI_API_KEY: settings['openai-api-key'],
    GOOGLE_API_KEY: settings['google-api-key'],
});
const catalogSettingsOf = (settings) => ({
    OPENMETADATA_URL: settings['openmetadata-url'],
    OPENMETADATA_TOKEN: settings['openmetadata-token'],
    OPENMETADATA_SERVICE: settings['openmetadata-service'],
});
function secretsIn(settings, env) {
    return [
        settings['github-token'],
        settings['openmetadata-token'],
        ...Object.values(llmKeysOf(settings)),
        ...core_secrets/* LLM_SECRET_VARIABLES */.Tm.map((name) => env[name]),
    ].filter((secret) => secret !== undefined);
}
function readSettings(getInput) {
    const given = {};
    const violations = [];
    for (const [name, schema] of Object.entries(inputsSchema.shape)) {
        const value = getInput(name);
        if (value === '')
            continue;
        const issue = schema.safeParse(value).error?.issues[0];
        if (issue)
            violations.push(`${(0,words/* code */.aY)(name)} must be ${issue.message}, not ${(0,words/* code */.aY)(value)}.`);
        else
            given[name] = value;
    }
    const settings = inputsSchema.parse(given);
    if (settings['github-token'] === '') {
        violations.push('`github-token` is empty. Forks and Dependabot are given no secrets.');
    }
    if (settings.commit && settings.command !== 'generate') {
        violations.push('`commit: true` works only with `command: generate`.');
    }
    return { settings, error: usageError(violations) };
}
function usageError(violations) {
    const [first] = violations;
    if (first === undefined)
        return null;
    const fix = 'Correct the step’s `with:` block; docs/reference/action.md lists the inputs.';
    if (violations.length === 1)
        return new core_errors/* SignalForgeError */.G1('usage', first, { fix });
    return new core_errors/* SignalForgeError */.G1('usage', `${violations.length} inputs are wrong.`, {
        fix,
        violations,
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/action/request.js

function requestOf(settings, scope, event) {
    const { selection, checkout, pull } = scope;
    return {
        command: settings.command,
        selection,
        changes: scope.changes ?? undefined,
        pullRequest: pull?.text,
        search: 'down',
        ciBuild: pull !== null || ['merge_group', 'push'].includes(event.name),
        repoRoot: checkout.root,
        projectDir: settings['project-dir'],
        manifest: settings.manifest,
        profilesDir: settings['profiles-dir'],
        target: settings.target,
        vars: settings.vars,
        config: settings.config,
        state: settings.state,
        previous: settings.previous,
        catalogSettings: catalogSettingsOf(settings),
        dbtCommand: settings['dbt-command'],
        overrides: { mode: settings.mode },
        maxModels: settings['max-models'],
        llmKeys: llmKeysOf(settings),
    };
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/parse.js
var parse = __webpack_require__(73857);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/apply.js + 3 modules
var apply = __webpack_require__(85796);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/reverse.js
var reverse = __webpack_require__(42364);
;// CONCATENATED MODULE: ./.cache/compiled/github/changes.js






const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;
async function pullRequestChanges(github, pull, checkout) {
    const { api, repo } = github;
    const query = { ...repo, pull_number: pull.number, per_page: 100 };
    const files = (await api.paginate(api.pulls.listFiles, query)).map(toDiffFile);
    const cutShort = files.length >= MAX_PULL_REQUEST_FILES && (pull.fileCount ?? Infinity) > files.length;
    const findBase = async () => mergedInto(checkout, pull.headSha) ?? (await compare(github, pull.baseSha, pull.headSha)).base;
    return {
        files,
        readBase: baseReader(github, files, checkout, findBase),
        incomplete: cutShort ? incompleteNote(MAX_PULL_REQUEST_FILES) : null,
    };
}
/** What a push or a merge queue entry changes. */
async function rangeChanges(github, range, checkout) {
    const { base, files: listed } = await compare(github, range.base, range.head);
    const rest = listed.length < MAX_COMPARED_FILES ? [] : await unlistedFiles(github, base, range.head, listed);
    const files = [...listed, ...(rest ?? [])];
    return {
        files,
        readBase: baseReader(github, files, checkout, () => Promise.resolve(base)),
        incomplete: rest === null ? incompleteNote(MAX_COMPARED_FILES) : null,
    };
}
function incompleteNote(limit) {
    return `GitHub lists only the first ${(0,words/* formatNumber */.ZV)(limit)} changed files, so models among the rest were not reviewed. Name them with the select input.`;
}
async function compare({ api, repo }, base, head) {
    // The page size limits the commits listed; the first page has the files regardless.
    const query = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
    const response = await tolerate(api.repos.compareCommitsWithBasehead(query), 'missing');
    if (response === null) {
        throw new core_errors/* SignalForgeError */.G1('base-ref-unknown', `GitHub cannot compare ${base} with ${head}.`, {
            fix: 'Name the models to review with the select input.',
        });
    }
    const { merge_base_commit, files = [] } = response.data;
    return { base: merge_base_commit.sha, files: files.map(toDiffFile) };
}
/** Compares the two trees, for the files past a comparison's limit. Null where they are too large. */
async function unlistedFiles(github, base, head, listed) {
    const [before, after] = await Promise.all([listTree(github, base), listTree(github, head)]);
    if (before.truncated || after.truncated)
        return null;
    const known = new Set(listed.flatMap((file) => [file.path, file.previousPath]));
    return [...new Set([...before.entries.keys(), ...after.entries.keys()])]
        .filter((path) => !known.has(path))
        .filter((path) => before.entries.get(path)?.sha !== after.entries.get(path)?.sha)
        .map((path) => {
        if (!before.entries.has(path))
            return { path, status: 'added' };
        return { path, status: after.entries.has(path) ? 'modified' : 'removed' };
    });
}
function toDiffFile(file) {
    const { filename: path, status, previous_filename: previousPath, patch } = file;
    // GitHub also counts no changes in a file that is too large to diff, as only a seed would be.
    const isOnlyMoved = file.changes === 0 && !path.endsWith('.csv');
    if (status === 'renamed')
        return { path, status, previousPath, patch, isOnlyMoved };
    if (status === 'added' || status === 'copied')
        return { path, status: 'added', patch };
    return { path, status: status === 'removed' ? status : 'modified', patch };
}
/**
 * Undoing a file's hunks in the checkout costs no request, and keeps what the base branch has
 * changed meanwhile from being taken for part of the pull request.
 */
function baseReader(github, files, checkout, findBase) {
    let base;
    return async (path) => {
        const file = files.find((candidate) => (candidate.previousPath ?? candidate.path) === path);
        // A renamed file's new path had nothing in the base.
        if (file === undefined || file.status === 'added')
            return null;
        const moved = file.isOnlyMoved ? await checkout.read(file.path) : null;
        if (moved)
            return moved;
        if (file.patch !== undefined) {
            const undone = undoPatch(await checkout.read(file.path), file.patch);
            if (undone !== null)
                return undone;
        }
        try {
            return await downloadFile(github, await (base ??= findBase()), path);
        }
        catch (thrown) {
            throw explainFailure(thrown, `read the base branch’s ${(0,words/* code */.aY)(path)}`);
        }
    };
}
function undoPatch(content, patch) {
    try {
        const [hunks] = (0,parse/* parsePatch */.i)(`${patch}\n`);
        const undone = hunks && (0,apply/* applyPatch */.X)(content?.toString() ?? '', (0,reverse/* reversePatch */.L)(hunks));
        return typeof undone === 'string' ? Buffer.from(undone) : null;
    }
    catch {
        return null;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/action/scope.js






async function findScope(github, event, settings, workspace) {
    if (event.name === 'pull_request_target') {
        const what = 'SignalForge does not run on `pull_request_target`, which gives a fork’s dbt code your secrets.';
        throw new core_errors/* SignalForgeError */.G1('usage', what, {
            fix: 'Use the `pull_request` event; docs/concepts/security.md says why.',
        });
    }
    const checkout = await openCheckout(workspace, settings['project-dir']);
    const pull = await findPullRequest(github, event, settings['pr-number'], checkout);
    const named = namedSelection(settings);
    const anchorsComments = pull !== null && settings.comment === 'review';
    async function readChanges() {
        if (settings.command === 'lint' && !anchorsComments)
            return null;
        if (pull)
            return pullRequestChanges(github, pull, checkout);
        if (event.base === null)
            return null;
        return rangeChanges(github, { base: event.base, head: event.headSha }, checkout);
    }
    const changes = await readChanges().catch((thrown) => {
        // With the models named, the changes may serve only the comparison, which must fail no run.
        if (named && !anchorsComments)
            return null;
        throw explainFailure(thrown, 'list the changed files');
    });
    return {
        checkout,
        pull,
        changes,
        selection: named ?? defaultSelection(changes, event, settings),
    };
}
function namedSelection({ select, command }) {
    if (select !== undefined)
        return { by: 'selector', expression: select };
    return command === 'lint' ? { by: 'all' } : null;
}
function defaultSelection(changes, event, settings) {
    if (changes)
        return { by: 'changes', changes };
    if (settings.command === 'prune-existing')
        return { by: 'all' };
    throw new core_errors/* SignalForgeError */.G1('usage', `This ${(0,words/* code */.aY)(event.name)} event has no changes to read.`, {
        fix: 'Name the models with the `select` input, or a pull request with `pr-number`.',
    });
}
async function findPullRequest(github, event, number, checkout) {
    if (number === undefined || number === event.pull?.number)
        return event.pull;
    const pull = await getPullRequest(github, number).catch((thrown) => {
        throw explainFailure(thrown, `read pull request ${number}`);
    });
    const checkedOut = checkout.commit?.sha ?? event.headSha;
    if (checkedOut === pull.headSha || mergedInto(checkout, pull.headSha) !== null)
        return pull;
    const what = `dbt ran on commit ${checkedOut.slice(0, 7)}, but pull request ${number} is at ${pull.headSha.slice(0, 7)}.`;
    throw new core_errors/* SignalForgeError */.G1('usage', what, {
        fix: `Give actions/checkout ${(0,words/* code */.aY)(`ref: refs/pull/${number}/head`)}.`,
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/action/run.js

















/** How long an interrupted pipeline gets to cancel its queries. */
const CLEANUP_MS = 4000;
/** Gives the step's exit code. */
async function runAction() {
    const secrets = (0,core_secrets/* createSecrets */.gE)(core/* setSecret */.Pq);
    const log = createLog(secrets);
    try {
        return await reviewAndPublish(secrets, log);
    }
    catch (thrown) {
        const error = (0,core_errors/* asSignalForgeError */.IU)(thrown);
        log.error((0,report_errors/* toReportedError */.zc)(error), true);
        log.stack(error);
        return error.tier;
    }
}
async function reviewAndPublish(secrets, log) {
    const { signal, cause: interrupted } = watchForInterruption();
    const { settings, error: wrongInput } = readSettings(core/* getInput */.V4);
    const token = settings['github-token'];
    for (const secret of secretsIn(settings, process.env))
        secrets.add(secret);
    const event = readEvent();
    const github = connect({ token, apiUrl: event.apiUrl, repo: event.repo, log: log.info });
    const cwd = process.env.GITHUB_WORKSPACE ?? process.cwd();
    const { progress, warning: warn } = log;
    const host = { cwd, env: process.env, secrets, signal, progress, warn, alert: warn };
    async function review() {
        if (wrongInput)
            return { error: wrongInput };
        const scope = await findScope(github, event, settings, cwd);
        const labels = settings.command === 'generate' ? await readLabels(github, event, scope) : {};
        const request = { ...requestOf(settings, scope, event), ...labels };
        return { scope, result: await (0,run/* runPipeline */.a)(request, host) };
    }
    const reviewing = review().catch((thrown) => ({ error: (0,core_errors/* asSignalForgeError */.IU)(thrown) }));
    const outcome = await Promise.race([interrupted.then((error) => ({ error })), reviewing]);
    const result = 'result' in outcome ? outcome.result : null;
    const errors = 'error' in outcome ? [outcome.error] : outcome.result.errors;
    const published = await publish(github, {
        report: result?.report ?? (0,empty_report/* emptyReport */._)(settings.command, errors),
        reviewed: 'result' in outcome ? toReviewed(outcome.scope, outcome.result) : null,
        headSha: ('scope' in outcome && outcome.scope.pull?.headSha) || event.headSha,
        checkName: settings['check-name'],
        failOn: settings['fail-on'],
        comment: settings.comment,
        commit: settings.commit,
        startedByPush: event.isPushToPullRequest,
        runUrl: event.runUrl,
        serverUrl: event.serverUrl,
        secrets,
    });
    errors.forEach(log.stack);
    const exitCode = await finishStep(published, result, settings, log);
    await Promise.race([reviewing, (0,promises_.setTimeout)(CLEANUP_MS)]);
    return exitCode;
}
function toReviewed({ selection, ...scope }, result) {
    return {
        ...scope,
        byChanges: selection.by === 'changes',
        maxDiffChars: result.config.diff.markdown_max_diff_chars,
        proposal: result,
    };
}
async function finishStep({ report, reviewUrl, summary, notices, unshown }, result, settings, log) {
    const fails = settings['fail-on'].includes(report.exit_tier);
    for (const error of (0,report_errors/* worthShowing */.ax)(report.errors))
        log.error(error, fails);
    notices.forEach(log.notice);
    log.annotate(unshown);
    log.info(titleOf(report));
    if (reviewUrl)
        log.info(`Review: ${reviewUrl}`);
    const paths = { reportPath: result?.reportPath ?? null, patchPath: result?.patchPath ?? null };
    for (const [name, value] of Object.entries(outputsOf(report, { ...paths, reviewUrl }))) {
        core/* setOutput */.uH(name, value);
    }
    await lib_summary/* summary */.z
        .addRaw(summary, true)
        .write()
        .catch((thrown) => log.warning(`Cannot write the job summary: ${(0,core_errors/* messageOf */.bD)(thrown)}`));
    return fails ? report.exit_tier : 0;
}


/***/ }),

/***/ 64606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ TIER_NAMES),
/* harmony export */   T: () => (/* binding */ ERROR_CATALOGUE)
/* harmony export */ });
const TIER_NAMES = {
    0: 'Done',
    1: 'Cannot start',
    2: 'Wrong input, or a gate failed',
    3: 'An outside service failed',
};
const entry = (tier, why, fix) => ({
    tier,
    why,
    fix,
});
/** Every error the product can give. docs/errors.md is generated from this table. */
const ERROR_CATALOGUE = {
    'project-not-found': entry(1, 'No dbt_project.yml was found.', 'Run inside a dbt project, or name its folder with --project-dir (the project-dir input).'),
    'project-ambiguous': entry(1, 'The repository holds several dbt projects.', 'Name one with the project-dir input.'),
    'project-invalid': entry(1, 'dbt_project.yml, or a file beside it such as packages.yml, cannot be read.', 'Correct the file; `dbt parse` checks it.'),
    'manifest-missing': entry(1, 'SignalForge reads the manifest that dbt writes, and there is none.', 'Run `dbt build` (or `dbt compile`) first, or name the file with --manifest (the manifest input).'),
    'manifest-invalid': entry(1, 'A dbt artifact is cut short or is not what its name says.', 'Run `dbt build` (or `dbt compile`) again.'),
    'manifest-unsupported': entry(1, 'The manifest comes from a dbt version outside 1.5 to 2.0.', 'Write it again with dbt 1.5 to 2.0.'),
    'manifest-stale': entry(1, 'A changed model differs from the manifest, so a review would describe old SQL.', 'Run dbt on this commit before SignalForge, and do not restore target/ from a cache.'),
    'profile-missing': entry(1, 'No profiles.yml was found.', 'Name its folder with --profiles-dir (the profiles-dir input), or set `prune.enabled: false` to review without a warehouse.'),
    'profile-invalid': entry(1, 'The profile or its target cannot be used.', 'Correct profiles.yml; `dbt debug` checks it.'),
    'adapter-unsupported': entry(1, 'Tests run on BigQuery, Databricks, DuckDB, Postgres and Snowflake only.', 'Use a target of one of those types, or set `prune.enabled: false` to draft without evidence.'),
    'config-missing': entry(1, 'The config file that was named does not exist.', 'Correct the path, or leave it out to use the signalforge.yml beside dbt_project.yml.'),
    'config-invalid': entry(1, 'signalforge.yml has an unknown key or a wrong value.', 'Correct the lines listed; `signalforge lint` checks the file.'),
    'schema-file-invalid': entry(1, 'A YAML file that describes models cannot be read or safely edited.', 'Correct the file; `dbt parse` checks it.'),
    'contract-invalid': entry(1, 'A data contract file is malformed.', 'Correct the line named.'),
    'input-too-large': entry(1, 'An input is past a limit in docs/reference/limits.md.', 'Split the input, or review a smaller part of the project.'),
    'write-failed': entry(1, 'A file could not be written.', 'Check the permissions and free space of its folder.'),
    unexpected: entry(1, 'This is a bug in SignalForge.', 'Run again with --verbose (or with debug logging in Actions) and report the stack trace.'),
    usage: entry(2, 'A flag, argument or input is wrong.', 'See `signalforge --help`, or docs/reference/action.md for inputs.'),
    'model-not-found': entry(2, 'The manifest has no such model.', 'Check the name, or run `dbt parse` if the model is new.'),
    'model-ambiguous': entry(2, 'Several models have this name.', 'Use one of the unique ids listed.'),
    'selector-invalid': entry(2, 'The selector cannot be read.', 'Use a comma-separated list of `tag:NAME`, `path:GLOB` and models.'),
    'selector-no-match': entry(2, 'The selector matches no model.', 'Check the tags, paths and names against `dbt ls`.'),
    'base-ref-unknown': entry(2, 'git cannot compare this checkout with the base.', 'Fetch the base branch, with enough history to reach the common ancestor.'),
    'path-outside-project': entry(2, 'SignalForge writes only inside the project.', 'Move the file into the project, or replace the symbolic link that leads out of it.'),
    'destination-refused': entry(2, 'Writing there could destroy files.', 'Choose a new or empty folder.'),
    'draft-unusable': entry(2, 'The LLM answered, and nothing in its draft could be used.', 'Run again with --no-cache, or set `llm.provider: rules`.'),
    'llm-cost-limit': entry(2, 'The next LLM call could pass `llm.max_cost_usd`.', 'Raise the limit, or review fewer models.'),
    'grade-below-threshold': entry(2, 'The drafted text missed a threshold, and `grade.fail_on_below_threshold` is on.', 'Read .signalforge/grade.json, then improve the model’s docs or lower the threshold.'),
    'gate-regressions': entry(2, 'The change breaks something that held on the base, and `gate.regressions` is on.', 'Fix the line that the review names or, if it is meant, add the label `signalforge:intended`.'),
    'gate-no-data-change': entry(2, 'The label `signalforge:no-data-change` or `--expect-no-change` is set, and data changed or a model was not compared.', 'Undo the change in the data, mend what stopped the comparison, or take the label or flag away.'),
    'gate-concerns': entry(2, 'The LLM proved a concern, and `gate.concerns` is on.', 'Fix the line that the review names or, if it is as meant, list the concern’s id under `meta.signalforge.ignore`.'),
    'gate-findings': entry(2, 'A test fails on today’s data, and `gate.findings` is on.', 'Fix the model or its data, or decline the test with `meta.signalforge.ignore`.'),
    'gate-drift': entry(2, 'The YAML and the built model disagree, and `gate.drift` is on.', 'Update the YAML or the model.'),
    'gate-breaking': entry(2, 'The change breaks what the base branch offers, and `gate.breaking` is on.', 'Restore what was removed, or publish it as a new model version.'),
    'gate-contracts': entry(2, 'A contract rule is violated, and `gate.contracts` is on.', 'Fix the model or its data, or agree a change to the contract.'),
    'gate-fault-coverage': entry(2, 'Tests catch a smaller share of simulated faults than `gate.min_fault_coverage`.', 'Accept the proposed tests, and add tests for the blind spots listed.'),
    'llm-auth': entry(3, 'The LLM provider’s credentials are missing or were refused.', 'Set the provider’s key, such as ANTHROPIC_API_KEY (the anthropic-api-key input), or set `llm.provider: rules`.'),
    'llm-rate-limit': entry(3, 'The LLM provider’s rate or spend limit was reached.', 'Run again later, lower `grade.max_concurrent_calls`, or raise the account’s limit.'),
    'llm-unavailable': entry(3, 'The LLM provider could not be reached or gave no usable answer.', 'Run again later.'),
    'llm-rejected': entry(3, 'The LLM provider refused the request.', 'Check `llm.model` and `llm.max_output_tokens`, or set `llm.provider: rules`.'),
    'warehouse-auth': entry(3, 'The warehouse refused the credentials.', 'Check the target in profiles.yml and the secrets it reads; `dbt debug` tests them.'),
    'warehouse-connection': entry(3, 'The warehouse could not be reached or opened.', 'Check the target in profiles.yml with `dbt debug`, then run again.'),
    'github-unavailable': entry(3, 'GitHub’s API failed or limited the rate.', 'Run the job again.'),
    'github-refused': entry(3, 'GitHub refused the token or the request.', 'Check the github-token input and the job’s permissions against docs/reference/action.md.'),
    'audit-write': entry(3, 'An audit record could not be written, and nothing is sent without one.', 'Make .signalforge/ (or `safety.audit_path`) writable.'),
    cancelled: entry(3, 'The run was stopped before it finished.', 'Run it again.'),
};


/***/ }),

/***/ 12577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G1: () => (/* binding */ SignalForgeError),
/* harmony export */   IU: () => (/* binding */ asSignalForgeError),
/* harmony export */   YK: () => (/* binding */ distinctErrors),
/* harmony export */   ZN: () => (/* binding */ highestTier),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   lr: () => (/* binding */ QueryError)
/* harmony export */ });
/* harmony import */ var _error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64606);

class SignalForgeError extends Error {
    code;
    tier;
    where;
    fix;
    violations;
    constructor(code, what, details = {}) {
        super(what, { cause: details.cause });
        this.name = 'SignalForgeError';
        this.code = code;
        this.tier = _error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .ERROR_CATALOGUE */ .T[code].tier;
        this.where = details.where ?? null;
        this.fix = details.fix ?? _error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .ERROR_CATALOGUE */ .T[code].fix;
        this.violations = details.violations ?? [];
    }
}
function messageOf(thrown) {
    return thrown instanceof Error ? thrown.message : String(thrown);
}
function asSignalForgeError(thrown) {
    if (thrown instanceof SignalForgeError)
        return thrown;
    return new SignalForgeError('unexpected', `Unexpected error: ${messageOf(thrown)}`, {
        cause: thrown,
    });
}
function highestTier(errors) {
    return errors.reduce((highest, { tier }) => (tier > highest ? tier : highest), 0);
}
/** One error for each code: calls made side by side tend to fail for the same reason. */
function distinctErrors(errors) {
    return errors.filter((error, at) => errors.findIndex(({ code }) => code === error.code) === at);
}
/** One query failed and the connection is still good. The message may quote data: scrub it. */
class QueryError extends Error {
    failure;
    constructor(failure, message, cause) {
        super(message, { cause });
        this.name = 'QueryError';
        this.failure = failure;
    }
}


/***/ }),

/***/ 68234:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sha256),
/* harmony export */   v: () => (/* binding */ hash8)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
function hash8(content) {
    return sha256(content).slice(0, 8);
}


/***/ }),

/***/ 96824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QQ: () => (/* binding */ stringsIn),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   to: () => (/* binding */ mapStrings)
/* harmony export */ });
/** A copy of a JSON value with every string changed. Keys stay as they are. */
function mapStrings(value, change) {
    if (typeof value === 'string')
        return change(value);
    if (Array.isArray(value))
        return value.map((item) => mapStrings(item, change));
    if (typeof value !== 'object' || value === null)
        return value;
    const entries = Object.entries(value);
    return Object.fromEntries(entries.map(([key, item]) => [key, mapStrings(item, change)]));
}
/** Every string and number in a JSON value, as text. */
function stringsIn(value) {
    if (typeof value === 'string' || typeof value === 'number')
        return [String(value)];
    return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 73140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   fF: () => (/* binding */ onceEach),
/* harmony export */   wQ: () => (/* binding */ indexBy)
/* harmony export */ });
function once(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}
function onceEach(compute) {
    const results = new Map();
    return (key) => {
        if (!results.has(key))
            results.set(key, compute(key));
        return results.get(key);
    };
}
/** Groups items under each of their keys, on the first look-up. */
function indexBy(items, keysOf) {
    const index = once(() => {
        const groups = new Map();
        for (const item of items()) {
            for (const key of keysOf(item)) {
                const group = groups.get(key);
                if (group)
                    group.push(item);
                else
                    groups.set(key, [item]);
            }
        }
        return groups;
    });
    return (key) => index().get(key) ?? [];
}


/***/ }),

/***/ 80961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tm: () => (/* binding */ LLM_SECRET_VARIABLES),
/* harmony export */   cW: () => (/* binding */ hideIn),
/* harmony export */   gE: () => (/* binding */ createSecrets)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96824);

/** Shorter values would blank out ordinary words and numbers. */
const MIN_SECRET_LENGTH = 4;
/** Hidden whether or not their provider is in use. */
const LLM_SECRET_VARIABLES = [
    'ANTHROPIC_API_KEY',
    'OPENAI_API_KEY',
    'GOOGLE_API_KEY',
    'GEMINI_API_KEY',
    'AWS_BEARER_TOKEN_BEDROCK',
    'AWS_SECRET_ACCESS_KEY',
    'AWS_SESSION_TOKEN',
];
/** `onAdd` lets a host register its own mask, as GitHub's log does. */
function createSecrets(onAdd = () => undefined) {
    const known = new Set();
    return {
        add(secret) {
            for (const part of [secret, ...secret.split(/\r?\n/)].map((line) => line.trim())) {
                if (part.length < MIN_SECRET_LENGTH || known.has(part))
                    continue;
                known.add(part);
                // GitHub would mask each line of it, however short: the `{` of a JSON key.
                if (!part.includes('\n'))
                    onAdd(part);
            }
        },
        hide: (text) => [...known]
            .sort((a, b) => b.length - a.length)
            .reduce((hidden, secret) => hidden.replaceAll(secret, '***'), text),
    };
}
/** A copy of a JSON value with the secrets hidden in each of its strings. */
function hideIn(value, secrets) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .mapStrings */ .to)(value, (text) => secrets.hide(text));
}


/***/ }),

/***/ 76668:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
// Generated from package.json by `npm run generate`.
const VERSION = '0.2.0';


/***/ }),

/***/ 92253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   dD: () => (/* binding */ wordSet),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   pF: () => (/* binding */ singleLine),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   qZ: () => (/* binding */ unquoted),
/* harmony export */   yZ: () => (/* binding */ joinWords),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/** Fixed locale: the same inputs must give the same review on every runner. */
function formatNumber(value) {
    // Intl is slow to start, and a count has no need of it.
    if (Number.isSafeInteger(value))
        return `${value}`.replace(/\B(?=(\d{3})+$)/g, ',');
    return value.toLocaleString('en-US');
}
function count(value, singular, plural = `${singular}s`) {
    return `${formatNumber(value)} ${value === 1 ? singular : plural}`;
}
function joinWords(words) {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}
/** Marks a name inside a sentence. Renderers show it as code and escape everything else. */
function code(name) {
    return `\`${name.replaceAll('`', "'")}\``;
}
/** The first few names as code, and how many more there are. One more is named instead. */
function namesOf(names, noun, most = 3) {
    const shown = names.length > most + 1 ? names.slice(0, most) : names;
    const rest = names.length - shown.length;
    return joinWords([...shown.map(code), ...(rest > 0 ? [count(rest, `more ${noun}`)] : [])]);
}
function capitalised(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
function sentence(clause) {
    return `${capitalised(clause)}.`;
}
function sameName(a, b) {
    return a.toLowerCase() === b.toLowerCase();
}
/** A name without the quotes that YAML or SQL may hold it in. */
function unquoted(name) {
    return name.replace(/^(["`])(.*)\1$/, '$2');
}
/** The text on one line, with no control characters. */
function singleLine(text) {
    return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
/** A list of words, written with spaces and line breaks between them. */
function wordSet(words) {
    return new Set(words.trim().split(/\s+/));
}
function formatBytes(bytes) {
    const units = ['B', 'kB', 'MB', 'GB', 'TB'];
    const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
    return `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power]}`;
}


/***/ })

};
