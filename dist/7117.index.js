export const id = 7117;
export const ids = [7117];
export const modules = {

/***/ 18759:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



/** Where each file shipped in dist/ is found when running from source. */
const IN_SOURCE_TREE = {
    'polyglot_sql.wasm': 'node_modules/@polyglot-sql/sdk/dist/polyglot_sql.wasm',
    demo: 'examples/bikeshare',
};
function assetPath(name) {
    const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
    const besideBundle = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, name);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(besideBundle) ? besideBundle : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '..', '..', IN_SOURCE_TREE[name]);
}


/***/ }),

/***/ 52580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withoutOurCredentials)
/* harmony export */ });
/** The step's inputs, the runner's tokens and command files, and the keys of our own services. */
const OURS = /^(INPUT_|ACTIONS_|ANTHROPIC_|OPENAI_|OPENMETADATA_|(GH|GITHUB)_(ENTERPRISE_)?TOKEN$|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$|(GOOGLE|GEMINI)_API_KEY$|AWS_BEARER_TOKEN_BEDROCK$)/i;
/** A token is withheld under any name. */
const TOKEN_INPUT = /^INPUT_.*(TOKEN|KEY)$/i;
/** The environment for a program of the user's, which has no need of our credentials. */
function withoutOurCredentials(env) {
    const entries = Object.entries(env);
    const tokens = entries.flatMap(([name, value]) => (TOKEN_INPUT.test(name) && value ? value : []));
    return Object.fromEntries(entries.filter(([name, value = '']) => !OURS.test(name) && !tokens.includes(value)));
}


/***/ }),

/***/ 12400:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ proxiedFetch)
/* harmony export */ });
/* unused harmony export proxyFor */
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;
const HAS_SCHEME = /^[a-z][\w+.-]*:\/\//i;
const variable = (env, name) => (env[name] || env[name.toUpperCase()])?.trim() || undefined;
function inRange(host, range) {
    const [network = '', bits] = range.split('/');
    const version = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host);
    if (version === 0 || version !== (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network) || !/^\d+$/.test(bits ?? ''))
        return false;
    if (Number(bits) > (version === 4 ? 32 : 128))
        return false;
    const family = version === 4 ? 'ipv4' : 'ipv6';
    const list = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    list.addSubnet(network, Number(bits), family);
    return list.check(host, family);
}
/** One entry of `no_proxy`: `*`, a domain and all under it, an address or a range; a port is optional. */
function exempts(entry, host, port) {
    if (entry === '*' || entry === host)
        return true;
    if (entry.includes('/'))
        return inRange(host, entry);
    const [, name = '', onlyPort = port] = /^(?:\*?\.|\[)?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
    return name !== '' && onlyPort === port && (host === name || host.endsWith(`.${name}`));
}
/** The proxy for this address, chosen as an Actions runner does. Null for a direct request. */
function proxyFor(url, env) {
    const secure = url.protocol === 'https:';
    const name = secure ? 'https_proxy' : 'http_proxy';
    const given = variable(env, name);
    const host = url.hostname.replace(/^\[|\]$/g, '');
    if (given === undefined || LOOPBACK.test(host))
        return null;
    const port = url.port || (secure ? '443' : '80');
    const exemptions = variable(env, 'no_proxy')
        ?.toLowerCase()
        .split(/[\s,]+/) ?? [];
    if (exemptions.some((entry) => exempts(entry, host, port)))
        return null;
    const address = HAS_SCHEME.test(given) ? given : `http://${given}`;
    if (/^https?:/i.test(address) && URL.canParse(address))
        return new URL(address);
    // The value stays out of the message: it may hold a password.
    throw new Error(`${name} is not an http:// or https:// address.`);
}
async function optionsOf(request) {
    const { method, redirect } = request;
    const body = request.body && (await request.arrayBuffer());
    return { method, redirect, body, headers: [...request.headers] };
}
/**
 * Node's own `fetch` ignores `https_proxy`, `http_proxy` and `no_proxy`. This one honours them. Node's
 * also gives up after 300 s of silence; `waitsForever` is for a caller with a timeout of its own.
 */
function proxiedFetch(env, { waitsForever = false } = {}) {
    const agents = new Map();
    const patience = waitsForever ? { headersTimeout: 0, bodyTimeout: 0 } : {};
    return async (input, init) => {
        const url = new URL(input instanceof Request ? input.url : input);
        const proxy = proxyFor(url, env);
        if (proxy === null && !waitsForever)
            return fetch(input, init);
        const undici = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 24371, 19));
        // Most proxies refuse to tunnel plain HTTP, so that is sent to them as it is.
        const dispatcher = agents.get(proxy?.href) ??
            (proxy
                ? new undici.ProxyAgent({ ...patience, uri: proxy.href, proxyTunnel: false })
                : new undici.Agent(patience));
        agents.set(proxy?.href, dispatcher);
        const options = await optionsOf(new Request(input, init));
        // A Request's own signal stops following the caller's once the Request is collected.
        const signal = init?.signal ?? (input instanceof Request ? input.signal : null);
        const reply = await undici.fetch(url, { ...options, signal, dispatcher }).catch((thrown) => {
            throw signal?.aborted || !proxy ? thrown : failureThrough(proxy, thrown);
        });
        const { status, statusText } = reply;
        // SDKs check for the global class.
        return new Response(reply.body, { status, statusText, headers: [...reply.headers] });
    };
}
/** Shaped as `fetch` fails, with the reason as its cause. */
function failureThrough(proxy, thrown) {
    let root = thrown;
    while (root.cause instanceof Error)
        root = root.cause;
    const reason = new Error(`${root.message} (through the proxy ${proxy.host})`);
    return new TypeError('fetch failed', { cause: Object.assign(reason, { code: root.code }) });
}


/***/ }),

/***/ 13999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C3: () => (/* binding */ retryAfterSeconds),
/* harmony export */   Mv: () => (/* binding */ LONGEST_TIMER_MS),
/* harmony export */   Q2: () => (/* binding */ timerMs)
/* harmony export */ });
/** A longer delay overflows Node's timers, which then fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A timeout that the user set, as a delay that a timer takes. */
function timerMs(seconds) {
    return Math.min(LONGEST_TIMER_MS, Math.ceil(seconds * 1000));
}
/** The wait that a reply's `Retry-After` asks for, as a number of seconds or as a date. */
function retryAfterSeconds(headers) {
    const value = headers?.get('retry-after')?.trim();
    if (!value)
        return undefined;
    const seconds = /^[\d.]+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}


/***/ }),

/***/ 38613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFields),
/* harmony export */   Dc: () => (/* binding */ nameAt),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   JW: () => (/* binding */ findAll),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   Ll: () => (/* binding */ isNode),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   Pw: () => (/* binding */ nodesAt),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   im: () => (/* binding */ conjuncts),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   oB: () => (/* binding */ nodeAt),
/* harmony export */   vx: () => (/* binding */ nodesIn)
/* harmony export */ });
const NO_FIELDS = {};
function isFields(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Clauses such as WHERE wrap their condition as `{ this: node }`, which is not itself a node. */
function isNode(value) {
    if (!isFields(value))
        return false;
    const [kind, second] = Object.keys(value);
    if (kind === undefined || second !== undefined || kind === 'this')
        return false;
    const body = value[kind];
    return /^[a-z]/.test(kind) && (body === null || body === undefined || isFields(body));
}
function kindOf(node) {
    return Object.keys(node)[0] ?? '';
}
function fieldsOf(node) {
    return node[kindOf(node)] ?? NO_FIELDS;
}
/** The value at a path of field names; undefined where the path leads nowhere. */
function valueAt(start, ...path) {
    let value = start;
    for (const name of path)
        value = isFields(value) ? value[name] : undefined;
    return value;
}
function nodeAt(start, ...path) {
    const value = valueAt(start, ...path);
    return isNode(value) ? value : null;
}
function listAt(start, ...path) {
    const value = valueAt(start, ...path);
    return Array.isArray(value) ? value : [];
}
function nodesAt(start, ...path) {
    return listAt(start, ...path).filter(isNode);
}
/** The text of a string field, or of an identifier (`{ name, quoted }`), without its quotes. */
function nameAt(start, ...path) {
    const value = valueAt(start, ...path);
    const name = isFields(value) ? value.name : value;
    return typeof name === 'string' ? name : null;
}
/** The nodes directly below this one, through any lists and clauses between. */
function childrenOf(node) {
    return nodesIn(Object.values(fieldsOf(node)));
}
/** The outermost nodes inside any value of the tree. */
function nodesIn(value, found = []) {
    if (isNode(value))
        found.push(value);
    else if (Array.isArray(value))
        for (const item of value)
            nodesIn(item, found);
    else if (isFields(value))
        for (const item of Object.values(value))
            nodesIn(item, found);
    return found;
}
/** Visits a node and all below it, parents first. Returning false skips what is below. */
function walk(root, visit) {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (visit(node) === false)
            continue;
        for (const child of childrenOf(node).toReversed())
            pending.push(child);
    }
}
function findAll(root, kind) {
    const found = [];
    walk(root, (node) => {
        if (kindOf(node) === kind)
            found.push(node);
    });
    return found;
}
/** Looks through parentheses and attached comments. */
function unwrap(node) {
    const kind = kindOf(node);
    const inner = kind === 'paren' || kind === 'annotated' ? nodeAt(fieldsOf(node), 'this') : null;
    return inner ? unwrap(inner) : node;
}
/** The conditions that AND joins. */
function conjuncts(condition) {
    if (!condition)
        return [];
    const node = unwrap(condition);
    if (kindOf(node) !== 'and')
        return [node];
    return [...conjuncts(nodeAt(node.and, 'left')), ...conjuncts(nodeAt(node.and, 'right'))];
}


/***/ }),

/***/ 58183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ loadSqlParser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/compiled/core/assets.js
var assets = __webpack_require__(18759);
// EXTERNAL MODULE: ./.cache/compiled/sql/ast.js
var ast = __webpack_require__(38613);
;// CONCATENATED MODULE: ./.cache/compiled/sql/integer-division.js

/**
 * The parser does not know `a // b`, which `dbt.datediff` writes on DuckDB. `a %~b` is as long,
 * binds as tightly and is never written by hand, so it stands in while the SQL is parsed.
 */
const STAND_IN = '%~';
function maskIntegerDivision(sql, tokens) {
    let masked = sql;
    tokens.forEach(({ type, start, end }, at) => {
        const next = tokens[at + 1];
        if (type === 'SLASH' && next?.type === 'SLASH' && next.start === end)
            masked = masked.slice(0, start) + STAND_IN + masked.slice(next.end);
    });
    return masked;
}
/** Turns each stand-in into the node that the parser gives for `a div b`. */
function restoreIntegerDivision(statement) {
    (0,ast/* walk */.GG)(statement, (node) => {
        const right = (0,ast/* kindOf */.I)(node) === 'mod' ? (0,ast/* nodeAt */.oB)((0,ast/* fieldsOf */.Pf)(node), 'right') : null;
        if (!right?.bitwise_not)
            return;
        const fields = { this: (0,ast/* fieldsOf */.Pf)(node).left, expression: right.bitwise_not.this };
        Reflect.deleteProperty(node, 'mod');
        Object.assign(node, { int_div: fields });
    });
}

// EXTERNAL MODULE: ./.cache/compiled/sql/spans.js
var spans = __webpack_require__(27076);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/pieces.js
var pieces = __webpack_require__(43389);
;// CONCATENATED MODULE: ./.cache/compiled/sql/spark-spellings.js

const ZONED_TYPE = /^TIMESTAMP_[LN]TZ$/;
/** What may follow a lateral view that names no column. */
const AFTER_VIEW = /^(AS|LATERAL|WHERE|GROUP|HAVING|WINDOW|QUALIFY|ORDER|SORT|CLUSTER|DISTRIBUTE|LIMIT|OFFSET|UNION|EXCEPT|MINUS|INTERSECT|PIVOT|UNPIVOT|JOIN|INNER|LEFT|RIGHT|FULL|CROSS|NATURAL|SEMI|ANTI)$/;
const isName = (piece) => typeof piece?.name === 'string' && !AFTER_VIEW.test(piece.word);
/** After `lateral view f(…)`, the parser needs an unquoted alias, and AS before the columns. */
function viewRespellings(view) {
    const [alias, column] = view.slice(view.findIndex(({ word }) => word === '(') + 1);
    if (!isName(alias))
        return [];
    const name = /^\w+$/.test(alias.name) ? alias.name : null;
    const edits = name && alias.word === '' ? [(0,pieces/* replacing */.mi)([alias], name)] : [];
    return isName(column) ? [...edits, { start: alias.end, end: alias.end, text: ' as ' }] : edits;
}
/** Rewrites what Spark takes and the parser does not, such as `!a` and `timestamp_ntz '…'`. */
function sparkRespellings(pieces, sql) {
    return pieces.flatMap(({ word, start, end, inside }, at) => {
        if (word === '!')
            return [{ start, end, text: ' not ' }];
        if (ZONED_TYPE.test(word) && sql[pieces[at + 1]?.start ?? -1] === "'") {
            return [{ start, end, text: 'timestamp' }];
        }
        if (word === 'LATERAL' && pieces[at + 1]?.word === 'VIEW')
            return viewRespellings(pieces.slice(at));
        return sparkRespellings(inside, sql);
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/parser.js







let loading;
function loadSqlParser() {
    loading ??= startParser();
    return loading;
}
async function startParser() {
    const polyglot = (await __webpack_require__.e(/* import() */ 1482).then(__webpack_require__.bind(__webpack_require__, 21482)));
    await polyglot.init({ wasmUrl: (0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q)('polyglot_sql.wasm')) });
    return {
        parse: memoised((sql, dialect) => parse(polyglot, sql, dialect) ?? parseRespelled(polyglot, sql, dialect)),
        tokenize: memoised((sql, dialect) => tokenize(polyglot, sql, dialect)),
    };
}
function memoised(read) {
    const results = new Map();
    return (sql, { traits: { grammar } }) => {
        const key = `${grammar}:${sql}`;
        if (!results.has(key))
            results.set(key, read(sql, grammar));
        return results.get(key) ?? null;
    };
}
function parse(polyglot, sql, dialect) {
    const tokens = sql.includes('//') ? tokenize(polyglot, sql, dialect) : null;
    const masked = maskIntegerDivision(sql, tokens ?? []);
    const result = polyglot.parse(masked, dialect);
    const statements = result.ast;
    if (!result.success || !Array.isArray(statements))
        return null;
    if (!statements.every(ast/* isNode */.Ll))
        return null;
    if (masked !== sql)
        statements.forEach(restoreIntegerDivision);
    return statements;
}
function parseRespelled(polyglot, sql, dialect) {
    const edits = sparkRespellings((0,pieces/* nest */.$I)(tokenize(polyglot, sql, dialect) ?? [], sql), sql);
    const statements = edits.length > 0 ? parse(polyglot, (0,pieces/* splice */.V4)(sql, edits), dialect) : null;
    (0,spans/* restoreSpans */.M)(statements, sql, edits);
    return statements;
}
function tokenize(polyglot, sql, dialect) {
    const result = polyglot.tokenize(sql, dialect);
    if (!result.success || !result.tokens)
        return null;
    const offsetOf = (0,spans/* utf16Offsets */.t)(sql);
    return result.tokens.map((token) => ({
        type: token.token_type,
        text: token.text,
        start: offsetOf(token.span.start),
        end: offsetOf(token.span.end),
    }));
}


/***/ }),

/***/ 34254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ MAX_HASH),
/* harmony export */   Mj: () => (/* binding */ backslashEscaped),
/* harmony export */   S0: () => (/* binding */ literalWith),
/* harmony export */   UN: () => (/* binding */ doubleQuoted),
/* harmony export */   f3: () => (/* binding */ singleQuoted),
/* harmony export */   i8: () => (/* binding */ kindsFrom),
/* harmony export */   pm: () => (/* binding */ valuesTable)
/* harmony export */ });
const MAX_HASH = 2 ** 31 - 1;
function doubleQuoted(identifier) {
    return `"${identifier.replaceAll('"', '""')}"`;
}
function singleQuoted(text) {
    return `'${text.replaceAll("'", "''")}'`;
}
/** For engines where a backslash starts an escape inside quotes. */
function backslashEscaped(text, quote) {
    const escaped = text
        .replaceAll('\\', '\\\\')
        .replaceAll(quote, `\\${quote}`)
        .replaceAll('\n', '\\n')
        .replaceAll('\r', '\\r');
    return `${quote}${escaped}${quote}`;
}
function literalWith(quoteText) {
    return (value) => (typeof value === 'string' ? quoteText(value) : String(value));
}
/** Looks a type up in lower case; the first pattern to match wins. */
function kindsFrom(patterns) {
    return (type) => {
        const name = type.trim().toLowerCase();
        if (name === '')
            return 'unknown';
        return patterns.find(([pattern]) => pattern.test(name))?.[1] ?? 'other';
    };
}
function valuesTable(names, rows) {
    const values = rows.map((row) => `(${row.join(', ')})`).join(',\n');
    return `(values\n${values}\n) as sf_values (${names.join(', ')})`;
}


/***/ }),

/***/ 27076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ restoreSpans),
/* harmony export */   t: () => (/* binding */ utf16Offsets)
/* harmony export */ });
/* harmony import */ var _ast_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38613);
// Polyglot counts code points, and JavaScript strings count UTF-16 units.

function utf16Offsets(sql) {
    if (!/[\u{10000}-\u{10FFFF}]/u.test(sql))
        return (codePoints) => codePoints;
    const offsets = [0];
    let offset = 0;
    for (const character of sql)
        offsets.push((offset += character.length));
    return (codePoints) => offsets[codePoints] ?? sql.length;
}
const codePointsIn = (text) => [...text].length;
/** Moves the spans of a tree that was parsed from `sql` with `edits` to where they are in `sql`. */
function restoreSpans(tree, sql, edits) {
    const shifts = edits
        .toSorted((a, b) => a.start - b.start)
        .map(({ start, end, text }) => ({
        at: codePointsIn(sql.slice(0, start)),
        by: codePointsIn(text) - codePointsIn(sql.slice(start, end)),
    }));
    const restored = (position) => shifts.reduce((moved, { at, by }) => (moved > at ? Math.max(at, moved - by) : moved), position);
    function visit(value) {
        if (typeof value !== 'object' || value === null)
            return;
        const span = (0,_ast_js__WEBPACK_IMPORTED_MODULE_0__/* .isFields */ .Ce)(value) ? value.span : null;
        if ((0,_ast_js__WEBPACK_IMPORTED_MODULE_0__/* .isFields */ .Ce)(span) && typeof span.start === 'number' && typeof span.end === 'number') {
            Object.assign(span, { start: restored(span.start), end: restored(span.end) });
        }
        Object.values(value).forEach(visit);
    }
    visit(tree);
}


/***/ }),

/***/ 43389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ nest),
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   P4: () => (/* binding */ isQuery),
/* harmony export */   UA: () => (/* binding */ snippet),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   ee: () => (/* binding */ spanOf),
/* harmony export */   g2: () => (/* binding */ splitOn),
/* harmony export */   im: () => (/* binding */ conjuncts),
/* harmony export */   mi: () => (/* binding */ replacing)
/* harmony export */ });
const CLOSERS = { '(': ')', '[': ']', '{': '}', CASE: 'END' };
const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_$]*$/u;
const SNIPPET_LENGTH = 70;
function toPiece(token, previous, sql) {
    const written = sql.slice(token.start, token.end);
    const quoted = token.type === 'QUOTED_IDENTIFIER';
    const qualified = previous?.type === 'DOT' && written !== '*';
    const isWord = !quoted && !qualified && !token.type.includes('STRING');
    const bareName = BARE_NAME.test(written) ? written : null;
    return {
        word: isWord ? written.toUpperCase() : '',
        name: quoted ? token.text : bareName,
        start: token.start,
        end: token.end,
        inside: [],
    };
}
/** Nests the tokens by their brackets. It needs no grammar, so it reads SQL that the parser cannot. */
function nest(tokens, sql) {
    const flat = tokens.map((token, index) => toPiece(token, tokens[index - 1], sql));
    let position = 0;
    function readUntil(closer) {
        const pieces = [];
        for (let piece = flat[position]; piece && piece.word !== closer; piece = flat[position]) {
            position += 1;
            const ownCloser = pieces.at(-1)?.word === 'AS' && piece.name ? null : CLOSERS[piece.word];
            if (ownCloser) {
                const inside = readUntil(ownCloser);
                pieces.push({ ...piece, name: null, inside, end: flat[position]?.end ?? sql.length });
                position += 1;
            }
            else {
                pieces.push(piece);
            }
        }
        return pieces;
    }
    return readUntil(null);
}
function spanOf(pieces) {
    return { start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0 };
}
/** Replaces a run of pieces. The spaces keep the new text from fusing with its neighbours. */
function replacing(pieces, text) {
    return { ...spanOf(pieces), text: ` ${text} ` };
}
/** Every byte outside the edits stays. An edit inside an earlier one is swallowed by it. */
function splice(sql, edits) {
    let result = '';
    let position = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        if (edit.start < position)
            continue;
        result += sql.slice(position, edit.start) + edit.text;
        position = edit.end;
    }
    return result + sql.slice(position);
}
function splitOn(pieces, word) {
    const parts = [[]];
    for (const piece of pieces) {
        if (piece.word === word)
            parts.push([]);
        else
            parts.at(-1)?.push(piece);
    }
    return parts;
}
/** The conditions that AND joins. A condition with an OR at its top is one whole. */
function conjuncts(pieces) {
    const [only] = pieces;
    if (pieces.length === 1 && only?.word === '(' && !isQuery(only.inside)) {
        return conjuncts(only.inside);
    }
    if (pieces.some(({ word }) => word === 'OR'))
        return [[...pieces]];
    const parts = [[]];
    let inBetween = false;
    for (const piece of pieces) {
        if (piece.word === 'AND' && !inBetween)
            parts.push([]);
        else
            parts.at(-1)?.push(piece);
        if (piece.word === 'BETWEEN' || piece.word === 'AND')
            inBetween = piece.word === 'BETWEEN';
    }
    return parts.filter((part) => part.length > 0);
}
function isQuery(pieces) {
    return pieces[0]?.word === 'FROM' || pieces.some(({ word }) => word === 'SELECT');
}
function flatten(pieces) {
    return pieces.flatMap((piece) => [piece, ...flatten(piece.inside)]);
}
function oneLine(pieces, sql) {
    return pieces
        .map((piece, index) => {
        const gap = index > 0 && piece.start > (pieces[index - 1]?.end ?? 0) ? ' ' : '';
        if (piece.inside.length === 0)
            return gap + sql.slice(piece.start, piece.end);
        const inside = isQuery(piece.inside) ? 'select …' : oneLine(piece.inside, sql);
        const closer = CLOSERS[piece.word] ?? '';
        return gap + (piece.word === 'CASE' ? `case ${inside} end` : piece.word + inside + closer);
    })
        .join('');
}
/** The SQL for a reader: on one line, without comments, and cut short where it is long. */
function snippet(pieces, sql) {
    const characters = [...oneLine(pieces, sql).replace(/\s+/g, ' ')];
    if (characters.length <= SNIPPET_LENGTH)
        return characters.join('');
    return `${characters.slice(0, SNIPPET_LENGTH - 1).join('')}…`;
}


/***/ }),

/***/ 49766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ loadDuckDb),
/* harmony export */   N: () => (/* binding */ preloadDuckDb)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98995);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57975);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12577);
/* harmony import */ var _pinned_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62752);








const INSTALL = 'npm ci --ignore-scripts --include=optional --no-audit --no-fund';
const INSTALL_TIMEOUT_MS = 180_000;
/** Not an import: the native package is too large to bundle. Null where it is not installed. */
function requireFrom(location) {
    try {
        return (0,node_module__WEBPACK_IMPORTED_MODULE_3__.createRequire)(location)(_pinned_js__WEBPACK_IMPORTED_MODULE_6__/* .DUCKDB_PACKAGE */ .zD);
    }
    catch (error) {
        if (error.code === 'MODULE_NOT_FOUND')
            return null;
        throw error;
    }
}
function preloadDuckDb() {
    requireFrom(import.meta.url);
}
/** Installs beside `dir` and renames, so that no job ever sees half an install. */
async function install(dir, host) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(dir), { recursive: true });
    const staging = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdtemp)(`${dir}-`);
    try {
        const lockfile = (0,_pinned_js__WEBPACK_IMPORTED_MODULE_6__/* .pinnedLockfile */ .o6)();
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(staging, 'package.json'), JSON.stringify(lockfile.packages['']));
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(staging, 'package-lock.json'), JSON.stringify(lockfile));
        const options = { cwd: staging, env: host.env, signal: host.signal };
        await (0,node_util__WEBPACK_IMPORTED_MODULE_5__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.exec)(INSTALL, { ...options, timeout: INSTALL_TIMEOUT_MS });
        // npm passes over an optional package that fails to download or to match its hash.
        const bindings = ['', '-musl'].map((libc) => `node-bindings-${platformName()}${libc}`);
        if (!bindings.some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(staging, 'node_modules', '@duckdb', name)))) {
            throw new Error(`npm fetched no DuckDB library for ${platformName()}.`);
        }
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(staging, dir).catch((error) => {
            if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(dir))
                throw error;
        });
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(staging, { recursive: true, force: true });
    }
}
const platformName = () => `${process.platform}-${process.arch}`;
/** The installed package, or on an Actions runner the pinned one from the tool cache. */
async function loadDuckDb(host, from = import.meta.url) {
    const installed = requireFrom(from);
    if (installed)
        return installed;
    const toolCache = host.env.RUNNER_TOOL_CACHE;
    if (!toolCache) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SignalForgeError */ .G1('warehouse-connection', 'DuckDB’s driver is not installed.', {
            fix: `Run \`npm install ${_pinned_js__WEBPACK_IMPORTED_MODULE_6__/* .DUCKDB_PACKAGE */ .zD}@${_pinned_js__WEBPACK_IMPORTED_MODULE_6__/* .DUCKDB_VERSION */ .pc}\` where SignalForge is installed.`,
        });
    }
    const dir = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(toolCache, 'signalforge-duckdb', _pinned_js__WEBPACK_IMPORTED_MODULE_6__/* .DUCKDB_VERSION */ .pc, platformName());
    try {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(dir))
            await install(dir, host);
        const cached = requireFrom((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(dir, 'package.json'));
        if (!cached)
            throw new Error(`${dir} is incomplete; delete it.`);
        return cached;
    }
    catch (error) {
        const what = `DuckDB’s driver could not be installed: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error).trim()}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SignalForgeError */ .G1('warehouse-connection', what, {
            fix: 'Check that the runner has npm (actions/setup-node adds it) and can reach its registry, then run the job again.',
            cause: error,
        });
    }
}


/***/ }),

/***/ 62752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o6: () => (/* binding */ pinnedLockfile),
/* harmony export */   pc: () => (/* binding */ DUCKDB_VERSION),
/* harmony export */   zD: () => (/* binding */ DUCKDB_PACKAGE)
/* harmony export */ });
const DUCKDB_PACKAGE = '@duckdb/node-api';
const DUCKDB_VERSION = '1.5.6-r.1';
const BINDINGS = '@duckdb/node-bindings';
const PLATFORM_HASHES = {
    'darwin-arm64': 'sha512-KFT/J/pyouuAD1jftAIfcWVRdorg+c/yVR/BJL8LJKrST+mYC4d7QSuQ+iXSYbFpHENUAeZUagXrMPtZT8Xzsg==',
    'darwin-x64': 'sha512-tVwUZNvdQoaPJhrh3q2e6jxm1MhahNHJQK/pvCyco46NX0mEuGzlw9i0n2MArgsyzccdCwScOK9ctbyr+3oMbQ==',
    'linux-arm64': 'sha512-3jnUaDil1BrF/6vAZwVaInJ1xoBaWGHB4PDiUnzJWKCo8a8TLx9j7/gPyPl/UGRBftrYIuTihRZSfF4mWMgtWA==',
    'linux-arm64-musl': 'sha512-j6dcNLWnFvlQyKMtl36HyeDsOaetXFoj0dH21Q9MbLjABNuJs5ekDV6zMSEda/g5+z1Tm6r2KFOS8j3tGUCRiw==',
    'linux-x64': 'sha512-IXcrZJE6kEqM0Z4wwdVnGBHX/frOS33VPNAwDXQ/Q+Fs84b058Qe94chrCCIcNJlG8Y3UHIUU4eBeCQxW5mN1Q==',
    'linux-x64-musl': 'sha512-PVzIEZqp7QN07WBgjmIH0cK2GKXR735KmL6wnghTzRnhHWrePxx3MjZB9zZHI8tB73wdF8luarBm4EgqSjGyVA==',
    'win32-arm64': 'sha512-nzNTZx9rus5QpuX+KH6UOPNeZp8yF25TxV6DiUly4RKgR5mu6xo8c7a7lS80AqxTJfJ9BwUIiqlCuYKWztRM5A==',
    'win32-x64': 'sha512-5Rpn5WXEG5gY/u7Keh+c4kuwG/LiE31pCP9CoCohv+u0aFensk/yRIQVW/CXuIoITky9xFhdRzaWUtAnGTYxJQ==',
};
function platformEntry([platform, integrity]) {
    const [os, cpu, libc = 'glibc'] = platform.split('-');
    const only = { os: [os], cpu: [cpu], ...(os === 'linux' && { libc: [libc] }) };
    const entry = { version: DUCKDB_VERSION, integrity, optional: true, ...only };
    return [`node_modules/${BINDINGS}-${platform}`, entry];
}
/** A package-lock.json with hashes and no addresses, so npm uses the runner's own registry. */
function pinnedLockfile() {
    const optionalDependencies = Object.fromEntries(Object.keys(PLATFORM_HASHES).map((platform) => [`${BINDINGS}-${platform}`, DUCKDB_VERSION]));
    const packages = {
        '': { dependencies: { [DUCKDB_PACKAGE]: DUCKDB_VERSION } },
        [`node_modules/${DUCKDB_PACKAGE}`]: {
            version: DUCKDB_VERSION,
            integrity: 'sha512-yIPol6P4EQmsAUsb27donJf7iADrM31Ei/WkvhkZpSscjhEErYsuF19lsJ/qz5mUWxsKFQpLdjvrlhPQnMTBqw==',
            dependencies: { [BINDINGS]: DUCKDB_VERSION },
        },
        [`node_modules/${BINDINGS}`]: {
            version: DUCKDB_VERSION,
            integrity: 'sha512-/pWlTyvKC1d16iSMJCBAPwlmzoeXRs5Y9cqG+TpKd/YAW6Ke05FJg099v/Im2bkS9BgznNyNcAK1NxA1eQhSUw==',
            dependencies: { 'detect-libc': '^2.1.2' },
            optionalDependencies,
        },
        'node_modules/detect-libc': {
            version: '2.1.2',
            integrity: 'sha512-Btj2BOOO83o3WyH59e8MgXsxEQVcarkUOpEYrubB0urwnN10yQ364rsiByU11nZlqWYZm05i/of7io4mzihBtQ==',
        },
        ...Object.fromEntries(Object.entries(PLATFORM_HASHES).map(platformEntry)),
    };
    return { lockfileVersion: 3, packages };
}


/***/ }),

/***/ 87117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R2: () => (/* binding */ ADAPTERS),
  HT: () => (/* binding */ WAREHOUSES),
  Sw: () => (/* binding */ dialectFor),
  qY: () => (/* binding */ isAdapter)
});

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/definition.js
function pipInstall(adapter) {
    return `      - run: pip install 'dbt-core<2' dbt-${adapter}\n`;
}

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/driver.js
/** The newline ends any comment that closes `from`. */
function noRowsOf(from) {
    return `select * from ${from}\nas signalforge_described limit 0`;
}
/** Runs `work`, calling `cancel` if the signal aborts before it settles. */
async function cancellable(signal, cancel, work) {
    signal.throwIfAborted();
    signal.addEventListener('abort', cancel);
    try {
        return await work();
    }
    finally {
        signal.removeEventListener('abort', cancel);
    }
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/proxy.js
var proxy = __webpack_require__(12400);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/token.js


const TIMEOUT_MS = 30_000;
const replySchema = schemas/* object */.Ikc({
    access_token: schemas/* string */.YjP().optional(),
    error: schemas/* string */.YjP().optional(),
    error_description: schemas/* string */.YjP().optional(),
});
/** The token service answered, and gave no token. */
class TokenRefused extends Error {
}
/** Posts an OAuth form and gives the access token in the reply. */
async function requestToken(url, form, env, headers = {}) {
    const response = await (0,proxy/* proxiedFetch */.i)(env)(url, {
        method: 'POST',
        headers: {
            accept: 'application/json',
            'content-type': 'application/x-www-form-urlencoded',
            ...headers,
        },
        body: form,
        signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error) => {
        // fetch says only "fetch failed"; the cause names the address.
        throw error instanceof Error && error.cause instanceof Error ? error.cause : error;
    });
    const reply = replySchema.safeParse(await response.json().catch(() => null)).data;
    if (reply?.access_token)
        return reply.access_token;
    const reason = reply?.error_description ?? reply?.error ?? `HTTP ${response.status}`;
    const message = `${new URL(url).host} gave no token: ${reason}`;
    throw response.status >= 500 ? new Error(message) : new TokenRefused(message);
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/auth.js


/** Honours gcloud's variables for private endpoints. */
function serviceOrigin(service, host) {
    const override = host.env[`CLOUDSDK_API_ENDPOINT_OVERRIDES_${service.toUpperCase()}`];
    return override ? new URL(override).origin : `https://${service}.googleapis.com`;
}
function keyClient(library, { key, scopes }) {
    const client = new library.JWT({
        email: key.client_email,
        key: key.private_key,
        keyId: key.private_key_id,
        scopes,
    });
    const { token_uri: tokenUri } = key;
    // dbt asks the key's own `token_uri`; this library has a fixed address.
    if (tokenUri) {
        client.transporter.interceptors.request.add({
            resolved: (request) => {
                if (request.url.pathname === '/token')
                    request.url = new URL(tokenUri);
                return Promise.resolve(request);
            },
        });
    }
    return client;
}
function secretsClient(library, profile) {
    const client = new library.OAuth2Client({
        clientId: profile.client_id,
        clientSecret: profile.client_secret,
        endpoints: profile.token_uri ? { oauth2TokenUrl: profile.token_uri } : {},
    });
    const canRefresh = profile.refresh_token && profile.client_id && profile.client_secret;
    client.setCredentials(canRefresh ? { refresh_token: profile.refresh_token } : { access_token: profile.token });
    return client;
}
function federatedClient(library, profile, host) {
    const { request_url: url, request_data: form } = profile.token_endpoint;
    return new library.IdentityPoolClient({
        type: 'external_account',
        audience: profile.workload_pool_provider_path,
        subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
        token_url: `${serviceOrigin('sts', host)}/v1/token`,
        service_account_impersonation_url: profile.service_account_impersonation_url,
        scopes: profile.scopes,
        subject_token_supplier: {
            async getSubjectToken() {
                const token = await requestToken(url, form, host.env);
                host.secrets.add(token);
                return token;
            },
        },
    });
}
/** The library's own class for this prints a warning that no option turns off. */
function impersonatingClient(library, source, profile, host) {
    const account = `projects/-/serviceAccounts/${profile.impersonate_service_account}`;
    const client = new library.OAuth2Client();
    client.refreshHandler = async () => {
        const { data } = await source.request({
            url: `${serviceOrigin('iamcredentials', host)}/v1/${account}:generateAccessToken`,
            method: 'POST',
            data: { scope: profile.scopes },
        });
        return { access_token: data.accessToken, expiry_date: Date.parse(data.expireTime) };
    };
    return client;
}
async function directLogin(library, profile, host) {
    const projectId = profile.execution_project ?? profile.project;
    switch (profile.method) {
        case 'key':
            return {
                authClient: keyClient(library, profile),
                projectId: projectId ?? profile.key.project_id,
            };
        case 'oauth-secrets':
            return { authClient: secretsClient(library, profile), projectId };
        case 'external-oauth-wif':
            return { authClient: federatedClient(library, profile, host), projectId };
        case 'oauth': {
            const auth = new library.GoogleAuth({ scopes: profile.scopes, projectId });
            return {
                authClient: await auth.getClient(),
                projectId: projectId ?? (await auth.getProjectId().catch(() => undefined)),
            };
        }
    }
}
function loginFailure(error, target) {
    const details = { where: target.file, cause: error };
    const reason = (0,core_errors/* messageOf */.bD)(error);
    if (reason.includes('Could not load the default credentials')) {
        return new core_errors/* SignalForgeError */.G1('warehouse-auth', 'Google’s default credentials were not found.', {
            ...details,
            fix: 'In Actions, run google-github-actions/auth before this step. Elsewhere, run `gcloud auth application-default login` or set GOOGLE_APPLICATION_CREDENTIALS.',
        });
    }
    const unreachable = /\bE(CONN\w+|NOTFOUND|AI_AGAIN|TIMEDOUT|\w+UNREACH)\b/.test(reason);
    const { status = 0 } = error;
    return !(error instanceof TokenRefused) && (unreachable || status >= 500)
        ? new core_errors/* SignalForgeError */.G1('warehouse-connection', `Cannot sign in to Google: ${reason}`, details)
        : new core_errors/* SignalForgeError */.G1('warehouse-auth', `Google refused the credentials: ${reason}`, details);
}
/** Fetches a token at once, so that bad credentials are told apart from a bad query. */
async function logIn(profile, target, host) {
    const library = await Promise.all(/* import() */[__webpack_require__.e(6704), __webpack_require__.e(492)]).then(__webpack_require__.t.bind(__webpack_require__, 492, 19));
    const signIn = async () => {
        const direct = await directLogin(library, profile, host);
        const authClient = profile.impersonate_service_account
            ? impersonatingClient(library, direct.authClient, profile, host)
            : direct.authClient;
        if (profile.quota_project)
            authClient.quotaProjectId = profile.quota_project;
        const { token } = await authClient.getAccessToken();
        if (token)
            host.secrets.add(token);
        return { authClient, projectId: direct.projectId };
    };
    const { authClient, projectId } = await signIn().catch((error) => {
        throw loginFailure(error, target);
    });
    if (projectId)
        return { authClient, projectId };
    throw new core_errors/* SignalForgeError */.G1('profile-invalid', 'The BigQuery target names no project.', {
        where: target.file,
        fix: 'Add `project` to the target.',
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/errors.js

const RETRIED_STATUSES = [408, 429, 500, 502, 503, 504];
const OUT_OF_RESOURCES = [
    'resourcesExceeded',
    'responseTooLarge',
    'billingTierLimitExceeded',
    'quotaExceeded',
];
/** Reasons for which another try may succeed. */
const PASSING = /^(job)?(backendError|internalError|rateLimitExceeded)$/i;
/** The project cannot run any job at all. */
const PROJECT_REFUSED = /bigquery\.jobs\.create|has not enabled BigQuery|has not been used in/i;
function reasonOf(error) {
    return error.errors?.[0]?.reason;
}
/** A job over the byte limit can come back as a 500, and no retry will mend it. */
function isRetryable(error) {
    // The client asks before it has parsed the body.
    const { code, response } = error;
    const body = JSON.stringify(response?.body ?? '');
    if (body.includes('bytesBilledLimitExceeded'))
        return false;
    return body.includes('rateLimitExceeded') || RETRIED_STATUSES.includes(Number(code));
}
function alreadyExists(error) {
    return error.code === 409;
}
function queryFailureOf(reason, message) {
    if (reason === 'bytesBilledLimitExceeded')
        return 'bytes-limit';
    if (/without a filter over column/i.test(message))
        return 'partition-filter';
    if (OUT_OF_RESOURCES.includes(reason ?? '') || /query is too (complex|large)/i.test(message))
        return 'resources';
    // An answer about one job has a reason. A network failure or a proxy's error page has none.
    if (reason === undefined || PASSING.test(reason))
        return 'backend';
    if (reason === 'notFound')
        return 'missing-relation';
    return reason === 'timeout' || /job timed out/i.test(message) ? 'timeout' : 'other';
}
function classify(error, target) {
    if (error instanceof core_errors/* QueryError */.lr || error instanceof core_errors/* SignalForgeError */.G1)
        return error;
    const { code, errors } = error;
    const reason = reasonOf(error);
    const message = errors?.[0]?.message ?? (0,core_errors/* messageOf */.bD)(error);
    const details = { where: target.file, cause: error };
    if (code === 401 || PROJECT_REFUSED.test(message)) {
        return new core_errors/* SignalForgeError */.G1('warehouse-auth', `BigQuery refused the login: ${message}`, {
            ...details,
            ...(code !== 401 && {
                fix: 'Grant the account roles/bigquery.jobUser on the project that runs the jobs, and enable the BigQuery API there.',
            }),
        });
    }
    return new core_errors/* QueryError */.lr(queryFailureOf(reason, message), message, error);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/compiled/warehouse/values.js
var values = __webpack_require__(23506);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/rows.js

/** The API reports types under their legacy names. */
const SQL_NAMES = {
    INTEGER: 'INT64',
    FLOAT: 'FLOAT64',
    BOOLEAN: 'BOOL',
    RECORD: 'STRUCT',
};
function typeOf({ type = '', mode, fields }) {
    const name = SQL_NAMES[type] ?? type;
    const members = fields?.map((field) => `${field.name} ${typeOf(field)}`).join(', ');
    const element = members ? `${name}<${members}>` : name;
    return mode === 'REPEATED' ? `ARRAY<${element}>` : element;
}
/** Lists a struct's fields after it. Fields inside an array need an UNNEST, so they are left out. */
function columnsOf(fields, prefix = '') {
    return fields.flatMap((field) => {
        const name = `${prefix}${field.name}`;
        const nested = field.mode === 'REPEATED' ? [] : columnsOf(field.fields ?? [], `${name}.`);
        return [{ name, type: typeOf(field) }, ...nested];
    });
}
function plainValue(value, { type, mode }) {
    if (value === null || mode === 'REPEATED')
        return value;
    if (type === 'NUMERIC' || type === 'BIGNUMERIC')
        return Number(value);
    const { value: wrapped } = value;
    if (type === 'TIMESTAMP' || type === 'DATETIME')
        return (0,values/* isoTimestamp */.y)(wrapped ?? '');
    return type === 'DATE' || type === 'TIME' || type === 'GEOGRAPHY' ? wrapped : value;
}
function plainRow(row, fields) {
    return Object.fromEntries(fields.map((field) => [field.name ?? '', plainValue(row[field.name ?? ''] ?? null, field)]));
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/jobs.js




async function readRows(remote, { onFields }, signal) {
    let rows = [];
    // The client answers an unfinished job with the same request to make again.
    let next = { autoPaginate: false };
    while (next) {
        signal.throwIfAborted();
        const options = { ...next };
        const [page, following, response] = await remote.getQueryResults(options);
        const fields = response?.schema?.fields ?? [];
        onFields?.(fields);
        rows = rows.concat(page.map((row) => plainRow(row, fields)));
        next = following;
    }
    return rows;
}
function createJobs(client, profile) {
    /** Every job, dry or real, is built here, so none can lack the byte limit or the labels. */
    function request({ sql, session, onSession }, job) {
        return {
            query: sql,
            location: session?.location ?? profile.location,
            reservation: profile.reservation,
            maximumBytesBilled: String(profile.maximum_bytes_billed),
            labels: { tool: 'signalforge', signalforge_purpose: job.purpose },
            ...(session && { connectionProperties: [{ key: 'session_id', value: session.id }] }),
            ...(onSession && { createSession: true }),
        };
    }
    async function start(statement, job) {
        job.signal.throwIfAborted();
        const jobId = `signalforge_${(0,external_node_crypto_.randomUUID)()}`;
        const options = request(statement, job);
        // BigQuery stops the job itself should this process be killed.
        const jobTimeoutMs = Math.ceil(job.timeoutSeconds * 1000);
        try {
            const [remote] = await client.createQueryJob({ ...options, jobId, jobTimeoutMs });
            return remote;
        }
        catch (error) {
            // The first try got through and its answer was lost.
            if (alreadyExists(error))
                return client.job(jobId, { location: options.location });
            throw error;
        }
    }
    function noteSession(remote, statement) {
        const id = remote.metadata.statistics?.sessionInfo?.sessionId;
        if (id)
            statement.onSession?.({ id, location: remote.location });
    }
    return {
        async dryRun(statement, job) {
            const [, metadata] = await client.createQueryJob({
                ...request(statement, job),
                dryRun: true,
            });
            return metadata.statistics ?? {};
        },
        async run(statement, job) {
            const remote = await start(statement, job);
            noteSession(remote, statement);
            let cancelling;
            const cancel = () => void (cancelling = remote.cancel().catch(() => undefined));
            try {
                if (job.signal.aborted)
                    cancel();
                const rows = await cancellable(job.signal, cancel, () => readRows(remote, statement, job.signal));
                const [metadata] = (await remote.getMetadata());
                noteSession(remote, statement);
                job.onBilled(Number(metadata.statistics?.query?.totalBytesBilled ?? 0));
                return rows;
            }
            finally {
                await cancelling;
            }
        },
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(49567);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/settings.js






/** YAML reads a password of digits as a number. */
const settings_text = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig().transform(String)], {
    error: (issue) => (issue.input === undefined ? 'is missing' : 'must be text'),
});
/** `env_var()` gives text unless it is filtered. */
const wholeNumber = coerce/* number */.ai('must be a whole number').int().min(0);
function invalidProfile(target, violations) {
    const what = `The ${target.type} target ${(0,words/* code */.aY)(target.name)} cannot be used.`;
    return new core_errors/* SignalForgeError */.G1('profile-invalid', what, { where: target.file, violations });
}
/** `aliases` maps dbt's other spellings to the schema's. Null and empty values count as unset. */
function readSettings(target, schema, aliases = {}) {
    const entries = Object.entries(target.settings)
        .filter(([, value]) => value !== null && value !== undefined && value !== '')
        .map(([key, value]) => [aliases[key] ?? key, value]);
    const parsed = schema.safeParse(Object.fromEntries(entries));
    if (parsed.success)
        return parsed.data;
    throw invalidProfile(target, parsed.error.issues.map(({ path, message }) => `${(0,words/* code */.aY)(path.join('.'))}: ${message}`));
}
/** dbt starts from its own working folder, which in CI is often not ours but the project's. */
function placesFor(path, target, context) {
    const { host, projectDir } = context;
    const expanded = path.replace(/^~(?=[\\/])/, () => host.env.HOME ?? (0,external_node_os_.homedir)());
    const bases = [host.cwd, projectDir, (0,external_node_path_.dirname)(target.file)];
    return [...new Set(bases.map((base) => (0,external_node_path_.resolve)(base, expanded)))];
}
/** Reads the key or certificate that a profile names under `key`. */
function readNamedFile(file, target, context) {
    // The value stays out of the message: people paste the key itself where its path belongs.
    const found = placesFor(file.path, target, context).find((place) => (0,external_node_fs_.existsSync)(place));
    if (!found)
        throw invalidProfile(target, [`${(0,words/* code */.aY)(file.key)}: there is no file at that path`]);
    try {
        return (0,external_node_fs_.readFileSync)(found);
    }
    catch (error) {
        throw invalidProfile(target, [`${(0,words/* code */.aY)(file.key)}: ${(0,core_errors/* messageOf */.bD)(error)}`]);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/profile.js


const DEFAULT_MAX_BYTES = 1_000_000_000;
/** dbt's own defaults. Drive is for tables that are backed by a sheet. */
const DEFAULT_SCOPES = ['bigquery', 'cloud-platform', 'drive', 'userinfo.email'].map((scope) => `https://www.googleapis.com/auth/${scope}`);
const common = schemas/* object */.Ikc({
    project: settings_text.optional(),
    execution_project: settings_text.optional(),
    quota_project: settings_text.optional(),
    location: settings_text.optional(),
    api_endpoint: settings_text.optional(),
    reservation: settings_text.optional(),
    // dbt reads 0 as unset.
    maximum_bytes_billed: wholeNumber.default(0).transform((bytes) => bytes || DEFAULT_MAX_BYTES),
    job_retries: wholeNumber.default(1),
    impersonate_service_account: settings_text.optional(),
    scopes: schemas/* array */.YOg(schemas/* string */.YjP()).default(DEFAULT_SCOPES),
});
const schema = schemas/* discriminatedUnion */.gMt('method', [
    common.extend({ method: schemas/* literal */.euz('oauth') }),
    common.extend({ method: schemas/* literal */.euz('service-account'), keyfile: settings_text }),
    common.extend({
        method: schemas/* literal */.euz('service-account-json'),
        keyfile_json: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())], 'is missing'),
    }),
    common
        .extend({
        method: schemas/* literal */.euz('oauth-secrets'),
        token: settings_text.optional(),
        refresh_token: settings_text.optional(),
        client_id: settings_text.optional(),
        client_secret: settings_text.optional(),
        token_uri: schemas/* url */.OZ5().optional(),
    })
        .refine((set) => set.token ?? (set.refresh_token && set.client_id && set.client_secret), {
        path: ['token'],
        error: 'is missing; give it, or `refresh_token`, `client_id` and `client_secret`',
    }),
    common.extend({
        method: schemas/* literal */.euz('external-oauth-wif'),
        workload_pool_provider_path: settings_text,
        service_account_impersonation_url: schemas/* url */.OZ5().optional(),
        token_endpoint: schemas/* object */.Ikc({
            type: schemas/* literal */.euz('entra'),
            request_url: schemas/* url */.OZ5(),
            request_data: settings_text,
        }),
    }),
], 'must be oauth, oauth-secrets, service-account, service-account-json or external-oauth-wif');
const keySchema = schemas/* object */.Ikc({
    client_email: schemas/* string */.YjP(),
    private_key: schemas/* string */.YjP().transform((key) => key.replaceAll('\\n', '\n')),
    private_key_id: schemas/* string */.YjP().optional(),
    project_id: schemas/* string */.YjP().optional(),
    token_uri: schemas/* url */.OZ5().optional(),
});
/** A key is JSON, or JSON in base64. The parser's own message would quote it. */
function decodeKey(content) {
    if (typeof content !== 'string')
        return content;
    const trimmed = content.trim();
    try {
        return JSON.parse(trimmed.startsWith('{') ? trimmed : atob(trimmed));
    }
    catch {
        return null;
    }
}
function readBigQueryProfile(target, context) {
    const settings = readSettings(target, schema, { database: 'project', retries: 'job_retries' });
    if (settings.method !== 'service-account' && settings.method !== 'service-account-json') {
        return settings;
    }
    const isFile = settings.method === 'service-account';
    const content = isFile
        ? readNamedFile({ key: 'keyfile', path: settings.keyfile }, target, context).toString()
        : settings.keyfile_json;
    const key = keySchema.safeParse(decodeKey(content)).data;
    if (!key) {
        throw invalidProfile(target, [
            `\`${isFile ? 'keyfile' : 'keyfile_json'}\`: not a service account key (JSON with ` +
                '`client_email` and `private_key`); for workload identity use `method: oauth`',
        ]);
    }
    context.host.secrets.add(key.private_key);
    return { ...common.parse(settings), method: 'key', key };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/session.js


const ABORT_SESSION = 'CALL BQ.ABORT_SESSION()';
const ABORT_TIMEOUT_SECONDS = 4;
function manualCommand(session, projectId) {
    const location = session.location ? ` --location=${session.location}` : '';
    const flags = `--use_legacy_sql=false --session_id=${session.id}`;
    return `bq --project_id=${projectId}${location} query ${flags} '${ABORT_SESSION}'`;
}
/** Ends a session and with it its tables, or else tells the user how to. */
async function endSession(session, { jobs, projectId, host }) {
    const finished = new AbortController();
    const job = {
        purpose: 'scan',
        timeoutSeconds: 60,
        signal: new AbortController().signal,
        inSession: true,
        onBilled: () => undefined,
    };
    const tooSlow = (0,promises_.setTimeout)(ABORT_TIMEOUT_SECONDS * 1000, undefined, { signal: finished.signal }).then(() => Promise.reject(new Error('BigQuery did not answer in time')));
    try {
        await Promise.race([jobs.run({ sql: ABORT_SESSION, session }, job), tooSlow]);
    }
    catch (error) {
        host.alert(`A BigQuery session could not be ended (${(0,core_errors/* messageOf */.bD)(error)}). It keeps its temporary ` +
            `tables for up to 24 hours. To end it now: ${manualCommand(session, projectId)}`);
    }
    finally {
        finished.abort();
    }
}

// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var hash = __webpack_require__(68234);
// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
// EXTERNAL MODULE: ./.cache/compiled/sql/parser.js + 2 modules
var sql_parser = __webpack_require__(58183);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/pieces.js
var tokens_pieces = __webpack_require__(43389);
// EXTERNAL MODULE: ./.cache/compiled/sql/quoting.js
var quoting = __webpack_require__(34254);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/common-traits.js
const COMMON_TRAITS = {
    valuesColumnName: (index) => `column${index + 1}`,
    castKeepsName: false,
    hasColumnsExpression: false,
    subqueriesAreLateral: false,
    opensArrayPathsInFrom: false,
    usingKeepsColumnOrder: false,
    groupByPrefersAlias: false,
    quotedNamesIgnoreCase: false,
    arrowIsAlwaysLambda: false,
    pseudoColumns: [],
    arrayOpeners: ['unnest', 'flatten'],
    substitutesVariables: false,
    hasNextvalField: false,
    hasSubqueriesWithoutSelect: false,
    hasSafePrefix: false,
    dotCanCallFunction: false,
    hasBackslashEscapes: false,
    escapedApostrophe: "''",
    roundsExactDivision: false,
    catalogOmitsScale: false,
    incomparableTypes: [],
    floatType: 'double precision',
    exactType: 'numeric',
    textType: 'varchar',
    singleFloatTypes: [],
    randomCall: 'random()',
    ordersAggregatesWithinGroup: false,
    arraySorter: null,
    runsInProcess: false,
    rerunsPerStatement: 1,
    repeatsCtes: false,
    hasCheapTempTables: false,
    shortcuts: null,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/dialect.js



const RESERVED = (0,words/* wordSet */.dD)(`
  all and any array as asc assert_rows_modified at between by case cast collate contains create
  cross cube current default define desc distinct else end enum escape except exclude exists extract
  false fetch following for from full graph_table group grouping groups hash having if ignore in
  inner intersect interval into is join lateral left like limit lookup match_recognize merge natural
  new no not null nulls of on or order outer over partition preceding proto qualify range recursive
  respect right rollup rows select set some struct tablesample then to treat true unbounded union
  unnest using when where window with within
`);
const kindOf = (0,quoting/* kindsFrom */.i8)([
    [/^array\b/, 'array'],
    [/^(struct|record)\b/, 'struct'],
    [/^string\b/, 'string'],
    [/^(int64|integer|(small|big|tiny|byte)?int)$/, 'integer'],
    [/^(big)?(numeric|decimal)\b/, 'decimal'],
    [/^float(64)?$/, 'float'],
    [/^bool(ean)?$/, 'boolean'],
    [/^date$/, 'date'],
    [/^(timestamp|datetime)$/, 'timestamp'],
    [/^time$/, 'time'],
    [/^bytes\b/, 'binary'],
    [/^json$/, 'json'],
]);
const quote = (identifier) => (0,quoting/* backslashEscaped */.Mj)(identifier, '`');
const quoteText = (text) => (0,quoting/* backslashEscaped */.Mj)(text, "'");
function quoteIfNeeded(identifier) {
    const plain = /^[a-z_][a-z0-9_]*$/i.test(identifier) && !RESERVED.has(identifier.toLowerCase());
    return plain ? identifier : quote(identifier);
}
const SAFE_FUNCTIONS = `
    safe_cast if ifnull countif logical_and logical_or string_agg approx_count_distinct
    approx_quantiles max_by min_by
    div safe_divide safe_add safe_subtract safe_multiply ieee_divide log10 is_nan is_inf
    strpos instr starts_with ends_with contains_substr split initcap format regexp_contains
    regexp_extract regexp_extract_all regexp_substr farm_fingerprint to_hex
    datetime timestamp time current_datetime date_add date_sub date_diff datetime_add datetime_sub
    datetime_diff datetime_trunc timestamp_add timestamp_sub timestamp_diff timestamp_trunc time_diff
    last_day format_date format_datetime format_timestamp parse_date parse_datetime parse_timestamp
    unix_date unix_seconds timestamp_seconds timestamp_millis timestamp_micros week
    unnest struct array_length array_to_string offset ordinal safe_offset safe_ordinal
    json_value json_query json_extract json_extract_scalar to_json_string`;
const bigqueryDialect = {
    adapter: 'bigquery',
    traits: {
        ...COMMON_TRAITS,
        grammar: 'bigquery',
        safeFunctions: SAFE_FUNCTIONS,
        unreadableText: /[#@]|'''|"""/y,
        opensArrayPathsInFrom: true,
        groupByPrefersAlias: true,
        quotedNamesIgnoreCase: true,
        pseudoColumns: ['_PARTITIONTIME', '_PARTITIONDATE', '_TABLE_SUFFIX', '_FILE_NAME'],
        hasSafePrefix: true,
        hasBackslashEscapes: true,
        escapedApostrophe: "\\'",
        incomparableTypes: [['datetime', 'timestamp']],
        floatType: 'float64',
        exactType: 'bignumeric',
        textType: 'string',
        randomCall: 'rand()',
        // A column is billed once, however often a statement reads it.
        rerunsPerStatement: 6,
        repeatsCtes: true,
    },
    quote,
    fold: (identifier) => identifier,
    column(name, type) {
        // A column's own name cannot hold a dot, so a dot leads into a struct.
        const sql = name.split('.').map(quoteIfNeeded).join('.');
        const kind = kindOf(type);
        if (!name.includes('.'))
            return { name, sql, quoted: sql !== name, type, kind };
        // dbt's `quote: true` would wrap the whole path, so the name carries its own quotes.
        return { name: sql, sql, quoted: false, type, kind, nested: true };
    },
    kindOf,
    literal: (0,quoting/* literalWith */.S0)(quoteText),
    toText: (expression) => `if((${expression}) is null, null, format('%t', ${expression}))`,
    exactText: (expression, kind) => ['json', 'array', 'struct', 'other', 'binary'].includes(kind)
        ? `if((${expression}) is null, null, to_json_string(${expression}))`
        : `cast(${expression} as string)`,
    inlineRows(names, rows) {
        const structs = rows.map((row) => `struct(${row.map((value, at) => `${value} as ${names[at]}`).join(', ')})`);
        return `unnest([\n${structs.join(',\n')}\n]) as sf_values`;
    },
    hash(expressions) {
        const fields = expressions.map((expression, index) => `${expression} as f${index}`);
        return `(farm_fingerprint(to_json_string(struct(${fields.join(', ')}))) & ${quoting/* MAX_HASH */.GJ})`;
    },
    matches: (expression, pattern) => `regexp_contains(${expression}, ${quoteText(pattern)})`,
    secondsSince: (expression) => `timestamp_diff(current_timestamp(), cast(${expression} as timestamp), second)`,
    dayNumber: (expression) => `unix_date(cast(${expression} as date))`,
    arrayLength: (expression) => `array_length(${expression})`,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/headers.js



const TEMP_FUNCTION = /^CREATE (OR REPLACE )?TEMP(ORARY)? (AGGREGATE )?FUNCTION /;
function declarationOf(pieces, header) {
    const { start, end } = (0,tokens_pieces/* spanOf */.ee)(pieces);
    const sql = header.slice(start, end);
    const words = pieces.map(({ word }) => word);
    const nameAt = (at) => pieces[at]?.name?.toLowerCase() ?? '';
    if (TEMP_FUNCTION.test(words.join(' '))) {
        return [{ kind: 'function', names: [nameAt(words.indexOf('(') - 1)], sql }];
    }
    if (words[0] === 'SET')
        return [{ kind: 'assignment', names: [], sql }];
    if (words[0] !== 'DECLARE')
        return [];
    const names = [nameAt(1)];
    for (let at = 2; words[at] === ','; at += 2)
        names.push(nameAt(at + 1));
    return [{ kind: 'variable', names, sql }];
}
/** Any other statement, such as one that writes a table, is left out. */
function readHeader({ header, modelSql }, pieces) {
    return {
        declarations: (0,tokens_pieces/* splitOn */.g2)(pieces, ';').flatMap((statement) => declarationOf(statement, header)),
        modelLines: modelSql.split('\n').flatMap((line) => line.trim() || []),
    };
}
function definedTwice(name) {
    return new core_errors/* QueryError */.lr('other', `Two models’ ${(0,words/* code */.aY)('sql_header')} define ${(0,words/* code */.aY)(name)} differently.`);
}
/**
 * Adds the header that declares the name which BigQuery's `refusal` says it does not know. Where
 * several do, it is that of the model whose SQL is in the statement. Null where none would help.
 */
function withMissingHeader(declared, refusal, sql, headers) {
    const name = /(?:Function not found|Unrecognized name|Undeclared variable):? `?(\w+)/i
        .exec(refusal)?.[1]
        ?.toLowerCase();
    const declares = ({ names }) => names.includes(name ?? '');
    if (name === undefined || declared.some(declares))
        return null;
    const share = ({ modelLines }) => modelLines.filter((line) => sql.includes(line)).length / (modelLines.length || 1);
    const [best, ...others] = headers
        .filter(({ declarations }) => declarations.some(declares))
        .sort((a, b) => share(b) - share(a));
    if (!best)
        return null;
    const textOf = ({ declarations }) => declarations
        .filter((each) => declares(each) || each.kind === 'assignment')
        .map((each) => each.sql)
        .join(';');
    if (others.some((other) => share(other) === share(best) && textOf(other) !== textOf(best))) {
        throw definedTwice(name);
    }
    const added = best.declarations.filter((each) => !declared.some(({ sql: known }) => known === each.sql));
    const clash = added
        .flatMap(({ names }) => names)
        .find((each) => declared.some(({ names }) => names.includes(each)));
    if (clash)
        throw definedTwice(clash);
    return [...declared, ...added];
}
/** A session would keep the declarations, and refuse the next job that makes them. */
function afterDeclarations(declared, sql, inSession) {
    const variables = declared.filter(({ kind }) => kind === 'variable');
    const statements = [...variables, ...declared.filter(({ kind }) => kind !== 'variable')].map((each) => (inSession && each.kind === 'function' ? replaceable(each.sql) : each.sql));
    const script = [...statements, sql].join(';\n');
    return inSession && variables.length > 0 ? `begin\n${script}\n;\nend` : script;
}
function replaceable(definition) {
    const head = /^create\s+(?:or\s+replace\s+)?(\w+\s+(?:aggregate\s+)?function)(?:\s+if\s+not\s+exists)?/i;
    return definition.replace(head, 'create or replace $1');
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/recursive.js



const ENDS_FROM = (0,words/* wordSet */.dD)('SELECT WHERE GROUP HAVING QUALIFY WINDOW ORDER LIMIT UNION INTERSECT EXCEPT');
const startsRecursive = (pieces) => pieces[0]?.word === 'WITH' && pieces[1]?.word === 'RECURSIVE';
/** The CTEs that these pieces start with, and the index of the first piece after them. */
function leadingCtes(pieces) {
    const ctes = [];
    let after = 0;
    let at = startsRecursive(pieces) ? 2 : 1;
    while (pieces[0]?.word === 'WITH') {
        const [name, as, body, comma] = pieces.slice(at, at + 4);
        if (!name?.name || as?.word !== 'AS' || body?.word !== '(')
            break;
        ctes.push({ name: name.name.toLowerCase(), body });
        after = at + 3;
        if (comma?.word !== ',')
            break;
        at += 4;
    }
    return { ctes, after };
}
function startsAlias(piece) {
    if (!piece?.name || ['PIVOT', 'UNPIVOT'].includes(piece.word))
        return false;
    const isReserved = piece.word !== '' && bigqueryDialect.column(piece.name, '').quoted;
    return piece.word === 'AS' || !isReserved;
}
/**
 * BigQuery takes WITH RECURSIVE only at the top of a statement, and we put a model's SQL inside
 * ours. So every CTE moves to the top, under a name of its own. None can refer to an outer row,
 * so the meaning stays.
 */
function hoistRecursive(sql, top) {
    if (!(0,tokens_pieces/* flatten */.Bq)(top).some(({ inside }) => startsRecursive(inside)))
        return sql;
    const hoisted = [];
    let named = 0;
    function hoist(ctes, outer, recursive) {
        const renamed = ctes.map((cte) => ({ ...cte, newName: `sf_cte_${++named}` }));
        const scope = new Map(outer);
        if (recursive)
            for (const { name, newName } of renamed)
                scope.set(name, newName);
        for (const { name, newName, body } of renamed) {
            const edited = (0,tokens_pieces/* splice */.V4)(sql.slice(0, body.end), editsIn(body.inside, scope, false));
            hoisted.push(`${newName} as ${edited.slice(body.start)}`);
            scope.set(name, newName);
        }
        return scope;
    }
    /** `asTable`: the pieces stand where a table does, so they may be a join in brackets. */
    function editsIn(all, outer, asTable) {
        const { ctes, after } = leadingCtes(all);
        const scope = hoist(ctes, outer, startsRecursive(all));
        const pieces = all.slice(after);
        const removed = { start: all[0]?.start ?? 0, end: all[after - 1]?.end ?? 0, text: '' };
        const edits = after > 0 ? [removed] : [];
        const query = (0,tokens_pieces/* isQuery */.P4)(pieces);
        let inFrom = asTable && !query;
        let tableNext = inFrom;
        pieces.forEach((piece, at) => {
            const next = pieces[at + 1];
            const newName = tableNext && scope.get(piece.name?.toLowerCase() ?? '');
            if (newName && next?.word !== '.' && next?.word !== '(') {
                const alias = startsAlias(next) ? '' : ` as ${sql.slice(piece.start, piece.end)}`;
                edits.push({ start: piece.start, end: piece.end, text: newName + alias });
            }
            if (piece.inside.length > 0)
                edits.push(...editsIn(piece.inside, scope, tableNext));
            const startsFrom = query && piece.word === 'FROM' && pieces[at - 1]?.word !== 'DISTINCT';
            inFrom = startsFrom || (inFrom && !ENDS_FROM.has(piece.word));
            tableNext = startsFrom || piece.word === 'JOIN' || (inFrom && piece.word === ',');
        });
        return edits;
    }
    const main = (0,tokens_pieces/* splice */.V4)(sql, editsIn(top, new Map(), false));
    return `with recursive ${hoisted.join(',\n')}\n${main}`;
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/vet.js








async function piecesOf(sql) {
    const parser = await (0,sql_parser/* loadSqlParser */.O)();
    return (0,tokens_pieces/* nest */.$I)(parser.tokenize(sql, bigqueryDialect) ?? [], sql);
}
/** With declarations in front, BigQuery says only that it is a script. */
async function isOneQuery(sql) {
    const tokens = (await (0,sql_parser/* loadSqlParser */.O)()).tokenize(sql, bigqueryDialect) ?? [];
    const words = tokens.map(({ start, end }) => sql.slice(start, end).toUpperCase());
    return ['SELECT', 'WITH'].includes(words[0] ?? '') && !words.includes(';');
}
/** BigQuery has no read-only session, so a free dry run vouches for each query first. */
function createVet(jobs, sqlHeaders) {
    const known = new Map();
    const headers = (0,lazy/* once */.Oo)(() => Promise.all(sqlHeaders().map(async (each) => readHeader(each, await piecesOf(each.header)))));
    async function vet(given, session, job) {
        const sql = /\brecursive\b/i.test(given) ? hoistRecursive(given, await piecesOf(given)) : given;
        async function attempt(declared) {
            const text = (inSession, prefix = '') => afterDeclarations(declared, prefix + sql, inSession);
            let statistics;
            try {
                statistics = await jobs.dryRun({ sql: text(session !== undefined), session }, job);
            }
            catch (error) {
                const more = withMissingHeader(declared, (0,core_errors/* messageOf */.bD)(error), given, await headers());
                if (more === null)
                    throw error;
                return attempt(more);
            }
            const { statementType, schema, totalBytesProcessed } = statistics.query ?? {};
            const isOurScript = statementType === 'SCRIPT' && declared.length > 0 && (await isOneQuery(sql));
            if (statementType !== 'SELECT' && !isOurScript)
                throw new core_errors/* QueryError */.lr('other', 'Only a SELECT may run.');
            const bytes = totalBytesProcessed ?? statistics.totalBytesProcessed;
            return { bytes: bytes === undefined ? null : Number(bytes), fields: schema?.fields, text };
        }
        return attempt([]);
    }
    return async (sql, session, job) => {
        const key = (0,hash/* sha256 */.s)(sql);
        const vetted = known.get(key) ?? (await vet(sql, session, job));
        known.set(key, vetted);
        return vetted;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/connector.js









const CONCURRENCY = 8;
/** A session runs one query at a time. */
const SESSIONS = 4;
const TABLE_PATH = /^([\w.:-]+)\.(\w+)\.([^.()]+)$/;
/** From the table's metadata; null where `from` is not a table's full name. */
async function storedColumns(client, from) {
    const [, projectId, dataset, table] = TABLE_PATH.exec(from.replaceAll('`', '')) ?? [];
    if (!dataset || !table)
        return null;
    const [metadata] = (await client.dataset(dataset, { projectId }).table(table).getMetadata());
    return columnsOf(metadata.schema?.fields ?? []);
}
async function connect(profile, target, context) {
    const { host, sqlHeaders = () => [] } = context;
    const [{ BigQuery }, { authClient, projectId }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(6704), __webpack_require__.e(3669), __webpack_require__.e(492), __webpack_require__.e(7980), __webpack_require__.e(5087), __webpack_require__.e(736)]).then(__webpack_require__.t.bind(__webpack_require__, 50676, 19)),
        logIn(profile, target, host),
    ]);
    const client = new BigQuery({
        authClient,
        projectId,
        location: profile.location,
        apiEndpoint: profile.api_endpoint,
        retryOptions: { autoRetry: true, maxRetries: 2, retryableErrorFn: isRetryable },
    });
    const jobs = createJobs(client, profile);
    const vet = createVet(jobs, sqlHeaders);
    const sessions = new Map();
    /** One job's failure ends all work only if BigQuery cannot run even `select 1`. */
    async function retrying(job, work, retries = profile.job_retries) {
        try {
            return await work();
        }
        catch (thrown) {
            const error = classify(thrown, target);
            if (!(error instanceof core_errors/* QueryError */.lr) || error.failure !== 'backend' || job.signal.aborted)
                throw error;
            const isUp = await jobs.run({ sql: 'select 1' }, job).then(() => true, () => job.signal.aborted);
            if (!isUp) {
                const details = { where: target.file, cause: thrown };
                throw new core_errors/* SignalForgeError */.G1('warehouse-connection', `BigQuery failed: ${error.message}`, details);
            }
            if (retries === 0)
                throw error;
            return retrying(job, work, retries - 1);
        }
    }
    async function run(sql, job, onFields) {
        const session = sessions.get(job.session);
        const { text } = await vet(sql, session, job);
        return jobs.run({ sql: text(session !== undefined), session, onFields }, job);
    }
    async function fieldsOf(sql, job) {
        let { fields } = await vet(sql, sessions.get(job.session), job);
        if (!fields)
            await run(sql, job, (found) => (fields = found));
        return fields ?? [];
    }
    async function describe(from, job) {
        try {
            return columnsOf(await retrying(job, () => fieldsOf(noRowsOf(from), job)));
        }
        catch (error) {
            const needsFilter = error instanceof core_errors/* QueryError */.lr && error.failure === 'partition-filter';
            const stored = needsFilter ? await retrying(job, () => storedColumns(client, from)) : null;
            if (stored)
                return stored;
            throw error;
        }
    }
    async function createTemp(name, sql, job) {
        const { text } = await vet(sql, sessions.get(job.session), job);
        // A job of its own: were the first table to fail, its session would never be named.
        const onSession = (made) => void sessions.set(job.session, made);
        if (!sessions.has(job.session))
            await jobs.run({ sql: 'select 1', onSession }, job);
        const session = sessions.get(job.session);
        if (!session)
            return null;
        await jobs.run({ sql: text(true, `create temp table ${name} as `), session }, job);
        return `_SESSION.${name}`;
    }
    return {
        query: (sql, job) => retrying(job, () => run(sql, job)),
        describe,
        estimateBytes: async (sql, job) => (await retrying(job, () => vet(sql, sessions.get(job.session), job))).bytes,
        createTemp: (name, sql, job) => retrying(job, () => createTemp(name, sql, job)),
        async dropTemp(table, job) {
            const statement = {
                sql: `drop table if exists ${table}`,
                session: sessions.get(job.session),
            };
            await retrying(job, () => jobs.run(statement, job));
        },
        async close() {
            await Promise.all([...sessions.values()].map((each) => endSession(each, { jobs, projectId, host })));
        },
    };
}
const bigqueryConnector = (target, context) => {
    const profile = readBigQueryProfile(target, context);
    return {
        concurrency: CONCURRENCY,
        sessions: SESSIONS,
        maxBytesPerQuery: profile.maximum_bytes_billed,
        connect: () => connect(profile, target, context),
    };
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/index.js



const GOOGLE_SIGN_IN = `      # Give both targets in profiles.yml \`method: oauth\`.
      - uses: google-github-actions/auth@v3
        with:
          workload_identity_provider: \${{ secrets.GCP_WORKLOAD_IDENTITY_PROVIDER }}
          service_account: \${{ secrets.GCP_SERVICE_ACCOUNT }}
`;
const bigquery = {
    dialect: bigqueryDialect,
    connector: bigqueryConnector,
    workflow: {
        isLocalFile: false,
        usualSecrets: [],
        install: pipInstall('bigquery'),
        permission: '      id-token: write # workload identity',
        signIn: GOOGLE_SIGN_IN,
    },
};

// EXTERNAL MODULE: ./.cache/compiled/core/json.js
var json = __webpack_require__(96824);
// EXTERNAL MODULE: ./.cache/compiled/core/waiting.js
var waiting = __webpack_require__(13999);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/auth.js



const auth_TIMEOUT_MS = 30_000;
/** Azure Databricks' own application id, the same in every tenant. */
const AZURE_DATABRICKS = '2ff814a6-3304-4ab8-85cb-cd0e6f879c1d';
const AZURE_CLOUDS = [
    ['.azuredatabricks.net', 'login.microsoftonline.com', 'management.core.windows.net'],
    ['.databricks.azure.us', 'login.microsoftonline.us', 'management.core.usgovcloudapi.net'],
    ['.databricks.azure.cn', 'login.chinacloudapi.cn', 'management.core.chinacloudapi.cn'],
];
const auth_form = (fields) => new URLSearchParams(fields).toString();
const bearer = (token) => ({ authorization: `Bearer ${token}` });
function get(url, { env }) {
    return (0,proxy/* proxiedFetch */.i)(env)(url, { redirect: 'manual', signal: AbortSignal.timeout(auth_TIMEOUT_MS) });
}
async function secretToken(host, url, fields, headers) {
    const token = await requestToken(url, auth_form(fields), host.env, headers);
    host.secrets.add(token);
    return token;
}
/** A workspace has its own token service, unless its host serves a whole account and says so. */
async function tokenUrlOf(origin, host) {
    const response = await get(`${origin}/.well-known/databricks-config`, host);
    const config = schemas/* object */.Ikc({ oidc_endpoint: schemas/* string */.YjP(), account_id: schemas/* string */.YjP().default('') })
        .safeParse(await response.json().catch(() => null)).data;
    const named = config?.oidc_endpoint.replace('{account_id}', config.account_id);
    const root = named?.startsWith(`${origin}/`) ? named.replace(/\/$/, '') : `${origin}/oidc`;
    return `${root}/v1/token`;
}
async function asServicePrincipal(origin, client, host) {
    const basic = Buffer.from(`${client.id}:${client.secret}`).toString('base64');
    host.secrets.add(basic);
    const fields = { grant_type: 'client_credentials', scope: 'all-apis' };
    const url = await tokenUrlOf(origin, host);
    return bearer(await secretToken(host, url, fields, { authorization: `Basic ${basic}` }));
}
/** The workspace's sign-in page redirects to its tenant's. */
async function tenantOf(origin, host) {
    if (host.env.ARM_TENANT_ID)
        return host.env.ARM_TENANT_ID;
    const response = await get(`${origin}/aad/auth`, host);
    await response.body?.cancel();
    const location = response.headers.get('location') ?? '';
    const tenant = /^https?:\/\/[^/]+\/([\w.-]+)\/oauth2\//.exec(location)?.[1];
    if (tenant)
        return tenant;
    throw new TokenRefused('the workspace names no Azure tenant; set `ARM_TENANT_ID`');
}
function azureCloudOf(origin) {
    return AZURE_CLOUDS.find(([zone]) => new URL(origin).hostname.endsWith(zone));
}
async function throughAzure(origin, client, host) {
    const [, login, management] = azureCloudOf(origin) ?? AZURE_CLOUDS[0];
    const named = host.env.AZURE_AUTHORITY_HOST || login;
    const authority = (named.includes('://') ? named : `https://${named}`).replace(/\/$/, '');
    const url = `${authority}/${await tenantOf(origin, host)}/oauth2/token`;
    const tokenFor = (resource) => secretToken(host, url, {
        grant_type: 'client_credentials',
        client_id: client.id,
        client_secret: client.secret,
        resource,
    });
    return {
        ...bearer(await tokenFor(AZURE_DATABRICKS)),
        // It admits a principal that has a role on the Azure resource and is not yet in the workspace.
        'x-databricks-azure-sp-management-token': await tokenFor(`https://${management}/`),
    };
}
/** The headers that say who we are. Throws `TokenRefused` where the credentials are wrong. */
async function signIn(profile, host) {
    const { origin, signIn: method } = profile;
    switch (method.by) {
        case 'token':
            return bearer(method.token);
        case 'azure':
            return throughAzure(origin, method.client, host);
        case 'federation':
            return bearer(await secretToken(host, await tokenUrlOf(origin, host), {
                grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
                subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
                subject_token: method.idToken(),
                client_id: method.clientId,
                scope: 'all-apis',
            }));
        case 'oauth':
            return asServicePrincipal(origin, method.client, host).catch((error) => {
                // Older profiles keep an Azure secret under these keys. Databricks' own start with `dose`.
                const isOnAzure = azureCloudOf(origin) ?? host.env.AZURE_AUTHORITY_HOST;
                const mayBeAzure = isOnAzure && !method.client.secret.startsWith('dose');
                if (!(error instanceof TokenRefused) || !mayBeAzure)
                    throw error;
                return throughAzure(origin, method.client, host);
            });
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/api.js








const REQUEST_TIMEOUT_MS = 60_000;
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;
/** The service asks for patience with these, so they get about a minute of it. */
const BUSY = [429, 503];
const TRIES_WHEN_BUSY = 9;
const TRIES_WHEN_BROKEN = 3;
const refusalSchema = schemas/* object */.Ikc({ message: schemas/* string */.YjP() });
/** `fetch` says only "fetch failed"; the cause names the address. */
const api_reasonOf = (error) => (0,core_errors/* messageOf */.bD)(error instanceof Error && error.cause instanceof Error ? error.cause : error);
async function replyOf(response) {
    const { status, headers } = response;
    // Undefined for a gateway's page, which says nothing that the status does not.
    const body = (0,json/* parseJson */.qF)((await response.text()) || '{}');
    const message = refusalSchema.safeParse(body).data?.message;
    const reason = message ?? headers.get('x-databricks-reason-phrase') ?? `HTTP ${status}`;
    return { status, body, reason, retryAfterMs: ((0,waiting/* retryAfterSeconds */.C3)(headers) ?? 0) * 1000 };
}
function triesFor({ status }) {
    if (BUSY.includes(status))
        return TRIES_WHEN_BUSY;
    return status === 0 || status >= 500 ? TRIES_WHEN_BROKEN : 1;
}
/** `stopped` ends the requests that are still under way. */
function createApi(profile, target, host, stopped) {
    const fetcher = (0,proxy/* proxiedFetch */.i)(host.env);
    let signedIn;
    function outage(kind, what, fix) {
        const details = { where: target.file, ...(fix ? { fix } : {}) };
        return new core_errors/* SignalForgeError */.G1(`warehouse-${kind}`, host.secrets.hide(what), details);
    }
    async function send(path, body) {
        const credentials = (signedIn ??= signIn(profile, host));
        const forget = () => void (signedIn === credentials && (signedIn = undefined));
        try {
            const identity = await credentials.catch((error) => {
                forget();
                throw error;
            });
            const response = await fetcher(`${profile.origin}/api/2.0/sql/statements${path}`, {
                method: body ? 'POST' : 'GET',
                headers: {
                    ...profile.headers,
                    ...identity,
                    accept: 'application/json',
                    'content-type': 'application/json',
                    'user-agent': 'signalforge',
                },
                body: body ? JSON.stringify(body) : null,
                redirect: 'manual',
                signal: AbortSignal.any([stopped, AbortSignal.timeout(REQUEST_TIMEOUT_MS)]),
            });
            if (isDenied(response))
                forget();
            return await replyOf(response);
        }
        catch (error) {
            if (error instanceof core_errors/* SignalForgeError */.G1)
                throw error;
            if (error instanceof TokenRefused) {
                throw outage('auth', `Cannot sign in to Databricks: ${error.message}`);
            }
            return { status: 0, body: undefined, reason: api_reasonOf(error), retryAfterMs: 0 };
        }
    }
    function failureOf(reply, path) {
        const { status, reason } = reply;
        if (isDenied(reply)) {
            const fix = 'Check the target’s credentials, and that they have CAN USE on the SQL warehouse.';
            return outage('auth', `Databricks refused the request: ${reason}`, fix);
        }
        if (status === 0 || status === 503) {
            return outage('connection', `Cannot reach Databricks: ${reason}`);
        }
        if (status < 400) {
            const what = `${profile.origin} answered with a page or a redirect, and not as Databricks’ API.`;
            const fix = 'Check `host`, and that this machine’s network may reach the workspace.';
            return outage('connection', what, fix);
        }
        if (status === 404 && path === '') {
            const fix = 'Check `host` and `http_path` against the warehouse’s Connection details.';
            return outage('connection', `Databricks has no such SQL warehouse: ${reason}`, fix);
        }
        return new core_errors/* QueryError */.lr(status === 429 || status >= 500 ? 'backend' : 'other', reason);
    }
    return async (path, signal, body) => {
        let mayRenew = profile.signIn.by !== 'token';
        for (let tries = 1;; tries += 1) {
            const reply = await send(path, body);
            if (reply.status === 200 && reply.body !== undefined)
                return reply.body;
            signal.throwIfAborted();
            // An OAuth token lasts an hour, and a run may last longer.
            if (isDenied(reply) && mayRenew)
                mayRenew = false;
            else if (tries >= triesFor(reply))
                throw failureOf(reply, path);
            else {
                const backOff = FIRST_WAIT_MS * 2 ** (tries - 1) * (1 + Math.random() / 4);
                const wait = Math.min(Math.max(backOff, reply.retryAfterMs), LONGEST_WAIT_MS);
                await (0,promises_.setTimeout)(wait, undefined, { signal });
            }
        }
    };
}
function isDenied({ status }) {
    return status === 401 || status === 403;
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/profile.js




const WAREHOUSE_PATH = /^\/?sql\/[\d.]+\/(?:warehouses|endpoints)\/([\w-]+)\/?(?:\?(.*))?$/;
const CLUSTER_PATH = /^\/?sql\/protocolv1\//;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const FITS_HEADER = /^[ -~]*$/;
const COPY_AGAIN = 'holds a character that no token has, perhaps an invisible one; copy it again';
const CATALOG_PROPERTY = 'databricks.catalog';
const trimmed = settings_text.transform((value) => value.trim());
const headers = schemas/* record */.g1P(schemas/* string */.YjP(), settings_text);
const profile_schema = schemas/* object */.Ikc({
    host: trimmed,
    http_path: trimmed,
    catalog: trimmed.optional(),
    schema: settings_text.optional(),
    token: trimmed.refine((token) => FITS_HEADER.test(token), COPY_AGAIN).optional(),
    auth_type: settings_text.optional(),
    client_id: trimmed.optional(),
    client_secret: trimmed.optional(),
    azure_client_id: trimmed.optional(),
    azure_client_secret: trimmed.optional(),
    oidc_token_filepath: settings_text.optional(),
    session_properties: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).default({}),
    connection_parameters: schemas/* object */.Ikc({ http_headers: headers.nullish() }).optional(),
});
function originOf(host, target) {
    const address = host.includes('://') ? host : `https://${host}`;
    const url = URL.canParse(address) ? new URL(address) : null;
    // Plain HTTP would send the token in the clear.
    if (url?.protocol === 'https:' || (url?.protocol === 'http:' && LOOPBACK.test(url.hostname))) {
        return url.origin;
    }
    throw invalidProfile(target, [
        '`host`: must be the workspace’s host name, such as `dbc-a1b2.cloud.databricks.com`, or its https:// address',
    ]);
}
function unusable(target, why, fix) {
    const what = `The databricks target ${(0,words/* code */.aY)(target.name)} ${why}.`;
    return new core_errors/* SignalForgeError */.G1('profile-invalid', what, { where: target.file, fix });
}
function warehouseOf(path, target) {
    const [, id, query] = WAREHOUSE_PATH.exec(path) ?? [];
    if (id)
        return { id, workspace: new URLSearchParams(query).get('o') };
    throw unusable(target, CLUSTER_PATH.test(path)
        ? 'names a cluster, and queries can be sent only to a SQL warehouse'
        : 'has an `http_path` that names no SQL warehouse', 'Set `http_path` to `/sql/1.0/warehouses/<id>`, from the warehouse’s Connection details. To keep dbt on a cluster, add a second target and name that one to SignalForge.');
}
function federationOf(settings, target, context) {
    const { env } = context.host;
    if (!settings.client_id)
        throw invalidProfile(target, ['`client_id`: is missing']);
    const variable = env.DATABRICKS_OIDC_TOKEN_ENV || 'DATABRICKS_OIDC_TOKEN';
    const path = settings.oidc_token_filepath ?? env.DATABRICKS_OIDC_TOKEN_FILEPATH;
    const idToken = () => {
        const key = 'oidc_token_filepath';
        const inFile = settings.auth_type === 'file-oidc';
        const found = inFile ? path && readNamedFile({ key, path }, target, context) : env[variable];
        const token = found?.toString().trim();
        if (!token)
            throw invalidProfile(target, [`${(0,words/* code */.aY)(inFile ? key : variable)}: gives no token`]);
        context.host.secrets.add(token);
        return token;
    };
    idToken();
    return { by: 'federation', clientId: settings.client_id, idToken };
}
/** In dbt-databricks' own order. */
function signInOf(settings, target, context) {
    const clientOf = (prefix) => {
        const [id, secret] = [settings[`${prefix}client_id`], settings[`${prefix}client_secret`]];
        if (id && secret)
            return { id, secret };
        throw invalidProfile(target, [
            `${(0,words/* code */.aY)(`${prefix}client_${id ? 'secret' : 'id'}`)}: is missing`,
        ]);
    };
    const { token, auth_type: type } = settings;
    if (token)
        return { by: 'token', token };
    if (type === 'env-oidc' || type === 'file-oidc')
        return federationOf(settings, target, context);
    if (settings.azure_client_id ?? settings.azure_client_secret) {
        return { by: 'azure', client: clientOf('azure_') };
    }
    if (settings.client_secret)
        return { by: 'oauth', client: clientOf('') };
    throw unusable(target, type === 'oauth' ? 'signs in through a browser, which needs a person' : 'has no credentials', 'Give it `token`; or `auth_type: oauth` with a service principal’s `client_id` and `client_secret`, or its `azure_client_id` and `azure_client_secret`. An empty secret counts as none.');
}
function readDatabricksProfile(target, context) {
    const settings = readSettings(target, profile_schema, { database: 'catalog' });
    const { [CATALOG_PROPERTY]: catalog, ...properties } = settings.session_properties;
    const origin = originOf(settings.host, target);
    const { id, workspace } = warehouseOf(settings.http_path, target);
    return {
        origin,
        warehouseId: id,
        catalog: settings.catalog ?? (typeof catalog === 'string' ? catalog : 'hive_metastore'),
        schema: settings.schema,
        signIn: signInOf(settings, target, context),
        headers: {
            ...settings.connection_parameters?.http_headers,
            // A host that serves several workspaces is told which by `?o=` in the path.
            ...(workspace ? { 'x-databricks-workspace-id': workspace } : {}),
        },
        sessionProperties: Object.keys(properties),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/one-select.js
// Spark's own rules for where a comment, a string or a quoted name ends.
const LINE_COMMENT = /--(?:\\\n|[^\r\n])*/;
const QUOTED = /r'[^']*'|r"[^"]*"|'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"|`(?:``|[^`])*`/;
const TOKEN = new RegExp(`\\s+|${LINE_COMMENT.source}|/\\*|${QUOTED.source}|[\\p{L}\\p{N}_]+|[^]`, 'iuy');
const NAME = '[^\\s(),]+';
const CTE = `${NAME} (?:\\( )?(?:max recursion level \\d+ )?as \\(`;
/** WITH can also lead into INSERT, MERGE, UPDATE and DELETE, but nothing in parentheses writes. */
const QUERY = new RegExp(`^(?:with (?:recursive )?${CTE}(?: , ${CTE})* )?(?:select|\\()(?: |$)`);
/** Comments nest, but a hint opens none. Null where it never ends. */
function endOfComment(sql, start) {
    const marks = /\/\*(?!\+)|\*\//g;
    marks.lastIndex = start;
    for (let depth = 1, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
        depth += mark[0] === '/*' ? 1 : -1;
        if (depth === 0)
            return marks.lastIndex;
    }
    return null;
}
/** The tokens outside all parentheses, with `(` for each pair. Null where the text is unsound. */
function outerTokens(sql) {
    const tokens = [];
    let depth = 0;
    for (let offset = 0; offset !== sql.length;) {
        if (offset === null)
            return null;
        TOKEN.lastIndex = offset;
        const token = TOKEN.exec(sql)?.[0] ?? '';
        offset += token.length;
        if (token === '/*') {
            // What is in a hint is read as SQL, by Spark and so here.
            if (sql[offset] !== '+')
                offset = endOfComment(sql, offset);
        }
        else if (/^['"`]$/.test(token) || (token === ';' && depth > 0))
            return null;
        else if (!/^(\s|--)/.test(token)) {
            if (depth === 0)
                tokens.push(/['"`]$/.test(token) ? 'quoted' : token.toLowerCase());
            depth += Number(token === '(') - Number(token === ')');
            if (depth < 0)
                return null;
        }
    }
    return depth === 0 ? tokens : null;
}
function isOneSelect(sql) {
    const tokens = outerTokens(sql);
    if (!tokens)
        return false;
    if (tokens.at(-1) === ';')
        tokens.pop();
    return !tokens.includes(';') && QUERY.test(tokens.join(' '));
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/statements.js





const SHORTEST_POLL_MS = 50;
const LONGEST_POLL_MS = 2000;
const CANCEL_TIMEOUT_MS = 2500;
const chunkSchema = schemas/* object */.Ikc({
    data_array: schemas/* array */.YOg(schemas/* array */.YOg(schemas/* string */.YjP().nullable())).default([]),
    next_chunk_index: schemas/* number */.aig().nullish(),
});
const columnSchema = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), type_text: schemas/* string */.YjP() });
const statementSchema = schemas/* object */.Ikc({
    statement_id: schemas/* string */.YjP(),
    status: schemas/* object */.Ikc({
        state: schemas/* string */.YjP(),
        error: schemas/* object */.Ikc({ error_code: schemas/* string */.YjP(), message: schemas/* string */.YjP() }).partial().optional(),
    }),
    manifest: schemas/* object */.Ikc({
        schema: schemas/* object */.Ikc({ columns: schemas/* array */.YOg(columnSchema).default([]) }),
        total_row_count: schemas/* number */.aig().optional(),
        truncated: schemas/* boolean */.zMY().optional(),
    })
        .optional(),
    result: chunkSchema.optional(),
});
/** Tried on the error's code followed by its message, which starts with Spark's name for it. */
const FAILURES = [
    [/^\w* \[(TABLE_OR_VIEW_NOT_FOUND|SCHEMA_NOT_FOUND|NO_SUCH_CATALOG\w*)\]/, 'missing-relation'],
    [/^DEADLINE_EXCEEDED|^\w* \[QUERY_EXECUTION_TIMEOUT\w*\]/, 'timeout'],
    [/^RESOURCE_EXHAUSTED|OutOfMemory|UNABLE_TO_ACQUIRE_MEMORY|Inline byte limit/, 'resources'],
    [/^(INTERNAL_ERROR|IO_ERROR|ABORTED|SERVICE_UNDER_MAINTENANCE|\w*UNAVAILABLE) /, 'backend'],
];
function failureOf({ status: { state, error } }) {
    if (state !== 'FAILED') {
        return new core_errors/* QueryError */.lr('backend', `The statement was ${state.toLowerCase()} by the warehouse.`);
    }
    const message = error?.message?.trim() ?? 'The warehouse gave no reason.';
    const described = `${error?.error_code ?? ''} ${message}`;
    const failure = FAILURES.find(([pattern]) => pattern.test(described))?.[1];
    return new core_errors/* QueryError */.lr(failure ?? 'other', message);
}
function read(schema, reply) {
    const parsed = schema.safeParse(reply);
    if (parsed.success)
        return parsed.data;
    throw new core_errors/* QueryError */.lr('backend', 'The warehouse returned an unexpected result.', parsed.error);
}
/** The API gives every value as text. */
function statements_valueOf(text, type) {
    if (text === null)
        return null;
    if (/^((tiny|small|big)?int|decimal|float|double)\b/i.test(type))
        return Number(text);
    if (/^boolean$/i.test(type))
        return text === 'true';
    return /^timestamp/i.test(type) ? (0,values/* isoTimestamp */.y)(text) : text;
}
async function resultOf(api, statement, signal) {
    const { statement_id: id, manifest } = statement;
    const chunks = statement.result ? [statement.result] : [];
    for (let next = chunks[0]?.next_chunk_index; next; next = chunks.at(-1)?.next_chunk_index) {
        signal.throwIfAborted();
        chunks.push(read(chunkSchema, await api(`/${id}/result/chunks/${next}`, signal)));
    }
    const texts = chunks.flatMap((chunk) => chunk.data_array);
    if (!manifest || manifest.truncated || texts.length < (manifest.total_row_count ?? 0)) {
        throw new core_errors/* QueryError */.lr('resources', 'The warehouse returned only some of the rows.');
    }
    const columns = manifest.schema.columns.map(({ name, type_text: type }) => ({ name, type }));
    const rows = texts.map((row) => Object.fromEntries(columns.map(({ name, type }, at) => [name, statements_valueOf(row[at] ?? null, type)])));
    return { columns, rows };
}
/** Polls until the statement ends. Left alone it would run on, so any other way out cancels it. */
async function endOf(api, first, options) {
    const { signal, onPending } = options;
    const path = `/${first.statement_id}`;
    const started = Date.now();
    let cancelling;
    const cancel = () => {
        cancelling ??= api(`${path}/cancel`, AbortSignal.timeout(CANCEL_TIMEOUT_MS), {}).catch(() => undefined);
    };
    // At once, and not when a slow poll returns.
    signal.addEventListener('abort', cancel);
    try {
        let statement = first;
        while (['PENDING', 'RUNNING'].includes(statement.status.state)) {
            const waited = Date.now() - started;
            if (statement.status.state === 'PENDING')
                onPending?.(waited);
            const pause = Math.min(Math.max(waited / 5, SHORTEST_POLL_MS), LONGEST_POLL_MS);
            await (0,promises_.setTimeout)(pause, undefined, { signal });
            statement = read(statementSchema, await api(path, signal));
        }
        return statement;
    }
    catch (error) {
        cancel();
        throw error;
    }
    finally {
        signal.removeEventListener('abort', cancel);
        await cancelling;
    }
}
async function runStatement(api, profile, sql, options) {
    // The API has no read-only mode; beyond this check, the principal's grants are the limit.
    if (!isOneSelect(sql))
        throw new core_errors/* QueryError */.lr('other', 'Only one SELECT may run.');
    options.signal.throwIfAborted();
    const accepted = await api('', options.signal, {
        warehouse_id: profile.warehouseId,
        catalog: profile.catalog,
        schema: profile.schema,
        statement: sql,
        // While a request waits we do not know the statement's id, and so could not cancel it.
        wait_timeout: '0s',
        disposition: 'INLINE',
        format: 'JSON_ARRAY',
        query_tags: [
            { key: 'tool', value: 'signalforge' },
            { key: 'signalforge_purpose', value: options.purpose },
        ],
    });
    const statement = await endOf(api, read(statementSchema, accepted), options);
    if (statement.status.state !== 'SUCCEEDED')
        throw failureOf(statement);
    return resultOf(api, statement, options.signal);
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/connector.js






/** One cluster of a SQL warehouse runs ten statements at once, and queues the rest. */
const connector_CONCURRENCY = 8;
/** A serverless warehouse starts in seconds, and the others in about five minutes. */
const START_MINUTES = 15;
const WORTH_SAYING_MS = 30_000;
/** Any statement starts a stopped warehouse. This one takes the wait, and no test's timeout does. */
async function waitForWarehouse(run, signal, target, host) {
    let said = false;
    const onPending = (waitedMs) => {
        if (said || waitedMs < WORTH_SAYING_MS)
            return;
        said = true;
        host.warn(`The SQL warehouse is starting or busy. Waiting up to ${START_MINUTES} minutes.`);
    };
    try {
        await run('select 1', { signal, purpose: 'describe', onPending });
    }
    catch (error) {
        if (!signal.aborted)
            throw error;
        const what = `The SQL warehouse did not start within ${START_MINUTES} minutes.`;
        const fix = 'See its state under SQL Warehouses in the workspace, then run again.';
        throw new core_errors/* SignalForgeError */.G1('warehouse-connection', what, { where: target.file, fix });
    }
}
/**
 * The target's schema does not exist until dbt builds in it, and a workspace may have no
 * `hive_metastore`. dbt writes every name in full, so queries can do without either default.
 */
function defaultsToTry(profile) {
    const noSchema = { ...profile, schema: undefined };
    return [profile, noSchema, { ...noSchema, catalog: undefined }];
}
async function firstThatRuns(runners, attempt) {
    let failure;
    for (const run of runners) {
        try {
            await attempt(run);
            return run;
        }
        catch (error) {
            if (!(error instanceof core_errors/* QueryError */.lr) || error.failure === 'backend')
                throw error;
            failure = error;
        }
    }
    throw failure;
}
function warnOfSessionProperties({ sessionProperties }, host) {
    if (sessionProperties.length === 0)
        return;
    host.warn(`Queries run without the target’s ${(0,words/* code */.aY)('session_properties')} (${(0,words/* joinWords */.yZ)(sessionProperties.map(words/* code */.aY))}), since Databricks’ API has no sessions. If they change results, set them in the workspace’s SQL configuration parameters too.`);
}
const databricksConnector = (target, context) => {
    const profile = readDatabricksProfile(target, context);
    const { host } = context;
    return {
        concurrency: connector_CONCURRENCY,
        sessions: 0,
        startSeconds: START_MINUTES * 60,
        async connect(signal) {
            const closed = new AbortController();
            const api = createApi(profile, target, host, closed.signal);
            const runners = defaultsToTry(profile).map((defaults) => (sql, options) => runStatement(api, defaults, sql, options));
            const run = await firstThatRuns(runners, (each) => waitForWarehouse(each, signal, target, host));
            warnOfSessionProperties(profile, host);
            return {
                query: async (sql, job) => (await run(sql, job)).rows,
                describe: async (from, job) => (await run(noRowsOf(from), job)).columns,
                createTemp: () => Promise.resolve(null),
                dropTemp: () => Promise.resolve(),
                close: () => Promise.resolve(closed.abort()),
            };
        },
    };
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/dialect.js



/** Most are reserved only under a setting, and the rest would be read as syntax somewhere. */
const dialect_RESERVED = (0,words/* wordSet */.dD)(`
  all and anti any as authorization both case cast check collate column constraint create cross
  current_date current_time current_timestamp current_user default distinct else end escape except
  false fetch filter for foreign from full grant group having in inner intersect interval into is
  join lateral leading left minus natural not null offset on only or order outer overlaps primary
  qualify references right select semi session_user some table then to trailing true union unique
  unknown user using when where with
`);
const dialect_kindOf = (0,quoting/* kindsFrom */.i8)([
    [/^array\b/, 'array'],
    [/^(struct|map)\b/, 'struct'],
    [/^(string|varchar|char)\b/, 'string'],
    [/^(integer|(small|big|tiny)?int|long|short|byte)$/, 'integer'],
    [/^(decimal|dec|numeric)\b/, 'decimal'],
    [/^(float|double|real)$/, 'float'],
    [/^boolean$/, 'boolean'],
    [/^date$/, 'date'],
    [/^timestamp/, 'timestamp'],
    [/^time\b/, 'time'],
    [/^binary$/, 'binary'],
    [/^variant$/, 'json'],
]);
const dialect_quote = (identifier) => `\`${identifier.replaceAll('`', '``')}\``;
/** Spark fills in `${name}` before it parses, even inside a string. */
const dialect_quoteText = (text) => (0,quoting/* backslashEscaped */.Mj)(text, "'").replaceAll('${', '$\\{');
const toText = (expression) => `cast(${expression} as string)`;
/** Left to itself, `to_json` cuts a timestamp to milliseconds. */
const MICROSECONDS = dialect_quoteText('yyyy-MM-dd HH:mm:ss.SSSSSS');
const EXACT_JSON = `map('timestampFormat', ${MICROSECONDS}, 'timestampNTZFormat', ${MICROSECONDS})`;
const ARRAY_OPENERS = ['explode', 'posexplode', 'inline', 'variant_explode'];
// Not `sequence`, `repeat` or `range`, which make values without bound.
const dialect_SAFE_FUNCTIONS = `
    try_cast if iff ifnull nvl nvl2 nanvl isnull isnotnull isnan equal_null zeroifnull nullifzero
    count_if bool_and bool_or every first last max_by min_by median mode mean percentile
    percentile_approx approx_percentile approx_count_distinct collect_list collect_set listagg
    string_agg try_sum try_avg
    pmod bround log10 log2 pi radians degrees try_add try_subtract try_multiply try_divide
    hash xxhash64 sha1 sha2 hex typeof int bigint double boolean timestamp
    len instr locate position contains startswith endswith concat_ws split split_part initcap btrim
    substring_index format_number rlike regexp regexp_like regexp_count regexp_extract
    regexp_extract_all regexp_substr regexp_instr to_char to_number try_to_number
    now year quarter month day hour minute second weekofyear weekday dayofweek dayofmonth dayofyear
    date_part date_add date_sub dateadd datediff date_diff timestampadd timestampdiff add_months
    months_between last_day make_date date_format to_date to_timestamp try_to_timestamp
    unix_timestamp from_unixtime from_utc_timestamp to_utc_timestamp
    explode explode_outer posexplode posexplode_outer inline inline_outer variant_explode
    variant_explode_outer size cardinality array_size array_contains array_distinct array_except
    array_intersect array_union array_join array_max array_min array_position array_sort sort_array
    arrays_overlap slice element_at try_element_at get
    transform filter exists forall aggregate reduce zip_with map_filter transform_keys transform_values
    struct named_struct map map_keys map_values map_entries map_contains_key
    get_json_object json_array_length from_json to_json parse_json try_parse_json variant_get
    try_variant_get is_variant_null schema_of_variant`;
const databricksDialect = {
    adapter: 'databricks',
    traits: {
        ...COMMON_TRAITS,
        grammar: 'databricks',
        valuesColumnName: (index) => `col${index + 1}`,
        castKeepsName: true,
        quotedNamesIgnoreCase: true,
        arrowIsAlwaysLambda: true,
        safeFunctions: dialect_SAFE_FUNCTIONS,
        // A hint is not a comment, and a backslash carries a `--` comment on to the next line.
        unreadableText: /[#@]|\/\*\+|--(?=[^\n]*\\\r?\n)/y,
        arrayOpeners: ARRAY_OPENERS.flatMap((name) => [name, `${name}_outer`]),
        substitutesVariables: true,
        hasSubqueriesWithoutSelect: true,
        hasBackslashEscapes: true,
        escapedApostrophe: "\\'",
        floatType: 'double',
        exactType: 'decimal(38, 12)',
        textType: 'string',
        singleFloatTypes: ['float', 'real'],
        randomCall: 'rand()',
        ordersAggregatesWithinGroup: true,
        arraySorter: 'sort_array',
    },
    quote: dialect_quote,
    fold: (identifier) => identifier,
    column(name, type) {
        const quoted = !/^[a-z_][a-z0-9_]*$/i.test(name) || dialect_RESERVED.has(name.toLowerCase());
        return { name, sql: quoted ? dialect_quote(name) : name, quoted, type, kind: dialect_kindOf(type) };
    },
    kindOf: dialect_kindOf,
    literal: (0,quoting/* literalWith */.S0)(dialect_quoteText),
    toText,
    exactText(expression, kind) {
        if (kind === 'binary')
            return `hex(${expression})`;
        const isNested = ['json', 'array', 'struct'].includes(kind);
        return isNested ? `to_json(${expression}, ${EXACT_JSON})` : toText(expression);
    },
    inlineRows: quoting/* valuesTable */.pm,
    // `xxhash64` refuses a map, and skips a null: the positions keep (null, 1) and (1, null) apart.
    hash(expressions) {
        const parts = expressions.map((expression, at) => `${at}, ${toText(expression)}`);
        return `pmod(xxhash64(${parts.join(', ')}), ${quoting/* MAX_HASH */.GJ})`;
    },
    matches: (expression, pattern) => `regexp_like(${expression}, ${dialect_quoteText(pattern)})`,
    secondsSince: (expression) => `(unix_seconds(current_timestamp()) - unix_seconds(cast(${expression} as timestamp)))`,
    dayNumber: (expression) => `unix_date(cast(${expression} as date))`,
    // `size` gives -1 for null where ANSI mode is off.
    arrayLength: (expression) => `array_size(${expression})`,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/databricks/index.js



const databricks = {
    dialect: databricksDialect,
    connector: databricksConnector,
    workflow: {
        isLocalFile: false,
        usualSecrets: ['DATABRICKS_HOST', 'DATABRICKS_HTTP_PATH', 'DATABRICKS_TOKEN'],
        install: pipInstall('databricks'),
    },
};

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/memory.js

const LIMITS = `select current_setting('memory_limit') as memory,
  current_setting('max_temp_directory_size') as disk`;
/** What temporary tables hold is no query's doing. */
const HELD = `select coalesce(sum(memory_usage_bytes + temporary_storage_bytes), 0) as bytes
  from duckdb_memory() where tag = 'IN_MEMORY_TABLE'`;
const UNITS = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];
/** Infinity for a setting that is no size, such as "90% of available disk space". */
function bytesIn(setting) {
    const [amount, unit = ''] = String(setting).split(' ');
    return UNITS.includes(unit) ? Number(amount) * 1024 ** UNITS.indexOf(unit) : Infinity;
}
/** Setting a cap makes DuckDB give its spare memory back, which is slow. This share is not worth it. */
const SLACK = 1 / 16;
function memoryCap(connection) {
    const inTurn = (0,p_limit/* default */.A)(1);
    let current = { held: 0 };
    let isStale = false;
    let usual;
    async function apply(bytes) {
        const isSame = bytes === current.bytes;
        if (isSame && !(bytes && isStale))
            return;
        isStale = false;
        const held = bytes ? Number((await connection.run(HELD))[0]?.bytes) : 0;
        if (isSame && held - current.held < (bytes ?? 0) * SLACK)
            return;
        current = { bytes, held };
        usual ??= (await connection.run(LIMITS))[0];
        const settings = { memory_limit: usual?.memory, max_temp_directory_size: usual?.disk };
        for (const [name, setting] of Object.entries(settings)) {
            const size = Math.ceil(Math.min(bytes ? bytes + held : Infinity, bytesIn(setting)));
            await connection.run(size === Infinity ? `reset ${name}` : `set ${name} = '${size} bytes'`);
        }
    }
    return {
        // A profile can lock the settings. The query then runs under its timeout alone.
        set: (bytes) => inTurn(() => apply(bytes).catch(() => undefined)),
        tableStored: () => void (isStale = true),
    };
}

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/find-python.js


const PYTHON = /^(python|pypy)[\d.]*w?(\.exe)?$/i;
const DBT = /^dbt(\.\w+)?$/i;
/** A larger `dbt` is a compiled program, and no launcher. */
const LARGEST_LAUNCHER_BYTES = 1_000_000;
const MOST_WRAPPERS = 4;
const nameOf = (path) => (0,external_node_path_.basename)(path.replaceAll('\\', '/'));
function isFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function programIn(folders, name) {
    const endings = ['.exe', '', '.cmd', '.bat'];
    return folders.flatMap((dir) => endings.map((end) => (0,external_node_path_.resolve)(dir, name + end))).find(isFile);
}
/** Never in the working folder, unless the word says so: that holds the code under review. */
function which(word, { cwd, env }) {
    if (/[\\/]/.test(word))
        return programIn([cwd], word);
    return programIn((env.PATH ?? env.Path ?? '').split(external_node_path_.delimiter).filter(external_node_path_.isAbsolute), word);
}
function launcherText(file) {
    try {
        return (0,external_node_fs_.statSync)(file).size > LARGEST_LAUNCHER_BYTES ? '' : (0,external_node_fs_.readFileSync)(file, 'utf8');
    }
    catch {
        return '';
    }
}
/** The programs that a launcher names: on its `#!` line, which Windows's holds too, or in `exec`. */
function programsNamedIn(text) {
    const [, first = '', second = ''] = /^#! *(\S+)(?: +(?:-S +)?(\S+))?/.exec(text) ?? [];
    const embedded = /#!"?([^\r\n"#]+pythonw?\.exe)/i.exec(text)?.[1];
    const executed = [
        ...text.matchAll(/^\s*(?:'''exec'|exec)? *(?:"(\/[^"]+)"|'(\/[^']+)'|(\/\S+))/gm),
    ];
    return [
        nameOf(first) === 'env' ? second : first,
        embedded ?? '',
        ...executed.map(([, ...paths]) => paths.find(Boolean) ?? ''),
    ];
}
/** The Pythons that may run this `dbt`: those that it names, then the one installed beside it. */
function pythonsBehind(word, search, depth = 0) {
    const found = which(word, search);
    if (found === undefined || depth > MOST_WRAPPERS)
        return [];
    // pipx and `uv tool` put a link on PATH. Python's own link must stay: it selects the environment.
    const file = (0,external_node_fs_.realpathSync)(found);
    const named = programsNamedIn(launcherText(file)).flatMap((program) => {
        if (PYTHON.test(nameOf(program)))
            return which(program, search) ?? [];
        return DBT.test(nameOf(program)) ? pythonsBehind(program, search, depth + 1) : [];
    });
    const folder = (0,external_node_path_.dirname)(file);
    const folders = (0,external_node_path_.basename)(folder) === 'Scripts' ? [folder, (0,external_node_path_.dirname)(folder)] : [folder];
    return [...named, ...['python', 'python3'].flatMap((name) => programIn(folders, name) ?? [])];
}
function pythonsOfCommand(search) {
    const [first = 'dbt', ...rest] = search.dbtCommand;
    const alone = (programs) => programs.map((program) => [program]);
    if (rest.length === 0)
        return alone(pythonsBehind(first, search));
    const program = which(first, search);
    if (program === undefined)
        return [];
    if (PYTHON.test(nameOf(program)))
        return [[program]];
    const module = rest.indexOf('-m');
    if (module >= 0)
        return [[program, ...rest.slice(0, module)]];
    const at = rest.findLastIndex((word) => DBT.test(nameOf(word)));
    const dbt = rest[at];
    if (dbt === undefined || DBT.test(nameOf(first)))
        return alone(pythonsBehind(first, search));
    // `uv run dbt` becomes `uv run python`.
    const pythons = dbt === nameOf(dbt) ? ['python'] : pythonsBehind(dbt, search);
    return pythons.map((python) => [program, ...rest.slice(0, at), python]);
}
/** Commands that may start a Python with dbt's DuckDB in it, the likeliest first. */
function findPythons(search) {
    const environments = [search.env.VIRTUAL_ENV, search.env.CONDA_PREFIX].flatMap((dir) => dir ? [(0,external_node_path_.join)(dir, 'bin'), (0,external_node_path_.join)(dir, 'Scripts'), dir] : []);
    const others = [
        programIn(environments, 'python'),
        which('python3', search),
        which('python', search),
    ];
    const commands = [
        ...pythonsOfCommand(search),
        ...others.flatMap((program) => (program ? [[program]] : [])),
    ];
    return [...new Map(commands.map((command) => [command.join('\0'), command])).values()];
}

// EXTERNAL MODULE: ./.cache/compiled/warehouse/duckdb/load.js
var load = __webpack_require__(49766);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/engine.js
const NOT_ONE_STATEMENT = 'Only a single query may run.';
const WRONG_KIND = 'Only a SELECT may run.';

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/node-engine.js


function node_engine_plainValue(value, type, api) {
    if (value === null || typeof value !== 'object')
        return value;
    if (value instanceof api.DuckDBDecimalValue)
        return value.toDouble();
    if (value instanceof api.DuckDBBlobValue)
        return value.bytes;
    const isTimestamp = /^TIMESTAMP[A-Z_ ]*$/.test(type);
    return isTimestamp ? (0,values/* isoTimestamp */.y)(value.toString()) : value.toString();
}
function rowsOf(result, api) {
    const types = result.columnTypes().map(String);
    const names = result.columnNames();
    return result.getRows().map((values) => {
        const plain = values.map((value, index) => node_engine_plainValue(value, types[index] ?? '', api));
        return Object.fromEntries(names.map((name, index) => [name, plain[index]]));
    });
}
async function openInNode(api, path, options) {
    const instance = await api.DuckDBInstance.create(path, options);
    const connections = [];
    async function run(on, sql, only) {
        if (only === undefined)
            return rowsOf(await on.runAndReadAll(sql), api);
        const statements = await on.extractStatements(sql);
        if (statements.count !== 1)
            throw new Error(NOT_ONE_STATEMENT);
        const statement = await statements.prepare(0);
        try {
            if (statement.statementType !== api.StatementType[only])
                throw new Error(WRONG_KIND);
            return rowsOf(await statement.runAndReadAll(), api);
        }
        finally {
            statement.destroySync();
        }
    }
    return {
        async connect() {
            const connection = await instance.connect();
            connections.push(connection);
            return {
                run: (sql, only) => run(connection, sql, only),
                interrupt: () => connection.interrupt(),
            };
        },
        close() {
            for (const connection of connections)
                connection.closeSync();
            instance.closeSync();
            return Promise.resolve();
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/warehouse/duckdb/pinned.js
var pinned = __webpack_require__(62752);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: ./.cache/compiled/core/child-env.js
var child_env = __webpack_require__(52580);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/python-script.js

/**
 * Answers one JSON line with another, each on a thread of its own so that a query can be
 * interrupted. It ends when its input does, so it cannot outlive even a killed parent.
 */
const PYTHON_SCRIPT = `
import sys
# With -c, Python would import a duckdb.py or json.py from the project under review.
sys.path[:] = [folder for folder in sys.path if folder]
import base64, json, os, re, signal, threading
signal.signal(signal.SIGINT, signal.SIG_IGN)
replies = os.fdopen(os.dup(1), 'w')
os.dup2(2, 1)
import duckdb

NUMBER = re.compile(r'(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|BIGNUM|FLOAT|DOUBLE|DECIMAL[(][0-9, ]+[)])$')
lock, connections, databases = threading.Lock(), {}, []

def send(reply):
    with lock:
        replies.write(json.dumps(reply) + '\\n')
        replies.flush()

def form_of(name):
    if NUMBER.match(name):
        return 'number'
    if re.match(r'TIMESTAMP[A-Z_ ]*$', name):
        return 'timestamp'
    return {'BOOLEAN': 'plain', 'VARCHAR': 'plain', 'BLOB': 'bytes'}.get(name, 'text')

def plain(value, form):
    if value is not None and form == 'number':
        return str(value)
    return base64.b64encode(value).decode() if isinstance(value, bytes) else value

def run(connection, sql, only):
    if only:
        statements = connection.extract_statements(sql)
        if len(statements) != 1:
            raise ValueError('${NOT_ONE_STATEMENT}')
        if statements[0].type.name != only:
            raise ValueError('${WRONG_KIND}')
    result = connection.sql(sql)
    if result is None:
        return {}
    names, forms = result.columns, [form_of(str(each)) for each in result.types]
    # DuckDB writes dates and nested values as text itself: Python's own types lose some.
    if {'text', 'timestamp'} & set(forms):
        casts = ['::varchar' if form in ('text', 'timestamp') else '' for form in forms]
        result = result.project(', '.join('#%d%s' % each for each in enumerate(casts, 1)))
    rows = [list(map(plain, row, forms)) for row in result.fetchall()]
    return {'names': names, 'forms': forms, 'rows': rows}

def answer(request):
    reply = {}
    try:
        if request['do'] == 'open':
            databases.append(duckdb.connect(request['path'], config=request['options'], read_only=request['readOnly']))
        elif request['do'] == 'connect':
            connections[request['id']] = databases[0].cursor()
            # Or a table's name could stand for a variable of this script.
            connections[request['id']].execute('set python_enable_replacements = false')
        else:
            reply = run(connections[request['on']], request['sql'], request.get('only'))
    except BaseException as error:
        reply = {'error': str(error) or type(error).__name__}
    send(dict(reply, id=request['id']))

try:
    send({'id': 0, 'version': duckdb.__version__})
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request['do'] == 'interrupt':
            connections[request['on']].interrupt()
        else:
            threading.Thread(target=answer, args=[request], daemon=True).start()
finally:
    threading.Timer(2, os._exit, [0]).start()
    for connection in list(connections.values()):
        connection.interrupt()
    # Closing deletes what DuckDB spilled to disk.
    for each in list(connections.values()) + databases:
        each.close()
    os._exit(0)
`;

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/python-engine.js







/** A launcher such as `uv run` may have an environment to make first. */
const START_TIMEOUT_MS = 60_000;
const EXIT_TIMEOUT_MS = 2500;
const python_engine_replySchema = schemas/* object */.Ikc({
    id: schemas/* number */.aig(),
    error: schemas/* string */.YjP().optional(),
    version: schemas/* string */.YjP().default(''),
    names: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    forms: schemas/* array */.YOg(schemas/* enum */.k5n(['number', 'timestamp', 'bytes', 'text', 'plain'])).default([]),
    rows: schemas/* array */.YOg(schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* boolean */.zMY(), schemas/* null */.chJ()]))).default([]),
});
/** A launcher may print lines of its own. */
function replyIn(line) {
    try {
        return python_engine_replySchema.parse(JSON.parse(line));
    }
    catch {
        return undefined;
    }
}
function python_engine_rowsOf({ names, forms, rows }) {
    const valueOf = (value, at) => {
        if (typeof value !== 'string')
            return value;
        // Numbers travel as text, since JSON has no infinity.
        if (forms[at] === 'number')
            return Number(value.replace('inf', 'Infinity'));
        return forms[at] === 'timestamp' ? (0,values/* isoTimestamp */.y)(value) : value;
    };
    return rows.map((row) => Object.fromEntries(names.map((name, at) => [name, valueOf(row[at] ?? null, at)])));
}
/** Rejects, with Python's last words, where the command does not start or has no DuckDB. */
async function startPython([program, ...words], cwd, host) {
    const child = (0,external_node_child_process_.spawn)(program, [...words, '-c', PYTHON_SCRIPT], {
        cwd,
        env: (0,child_env/* withoutOurCredentials */.d)(host.env),
        windowsHide: true,
    });
    const waiting = new Map();
    let lastId = 0;
    let said = '';
    child.stderr.on('data', (chunk) => (said = (said + chunk.toString()).slice(-2000)));
    // A write to a process that has ended fails; `ended` reports that.
    child.stdin.on('error', () => undefined);
    (0,external_node_readline_.createInterface)({ input: child.stdout }).on('line', (line) => {
        const reply = replyIn(line);
        if (reply)
            waiting.get(reply.id)?.(reply);
    });
    const ended = new Promise((resolve) => {
        child.on('error', (error) => resolve(error.message));
        child.on('close', (exit, signal) => resolve(signal ?? (said.trim().split('\n').at(-1) || `exit code ${exit}`)));
    });
    let endedBy;
    void ended.then((why) => {
        endedBy = why;
        for (const [id, settle] of waiting)
            settle(python_engine_replySchema.parse({ id }));
    });
    async function replyTo(id) {
        const reply = endedBy ?? (await new Promise((resolve) => waiting.set(id, resolve)));
        waiting.delete(id);
        if (typeof reply === 'string' || endedBy !== undefined) {
            throw new core_errors/* SignalForgeError */.G1('warehouse-connection', `DuckDB’s Python stopped: ${endedBy}`, {
                fix: 'If the machine ran out of memory, set `memory_limit` under the target’s `settings`. Then run again.',
                cause: endedBy,
            });
        }
        if (reply.error !== undefined)
            throw new Error(reply.error);
        return reply;
    }
    const send = (request) => void child.stdin.write(`${JSON.stringify(request)}\n`);
    function ask(request) {
        send({ ...request, id: ++lastId });
        return replyTo(lastId);
    }
    /** Closes the pipes too: a launcher's own child would hold them open. */
    function kill() {
        child.kill('SIGKILL');
        for (const pipe of child.stdio)
            pipe?.destroy();
    }
    async function stop() {
        child.stdin.end();
        const timer = setTimeout(kill, EXIT_TIMEOUT_MS);
        await ended;
        clearTimeout(timer);
    }
    const engine = {
        async connect() {
            const { id: on } = await ask({ do: 'connect' });
            return {
                run: async (sql, only) => python_engine_rowsOf(await ask({ do: 'run', on, sql, only })),
                interrupt: () => send({ do: 'interrupt', on }),
            };
        },
        close: stop,
    };
    const tooSlow = AbortSignal.any([host.signal, AbortSignal.timeout(START_TIMEOUT_MS)]);
    tooSlow.addEventListener('abort', kill);
    const { version } = await replyTo(0)
        .catch(() => Promise.reject(new Error(endedBy)))
        .finally(() => tooSlow.removeEventListener('abort', kill));
    return {
        duckdbVersion: version,
        async open(path, { access_mode: mode, ...options }) {
            await ask({ do: 'open', path, options, readOnly: mode === 'READ_ONLY' });
            return engine;
        },
        stop,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/choose-engine.js








const NAME_DBT = 'Put the `dbt` that built it on PATH, or name it with --dbt-command (the dbt-command input), such as `uv run dbt`.';
const HEADER_BYTES = 84;
const TOO_NEW = /version number|newer version of DuckDB|storage version/i;
const isNewer = (version, than) => minor(version).localeCompare(minor(than), 'en', { numeric: true }) > 0;
const minor = (version) => version.split('.', 2).join('.');
/** The version of DuckDB that made the file, which its header names. */
async function writerOf(file) {
    const handle = await (0,external_node_fs_promises_.open)(file).catch(() => null);
    if (handle === null)
        return undefined;
    try {
        const { buffer } = await handle.read(Buffer.alloc(HEADER_BYTES));
        return /^[^]{8}DUCK[^]{40}v(\d+\.\d+\.\d+)/.exec(buffer.toString('latin1'))?.[1];
    }
    catch {
        return undefined;
    }
    finally {
        await handle.close();
    }
}
/** The engine of the first Python that will do, or else why each did not. */
async function openInPython({ path, options }, writer, { host, projectDir, dbtCommand = [] }) {
    const refusals = [];
    for (const command of findPythons({ dbtCommand, cwd: host.cwd, env: host.env })) {
        if (host.signal.aborted)
            break;
        const refuse = (why) => void refusals.push(`${(0,words/* code */.aY)(command.join(' '))}: ${why}`);
        const python = await startPython(command, projectDir, host).catch((error) => refuse((0,core_errors/* messageOf */.bD)(error)));
        if (!python)
            continue;
        try {
            if (!writer || !isNewer(writer, python.duckdbVersion))
                return await python.open(path, options);
        }
        catch (error) {
            if (!TOO_NEW.test((0,core_errors/* messageOf */.bD)(error))) {
                await python.stop();
                throw error;
            }
        }
        await python.stop();
        refuse(`it has DuckDB ${python.duckdbVersion}`);
    }
    return refusals;
}
function noPython(path, writer, refusals) {
    const by = writer ? `DuckDB ${writer}` : 'a newer DuckDB';
    const what = `The DuckDB database ${(0,words/* code */.aY)(path)} needs ${by}, and the Python that runs dbt was not found.`;
    return new core_errors/* SignalForgeError */.G1('warehouse-connection', what, {
        violations: refusals,
        fix: NAME_DBT,
    });
}
/** npm's driver starts sooner and needs no Python. dbt's own engine takes over where it falls short. */
async function openEngine(request, context) {
    const { path, options, files, usesExtensions } = request;
    const writer = (await Promise.all(files.map(writerOf)))
        .filter((version) => version !== undefined)
        .filter((version) => isNewer(version, pinned/* DUCKDB_VERSION */.pc))
        .sort((a, b) => Number(isNewer(b, a)) - Number(isNewer(a, b)))[0];
    let python = writer || usesExtensions ? await openInPython(request, writer, context) : undefined;
    if (python && !Array.isArray(python))
        return python;
    try {
        // A newer DuckDB can be told to write the older format.
        return await openInNode(await (0,load/* loadDuckDb */.G)(context.host), path, options);
    }
    catch (error) {
        const tooNew = TOO_NEW.test((0,core_errors/* messageOf */.bD)(error));
        const noDriver = error instanceof core_errors/* SignalForgeError */.G1;
        if (!tooNew && !noDriver)
            throw error;
        python ??= await openInPython(request, writer, context);
        if (!Array.isArray(python))
            return python;
        throw tooNew || writer ? noPython(path, writer, python) : error;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/profile.js






const IN_MEMORY = ':memory:';
const word = schemas/* string */.YjP().regex(/^\w+$/, 'must be one word');
const options = schemas/* record */.g1P(word, schemas/* unknown */.L5J());
const attachment = schemas/* object */.Ikc({
    path: settings_text,
    alias: settings_text.nullish(),
    type: word.nullish(),
    secret: word.nullish(),
    options: options.nullish(),
});
const duckdb_profile_schema = schemas/* object */.Ikc({
    path: settings_text.default(IN_MEMORY),
    attach: schemas/* array */.YOg(attachment).default([]),
    extensions: schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).transform(({ name }) => name)]))
        .default([]),
    settings: options.default({}),
    config_options: options.default({}),
    secrets: schemas/* array */.YOg(options).default([]),
});
function readDuckDbProfile(target) {
    const profile = readSettings(target, duckdb_profile_schema);
    const paths = [profile.path, ...profile.attach.map(({ path }) => path)];
    if (paths.some((path) => /^(md|motherduck):/i.test(path))) {
        throw new core_errors/* SignalForgeError */.G1('adapter-unsupported', `The target ${(0,words/* code */.aY)(target.name)} uses MotherDuck; only local DuckDB files are supported.`, { where: target.file });
    }
    return profile;
}
/** A path such as `s3://…` or `ducklake:…` is DuckDB's to resolve. One letter is a drive. */
const hasScheme = (path) => /^\w{2,}:/.test(path);
function findDatabase(path, target, context) {
    if (hasScheme(path))
        return path;
    const places = placesFor(path, target, context);
    const found = places.find((place) => (0,external_node_fs_.existsSync)(place));
    if (found)
        return found;
    throw new core_errors/* SignalForgeError */.G1('warehouse-connection', `There is no DuckDB database at ${places.map(words/* code */.aY).join(' or ')}.`, {
        where: target.file,
        fix: 'Run `dbt build` first, in the same job, or correct `path` in profiles.yml.',
    });
}
function optionValue(value) {
    if (typeof value === 'string')
        return (0,quoting/* singleQuoted */.f3)(value);
    if (Array.isArray(value))
        return `[${value.map(optionValue).join(', ')}]`;
    if (typeof value !== 'object' || value === null)
        return String(value);
    const pairs = Object.entries(value).map(([key, inner]) => [key, inner].map(optionValue));
    return `map {${pairs.map((pair) => pair.join(': ')).join(', ')}}`;
}
function optionList(values) {
    return Object.entries(values)
        .filter(([, value]) => value !== null && value !== undefined)
        .map(([key, value]) => `${key} ${optionValue(value)}`)
        .join(', ');
}
function settingSql([name, value]) {
    return `set ${name} = ${optionValue(value)}`;
}
/** Always temporary: a persistent secret would be written to the home folder. */
function secretSql(secret, index) {
    const name = typeof secret.name === 'string' ? secret.name : `signalforge_${index}`;
    const values = optionList({ ...secret, name: null, persistent: null });
    return `create or replace temporary secret ${(0,quoting/* doubleQuoted */.UN)(name)} (${values})`;
}
function attachSql(attached, findFile) {
    const values = { type: attached.type, secret: attached.secret, ...attached.options };
    const isFile = /^(duckdb|sqlite)$/i.test(values.type ?? 'duckdb');
    const path = (0,quoting/* singleQuoted */.f3)(isFile ? findFile(attached.path) : attached.path);
    const alias = attached.alias ? ` as ${(0,quoting/* doubleQuoted */.UN)(attached.alias.replaceAll('"', ''))}` : '';
    return `attach if not exists ${path}${alias} (${optionList({ ...values, read_only: true })})`;
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/open.js









const NO_DOWNLOADS = { autoinstall_known_extensions: 'false' };
/** Set again on a new connection, these would lift a re-run's cap. */
const CAPPED = /^set (memory_limit|max_memory|max_temp_directory_size) /i;
const OPEN_FAILURES = [
    {
        pattern: /Could not set lock|being used by another process|already open in/i,
        what: 'is locked by another process',
        fix: 'Wait for dbt to finish and close whatever has the file open (a SQL editor, a notebook), then run again.',
    },
    {
        pattern: /version number|newer version of DuckDB|storage version/i,
        what: 'was written by a newer DuckDB than the one that was found',
        fix: NAME_DBT,
    },
    {
        pattern: /not a valid DuckDB database|corrupt|Could not read enough bytes/i,
        what: 'is damaged, or is not a DuckDB file',
        fix: 'Correct `path` in profiles.yml, or delete the file and run `dbt build` again.',
    },
];
function openFailure(error, path, target) {
    if (error instanceof core_errors/* SignalForgeError */.G1)
        return error;
    const known = OPEN_FAILURES.find(({ pattern }) => pattern.test((0,core_errors/* messageOf */.bD)(error)));
    const problem = known?.what ?? `cannot be opened: ${(0,core_errors/* messageOf */.bD)(error).replace(/\.$/, '')}`;
    const what = `The DuckDB database ${(0,words/* code */.aY)(path)} ${problem}.`;
    return new core_errors/* SignalForgeError */.G1('warehouse-connection', what, {
        where: target.file,
        fix: known?.fix,
        cause: error,
    });
}
function inMemoryFailure(target) {
    return new core_errors/* SignalForgeError */.G1('warehouse-connection', `The target ${(0,words/* code */.aY)(target.name)} is an in-memory DuckDB database, so what dbt built is gone.`, {
        where: target.file,
        fix: 'Give the target a file, such as `path: ci.duckdb`, and run `dbt build` again.',
    });
}
/** A failure here only warns: tables that dbt has built can be read without any of these. */
async function applyExtras(connection, profile, warn) {
    const attempt = (sql, subject) => connection.run(sql).then(() => true, (error) => {
        const [reason] = (0,core_errors/* messageOf */.bD)(error).split('\n');
        warn(`DuckDB goes on without ${subject}: ${reason}`);
        return false;
    });
    for (const name of profile.extensions) {
        await attempt(`load ${(0,quoting/* singleQuoted */.f3)(name)}`, `the extension ${(0,words/* code */.aY)(name)}`);
    }
    const accepted = [];
    for (const setting of Object.entries(profile.settings)) {
        if (setting[0].toLowerCase() in NO_DOWNLOADS)
            continue;
        const sql = settingSql(setting);
        if (await attempt(sql, `the setting ${(0,words/* code */.aY)(setting[0])}`))
            accepted.push(sql);
    }
    for (const [index, secret] of profile.secrets.entries()) {
        await attempt(secretSql(secret, index), `secret ${index + 1} of the profile`);
    }
    return accepted;
}
async function openDatabase(profile, target, context) {
    const { host, projectDir } = context;
    const inMemory = profile.path.startsWith(IN_MEMORY);
    if (inMemory && profile.attach.length === 0)
        throw inMemoryFailure(target);
    const findFile = (path) => findDatabase(path, target, context);
    const path = inMemory ? IN_MEMORY : findFile(profile.path);
    const configured = Object.entries(profile.config_options).map(([name, value]) => [name, String(value)]);
    const options = {
        temp_directory: (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `signalforge-${(0,external_node_crypto_.randomUUID)()}`),
        ...Object.fromEntries(configured),
        ...NO_DOWNLOADS,
        access_mode: inMemory ? 'READ_WRITE' : 'READ_ONLY',
    };
    const attachedFiles = profile.attach.flatMap((each) => placesFor(each.path, target, context));
    const files = [path, ...attachedFiles];
    const usesExtensions = profile.extensions.length > 0;
    const engine = await openEngine({ path, options, files, usesExtensions }, context).catch((error) => {
        throw openFailure(error, path, target);
    });
    try {
        const first = await engine.connect();
        const settings = await applyExtras(first, profile, (message) => host.warn(message));
        for (const attached of profile.attach) {
            if (attached.path.startsWith(IN_MEMORY))
                continue;
            await first.run(attachSql(attached, findFile)).catch((error) => {
                throw openFailure(error, attached.alias ?? attached.path, target);
            });
        }
        // Views over files, such as read_csv('data/x.csv'), hold paths relative to dbt's working folder.
        const folders = [...new Set([host.cwd, projectDir])].join(',');
        const preamble = [
            settingSql(['file_search_path', folders]),
            ...settings.filter((sql) => !CAPPED.test(sql)),
        ];
        const connect = async () => {
            const connection = await engine.connect();
            // Some settings are global and cannot be set twice; those already hold.
            for (const sql of preamble)
                await connection.run(sql).catch(() => undefined);
            return connection;
        };
        return { connect, close: () => engine.close() };
    }
    catch (error) {
        await engine.close();
        throw error;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/connector.js





/** Each query already uses every core, and holds one of Node's four worker threads. */
const duckdb_connector_CONCURRENCY = 2;
/** An interrupt that arrives between two phases of a query is lost, so it is repeated. */
const INTERRUPT_EVERY_MS = 25;
/** A database in memory. Unlike `temp`, every connection can read it. */
const SCRATCH = 'signalforge_scratch';
const MISSING = /Error: (Table with name|Schema with name|Catalog) .* does not exist/;
const OUT_OF_MEMORY = /^Out of Memory Error/;
function connector_classify(error, job) {
    if (error instanceof core_errors/* SignalForgeError */.G1)
        return error;
    const message = (0,core_errors/* messageOf */.bD)(error).replace(/^Failed to \w+ statements?: /, '');
    if (OUT_OF_MEMORY.test(message)) {
        return new core_errors/* QueryError */.lr(job.memoryBytes === undefined ? 'resources' : 'memory', message, error);
    }
    return new core_errors/* QueryError */.lr(MISSING.test(message) ? 'missing-relation' : 'other', message, error);
}
async function createDriver(engine) {
    const idle = [];
    const cap = memoryCap(await engine.connect());
    let session;
    let hasScratch;
    // An older DuckDB refuses this beside a read-only file.
    const attachScratch = () => engine
        .connect()
        .then((connection) => connection.run(`attach ':memory:' as ${SCRATCH} (read_write)`))
        .then(() => true, () => false);
    async function execute(sql, only, job) {
        await cap.set(job.memoryBytes);
        const connection = job.inSession
            ? (session ??= await engine.connect())
            : (idle.pop() ?? (await engine.connect()));
        let interrupting;
        const interrupt = () => {
            interrupting = setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS).unref();
        };
        try {
            // A read-only database still lets COPY write files, and SET undo the limits.
            return await cancellable(job.signal, interrupt, () => connection.run(sql, only));
        }
        catch (error) {
            throw connector_classify(error, job);
        }
        finally {
            clearInterval(interrupting);
            if (!job.inSession)
                idle.push(connection);
        }
    }
    return {
        query: (sql, job) => execute(sql, 'SELECT', job),
        async describe(from, job) {
            const rows = await execute(`describe ${noRowsOf(from)}`, 'SELECT', job);
            return rows.map((row) => ({ name: String(row.column_name), type: String(row.column_type) }));
        },
        async createTemp(name, sql, job) {
            const isShared = await (hasScratch ??= attachScratch());
            const table = `${isShared ? SCRATCH : 'temp'}.main.${name}`;
            await execute(`create ${isShared ? '' : 'temporary '}table ${table} as ${sql}`, 'CREATE', job);
            cap.tableStored();
            return table;
        },
        isShared: (table) => table.startsWith(SCRATCH),
        async dropTemp(table, job) {
            await execute(`drop table if exists ${table}`, 'DROP', job);
        },
        close: () => engine.close(),
    };
}
const duckdbConnector = (target, context) => {
    const profile = readDuckDbProfile(target);
    return {
        concurrency: duckdb_connector_CONCURRENCY,
        capsMemory: true,
        connect: async () => createDriver(await openDatabase(profile, target, context)),
    };
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/shortcuts.js

/** A list is searched value by value, so past this many `in` is the faster. */
const MOST_LISTED = 50;
const HASHED_KINDS = [
    'string',
    'integer',
    'decimal',
    'boolean',
    'date',
    'timestamp',
    'uuid',
];
const isText = ({ type }) => /^varchar$/i.test(type);
const hasBits = ({ type }) => /^u?((tiny|small|big|huge)int|integer)$/i.test(type);
// A bitmap of integers, in words of 64 bits. Grouping by word makes 64 times fewer groups, needs
// no bounds, and spills to disk as any grouping does.
const wordOf = ({ sql }) => `(${sql} >> 6)`;
const bitsSet = ({ sql }) => `bit_count(bit_or(cast(1 as ubigint) << cast(${sql} & 63 as ubigint)))`;
function inCrowdedWord(column, from) {
    const crowded = `select ${wordOf(column)} from ${from} sf_bits group by 1 having ${bitsSet(column)} < count(*)`;
    return `${wordOf(column)} in (${crowded})`;
}
/**
 * `hash` takes no notice of a collation, under which other bytes can be the same text. These three
 * constants take the column's collation, and each kind of collation fails one of them.
 */
function comparesBytes({ sql }) {
    const collated = (text) => `if(false, ${sql}, ${text})`;
    return [
        `${collated("'B'")} < 'a'`,
        `${collated('chr(233)')} > 'f'`,
        `${collated('chr(233)')} <> 'e' || chr(769)`,
    ].join(' and ');
}
/** Sorting hashes takes about half the time of grouping texts. */
function sharesHash(key, from) {
    const parts = key.map((column) => isText(column) ? `case when ${comparesBytes(column)} then ${column.sql} end` : column.sql);
    const hash = `hash(${parts.join(', ')})`;
    const hashes = `select ${hash} as sf_hash from ${from} sf_keys`;
    return `${hash} in (select sf_hash from (${hashes}) sf_hashes qualify sf_hash = lag(sf_hash) over (order by sf_hash))`;
}
/** Each aggregate and operator takes time to plan. With the columns as rows, a few serve them all. */
function sumColumns(hashed, floats, from) {
    const cells = `select unnest(range(${Math.max(hashed.length, floats.length)})) as sf_at,
  unnest(cast([${hashed.map((value) => `hash(${value})`).join(', ')}] as ubigint[])) as sf_hash,
  unnest(cast([${floats.join(', ')}] as double[])) as sf_float from ${from} sf_rows`;
    const line = `concat_ws(' ', sf_at, count(nullif(sf_hash, hash(null))), coalesce(sum(sf_hash % ${quoting/* MAX_HASH */.GJ}), 0),
  count(sf_float), sum(sf_float), sum(abs(sf_float)))`;
    return `select coalesce(max(sf_count), 0) as output_rows, string_agg(sf_line, chr(10)) as sums
from (select count(*) as sf_count, ${line} as sf_line from (${cells}) sf_cells group by sf_at) sf_lines`;
}
/** A bare `null` is described and stored as an integer, but in a query it fits any type. */
function retypedWhenStored(columns, from) {
    const types = columns
        .filter(({ type, nested }) => !nested && /\binteger\b/i.test(type))
        .map(({ sql }) => `typeof(sf_none.${sql})`);
    const row = `(select 1) sf_one left join (select * from ${from} sf_all limit 0) sf_none on true`;
    return types.length > 0
        ? `(select concat(${types.join(', ')}) like '%"NULL"%' from ${row})`
        : null;
}
const duckdbShortcuts = {
    // Unlike `in`, a function runs once for each entry of a stored column's dictionary.
    countUnlisted: (column, literals) => isText(column) && literals.length <= MOST_LISTED
        ? `count(${column.sql}) - count(list_position([${literals.join(', ')}], ${column.sql}))`
        : null,
    mayRepeat(key, from, isDense) {
        const [first] = key;
        if (isDense && first && hasBits(first))
            return inCrowdedWord(first, from);
        const isOneNumber = key.length === 1 && !key.some(isText);
        return !isOneNumber && key.every(({ kind }) => HASHED_KINDS.includes(kind))
            ? sharesHash(key, from)
            : null;
    },
    countDistinct: (column, from) => hasBits(column)
        ? `select coalesce(sum(sf_bits), 0) from (select ${bitsSet(column)} as sf_bits from ${from} sf_rows group by ${wordOf(column)}) sf_words`
        : null,
    countIf: (condition) => `count_if(${condition})`,
    sumColumns,
    retypedWhenStored,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/dialect.js




const duckdb_dialect_RESERVED = (0,words/* wordSet */.dD)(`
  all analyse analyze and anti any array as asc asof asymmetric at authorization binary both by case
  cast check collate collation column columns concurrently constraint create cross default
  deferrable desc describe distinct do else end except false fetch for foreign freeze from full
  generated glob group having ilike in initially inner intersect into is isnull join lambda lateral
  leading left like limit map natural not notnull null offset on only or order outer overlaps pivot
  pivot_longer pivot_wider placing positional primary qualify references returning right select semi
  show similar some struct summarize symmetric table tablesample then to trailing true try_cast
  union unique unpack unpivot using variadic verbose when where window with
`);
const duckdb_dialect_kindOf = (0,quoting/* kindsFrom */.i8)([
    [/\]$|^list\b/, 'array'],
    [/^(struct|map|union)\b/, 'struct'],
    [/^(varchar|char|character|bpchar|text|string|enum)\b/, 'string'],
    [/^(u?(tiny|small|big|huge)int|u?integer|int\d*|long|short|bignum)$/, 'integer'],
    [/^(decimal|numeric)\b/, 'decimal'],
    [/^(double|float\d?|real)\b/, 'float'],
    [/^bool(ean)?$/, 'boolean'],
    [/^date$/, 'date'],
    [/^(timestamp|datetime)/, 'timestamp'],
    [/^time/, 'time'],
    [/^uuid$/, 'uuid'],
    [/^(blob|bytea|varbinary|binary)$/, 'binary'],
    [/^(json|variant)$/, 'json'],
]);
const duckdb_dialect_SAFE_FUNCTIONS = `
    try_cast if ifnull count_if countif bool_and bool_or string_agg listagg median mode quantile_cont
    quantile_disc approx_count_distinct arg_max arg_min max_by min_by first last list
    log10 log2 pi radians degrees isnan isinf isfinite typeof hash
    len position strpos instr contains starts_with ends_with prefix suffix concat_ws split_part
    string_split str_split split regexp_matches regexp_full_match regexp_extract regexp_extract_all
    now today year quarter month week day hour minute second dayofweek dayofmonth dayofyear isodow
    date_part datepart date_diff datediff date_add date_sub datetrunc age epoch epoch_ms last_day
    make_date make_timestamp strftime strptime try_strptime to_timestamp to_days timezone
    unnest array_length array_to_string list_contains list_distinct list_sum list_filter
    list_transform json_extract json_extract_string json_valid json_type json_array_length`;
const duckdbDialect = {
    adapter: 'duckdb',
    traits: {
        ...COMMON_TRAITS,
        runsInProcess: true,
        grammar: 'duckdb',
        safeFunctions: duckdb_dialect_SAFE_FUNCTIONS,
        unreadableText: /[`#]/y,
        valuesColumnName: (index) => `col${index}`,
        hasColumnsExpression: true,
        subqueriesAreLateral: true,
        usingKeepsColumnOrder: true,
        quotedNamesIgnoreCase: true,
        hasSubqueriesWithoutSelect: true,
        exactType: 'decimal(38, 12)',
        singleFloatTypes: ['float', 'float4', 'real'],
        hasCheapTempTables: true,
        shortcuts: duckdbShortcuts,
    },
    quote: quoting/* doubleQuoted */.UN,
    fold: (identifier) => identifier,
    column(name, type) {
        const quoted = !/^[a-z_][a-z0-9_]*$/i.test(name) || duckdb_dialect_RESERVED.has(name.toLowerCase());
        return { name, sql: quoted ? (0,quoting/* doubleQuoted */.UN)(name) : name, quoted, type, kind: duckdb_dialect_kindOf(type) };
    },
    kindOf: duckdb_dialect_kindOf,
    literal: (0,quoting/* literalWith */.S0)(quoting/* singleQuoted */.f3),
    toText: (expression) => `cast(${expression} as varchar)`,
    exactText: (expression, kind) => `cast(${kind === 'json' ? `json(${expression})` : expression} as varchar)`,
    inlineRows: quoting/* valuesTable */.pm,
    hash: (expressions) => `cast(hash(${expressions.join(', ')}) % ${quoting/* MAX_HASH */.GJ} as bigint)`,
    matches: (expression, pattern) => `regexp_matches(${expression}, ${(0,quoting/* singleQuoted */.f3)(pattern)})`,
    secondsSince: (expression) => `(epoch(now()) - epoch(${expression}))`,
    dayNumber: (expression) => `(cast(${expression} as date) - date '1970-01-01')`,
    arrayLength: (expression) => `len(${expression})`,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/index.js




const duckdb = {
    dialect: duckdbDialect,
    connector: duckdbConnector,
    preload: load/* preloadDuckDb */.N,
    workflow: {
        isLocalFile: true,
        usualSecrets: [],
        install: pipInstall('duckdb'),
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/errors.js

const AUTH_CLASS = '28';
const INSUFFICIENT_PRIVILEGE = '42501';
const READ_ONLY_TRANSACTION = '25006';
const TOO_MANY_CONNECTIONS = '53300';
const QUERY_CANCELLED = '57014';
/** No such table; no such schema. */
const errors_MISSING = ['42P01', '3F000'];
/** Insufficient resources; a limit of the program, such as a statement that is too complex. */
const errors_OUT_OF_RESOURCES = /^5[34]/;
/** A conflict with another transaction or a lock; a system or internal error. */
const SERVER_FAILED = /^(40|55P03|58|XX)/;
/** Connection exceptions, and the server shutting down. */
const CONNECTION_LOST = /^(08|57P)/;
/** The SQLSTATE; null where the error came from the network and not from the server. */
function stateOf(error) {
    const isFromServer = error instanceof Error && 'severity' in error && 'code' in error;
    return isFromServer ? String(error.code) : null;
}
function lacksTls(error) {
    return /does not support SSL/.test((0,core_errors/* messageOf */.bD)(error));
}
function refusedByHostRules(error) {
    return stateOf(error) === '28000';
}
function hasNoMoreConnections(error) {
    return stateOf(error) === TOO_MANY_CONNECTIONS;
}
/** A replica, or a role without the TEMPORARY privilege. */
function forbidsTempTables(error) {
    const state = stateOf(error);
    if (state === INSUFFICIENT_PRIVILEGE)
        return /temporary/i.test((0,core_errors/* messageOf */.bD)(error));
    return state === READ_ONLY_TRANSACTION || state === '0A000';
}
function connectionFailure(error, target) {
    // A name with several addresses fails with one error for each, and no message of its own.
    const reason = (0,core_errors/* messageOf */.bD)(error instanceof AggregateError ? error.errors[0] : error);
    const state = stateOf(error);
    const details = { where: target.file, cause: error };
    if (/password must be a( non-empty)? string/.test(reason)) {
        const what = 'Postgres asks for a password, and the target has none.';
        return new core_errors/* SignalForgeError */.G1('warehouse-auth', what, details);
    }
    return state?.startsWith(AUTH_CLASS) || state === INSUFFICIENT_PRIVILEGE
        ? new core_errors/* SignalForgeError */.G1('warehouse-auth', `Postgres refused the login: ${reason}`, details)
        : new core_errors/* SignalForgeError */.G1('warehouse-connection', `Cannot connect to Postgres: ${reason}`, details);
}
function queryFailure(error, target) {
    const state = stateOf(error);
    if (state === null || (CONNECTION_LOST.test(state) && state !== '08P01')) {
        const what = `The connection to Postgres was lost: ${(0,core_errors/* messageOf */.bD)(error)}`;
        return new core_errors/* SignalForgeError */.G1('warehouse-connection', what, { where: target.file, cause: error });
    }
    if (state === QUERY_CANCELLED)
        return new core_errors/* QueryError */.lr('timeout', (0,core_errors/* messageOf */.bD)(error), error);
    if (errors_OUT_OF_RESOURCES.test(state))
        return new core_errors/* QueryError */.lr('resources', (0,core_errors/* messageOf */.bD)(error), error);
    if (SERVER_FAILED.test(state))
        return new core_errors/* QueryError */.lr('backend', (0,core_errors/* messageOf */.bD)(error), error);
    const failure = errors_MISSING.includes(state) ? 'missing-relation' : 'other';
    return new core_errors/* QueryError */.lr(failure, (0,core_errors/* messageOf */.bD)(error), error);
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/connections.js


const asText = (raw) => raw;
/** By type id. `pg` would give bigint as text, and read dates in the runner's time zone. */
const PARSERS = new Map([
    [16, (raw) => raw === 't'],
    ...[20, 21, 23, 700, 701, 1700].map((id) => [id, Number]),
    ...[1114, 1184].map((id) => [id, values/* isoTimestamp */.y]),
]);
const types = {
    getTypeParser: (id) => PARSERS.get(id) ?? asText,
};
async function openConnections(profile, target) {
    const { default: pg } = await __webpack_require__.e(/* import() */ 3849).then(__webpack_require__.bind(__webpack_require__, 83849));
    const open = new Set();
    const idle = [];
    const waiting = [];
    let opening = 0;
    let inUse = 0;
    let isFull = false;
    let isClosed = false;
    let session;
    /** The server is told goodbye and not waited for; a query that still runs would hold that up. */
    async function release(client) {
        open.delete(client);
        const ended = client.end().catch(() => undefined);
        client.connection.stream.destroy();
        await ended;
    }
    async function connectWith(config, check = []) {
        const client = new pg.Client({ ...config, types, pipeline: true });
        // Unheard, an error on an idle connection would end the process.
        client.on('error', () => void release(client));
        try {
            open.add(client);
            await client.connect();
            if (check.length > 0)
                await client.query(['begin read only', ...check, 'rollback'].join('; '));
            return client;
        }
        catch (error) {
            await release(client);
            throw error;
        }
    }
    async function negotiate() {
        let failure;
        for (const attempt of profile.attempts) {
            try {
                return [await connectWith(attempt, profile.preamble), attempt];
            }
            catch (error) {
                if (failure === undefined || !lacksTls(error))
                    failure = error;
                if (!lacksTls(error) && !refusedByHostRules(error))
                    break;
            }
        }
        throw connectionFailure(failure, target);
    }
    const [first, config] = await negotiate();
    idle.push(first);
    function offer(client) {
        const waiter = open.has(client) ? waiting.shift() : undefined;
        if (waiter) {
            inUse += 1;
            waiter.resolve(client);
        }
        else
            idle.push(client);
    }
    function openMore() {
        while (!isClosed && opening < waiting.length && !(isFull && inUse + opening > 0)) {
            opening += 1;
            connectWith(config).then((client) => {
                opening -= 1;
                offer(client);
            }, (error) => {
                opening -= 1;
                // A server with a limit on connections is served by those that it gave.
                isFull = hasNoMoreConnections(error);
                if (isFull && inUse + opening > 0)
                    return;
                for (const { reject } of waiting.splice(0))
                    reject(connectionFailure(error, target));
            });
        }
    }
    /** Signing in takes several round trips, so a connection that comes free first is taken. */
    function take() {
        return new Promise((resolve, reject) => {
            waiting.push({ resolve, reject });
            for (const client of idle.splice(0).filter((each) => open.has(each)))
                offer(client);
            openMore();
        });
    }
    async function sendCancel(backendPid) {
        const client = await connectWith(config);
        try {
            await client.query('select pg_cancel_backend($1)', [backendPid]);
        }
        finally {
            await release(client);
        }
    }
    return {
        async use(inSession, work) {
            if (inSession && session)
                return work(session);
            const client = await take();
            if (inSession)
                session = client;
            try {
                return await work(client);
            }
            finally {
                inUse -= 1;
                if (!inSession)
                    offer(client);
                if (inUse === 0)
                    openMore();
            }
        },
        cancel: (backendPid) => sendCancel(backendPid).catch(() => undefined),
        async close() {
            isClosed = true;
            await Promise.all([...open].map(release));
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/profile.js



const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
/** As many as dbt itself opens with `threads`, within these bounds. */
const CONNECTIONS = { least: 4, most: 8 };
const postgres_profile_schema = schemas/* object */.Ikc({
    host: settings_text,
    port: wholeNumber.max(65535).default(5432),
    user: settings_text,
    password: settings_text.optional(),
    dbname: settings_text,
    role: settings_text.optional(),
    search_path: settings_text.optional(),
    threads: wholeNumber.catch(0),
    connect_timeout: wholeNumber.default(10),
    sslmode: schemas/* enum */.k5n(SSL_MODES).default('prefer'),
    sslcert: settings_text.optional(),
    sslkey: settings_text.optional(),
    sslrootcert: settings_text.optional(),
});
function tlsChoices(settings, read) {
    const { sslmode, sslrootcert } = settings;
    if (sslmode === 'disable' || settings.host.startsWith('/'))
        return [false];
    const trustsSystem = sslrootcert === 'system';
    const tls = {
        cert: read('sslcert'),
        key: read('sslkey'),
        ca: trustsSystem ? undefined : read('sslrootcert'),
        // As in libpq, naming a root certificate turns verification on.
        rejectUnauthorized: sslmode.startsWith('verify') || sslrootcert !== undefined,
    };
    if (sslmode === 'verify-full' || trustsSystem)
        return [tls];
    const anyHostName = { ...tls, checkServerIdentity: () => undefined };
    if (sslmode === 'allow')
        return [false, anyHostName];
    return sslmode === 'prefer' ? [anyHostName, false] : [anyHostName];
}
/** dbt writes the role into SQL as it stands, so a plain name folds to lower case. */
function roleSql(role) {
    return `set local role ${/^(\w+|"[^"]+")$/.test(role) ? role : (0,quoting/* doubleQuoted */.UN)(role)}`;
}
function readPostgresProfile(target, context) {
    const { PGSSLMODE, PGSSLROOTCERT, PGSSLCERT, PGSSLKEY } = context.host.env;
    const fromEnv = {
        sslmode: PGSSLMODE,
        sslrootcert: PGSSLROOTCERT,
        sslcert: PGSSLCERT,
        sslkey: PGSSLKEY,
    };
    const settings = readSettings({ ...target, settings: { ...fromEnv, ...target.settings } }, postgres_profile_schema, {
        pass: 'password',
        database: 'dbname',
    });
    const { host, port, user, password, role, search_path: searchPath } = settings;
    const choices = tlsChoices(settings, (key) => {
        const path = settings[key];
        return path === undefined ? undefined : readNamedFile({ key, path }, target, context);
    });
    return {
        attempts: choices.map((ssl) => ({
            host,
            port,
            user,
            password,
            database: settings.dbname,
            ssl,
            application_name: 'signalforge',
            connectionTimeoutMillis: settings.connect_timeout * 1000,
            keepAlive: true,
        })),
        connections: Math.min(Math.max(settings.threads, CONNECTIONS.least), CONNECTIONS.most),
        preamble: [
            ...(role ? [roleSql(role)] : []),
            ...(searchPath
                ? [`select set_config('search_path', ${(0,quoting/* singleQuoted */.f3)(searchPath)}, true)`]
                : []),
        ],
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/transaction.js


const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
/** The extended protocol takes one statement only, so no text can end the transaction. */
function single(client, text) {
    return client.query({ text, queryMode: 'extended' });
}
/** Every setting is local to the transaction, which a connection pooler keeps together. */
function settingsSql({ preamble }, job) {
    const timeoutMs = Math.min(Math.ceil(job.timeoutSeconds * 1000), LONGEST_TIMEOUT_MS);
    return [
        ...preamble,
        `set local statement_timeout = ${Math.max(timeoutMs, 1)}`,
        'set local datestyle = iso',
        // Compiling a query of hundreds of expressions takes longer than running it.
        'set local jit = off',
        'select pg_backend_pid() as pid',
    ].join('; ');
}
/**
 * A whole transaction is sent at once, and so costs one round trip. After a statement fails, the
 * server refuses the rest and takes the commit as a rollback.
 */
function transactions(connections, profile, target) {
    return (mode, job, [first, ...others]) => connections.use(job.inSession, async (client) => {
        let settings;
        let cancelling;
        async function send() {
            // By itself, so that no mistake in the settings can leave the statements outside it.
            const begun = client.query(`begin ${mode}`);
            settings = client.query(settingsSql(profile, job));
            const result = single(client, first);
            const rest = others.map((sql) => single(client, sql));
            const ended = client.query(job.inSession ? 'commit' : 'rollback');
            for (const answer of await Promise.allSettled([begun, settings, result, ...rest, ended])) {
                if (answer.status === 'rejected')
                    throw answer.reason;
            }
            return result;
        }
        function cancel() {
            cancelling = settings?.then((results) => connections.cancel(Number([results].flat().at(-1)?.rows[0]?.pid)), () => undefined);
        }
        try {
            return await cancellable(job.signal, cancel, send);
        }
        catch (error) {
            throw job.signal.reason === error ? error : queryFailure(error, target);
        }
        finally {
            // A cancel that landed late would hit the connection's next query.
            await cancelling;
        }
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/type-names.js
/** Built-in types have the same ids on every server. */
const PLAIN = {
    16: 'boolean',
    20: 'bigint',
    21: 'smallint',
    23: 'integer',
    25: 'text',
    700: 'real',
    701: 'double precision',
    1043: 'character varying',
    1082: 'date',
    1114: 'timestamp without time zone',
    1184: 'timestamp with time zone',
    1700: 'numeric',
    2950: 'uuid',
    3802: 'jsonb',
};
const VARCHAR = 1043;
const NUMERIC = 1700;
const NO_MODIFIER = -1;
const MODIFIER_HEADER = 4;
/** A negative scale is stored as a number above this. */
const MOST_SCALE = 1000;
/** What `format_type` says of a common type, with no round trip. Null for any other. */
function commonTypeName({ dataTypeID: id, dataTypeModifier }) {
    if (dataTypeModifier === NO_MODIFIER)
        return PLAIN[id] ?? null;
    const size = dataTypeModifier - MODIFIER_HEADER;
    if (id === VARCHAR)
        return `character varying(${size})`;
    const [precision, scale] = [size >> 16, size & 0xffff];
    return id === NUMERIC && scale <= MOST_SCALE ? `numeric(${precision},${scale})` : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/connector.js






const connector_typeOf = (field) => `(${field.dataTypeID}, ${field.dataTypeModifier})`;
function connector_createDriver(connections, profile, target) {
    const transaction = transactions(connections, profile, target);
    const typeNames = new Map();
    /** Each type is asked about once, since asking is a round trip. */
    async function learnTypes(fields, job) {
        const rare = fields.filter((field) => commonTypeName(field) === null);
        const unknown = [...new Set(rare.map(connector_typeOf))].filter((type) => !typeNames.has(type));
        if (unknown.length === 0)
            return;
        const names = unknown.map((type, at) => `format_type${type} as type_${at}`);
        const { rows } = await transaction('read only', job, [`select ${names.join(', ')}`]);
        unknown.forEach((type, at) => typeNames.set(type, String(rows[0]?.[`type_${at}`])));
    }
    return {
        query: async (sql, job) => (await transaction('read only', job, [sql])).rows,
        async describe(from, job) {
            const { fields } = await transaction('read only', job, [noRowsOf(from)]);
            await learnTypes(fields, job);
            return fields.map((field) => ({
                name: field.name,
                type: commonTypeName(field) ?? typeNames.get(connector_typeOf(field)) ?? '',
            }));
        },
        async createTemp(name, sql, job) {
            try {
                await transaction('read write', job, [
                    `create temporary table ${name} as ${sql}\nwith no data`,
                    // The query itself runs only once the transaction is read-only.
                    'set transaction read only',
                    `insert into pg_temp.${name} ${sql}`,
                    `analyze pg_temp.${name}`,
                ]);
                return name;
            }
            catch (error) {
                if (error instanceof Error && forbidsTempTables(error.cause))
                    return null;
                throw error;
            }
        },
        async dropTemp(table, job) {
            await transaction('read write', job, [`drop table if exists pg_temp.${table}`]);
        },
        close: () => connections.close(),
    };
}
const postgresConnector = (target, context) => {
    const profile = readPostgresProfile(target, context);
    return {
        concurrency: profile.connections,
        connect: async () => connector_createDriver(await openConnections(profile, target), profile, target),
    };
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/dialect.js



const postgres_dialect_RESERVED = (0,words/* wordSet */.dD)(`
  all analyse analyze and any array as asc asymmetric authorization binary both case cast check
  collate collation column concurrently constraint create cross current_catalog current_date
  current_role current_schema current_time current_timestamp current_user default deferrable desc
  distinct do else end except false fetch for foreign freeze from full grant group having ilike in
  initially inner intersect into is isnull join lateral leading left like limit localtime
  localtimestamp natural not notnull null offset on only or order outer overlaps placing primary
  references returning right select session_user similar some symmetric system_user table
  tablesample then to trailing true union unique user using variadic verbose when where window with
`);
const postgres_dialect_kindOf = (0,quoting/* kindsFrom */.i8)([
    [/\]$|^array$/, 'array'],
    [/^(text|varchar|character|char|bpchar|citext|name)\b/, 'string'],
    [/^(smallint|integer|bigint|int[248]?|(small|big)?serial)$/, 'integer'],
    [/^(numeric|decimal)\b/, 'decimal'],
    [/^(real|double precision|float[48]?)$/, 'float'],
    [/^bool(ean)?$/, 'boolean'],
    [/^date$/, 'date'],
    [/^timestamp/, 'timestamp'],
    [/^time/, 'time'],
    [/^uuid$/, 'uuid'],
    [/^bytea$/, 'binary'],
    [/^jsonb?$/, 'json'],
]);
/** The E form reads the same whatever `standard_conforming_strings` says. */
function postgres_dialect_quoteText(text) {
    return text.includes('\\')
        ? `E${(0,quoting/* singleQuoted */.f3)(text.replaceAll('\\', '\\\\'))}`
        : (0,quoting/* singleQuoted */.f3)(text);
}
const postgres_dialect_SAFE_FUNCTIONS = `
    bool_and bool_or every string_agg mode num_nulls num_nonnulls
    div log10 pi radians degrees scale width_bucket
    position strpos starts_with concat_ws split_part btrim initcap string_to_array to_char to_number
    regexp_match regexp_like regexp_count regexp_substr
    now date_part age to_date to_timestamp make_date make_interval isfinite timezone daterange tsrange
    unnest array_length array_position array_to_string cardinality json_typeof jsonb_typeof
    json_array_length jsonb_array_length json_extract_path_text jsonb_extract_path_text`;
const postgresDialect = {
    adapter: 'postgres',
    traits: {
        ...COMMON_TRAITS,
        grammar: 'postgresql',
        safeFunctions: postgres_dialect_SAFE_FUNCTIONS,
        unreadableText: /`/y,
        castKeepsName: true,
        dotCanCallFunction: true,
        textType: 'text',
        singleFloatTypes: ['real', 'float4'],
        rerunsPerStatement: 6,
    },
    quote: quoting/* doubleQuoted */.UN,
    fold: (identifier) => identifier.toLowerCase(),
    column(name, type) {
        const quoted = !/^[a-z_][a-z0-9_]*$/.test(name) || postgres_dialect_RESERVED.has(name);
        return { name, sql: quoted ? (0,quoting/* doubleQuoted */.UN)(name) : name, quoted, type, kind: postgres_dialect_kindOf(type) };
    },
    kindOf: postgres_dialect_kindOf,
    literal: (0,quoting/* literalWith */.S0)(postgres_dialect_quoteText),
    toText: (expression) => `cast(${expression} as text)`,
    exactText: (expression, kind) => `cast(${kind === 'json' ? `cast(${expression} as jsonb)` : expression} as text)`,
    inlineRows: quoting/* valuesTable */.pm,
    hash: (expressions) => `(hashtextextended(cast(row(${expressions.join(', ')}) as text), 0) & ${quoting/* MAX_HASH */.GJ})`,
    matches: (expression, pattern) => `(${expression} ~ ${postgres_dialect_quoteText(pattern)})`,
    secondsSince: (expression) => `extract(epoch from now() - cast(${expression} as timestamptz))`,
    dayNumber: (expression) => `(cast(${expression} as date) - date '1970-01-01')`,
    arrayLength: (expression) => `cardinality(${expression})`,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/index.js



const postgres = {
    dialect: postgresDialect,
    connector: postgresConnector,
    workflow: {
        isLocalFile: false,
        usualSecrets: ['POSTGRES_HOST', 'POSTGRES_USER', 'POSTGRES_PASSWORD'],
        install: pipInstall('postgres'),
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/snowflake/connect.js



/** Snowflake numbers every refused login 39xxxx. */
const LOGIN_REFUSED = /^39\d{4}$/;
async function loadSdk() {
    // On import the driver would probe cloud metadata addresses and load a native telemetry library.
    process.env.SNOWFLAKE_DISABLE_PLATFORM_DETECTION = 'true';
    process.env.SNOWFLAKE_DISABLE_MINICORE = 'true';
    // It looks for a config file beside itself, and an ES module bundle has no __dirname.
    globalThis.__dirname ??= (0,external_node_path_.dirname)(process.execPath);
    const loaded = await Promise.all(/* import() */[__webpack_require__.e(6704), __webpack_require__.e(3669), __webpack_require__.e(6559), __webpack_require__.e(7980), __webpack_require__.e(618)]).then(__webpack_require__.t.bind(__webpack_require__, 10618, 19));
    return loaded.default ?? loaded;
}
/** As for the driver, the profile's proxy beats the environment's. */
function withProfileProxy({ options }, env) {
    if (!options.proxyHost)
        return env;
    const proxy = [options.proxyHost, options.proxyPort].filter(Boolean).join(':');
    return { https_proxy: proxy, http_proxy: proxy };
}
async function accessToken(profile, host) {
    const { oauthClient: client, options } = profile;
    if (!client)
        return options.token;
    const form = new URLSearchParams({
        grant_type: 'refresh_token',
        refresh_token: options.token ?? '',
    });
    const basic = Buffer.from(`${client.id}:${client.secret}`).toString('base64');
    const url = `${options.accessUrl}/oauth/token-request`;
    const token = await requestToken(url, form.toString(), withProfileProxy(profile, host.env), {
        authorization: `Basic ${basic}`,
    });
    host.secrets.add(token);
    return token;
}
function connect_loginFailure(error, target) {
    const details = { where: target.file, cause: error };
    const { code, cause } = error;
    if (error instanceof TokenRefused || LOGIN_REFUSED.test(String(code))) {
        const what = `Snowflake refused the login: ${(0,core_errors/* messageOf */.bD)(error)}`;
        return new core_errors/* SignalForgeError */.G1('warehouse-auth', what, details);
    }
    const what = `Cannot connect to Snowflake: ${(0,core_errors/* messageOf */.bD)(cause ?? error)}`;
    return new core_errors/* SignalForgeError */.G1('warehouse-connection', what, details);
}
async function connect_logIn(profile, target, host) {
    const sdk = await loadSdk();
    // By default it logs to the console and to a file in the working folder.
    sdk.configure({ logLevel: 'OFF' });
    try {
        const connection = sdk.createConnection({
            ...profile.options,
            token: await accessToken(profile, host),
            application: 'SignalForge',
            queryTag: profile.queryTag,
            sfRetryMaxLoginRetries: 2,
        });
        return await new Promise((resolve, reject) => {
            connection
                .connectAsync((error) => (error ? reject(error) : resolve(connection)))
                .catch(reject);
        });
    }
    catch (error) {
        throw connect_loginFailure(error, target);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/snowflake/profile.js




const snowflake_profile_schema = schemas/* object */.Ikc({
    // As in dbt: an underscore is not valid in a host name.
    account: settings_text.transform((account) => account.replaceAll('_', '-')),
    user: settings_text.optional(),
    role: settings_text.optional(),
    warehouse: settings_text.optional(),
    database: settings_text.optional(),
    schema: settings_text.optional(),
    host: settings_text.optional(),
    port: wholeNumber.optional(),
    protocol: schemas/* enum */.k5n(['http', 'https']).default('https'),
    proxy_host: settings_text.optional(),
    proxy_port: wholeNumber.optional(),
    query_tag: settings_text.default('signalforge'),
    authenticator: settings_text.optional(),
    password: settings_text.optional(),
    token: settings_text.optional(),
    private_key: settings_text.optional(),
    private_key_path: settings_text.optional(),
    private_key_passphrase: settings_text.optional(),
    oauth_client_id: settings_text.optional(),
    oauth_client_secret: settings_text.optional(),
    workload_identity_provider: settings_text
        .transform((provider) => provider.toUpperCase())
        .pipe(schemas/* enum */.k5n(['AWS', 'AZURE', 'GCP', 'OIDC']))
        .optional(),
    workload_identity_entra_resource: settings_text.optional(),
});
/** The driver takes only unencrypted PKCS#8 PEM; dbt also takes base64 DER and encrypted keys. */
function privateKeyOf(settings, target, context) {
    const { private_key: inline, private_key_path: path, private_key_passphrase } = settings;
    if (inline && path) {
        throw invalidProfile(target, ['give `private_key` or `private_key_path`, not both']);
    }
    const key = path ? 'private_key_path' : 'private_key';
    const content = path ? readNamedFile({ key, path }, target, context).toString() : inline;
    if (!content)
        return null;
    const source = content.includes('-----BEGIN')
        ? { key: content.replaceAll('\\n', '\n') }
        : { key: Buffer.from(content, 'base64'), format: 'der', type: 'pkcs8' };
    try {
        // With no passphrase at all, OpenSSL may prompt for one.
        const parsed = (0,external_node_crypto_.createPrivateKey)({ ...source, passphrase: private_key_passphrase ?? '' });
        const pem = parsed.export({ format: 'pem', type: 'pkcs8' }).toString();
        context.host.secrets.add(pem);
        return pem;
    }
    catch {
        throw invalidProfile(target, [
            `${(0,words/* code */.aY)(key)}: not a PEM or base64 DER private key, or \`private_key_passphrase\` is wrong or missing`,
        ]);
    }
}
function credentialsOf(settings, target, context) {
    const need = (key) => {
        const value = settings[key];
        if (value === undefined)
            throw invalidProfile(target, [`${(0,words/* code */.aY)(key)}: is missing`]);
        return value;
    };
    const { user: username, token, authenticator = 'snowflake' } = settings;
    switch (authenticator.toLowerCase()) {
        case 'oauth':
        case 'jwt':
            return { authenticator: 'OAUTH', username, token: need('token') };
        case 'programmatic_access_token':
            return {
                authenticator: 'PROGRAMMATIC_ACCESS_TOKEN',
                username,
                token: settings.password ?? need('token'),
            };
        case 'workload_identity':
            return {
                authenticator: 'WORKLOAD_IDENTITY',
                username,
                token,
                workloadIdentityProvider: need('workload_identity_provider'),
                workloadIdentityAzureEntraIdResource: settings.workload_identity_entra_resource,
            };
        case 'externalbrowser':
        case 'username_password_mfa':
        case 'oauth_authorization_code':
            throw invalidProfile(target, [
                `${(0,words/* code */.aY)(`authenticator: ${authenticator}`)} needs a person to sign in; use a key pair or a token`,
            ]);
    }
    const privateKey = privateKeyOf(settings, target, context);
    if (privateKey)
        return { authenticator: 'SNOWFLAKE_JWT', username: need('user'), privateKey };
    if (!settings.password) {
        throw invalidProfile(target, [
            'it has no `password`, `private_key`, `private_key_path`, or `authenticator` with `token`',
        ]);
    }
    const isOkta = authenticator.startsWith('https://');
    return {
        authenticator: isOkta ? authenticator : 'SNOWFLAKE',
        username: need('user'),
        password: settings.password,
    };
}
function readSnowflakeProfile(target, context) {
    const settings = readSettings(target, snowflake_profile_schema, { username: 'user' });
    const { account, role, warehouse, database, oauth_client_id: id } = settings;
    const { oauth_client_secret: secret } = settings;
    const host = settings.host ?? `${account}.snowflakecomputing.com`;
    const port = settings.port ? `:${settings.port}` : '';
    const refreshes = settings.authenticator?.toLowerCase() === 'oauth' && id && secret;
    return {
        options: {
            accessUrl: `${settings.protocol}://${host}${port}`,
            account,
            role,
            warehouse,
            database,
            schema: settings.schema,
            proxyHost: settings.proxy_host,
            proxyPort: settings.proxy_port,
            ...credentialsOf(settings, target, context),
        },
        oauthClient: refreshes ? { id, secret } : null,
        queryTag: settings.query_tag,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/snowflake/connector.js




const snowflake_connector_CONCURRENCY = 8;
const DOES_NOT_EXIST = 2003;
const NO_WAREHOUSE = 606;
const INTERNAL_ERROR = 603;
const TIMED_OUT = 630;
/** Insufficient privileges; no current database; no current schema. */
const CANNOT_CREATE = [3001, 90105, 90106];
/** Session errors from the server, and all of the driver's own, are numbered from here. */
const FIRST_SESSION_ERROR = 390000;
const STARTS_AS_QUERY = /^(?:\s|\(|--[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:select|with)\b/i;
const numberOf = (error) => Number(error?.code);
function snowflake_connector_classify(error, target) {
    const number = numberOf(error);
    const message = (0,core_errors/* messageOf */.bD)(error);
    const details = { where: target.file, cause: error };
    if (number === NO_WAREHOUSE) {
        return new core_errors/* SignalForgeError */.G1('warehouse-connection', 'Snowflake has no warehouse to run on.', {
            ...details,
            fix: 'Set `warehouse` in the target, and grant the role USAGE on it.',
        });
    }
    if (number >= FIRST_SESSION_ERROR) {
        const what = `The connection to Snowflake was lost: ${message}`;
        return new core_errors/* SignalForgeError */.G1('warehouse-connection', what, details);
    }
    if (number === TIMED_OUT)
        return new core_errors/* QueryError */.lr('timeout', message, error);
    if (number === INTERNAL_ERROR)
        return new core_errors/* QueryError */.lr('backend', message, error);
    if (/out of memory|memory (limit )?(exceeded|exhausted)/i.test(message)) {
        return new core_errors/* QueryError */.lr('resources', message, error);
    }
    return new core_errors/* QueryError */.lr(number === DOES_NOT_EXIST ? 'missing-relation' : 'other', message, error);
}
/** The protocol's names, turned into those that DESCRIBE TABLE gives. */
function snowflake_connector_typeOf(column) {
    const type = column.getType().toUpperCase();
    if (type === 'FIXED')
        return `NUMBER(${column.getPrecision()},${column.getScale()})`;
    return { TEXT: 'VARCHAR', REAL: 'FLOAT' }[type] ?? type;
}
function connector_plainValue(value, column) {
    if (value instanceof Date && column.isDate())
        return value.toISOString().slice(0, 10);
    return value !== null && column.isTime() ? value.toJSON() : value;
}
function plainRows({ columns, rows }) {
    return rows.map((row) => Object.fromEntries(columns.map((column) => [column.getName(), connector_plainValue(row[column.getName()], column)])));
}
function snowflake_connector_createDriver(connection, queryTag, target) {
    function execute(sqlText, job, describeOnly = false) {
        const parameters = {
            QUERY_TAG: queryTag,
            // Snowflake stops the statement itself should this process be killed.
            STATEMENT_TIMEOUT_IN_SECONDS: Math.max(1, Math.ceil(job.timeoutSeconds)),
            MULTI_STATEMENT_COUNT: 1,
        };
        let statement;
        const start = () => new Promise((resolve, reject) => {
            statement = connection.execute({
                sqlText,
                parameters,
                describeOnly,
                complete(error, done, rows = []) {
                    if (error)
                        reject(snowflake_connector_classify(error, target));
                    else
                        resolve({ columns: done.getColumns() ?? [], rows });
                },
            });
        });
        return cancellable(job.signal, () => statement?.cancel(), start);
    }
    return {
        async query(sql, job) {
            // Snowflake has no read-only session; the role's grants are the real limit.
            if (!STARTS_AS_QUERY.test(sql))
                throw new core_errors/* QueryError */.lr('other', 'Only a SELECT may run.');
            return plainRows(await execute(sql, job));
        },
        async describe(from, job) {
            const { columns } = await execute(noRowsOf(from), job, true);
            return columns.map((column) => ({ name: column.getName(), type: snowflake_connector_typeOf(column) }));
        },
        async createTemp(name, sql, job) {
            try {
                await execute(`create temporary table ${name} as ${sql}`, job);
                return name;
            }
            catch (error) {
                if (error instanceof core_errors/* QueryError */.lr && CANNOT_CREATE.includes(numberOf(error.cause)))
                    return null;
                throw error;
            }
        },
        async dropTemp(table, job) {
            await execute(`drop table if exists ${table}`, job);
        },
        close: () => new Promise((resolve, reject) => {
            if (connection.isUp())
                connection.destroy((error) => (error ? reject(error) : resolve()));
            else
                resolve();
        }),
    };
}
const snowflakeConnector = (target, context) => {
    const profile = readSnowflakeProfile(target, context);
    return {
        concurrency: snowflake_connector_CONCURRENCY,
        connect: async () => snowflake_connector_createDriver(await connect_logIn(profile, target, context.host), profile.queryTag, target),
    };
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/snowflake/dialect.js



/** Only the words that cannot name a column: `account`, `left` or `view` can. */
const snowflake_dialect_RESERVED = (0,words/* wordSet */.dD)(`
  all alter and any as between by case cast check column connect constraint create current
  current_date current_time current_timestamp current_user delete distinct drop else exists false
  following for from grant group having ilike in increment insert intersect into is like localtime
  localtimestamp minus not null of on or order qualify regexp revoke rlike row rows sample select
  set some start table tablesample then to trigger true try_cast union unique update values when
  whenever where with
`);
const snowflake_dialect_kindOf = (0,quoting/* kindsFrom */.i8)([
    [/^(array|vector)\b/, 'array'],
    [/^(object|map)\b/, 'struct'],
    [/^(varchar|text|string|char|character|nvarchar2?|nchar)\b/, 'string'],
    [/^(integer|(small|big|tiny|byte)?int)$/, 'integer'],
    [/^(number|numeric|decimal)\s*\(\s*\d+\s*(,\s*0\s*)?\)$/, 'integer'],
    // catalog.json says NUMBER with no scale, so a bare NUMBER may hold fractions.
    [/^(number|numeric|decimal|decfloat)\b/, 'decimal'],
    [/^(float[48]?|double|real)\b/, 'float'],
    [/^boolean$/, 'boolean'],
    [/^date$/, 'date'],
    [/^(timestamp|datetime)/, 'timestamp'],
    [/^time\b/, 'time'],
    [/^uuid$/, 'uuid'],
    [/^(var)?binary\b/, 'binary'],
    [/^variant$/, 'json'],
]);
const snowflake_dialect_quoteText = (text) => (0,quoting/* backslashEscaped */.Mj)(text, "'");
const snowflake_dialect_SAFE_FUNCTIONS = `
    try_cast iff ifnull nvl nvl2 decode zeroifnull nullifzero equal_null count_if booland_agg
    boolor_agg listagg median mode approx_count_distinct max_by min_by ratio_to_report
    div0 div0null square pi radians degrees hash typeof
    len position charindex contains startswith endswith concat_ws split split_part initcap
    regexp_like rlike regexp_count regexp_substr regexp_instr to_char to_varchar to_number to_decimal
    to_double to_boolean try_to_number try_to_decimal try_to_double try_to_date try_to_timestamp
    sysdate getdate year quarter month week day hour minute second dayofweek dayofweekiso dayofmonth
    dayofyear date_part dateadd datediff timeadd timediff timestampadd timestampdiff months_between
    add_months last_day date_from_parts to_date to_time to_timestamp to_timestamp_ntz convert_timezone
    flatten array_size array_contains array_to_string get get_path parse_json try_parse_json`;
const snowflakeDialect = {
    adapter: 'snowflake',
    traits: {
        ...COMMON_TRAITS,
        grammar: 'snowflake',
        safeFunctions: snowflake_dialect_SAFE_FUNCTIONS,
        unreadableText: /[`#@]|\/\//y,
        hasNextvalField: true,
        hasBackslashEscapes: true,
        roundsExactDivision: true,
        catalogOmitsScale: true,
        exactType: 'number(38, 12)',
        ordersAggregatesWithinGroup: true,
        // A statement is slow to start.
        rerunsPerStatement: 4,
    },
    quote: quoting/* doubleQuoted */.UN,
    fold: (identifier) => identifier.toUpperCase(),
    column(storedName, type) {
        const lower = storedName.toLowerCase();
        const kind = snowflake_dialect_kindOf(type);
        if (/^[A-Z_][A-Z0-9_$]*$/.test(storedName) && !snowflake_dialect_RESERVED.has(lower)) {
            return { name: lower, sql: lower, quoted: false, type, kind };
        }
        return { name: storedName, sql: (0,quoting/* doubleQuoted */.UN)(storedName), quoted: true, type, kind };
    },
    kindOf: snowflake_dialect_kindOf,
    literal: (0,quoting/* literalWith */.S0)(snowflake_dialect_quoteText),
    toText: (expression) => `cast(${expression} as varchar)`,
    // The text of a variant would not tell 1 from '1'.
    exactText: (expression, kind) => ['json', 'array', 'struct'].includes(kind)
        ? `to_json(${expression})`
        : `cast(${expression} as varchar)`,
    inlineRows: quoting/* valuesTable */.pm,
    hash: (expressions) => `abs(mod(hash(${expressions.join(', ')}), ${quoting/* MAX_HASH */.GJ}))`,
    // REGEXP_LIKE would have to match the whole text.
    matches: (expression, pattern) => `(regexp_count(${expression}, ${snowflake_dialect_quoteText(pattern)}) > 0)`,
    secondsSince: (expression) => `datediff(second, cast(${expression} as timestamp_ltz), current_timestamp())`,
    dayNumber: (expression) => `datediff(day, cast('1970-01-01' as date), cast(${expression} as date))`,
    arrayLength: (expression) => `array_size(${expression})`,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/snowflake/index.js



const snowflake = {
    dialect: snowflakeDialect,
    connector: snowflakeConnector,
    workflow: {
        isLocalFile: false,
        usualSecrets: ['SNOWFLAKE_ACCOUNT', 'SNOWFLAKE_USER', 'SNOWFLAKE_PRIVATE_KEY'],
        install: pipInstall('snowflake'),
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/list.js





const WAREHOUSES = { bigquery: bigquery, databricks: databricks, duckdb: duckdb, postgres: postgres, snowflake: snowflake };
const ADAPTERS = Object.keys(WAREHOUSES);
function isAdapter(type) {
    return ADAPTERS.some((adapter) => adapter === type);
}
/** Another warehouse's SQL is read as DuckDB's, the most permissive grammar here. */
function dialectFor(adapter) {
    return (isAdapter(adapter) ? WAREHOUSES[adapter] : duckdb).dialect;
}


/***/ }),

/***/ 23506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isoTimestamp),
/* harmony export */   z: () => (/* binding */ normaliseRow)
/* harmony export */ });
function toScalar(value) {
    if (value === null || value === undefined)
        return null;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
        return value;
    }
    if (typeof value === 'bigint')
        return Number(value);
    if (value instanceof Date)
        return Number.isNaN(value.getTime()) ? null : value.toISOString();
    if (value instanceof Uint8Array)
        return Buffer.from(value).toString('base64');
    return JSON.stringify(value, (_key, inner) => typeof inner === 'bigint' ? Number(inner) : inner);
}
function normaliseRow(raw) {
    return Object.fromEntries(Object.entries(raw).map(([alias, value]) => [alias.toLowerCase(), toScalar(value)]));
}
/** Reads a timestamp with no zone as UTC. Text that is no date, such as `infinity`, stays. */
function isoTimestamp(text) {
    const zoned = /[T ].*(Z|[+-]\d\d(:\d\d)?)$/.test(text) ? text : `${text}Z`;
    const date = new Date(zoned.replace(' ', 'T').replace(/([+-]\d\d)$/, '$1:00'));
    return Number.isNaN(date.getTime()) ? text : date.toISOString();
}


/***/ })

};
