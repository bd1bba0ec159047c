export const id = 282;
export const ids = [282];
export const modules = {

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

/***/ 18750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   sV: () => (/* binding */ checkColumnCount)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);


/** Each is well above what real projects bring. docs/limits.md lists them. */
const LIMITS = {
    /** V8 cannot hold a string much longer than this. */
    artifactBytes: 500_000_000,
    yamlBytes: 10_485_760,
    yamlDepth: 100,
    /** Resolving aliases takes time that grows with the square of their number. */
    yamlAliases: 10_000,
    /** Values that aliases may add to a YAML file, once expanded. */
    yamlAliasValues: 1_000_000,
    /** BigQuery's limit for a table, the highest of the supported warehouses. */
    columns: 10_000,
};
function checkSize(bytes, limit, file, fix) {
    if (bytes <= limit)
        return;
    const exact = (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(bytes) === (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(limit);
    const show = (size) => exact ? `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(size)} bytes` : (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(size);
    const what = `${file} is ${show(bytes)}; the limit is ${show(limit)}.`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1('input-too-large', what, { where: file, fix });
}
function checkColumnCount(columns, uniqueId) {
    if (columns <= LIMITS.columns)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1('input-too-large', `${uniqueId} has ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(columns)} columns; the limit is ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(LIMITS.columns)}.`, { where: uniqueId, fix: 'Split the model, or leave it out of the selection.' });
}


/***/ }),

/***/ 97777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OG: () => (/* binding */ sniffFormat),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);


const BOM = '\uFEFF';
/** Without a byte order mark, UTF-16 shows by the zero byte beside an ASCII first character. */
function sniffFormat([first, second, third]) {
    if (first === 0xff && second === 0xfe)
        return { encoding: 'utf-16le', bom: true };
    if (first === 0xfe && second === 0xff)
        return { encoding: 'utf-16be', bom: true };
    if (first && second === 0)
        return { encoding: 'utf-16le', bom: false };
    if (first === 0 && second)
        return { encoding: 'utf-16be', bom: false };
    return { encoding: 'utf-8', bom: first === 0xef && second === 0xbb && third === 0xbf };
}
/** `encodeText` gives the same bytes back. What it could not give back is refused. */
function decodeText(bytes, where, code = 'schema-file-invalid') {
    const format = sniffFormat(bytes);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const text = decode(buffer, format.encoding);
    if (text !== null && !text.includes('\0')) {
        return { ...format, text: format.bom ? text.slice(1) : text };
    }
    const line = text === null && format.encoding === 'utf-8' ? firstBadLine(buffer) : null;
    const place = line === null ? where : `${where}:${line}`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1(code, `${place} is not UTF-8 or UTF-16 text.`, {
        where: place,
        fix: 'Save the file as UTF-8.',
    });
}
function encodeText(text, { encoding, bom }) {
    const marked = bom ? BOM + text : text;
    if (encoding === 'utf-8')
        return Buffer.from(marked, 'utf8');
    const littleEndian = Buffer.from(marked, 'utf16le');
    return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
function decode(buffer, encoding) {
    if (encoding === 'utf-8')
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer) ? buffer.toString('utf8') : null;
    if (buffer.length % 2 !== 0)
        return null;
    return (encoding === 'utf-16le' ? buffer : Buffer.from(buffer).swap16()).toString('utf16le');
}
function firstBadLine(buffer) {
    const lossy = buffer.toString('utf8');
    return lossy.slice(0, lossy.indexOf('\uFFFD')).split('\n').length;
}


/***/ }),

/***/ 12032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZV: () => (/* binding */ own),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   iw: () => (/* binding */ stringsOf),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function recordOf(value) {
    return isRecord(value) ? value : {};
}
function listOf(value) {
    return Array.isArray(value) ? value : [];
}
/** dbt takes one string wherever it takes a list of them. */
function stringsOf(value) {
    return [value].flat().filter((item) => typeof item === 'string');
}
/** Safe for keys that a user chose, such as `constructor`. */
function own(fields, key) {
    return Object.hasOwn(fields, key) ? fields[key] : undefined;
}
/** The candidate that `typed` is most likely a misspelling of, if any is close. */
function nearest(typed, candidates) {
    let best = null;
    let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.distance)(typed.toLowerCase(), candidate.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}


/***/ }),

/***/ 17476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ isMissingFile),
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18750);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97777);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39387);





function isMissingFile(thrown) {
    const code = thrown?.code;
    return code === 'ENOENT' || code === 'ENOTDIR';
}
/** Null where there is no such file. */
async function readYamlFile(options) {
    const { file, code } = options;
    let bytes;
    try {
        const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(file);
        if (stats.isDirectory())
            throw new Error('it is a folder');
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSize */ .C1)(stats.size, options.maxBytes ?? _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlBytes, file);
        bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(file);
    }
    catch (cause) {
        if (isMissingFile(cause))
            return null;
        if (cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1)
            throw cause;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1(code, `Cannot read ${file}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}.`, {
            where: file,
            fix: 'Check that it is a file, and that this user may read it.',
            cause,
        });
    }
    return (0,_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .h)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes, file, code).text, options);
}


/***/ }),

/***/ 39387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/core/yaml-reindent.js
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*(?:''[^']*)*'/sy;
const FLOW_TOKEN = new RegExp(`(?<=[\\s[{,:])(?:${QUOTED.source})|(?<=\\s)#[^\\n]*|[[\\]{}]`, 'gs');
/** A line up to where its value starts: indentation and dashes, a key, an anchor or tag. */
const LINE_START = /( *(?:- +)*)((?:"[^"\n]*"|'[^'\n]*'|[^\s"'[{#][^\n#]*?) *:(?: +|(?=\r?\n)))?(?:[&!]\S* +)*/y;
/**
 * dbt's parser lets a quoted string or a flow collection go on at any indentation, which the YAML
 * specification forbids. Indenting those lines makes the file valid and changes no value.
 */
function reindent(source) {
    const insertions = [];
    let text = '';
    let copied = 0;
    for (const { start, end, column } of multilineValues(source)) {
        for (const { index } of source.slice(start, end).matchAll(/\n/g)) {
            const lineStart = start + index + 1;
            text += source.slice(copied, lineStart);
            copied = lineStart;
            insertions.push({ at: text.length, width: column + 1, before: text.length - copied });
            text += ' '.repeat(column + 1);
        }
    }
    return {
        text: text + source.slice(copied),
        original(offset) {
            let [low, high] = [0, insertions.length];
            while (low < high) {
                const middle = (low + high) >>> 1;
                if ((insertions[middle]?.at ?? Infinity) <= offset)
                    low = middle + 1;
                else
                    high = middle;
            }
            const last = insertions[low - 1];
            return last ? offset - last.before - Math.min(last.width, offset - last.at) : offset;
        },
    };
}
function* multilineValues(text) {
    // Lines indented past this go on with a plain or block scalar, whatever they look like.
    let scalarIndent = Infinity;
    for (let line = 0; line < text.length; line = endOfLine(text, line) + 1) {
        LINE_START.lastIndex = line;
        const [lead = '', indent = '', key] = LINE_START.exec(text) ?? [];
        const start = line + lead.length;
        const first = text.charAt(start);
        const hasValue = /[^\s#]/.test(first);
        if (lead.search(/[^ ]|$/) > scalarIndent || (!key && !hasValue))
            continue;
        scalarIndent = Infinity;
        if (/["'[{]/.test(first)) {
            const end = /["']/.test(first) ? endOfQuoted(text, start) : endOfFlow(text, start);
            if (end === null)
                return;
            yield { start, end, column: indent.length };
            line = end;
        }
        else if (hasValue && !text.startsWith('---', line)) {
            scalarIndent = key
                ? indent.length
                : Math.max(0, indent.lastIndexOf('-'), indent.search(/[^ ]|$/) - 1);
        }
    }
}
function endOfLine(text, from) {
    const end = text.indexOf('\n', from);
    return end < 0 ? text.length : end;
}
function endOfQuoted(text, start) {
    QUOTED.lastIndex = start;
    return QUOTED.test(text) ? QUOTED.lastIndex : null;
}
function endOfFlow(text, start) {
    let depth = 0;
    FLOW_TOKEN.lastIndex = start;
    for (let token; (token = FLOW_TOKEN.exec(text)?.[0]);) {
        if (token === '[' || token === '{')
            depth += 1;
        if (token === ']' || token === '}')
            depth -= 1;
        if (depth === 0)
            return FLOW_TOKEN.lastIndex;
    }
    return null;
}

;// CONCATENATED MODULE: ./.cache/compiled/core/yaml-schema.js
/** PyYAML, which dbt uses, reads less of YAML 1.1 than `yaml` does: `y`, `09` and `1e3` are text. */
const PYYAML_READS = {
    'tag:yaml.org,2002:bool': /(?![YyNn]$)/,
    'tag:yaml.org,2002:int': /(?=[-+]?(?:0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(?::[0-5]?\d)*)$)/,
    'tag:yaml.org,2002:float': /(?=(?:(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$)/,
};
const TIMESTAMP = 'tag:yaml.org,2002:timestamp';
function narrowed(tag) {
    if (typeof tag === 'string' || tag.collection || !tag.test)
        return tag;
    // A date stays as written, which is how it reaches the manifest.
    if (tag.tag === TIMESTAMP)
        return { ...tag, resolve: (text) => text };
    const guard = PYYAML_READS[tag.tag];
    return guard ? { ...tag, test: new RegExp(`^${guard.source}(?:${tag.test.source})`) } : tag;
}
/** Options for `yaml` that make it read plain values as dbt does. */
const DBT_YAML_OPTIONS = {
    version: '1.1',
    merge: true,
    customTags: (tags) => tags.map(narrowed),
};

;// CONCATENATED MODULE: ./.cache/compiled/core/yaml.js






const TOO_DEEP = `nesting is deeper than the limit of ${limits/* LIMITS */.b1.yamlDepth} levels`;
const TOO_MANY_ALIASES = `there are more aliases than the limit of ${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b1.yamlAliases)}`;
const TOO_EXPANDED = `aliases expand past the limit of ${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b1.yamlAliasValues)} values`;
/** Reads YAML 1.1 as dbt does. Messages never quote the text, which may hold a password. */
function parseYaml(text, options) {
    (0,limits/* checkSize */.C1)(Buffer.byteLength(text), options.maxBytes ?? limits/* LIMITS */.b1.yamlBytes, options.file);
    const lineAt = (offset) => text.slice(0, offset).split(/\r\n?|\n/).length;
    const refuse = (offset, problem, code = options.code) => {
        const where = `${options.file}:${lineAt(offset)}`;
        return new errors/* SignalForgeError */.G1(code, `Cannot read ${where}: ${problem}.`, { where });
    };
    const document = parseLikeDbt(text.replace(/\r(?!\n)/g, '\n'), options);
    const [error] = document.errors;
    if (error?.code === 'RESOURCE_EXHAUSTION')
        throw refuse(error.pos[0], TOO_DEEP, 'input-too-large');
    if (error)
        throw refuse(error.pos[0], describe(error, text));
    checkShape(document, refuse);
    try {
        const value = document.toJS({ maxAliasCount: -1 });
        return { value, document, lineOf: (path) => lineAt(offsetOf(document, path)) };
    }
    catch (cause) {
        throw refuse(0, (0,errors/* messageOf */.bD)(cause));
    }
}
function parseLikeDbt(text, { uniqueKeys = false }) {
    const parse = (source) => {
        const options = { ...DBT_YAML_OPTIONS, uniqueKeys, prettyErrors: false };
        const document = (0,dist/* parseDocument */.Tp)(source, { ...options, logLevel: 'error' });
        // dbt takes a comment straight after a closing quote or bracket.
        document.errors = document.errors.filter(({ message }) => !message.startsWith('Comments must be separated'));
        return document;
    };
    const strict = parse(text);
    if (!strict.errors.some(({ code }) => code === 'MISSING_CHAR' || code === 'BAD_INDENT'))
        return strict;
    const { text: reindented, original } = reindent(text);
    const lenient = parse(reindented);
    if (lenient.errors.length > 0)
        return strict;
    const restore = (node) => {
        node.range &&= [original(node.range[0]), original(node.range[1]), original(node.range[2])];
    };
    restore(lenient);
    (0,dist/* visit */.YR)(lenient, { Node: (_key, node) => restore(node) });
    return lenient;
}
const PLAIN_WORDS = {
    TAB_AS_INDENT: 'the line is indented with a tab, and YAML needs spaces',
    MULTIPLE_DOCS: 'a second document starts here, and only one is allowed',
    MULTILINE_IMPLICIT_KEY: 'expected `key: value`, with a space after the colon',
    DUPLICATE_KEY: 'this key is given twice',
    BLOCK_AS_IMPLICIT_KEY: 'the indentation is uneven, or a value that holds ": " needs quotes',
    BAD_DQ_ESCAPE: 'a backslash inside double quotes starts an escape; use single quotes',
    BAD_SCALAR_START: 'a value that starts with this character needs quotes',
};
function describe(error, text) {
    const [start, end] = error.pos;
    const lines = text.slice(text.lastIndexOf('\n', start) + 1, end + 1);
    if (/(^ *|[:-])\u00a0/m.test(lines))
        return 'a no-break space stands where YAML needs a plain one';
    const unquoted = error.message.replace(/: .*/s, '');
    return PLAIN_WORDS[error.code] ?? unquoted.charAt(0).toLowerCase() + unquoted.slice(1);
}
/** Measures the document as if its aliases were expanded, without expanding them. */
function checkShape(document, refuse) {
    const anchors = new Map();
    let aliases = 0;
    let aliased = 0;
    function measure(node, depth) {
        if (!(0,dist/* isNode */.Ll)(node))
            return { values: 0, depth: 0 };
        const offset = startOf(node);
        const extent = (0,dist/* isAlias */.Vj)(node) ? follow(node.source, offset) : descend(node, depth);
        if (depth + extent.depth > limits/* LIMITS */.b1.yamlDepth)
            throw refuse(offset, TOO_DEEP, 'input-too-large');
        return extent;
    }
    function follow(anchor, offset) {
        const extent = anchors.get(anchor);
        if (!extent)
            throw refuse(offset, 'an alias has no anchor; a value that starts with * needs quotes');
        if (extent === 'open')
            throw refuse(offset, 'an alias refers to a value that contains it');
        aliases += 1;
        aliased += extent.values;
        if (aliases > limits/* LIMITS */.b1.yamlAliases)
            throw refuse(offset, TOO_MANY_ALIASES, 'input-too-large');
        if (aliased > limits/* LIMITS */.b1.yamlAliasValues)
            throw refuse(offset, TOO_EXPANDED, 'input-too-large');
        return extent;
    }
    function descend(node, depth) {
        if (depth > limits/* LIMITS */.b1.yamlDepth)
            throw refuse(startOf(node), TOO_DEEP, 'input-too-large');
        if (node.anchor)
            anchors.set(node.anchor, 'open');
        const extent = { values: 1, depth: 0 };
        for (const item of (0,dist/* isCollection */.P3)(node) ? node.items : []) {
            if ((0,dist/* isPair */.tO)(item) && (0,dist/* isMap */.jh)(node) && node.flow && (0,dist/* isMap */.jh)(item.key)) {
                throw refuse(startOf(node), 'a value that starts with {{ needs quotes');
            }
            for (const child of (0,dist/* isPair */.tO)(item) ? [item.key, item.value] : [item]) {
                const inner = measure(child, depth + 1);
                extent.values += inner.values;
                extent.depth = Math.max(extent.depth, inner.depth + 1);
            }
        }
        if (node.anchor)
            anchors.set(node.anchor, extent);
        return extent;
    }
    measure(document.contents, 0);
}
function startOf(node) {
    return node.range?.[0] ?? 0;
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = (0,dist/* isNode */.Ll)(node) ? startOf(node) : 0;
    for (const step of path) {
        const found = childOf((0,dist/* isAlias */.Vj)(node) ? node.resolve(document) : node, step);
        if (!(0,dist/* isNode */.Ll)(found?.marker))
            break;
        offset = startOf(found.marker);
        node = found.value;
    }
    return offset;
}
function childOf(node, step) {
    if ((0,dist/* isSeq */.oP)(node))
        return { marker: node.items[Number(step)], value: node.items[Number(step)] };
    if (!(0,dist/* isMap */.jh)(node))
        return null;
    const pair = node.items.findLast(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value) === String(step));
    return pair ? { marker: pair.key, value: pair.value } : null;
}


/***/ }),

/***/ 10236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ folderAbove),
/* harmony export */   u: () => (/* binding */ findProjectDir)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12032);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17476);
/* harmony import */ var _project_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97725);






/** Folders that hold other people's projects, or copies of ours. */
const FOREIGN_FOLDERS = new Set([
    'dbt_packages',
    'dbt_modules',
    'dbt_internal_packages',
    'node_modules',
    'site-packages',
    'target',
]);
const VIRTUAL_ENV_MARKERS = new Set(['pyvenv.cfg', 'conda-meta']);
async function findProjectDir({ cwd, projectDir, search }) {
    if (projectDir)
        return namedProject((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, projectDir));
    if (search === 'up') {
        return folderAbove(cwd, _project_file_js__WEBPACK_IMPORTED_MODULE_5__/* .PROJECT_FILE */ .Dp) ?? notFound(`${cwd} or any folder above it`, cwd);
    }
    const found = await withoutInstalledPackages(projectsBelow(cwd));
    if (found.length > 1) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('project-ambiguous', `There are ${found.length} dbt projects here.`, {
            where: cwd,
            violations: found.map((dir) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, dir).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') || '.').sort(),
        });
    }
    return found[0] ?? notFound(`${cwd} or any folder below it`, cwd);
}
/** The nearest folder that holds `name`, starting with `start` itself. */
function folderAbove(start, name) {
    for (let dir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start);; dir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, name)))
            return dir;
        if (dir === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir))
            return null;
    }
}
function namedProject(dir) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, _project_file_js__WEBPACK_IMPORTED_MODULE_5__/* .PROJECT_FILE */ .Dp)))
        return dir;
    return notFound((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(dir) ? dir : `${dir}, which does not exist`, dir);
}
function notFound(place, where) {
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('project-not-found', `There is no ${_project_file_js__WEBPACK_IMPORTED_MODULE_5__/* .PROJECT_FILE */ .Dp} in ${place}.`, {
        where,
    });
}
function projectsBelow(dir) {
    const entries = readableEntries(dir);
    const here = entries.some(({ name }) => name === _project_file_js__WEBPACK_IMPORTED_MODULE_5__/* .PROJECT_FILE */ .Dp) ? [dir] : [];
    if (entries.some(({ name }) => VIRTUAL_ENV_MARKERS.has(name)))
        return here;
    const below = entries
        .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
        .filter(({ name }) => !FOREIGN_FOLDERS.has(name))
        .flatMap(({ name }) => projectsBelow((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, name)));
    return [...here, ...below];
}
function readableEntries(dir) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(dir, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
/** A project may install its packages in a folder of any name. */
async function withoutInstalledPackages(projects) {
    if (projects.length < 2)
        return projects;
    const folders = [];
    for (const dir of projects) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, _project_file_js__WEBPACK_IMPORTED_MODULE_5__/* .PROJECT_FILE */ .Dp);
        const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readYamlFile */ .k)({ file, code: 'project-invalid' }).catch(() => null);
        const paths = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_3__/* .stringsOf */ .iw)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_3__/* .recordOf */ .zv)(yaml?.value)['packages-install-path']);
        folders.push(...paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, path)));
    }
    return projects.filter((dir) => !folders.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir)));
}


/***/ }),

/***/ 87155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ findRepoRoot),
/* harmony export */   I: () => (/* binding */ gitChanges)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);
/* harmony import */ var _find_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10236);





const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
/** Looks for `.git` and starts no process, so it works where git is not installed. */
function findRepoRoot(dir) {
    return Promise.resolve((0,_find_project_js__WEBPACK_IMPORTED_MODULE_3__/* .folderAbove */ .m)(dir, '.git'));
}
/** What the work tree changes, committed or not, since it branched from `base`. */
async function gitChanges(repoRoot, base) {
    await git(repoRoot, ['rev-parse', '--git-dir']);
    const start = await branchPoint(repoRoot, base);
    const [diff, untracked] = await Promise.all([
        git(repoRoot, ['diff', '--name-status', '-z', '--find-renames', '--relative', start, '--']),
        git(repoRoot, ['ls-files', '--others', '--exclude-standard', '-z']),
    ]);
    const added = fieldsOf(untracked).map((path) => ({ path, status: 'added' }));
    const files = new Map([...parseNameStatus(diff), ...added].map((file) => [file.path, file]));
    return {
        files: [...files.values()],
        readBase: (path) => git(repoRoot, ['cat-file', 'blob', `${start}:./${path}`]).catch(() => null),
    };
}
async function branchPoint(repoRoot, base) {
    const ask = (...args) => git(repoRoot, args).then((output) => output.toString().trim(), () => null);
    const commitOf = (ref) => ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
    // A CI checkout usually has the base only as a remote branch.
    const baseCommit = (await commitOf(base)) ?? (await commitOf(`origin/${base}`));
    if (baseCommit === null) {
        const branch = base.replace(/^origin\//, '');
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('base-ref-unknown', `git does not know ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(base)}.`, {
            fix: `Check the name, or fetch it: ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(`git fetch origin ${branch}:refs/remotes/origin/${branch}`)}.`,
        });
    }
    const common = await ask('merge-base', baseCommit, 'HEAD');
    if (common !== null)
        return common;
    // A shallow clone hides a commit's parents from merge-base, but the commit still names them.
    const [header = ''] = (await ask('cat-file', 'commit', 'HEAD'))?.split('\n\n') ?? [];
    if (header.split('\n').includes(`parent ${baseCommit}`))
        return baseCommit;
    if ((await ask('rev-parse', '--is-shallow-repository')) === 'true') {
        const what = `This clone is shallow, and does not reach back to where it left ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(base)}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('base-ref-unknown', what, {
            fix: 'Run `git fetch --unshallow`, or check out with full history (`fetch-depth: 0`, `GIT_DEPTH: 0`).',
        });
    }
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('base-ref-unknown', `HEAD and ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(base)} share no history.`, {
        fix: 'Name the branch that this one was made from.',
    });
}
function parseNameStatus(output) {
    const fields = fieldsOf(output).reverse();
    const next = () => fields.pop() ?? '';
    const files = [];
    while (fields.length > 0) {
        const letter = next().charAt(0);
        if (letter === 'R')
            files.push({ status: 'renamed', previousPath: next(), path: next() });
        else if (letter === 'D')
            files.push({ status: 'removed', path: next() });
        else
            files.push({ status: letter === 'A' ? 'added' : 'modified', path: next() });
    }
    return files;
}
function fieldsOf(output) {
    return output.toString().split('\0').filter(Boolean);
}
async function git(cwd, args) {
    try {
        const options = { cwd, encoding: 'buffer', maxBuffer: MAX_OUTPUT_BYTES };
        return (await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', args, options)).stdout;
    }
    catch (cause) {
        const { stderr, code: reason } = cause;
        const said = reason === 'ENOENT' ? 'it is not installed' : stderr?.toString().split('\n')[0];
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('base-ref-unknown', `git failed in ${cwd}: ${said}`, {
            where: cwd,
            fix: 'Run in a git checkout that git can read, or choose models with `generate --select`.',
            cause,
        });
    }
}


/***/ }),

/***/ 79020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ renderValue),
/* harmony export */   v: () => (/* binding */ RenderError)
/* harmony export */ });
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12032);

const JINJA = /\{[{%#]/;
/** A value could not be rendered. The message never quotes it: it may be a password. */
class RenderError extends Error {
    /** The keys that lead to the value. */
    path;
    constructor(path, cause) {
        super(cause.message, { cause });
        this.path = path;
    }
}
/** Renders every string in a YAML value, as dbt does in profiles.yml and dbt_project.yml. */
async function renderValue(value, context, path = []) {
    const inner = (item, key) => renderValue(item, context, [...path, key]);
    if (Array.isArray(value))
        return Promise.all(value.map((item, i) => inner(item, String(i))));
    if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value)) {
        const rendered = [];
        for (const [key, item] of Object.entries(value))
            rendered.push([key, await inner(item, key)]);
        return Object.fromEntries(rendered);
    }
    if (typeof value !== 'string' || !JINJA.test(value))
        return value;
    const { renderTemplate } = await Promise.all(/* import() */[__webpack_require__.e(115), __webpack_require__.e(469)]).then(__webpack_require__.bind(__webpack_require__, 53469));
    try {
        return renderTemplate(value, context);
    }
    catch (cause) {
        throw new RenderError(path, cause);
    }
}


/***/ }),

/***/ 97725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dp: () => (/* binding */ PROJECT_FILE),
/* harmony export */   SI: () => (/* binding */ readProjectFile),
/* harmony export */   ze: () => (/* binding */ dbtSetting)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92253);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17476);
/* harmony import */ var _jinja_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79020);






const PROJECT_FILE = 'dbt_project.yml';
/** dbt takes each of its settings from the environment under two names. */
function dbtSetting(env, name) {
    return env[`DBT_ENGINE_${name}`] || env[`DBT_${name}`] || undefined;
}
/** Renders only the keys it reads: the rest of the file holds Jinja that only dbt can run. */
async function readProjectFile(dir, env) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, PROJECT_FILE);
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readYamlFile */ .k)({ file, code: 'project-invalid' });
    if (!yaml) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('project-not-found', `${dir} holds no ${PROJECT_FILE}.`, {
            where: dir,
        });
    }
    const invalid = (key, problem) => {
        const where = `${file}:${yaml.lineOf([key])}`;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('project-invalid', `${where}: ${problem}`, { where });
    };
    const settings = yaml.value;
    if (!(0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(settings))
        throw invalid('name', 'expected the settings of a dbt project.');
    const read = async (key) => {
        try {
            return await (0,_jinja_index_js__WEBPACK_IMPORTED_MODULE_4__/* .renderValue */ .A)(settings[key], { env });
        }
        catch (cause) {
            throw invalid(key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(key)} cannot be rendered: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}.`);
        }
    };
    const text = async (key) => {
        const value = (await read(key)) ?? undefined;
        if (value === undefined || typeof value === 'string')
            return value;
        throw invalid(key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(key)} must be text.`);
    };
    const paths = async (key, fallback) => {
        const listed = [(await read(key)) ?? fallback].flat();
        if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsOf */ .iw)(listed).length < listed.length)
            throw invalid(key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(key)} must list folders.`);
        return (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsOf */ .iw)(listed).map(normalFolder);
    };
    const name = await text('name');
    if (!name)
        throw invalid('name', `the project has no ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)('name')}.`);
    return {
        dir,
        name,
        profileName: dbtSetting(env, 'PROFILE') ?? (await text('profile')) ?? null,
        modelPaths: await paths('model-paths', 'models'),
        testPaths: await paths('test-paths', 'tests'),
        macroPaths: await paths('macro-paths', 'macros'),
        flags: (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(settings.flags),
        targetPath: dbtSetting(env, 'TARGET_PATH') ?? (await text('target-path')) ?? 'target',
    };
}
function normalFolder(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '');
}


/***/ }),

/***/ 33404:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gi: () => (/* binding */ loadProject),
  C7: () => (/* binding */ loadState),
  SI: () => (/* reexport */ project_file/* readProjectFile */.SI)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/artifact-file.js






/** Python writes NaN and Infinity bare, which JSON forbids. Strings are matched to skip them. */
const STRING_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN/g;
const NON_FINITE_VALUE = /[:,[]\s*(?:-?Infinity|NaN)\s*[,\]}]/;
const UNDECODABLE = '\uFFFD';
/** One of dbt's JSON files, not yet validated. Undefined where there is no such file. */
async function readArtifact(file, fix) {
    try {
        return parseJson(await readText(file));
    }
    catch (cause) {
        if ((0,yaml_file/* isMissingFile */.F)(cause))
            return undefined;
        if (cause instanceof errors/* SignalForgeError */.G1)
            throw cause;
        const what = cause instanceof SyntaxError
            ? `${file} is cut short or is not JSON.`
            : `Cannot read ${file}: ${(0,errors/* messageOf */.bD)(cause)}.`;
        throw new errors/* SignalForgeError */.G1('manifest-invalid', what, { where: file, fix, cause });
    }
}
/** `subject` says what the value should be, such as "a dbt manifest". */
function validate(schema, value, context) {
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const { file, subject, fix } = context;
    throw new errors/* SignalForgeError */.G1('manifest-invalid', `${file} does not hold ${subject} as dbt writes it.`, {
        where: file,
        fix,
        violations: result.error.issues
            .slice(0, 5)
            .map(({ path, message }) => `${path.join('.') || 'the top level'}: ${message}`),
    });
}
async function readText(file) {
    const handle = await (0,promises_.open)(file);
    const start = Buffer.alloc(3, ' ');
    try {
        const fix = 'Disable the packages and models that you do not need, or split the project.';
        (0,limits/* checkSize */.C1)((await handle.stat()).size, limits/* LIMITS */.b1.artifactBytes, file, fix);
        await handle.read(start, 0, start.length, 0);
    }
    finally {
        await handle.close();
    }
    const { encoding, bom } = (0,core_text/* sniffFormat */.OG)(start);
    // Reading straight into a string spares a second copy of a very large file.
    const text = encoding === 'utf-8' && !bom ? (0,external_node_fs_.readFileSync)(file, 'utf8') : null;
    if (text !== null && !text.includes(UNDECODABLE))
        return text;
    return (0,core_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(file), file, 'manifest-invalid').text;
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        if (!NON_FINITE_VALUE.test(text))
            throw error;
        return JSON.parse(text.replace(STRING_OR_NON_FINITE, (token) => (token.startsWith('"') ? token : 'null')));
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/raw.js





const OLDEST_SCHEMA = 9;
const NEWEST_CORE_SCHEMA = 12;
const FUSION_SCHEMA = 20;
/** An object whose entries are neither copied nor checked until they are used. */
const unchecked = schemas/* custom */.IeY(values/* isRecord */.u4, 'expected an object');
/** dbt versions differ in whether they write null or leave a field out. */
function orElse(schema, fallback) {
    return schema.nullish().transform((value) => value ?? fallback);
}
const fields = orElse(unchecked, {});
const raw_text = orElse(schemas/* string */.YjP(), '');
const textOrNull = orElse(schemas/* string */.YjP(), null);
const header = schemas/* object */.Ikc({
    metadata: schemas/* object */.Ikc({
        dbt_schema_version: schemas/* string */.YjP(),
        dbt_version: schemas/* string */.YjP(),
        project_name: textOrNull,
        project_id: textOrNull,
        adapter_type: textOrNull,
    }),
});
const body = schemas/* object */.Ikc({
    nodes: unchecked,
    sources: fields,
    macros: fields,
    docs: fields,
    exposures: fields,
    metrics: fields,
    semantic_models: fields,
    disabled: fields,
});
/** Checks the version and the top level only, so that a large manifest costs little more than its parse. */
function checkManifest(json, file) {
    const context = { file, subject: 'a manifest' };
    const { metadata } = validate(header, json, context);
    checkVersion(metadata, file);
    const sections = validate(body, json, context);
    return {
        ...sections,
        file,
        projectName: metadata.project_name ?? rootPackage(sections.nodes, metadata.project_id),
        dbtVersion: metadata.dbt_version,
        adapterType: metadata.adapter_type,
    };
}
function checkVersion(metadata, file) {
    const [, kind, digits] = /([\w-]+)\/v(\d+)\b/.exec(metadata.dbt_schema_version) ?? [];
    if (kind !== 'manifest') {
        const what = `${file} is ${kind ? `dbt's ${kind} file, ` : ''}not a manifest.`;
        throw new errors/* SignalForgeError */.G1('manifest-invalid', what, {
            where: file,
            fix: 'Name the manifest.json that dbt writes in its target folder.',
        });
    }
    const schema = Number(digits);
    if ((schema >= OLDEST_SCHEMA && schema <= NEWEST_CORE_SCHEMA) || schema === FUSION_SCHEMA)
        return;
    throw new errors/* SignalForgeError */.G1('manifest-unsupported', `${file} comes from dbt ${metadata.dbt_version} (manifest v${schema}); SignalForge reads dbt 1.5 to 2.0.`, { where: file });
}
/** dbt 1.5 records only the MD5 of the project's name. */
function rootPackage(nodes, projectId) {
    const packages = [...new Set(Object.keys(nodes).map(packageOfId))];
    const hashed = packages.find((name) => (0,external_node_crypto_.createHash)('md5').update(name).digest('hex') === projectId);
    return hashed ?? packages[0] ?? '';
}
function typeOfId(uniqueId) {
    return uniqueId.slice(0, uniqueId.indexOf('.'));
}
function packageOfId(uniqueId) {
    return uniqueId.split('.', 2)[1] ?? '';
}
/** Drops the `package://` that `patch_path` may carry, and the backslashes of Windows. */
function projectRelative(path) {
    return path
        .replace(/^[\w.-]+:\/\//, '')
        .replaceAll('\\', '/')
        .replace(/^(\.\/)+/, '');
}
function dependenciesOf(entry, kind) {
    return [...new Set((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).depends_on)[kind]))];
}
function isEnabled(entry) {
    return (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).config).enabled !== false;
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/compiled-files.js




/**
 * Each dbt command writes the manifest afresh, so after `dbt run` and `dbt test` it holds no
 * model's SQL. The file under `compiled/` still does, and is current if it was written after
 * dbt last parsed the node, which partial parsing does only when something it uses has changed.
 */
function compiledFileOf(raw, uniqueId) {
    const entry = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, uniqueId));
    const [source = '', name = ''] = (0,values/* stringsOf */.iw)([entry.original_file_path, entry.path]).map(projectRelative);
    // The tests of one YAML file go in a folder named after it.
    const path = external_node_path_.posix.basename(source) === external_node_path_.posix.basename(name) ? source : `${source}/${name}`;
    if (path.split('/').includes('..'))
        return null;
    const file = (0,external_node_path_.join)((0,external_node_path_.dirname)(raw.file), 'compiled', packageOfId(uniqueId), path);
    try {
        const isCurrent = (0,external_node_fs_.statSync)(file).mtimeMs / 1000 >= lastParsed(raw, uniqueId);
        return isCurrent ? (0,external_node_fs_.readFileSync)(file, 'utf8') || null : null;
    }
    catch {
        return null;
    }
}
/** In seconds. Ephemeral ancestors count, because their SQL is part of the node's. */
function lastParsed(raw, uniqueId) {
    const inlined = new Set([uniqueId]);
    let latest = 0;
    for (const id of inlined) {
        const entry = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, id));
        latest = Math.max(latest, typeof entry.created_at === 'number' ? entry.created_at : Infinity);
        for (const parent of dependenciesOf(entry, 'nodes')) {
            const { config } = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, parent));
            if ((0,values/* recordOf */.zv)(config).materialized === 'ephemeral')
                inlined.add(parent);
        }
    }
    return latest;
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/consumers.js


function consumersOf(raw) {
    return [
        ...ofKind('exposure', raw.exposures, () => null),
        ...ofKind('semantic_model', raw.semantic_models, semanticExpressions),
        ...ofKind('metric', raw.metrics, (metric) => metricExpressions(metric, raw)),
    ];
}
function ofKind(kind, section, expressionsOf) {
    return Object.entries(section)
        .filter(([, entry]) => isEnabled(entry))
        .map(([uniqueId, value]) => {
        const entry = (0,values/* recordOf */.zv)(value);
        const owner = (0,values/* recordOf */.zv)(entry.owner);
        return {
            uniqueId,
            kind,
            name: (0,values/* stringsOf */.iw)(entry.name)[0] ?? uniqueId,
            owner: [...(0,values/* stringsOf */.iw)(owner.name), ...(0,values/* stringsOf */.iw)(owner.email)].find(Boolean) ?? null,
            dependsOn: dependenciesOf(entry, 'nodes'),
            expressions: expressionsOf(entry),
        };
    });
}
/** An entity, dimension or measure without `expr` reads the column of its own name. */
function expressionOf(element) {
    const { expr, name } = (0,values/* recordOf */.zv)(element);
    return (0,values/* stringsOf */.iw)(expr ?? name);
}
function semanticExpressions({ entities, dimensions, measures }) {
    return [...new Set([entities, dimensions, measures].flatMap(values/* listOf */.c3).flatMap(expressionOf))];
}
function metricExpressions(metric, raw) {
    // dbt 1.5 metrics sit directly on a model.
    if (typeof metric.calculation_method === 'string') {
        if (metric.calculation_method === 'derived')
            return null;
        const filtered = (0,values/* listOf */.c3)(metric.filters).map((filter) => (0,values/* recordOf */.zv)(filter).field);
        return [metric.expression, metric.timestamp, metric.dimensions, filtered].flatMap(values/* stringsOf */.iw);
    }
    const params = (0,values/* recordOf */.zv)(metric.type_params);
    if (params.metric_aggregation_params) {
        return (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(params.metric_aggregation_params).expr ?? params.expr ?? metric.name);
    }
    const used = [params.measure, ...(0,values/* listOf */.c3)(params.input_measures)].map((m) => (0,values/* recordOf */.zv)(m).name);
    const expressions = dependenciesOf(metric, 'nodes')
        .flatMap((id) => (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(raw.semantic_models[id]).measures))
        .filter((measure) => used.includes((0,values/* recordOf */.zv)(measure).name))
        .flatMap(expressionOf);
    return expressions.length > 0 ? expressions : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/nodes.js





const NODE_TYPES = ['model', 'seed', 'snapshot', 'source'];
const version = orElse(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]).transform(String), null);
const constraints = orElse(schemas/* array */.YOg(schemas/* object */.Ikc({
    type: schemas/* string */.YjP(),
    expression: textOrNull,
    columns: orElse(schemas/* array */.YOg(schemas/* string */.YjP()), []),
})), []);
const annotated = schemas/* object */.Ikc({ config: fields, meta: fields, tags: schemas/* unknown */.L5J().optional() });
const columnsSchema = schemas/* record */.g1P(schemas/* string */.YjP(), annotated
    .extend({
    name: schemas/* string */.YjP(),
    description: raw_text,
    data_type: textOrNull,
    quote: orElse(schemas/* boolean */.zMY(), false),
    doc_blocks: orElse(schemas/* array */.YOg(schemas/* unknown */.L5J()), null),
    constraints,
})
    .loose());
const NEARLY_TESTS = /^(data[_ -]?)?te+s+t*s*$/i;
const nodeSchema = annotated.extend({
    resource_type: schemas/* enum */.k5n(NODE_TYPES),
    name: schemas/* string */.YjP(),
    package_name: schemas/* string */.YjP(),
    original_file_path: schemas/* string */.YjP(),
    source_name: textOrNull,
    source_meta: fields,
    version,
    latest_version: version,
    patch_path: textOrNull,
    alias: textOrNull,
    identifier: textOrNull,
    database: textOrNull,
    schema: raw_text,
    relation_name: textOrNull,
    language: raw_text,
    raw_code: raw_text,
    compiled_code: textOrNull,
    checksum: fields,
    description: raw_text,
    columns: fields,
    access: textOrNull,
    contract: fields,
    constraints,
});
/** Columns are most of a manifest and few nodes need them, so they are read on first use. */
function toNode(uniqueId, entry, context) {
    const where = { file: context.file, subject: uniqueId };
    const raw = validate(nodeSchema, entry, where);
    const columns = (0,lazy/* once */.Oo)(() => Object.values(validate(columnsSchema, raw.columns, where)));
    const declared = (0,lazy/* once */.Oo)(() => columns().map((column) => toColumn(column, context)));
    const catalogColumns = (0,lazy/* once */.Oo)(() => context.catalog(uniqueId));
    const compiledCode = (0,lazy/* once */.Oo)(() => raw.compiled_code || context.compiledFile(uniqueId));
    const path = projectRelative(raw.original_file_path);
    const patchPath = raw.patch_path ? projectRelative(raw.patch_path) : null;
    const materialized = (0,values/* stringsOf */.iw)(raw.config.materialized)[0] ?? raw.resource_type;
    return {
        uniqueId,
        resourceType: raw.resource_type,
        name: raw.name,
        sourceName: raw.source_name,
        packageName: raw.package_name,
        version: raw.version,
        latestVersion: raw.latest_version,
        path,
        patchPath: raw.resource_type === 'source' ? path : patchPath,
        identifier: raw.identifier ?? raw.alias ?? raw.name,
        database: raw.database,
        schema: raw.schema,
        relationName: materialized === 'ephemeral' ? null : raw.relation_name || null,
        materialized,
        language: raw.language === 'python' ? 'python' : 'sql',
        rawCode: raw.raw_code,
        get compiledCode() {
            return compiledCode();
        },
        checksum: checksumOf(entry),
        description: raw.description,
        get declaredColumns() {
            return declared();
        },
        get catalogColumns() {
            return catalogColumns();
        },
        tags: tagsOf(raw),
        meta: mergeMeta(raw.source_meta, metaOf(raw)),
        access: raw.access ?? (0,values/* stringsOf */.iw)(raw.config.access)[0] ?? null,
        contractEnforced: ((0,values/* recordOf */.zv)(raw.config.contract).enforced ?? raw.contract.enforced) === true,
        get constraints() {
            const ofColumns = columns().flatMap(({ name, constraints }) => constraints.map((constraint) => ({ ...constraint, columns: [name] })));
            return [...ofColumns, ...raw.constraints];
        },
        uniqueKey: (0,values/* stringsOf */.iw)(raw.config.unique_key),
        parentIds: dependenciesOf(entry, 'nodes'),
        lastRun: context.lastRun(uniqueId),
    };
}
function checksumOf(entry) {
    const { name, checksum } = (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).checksum);
    return name === 'sha256' && typeof checksum === 'string' ? checksum : null;
}
function toColumn(raw, context) {
    return {
        name: raw.name,
        description: raw.description,
        docCall: context.docCallOf(raw),
        dataType: raw.data_type,
        quote: raw.quote,
        tags: tagsOf(raw),
        meta: metaOf(raw),
        misspeltTestsKey: Object.keys(raw).find((key) => isMisspeltTests(key, raw[key])) ?? null,
    };
}
function isMisspeltTests(key, value) {
    const isRight = key === 'tests' || key === 'data_tests';
    return !isRight && NEARLY_TESTS.test(key) && Array.isArray(value) && value.length > 0;
}
function tagsOf(raw) {
    return [...new Set([...(0,values/* stringsOf */.iw)(raw.tags), ...(0,values/* stringsOf */.iw)(raw.config.tags)])];
}
function metaOf(raw) {
    return mergeMeta(raw.meta, (0,values/* recordOf */.zv)(raw.config.meta));
}
/** Our own block is merged a level deeper, so that a privacy setting in either place holds. */
function mergeMeta(lower, upper) {
    const merged = { ...lower, ...upper };
    if (!lower.signalforge || !upper.signalforge)
        return merged;
    return {
        ...merged,
        signalforge: { ...(0,values/* recordOf */.zv)(lower.signalforge), ...(0,values/* recordOf */.zv)(upper.signalforge) },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/definitions.js




/** What a changed file defines, and what calls a changed macro. */
function definitionsOf(raw) {
    const enabled = () => [...Object.entries(raw.nodes), ...Object.entries(raw.macros)];
    const disabled = () => Object.entries(raw.disabled).flatMap(([id, copies]) => (0,values/* listOf */.c3)(copies).map((entry) => [id, entry]));
    const pathOf = ([id, entry]) => packageOfId(id) === raw.projectName
        ? (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry).original_file_path).map((path) => projectRelative(path).normalize())
        : [];
    const enabledIn = (0,lazy/* indexBy */.wQ)(enabled, pathOf);
    const disabledIn = (0,lazy/* indexBy */.wQ)(disabled, pathOf);
    const directCallers = (0,lazy/* indexBy */.wQ)(enabled, ([, entry]) => dependenciesOf(entry, 'macros'));
    return {
        definedIn: (path) => [
            ...enabledIn(path.normalize()).map((found) => toDefinition(found, isEnabled(found[1]))),
            ...disabledIn(path.normalize()).map((found) => toDefinition(found, false)),
        ],
        isDisabled: (model) => disabled().some(([id, entry]) => typeOfId(id) === 'model' && [id, (0,values/* recordOf */.zv)(entry).name].includes(model)),
        callersOf(macroIds) {
            const reached = new Set(macroIds);
            for (const id of reached) {
                for (const [caller] of directCallers(id))
                    reached.add(caller);
            }
            return [...reached].filter((id) => typeOfId(id) !== 'macro');
        },
    };
}
function toDefinition([uniqueId, entry], enabled) {
    const { raw_code: rawCode, macro_sql: macroSql } = (0,values/* recordOf */.zv)(entry);
    return {
        uniqueId,
        resourceType: typeOfId(uniqueId),
        enabled,
        checksum: checksumOf(entry),
        rawCode: (0,values/* stringsOf */.iw)(rawCode ?? macroSql)[0] ?? '',
        dependsOn: dependenciesOf(entry, 'nodes'),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/doc-calls.js


/** The manifest holds descriptions rendered. One that is exactly a docs block came from `doc()`. */
function docCallFinder(raw) {
    const blocksWithText = (0,lazy/* indexBy */.wQ)(() => Object.keys(raw.docs), (id) => [String((0,values/* recordOf */.zv)(raw.docs[id]).block_contents).trim()]);
    return ({ name, description, doc_blocks: used }) => {
        if (description.trim() === '')
            return null;
        const matches = blocksWithText(description.trim()).filter((id) => used?.includes(id) ?? true);
        const id = matches.length === 1 ? matches[0] : matches.find((id) => id.endsWith(`.${name}`));
        const [, packageName, block] = /^doc\.(\w+)\.([\w-]+)$/.exec(id ?? '') ?? [];
        if (block === undefined)
            return null;
        return packageName === raw.projectName
            ? `{{ doc('${block}') }}`
            : `{{ doc('${packageName}', '${block}') }}`;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/run-artifacts.js





const catalogFile = schemas/* object */.Ikc({ nodes: unchecked, sources: fields });
const catalogEntry = schemas/* object */.Ikc({
    columns: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ name: schemas/* string */.YjP(), type: raw_text, index: schemas/* number */.aig() })),
});
const runResultsFile = schemas/* object */.Ikc({
    args: fields,
    results: schemas/* array */.YOg(schemas/* object */.Ikc({ unique_id: schemas/* string */.YjP(), status: schemas/* string */.YjP() })),
});
const BUILDING_COMMANDS = new Set(['build', 'run', 'seed', 'snapshot', 'retry']);
async function readCatalog(dir) {
    const file = (0,external_node_path_.join)(dir, 'catalog.json');
    const fix = 'Run `dbt docs generate` again, or delete the file: it is optional.';
    const json = await readArtifact(file, fix);
    if (json === undefined)
        return () => null;
    const { nodes, sources } = validate(catalogFile, json, { file, fix, subject: 'a catalog' });
    return (uniqueId) => {
        const entry = (0,values/* own */.ZV)(nodes, uniqueId) ?? (0,values/* own */.ZV)(sources, uniqueId);
        if (entry === undefined)
            return null;
        const { columns } = validate(catalogEntry, entry, { file, fix, subject: uniqueId });
        return Object.values(columns)
            .sort((a, b) => a.index - b.index)
            .map(({ name, type }) => ({ name, type }));
    };
}
async function readLastRun(dir) {
    const file = (0,external_node_path_.join)(dir, 'run_results.json');
    const fix = 'Run dbt again, or delete the file: it is optional.';
    const json = await readArtifact(file, fix);
    if (json === undefined)
        return () => 'unknown';
    const { args, results } = validate(runResultsFile, json, { file, fix, subject: 'run results' });
    const command = String(args.which ?? args.command);
    const statuses = new Map(results.map((result) => [result.unique_id, result.status]));
    return (uniqueId) => outcome(command, statuses.get(uniqueId));
}
/** `test` and `docs generate` usually follow a build and overwrite its results, so they say nothing. */
function outcome(command, status) {
    if (status === undefined)
        return 'unknown';
    if (command === 'compile')
        return 'compiled';
    if (!BUILDING_COMMANDS.has(command))
        return 'unknown';
    return ['error', 'fail', 'skipped'].includes(status) ? 'failed' : 'built';
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/references.js
var references = __webpack_require__(23217);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/test-specs.js

const QUOTED_NAME = /^"([^"]+)"$|^`([^`]+)`$/;
const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_$]*(\.[\p{L}_][\p{L}\p{N}_$]*)*$/u;
const JINJA = /\{[{%]/;
/** The column that a test's argument names. Null for an expression, which dbt accepts there too. */
function columnName(argument) {
    if (typeof argument !== 'string')
        return null;
    const name = argument.trim();
    const quoted = QUOTED_NAME.exec(name);
    if (quoted)
        return quoted[1] ?? quoted[2] ?? null;
    return BARE_NAME.test(name) ? name : null;
}
const onColumn = (type) => (args) => {
    const column = columnName(args.column_name);
    return column === null ? null : { type, column };
};
const acceptedValues = ({ column_name, values, quote }) => {
    const column = columnName(column_name);
    if (column === null || !Array.isArray(values) || !values.every(isLiteral))
        return null;
    return { type: 'accepted_values', column, values, quote: quote === undefined || Boolean(quote) };
};
const relationships = (args, resolver) => {
    const column = columnName(args.column_name);
    const [parent] = typeof args.to === 'string' ? (0,references/* referencedNodes */.P)(args.to, resolver) : [];
    if (column === null || columnName(args.field) === null || !parent)
        return null;
    // The parent's column goes into SQL as written, so it keeps its quotes.
    return { type: 'relationships', column, to: parent.uniqueId, field: String(args.field).trim() };
};
function combination(list) {
    if (!Array.isArray(list) || list.length === 0)
        return null;
    const columns = list.map(columnName);
    return columns.every((name) => name !== null) ? { type: 'unique_combination', columns } : null;
}
const compoundUnique = ({ column_list: list, ignore_row_if: ignore }) => {
    const spec = combination(list);
    if (!spec || ignore !== 'any_value_is_missing')
        return spec;
    const present = list.map((column) => `${column} is not null`);
    return { ...spec, where: present.join(' and ') };
};
const rowCount = ({ min_value: min = null, max_value: max = null, ...args }) => {
    if (args.group_by || !isBound(min) || !isBound(max) || (min ?? max) === null)
        return null;
    const margin = args.strictly === true ? 1 : 0;
    return {
        type: 'row_count_between',
        min: min === null ? null : min + margin,
        max: max === null ? null : max - margin,
    };
};
const READERS = new Map([
    ['not_null', onColumn('not_null')],
    ['unique', onColumn('unique')],
    ['accepted_values', acceptedValues],
    ['relationships', relationships],
    ['dbt_utils.unique_combination_of_columns', (args) => combination(args.combination_of_columns)],
    ['dbt_expectations.expect_column_values_to_not_be_null', onColumn('not_null')],
    ['dbt_expectations.expect_column_values_to_be_unique', onColumn('unique')],
    ['dbt_expectations.expect_compound_columns_to_be_unique', compoundUnique],
    ['dbt_expectations.expect_table_row_count_to_be_between', rowCount],
    [
        'dbt_expectations.expect_table_row_count_to_equal',
        (args, resolver) => rowCount({ ...args, min_value: args.value, max_value: args.value }, resolver),
    ],
]);
/** Null where the test is not one of our types, or where only dbt could work out its arguments. */
function specOf(test, resolver) {
    const spec = READERS.get(test.macro)?.(test.args, resolver);
    if (!spec)
        return null;
    const filters = [test.where, test.args.row_condition, spec.where].filter((filter) => typeof filter === 'string' && filter.trim() !== '');
    if (filters.some((filter) => JINJA.test(filter)))
        return null;
    const where = filters.length > 1 ? `(${filters.join(') and (')})` : filters[0];
    return where === undefined ? spec : { ...spec, where };
}
function isLiteral(value) {
    if (typeof value === 'string')
        return !JINJA.test(value) && !/^\s*(env_var|var)\(/.test(value);
    return typeof value === 'number' || typeof value === 'boolean';
}
function isBound(value) {
    return value === null || Number.isInteger(value);
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/tests.js






const testSchema = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    package_name: schemas/* string */.YjP(),
    original_file_path: schemas/* string */.YjP(),
    column_name: textOrNull,
    raw_code: raw_text,
    compiled_code: textOrNull,
    test_metadata: schemas/* object */.Ikc({ name: schemas/* string */.YjP(), namespace: textOrNull, kwargs: fields }).nullish(),
    config: schemas/* object */.Ikc({
        where: textOrNull,
        severity: raw_text,
        fail_calc: orElse(schemas/* string */.YjP(), 'count(*)'),
        warn_if: orElse(schemas/* string */.YjP(), '!= 0'),
        error_if: orElse(schemas/* string */.YjP(), '!= 0'),
    })
        .prefault({}),
});
/** The node that a generic test is attached to, or all that a singular test reads. */
function subjectsOf(entry, resolver) {
    const { attached_node: attached, test_metadata: generic } = (0,values/* recordOf */.zv)(entry);
    if (!(0,values/* isRecord */.u4)(generic))
        return dependenciesOf(entry, 'nodes');
    if (typeof attached === 'string' && attached !== '')
        return [attached];
    // A test on a source has no attached node.
    const [model] = (0,references/* referencedNodes */.P)((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(generic.kwargs).model).join(), resolver);
    return model ? [model.uniqueId] : dependenciesOf(entry, 'nodes').slice(-1);
}
function toTest(uniqueId, entry, context) {
    const raw = validate(testSchema, entry, { file: context.file, subject: uniqueId });
    const { test_metadata: generic, config } = raw;
    const macro = generic ? macroName(generic) : null;
    const args = argumentsOf(generic?.kwargs ?? {}, raw.column_name);
    const where = config.where?.trim() || null;
    return {
        uniqueId,
        name: raw.name,
        macro,
        args,
        attachedTo: generic ? (subjectsOf(entry, context.resolver)[0] ?? null) : null,
        column: columnName(args.column_name) ?? raw.column_name,
        spec: macro === null ? null : specOf({ macro, args, where }, context.resolver),
        where,
        severity: config.severity.toLowerCase() === 'warn' ? 'warn' : 'error',
        failCalc: config.fail_calc,
        warnIf: config.warn_if,
        errorIf: config.error_if,
        rawCode: raw.raw_code,
        compiledCode: raw.compiled_code || context.compiledFile(uniqueId),
        dependsOn: dependenciesOf(entry, 'nodes'),
        path: projectRelative(raw.original_file_path),
        packageName: raw.package_name,
    };
}
function macroName({ name, namespace }) {
    return namespace && namespace !== 'dbt' ? `${namespace}.${name}` : name;
}
/** Some dbt versions leave the YAML's `arguments:` nested inside the keyword arguments. */
function argumentsOf(kwargs, column) {
    const args = { ...kwargs, ...(0,values/* recordOf */.zv)(kwargs.arguments) };
    if ((0,values/* isRecord */.u4)(kwargs.arguments))
        delete args.arguments;
    delete args.model;
    if (column !== null)
        args.column_name ??= column;
    return args;
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/index.js












/** The manifest, with the catalog and run results beside it. Null where there is no such file. */
async function readManifest(file) {
    const json = await readArtifact(file);
    if (json === undefined)
        return null;
    const raw = checkManifest(json, file);
    return createManifest(raw, {
        file,
        catalog: await readCatalog((0,external_node_path_.dirname)(file)),
        lastRun: await readLastRun((0,external_node_path_.dirname)(file)),
        docCallOf: docCallFinder(raw),
        compiledFile: (uniqueId) => compiledFileOf(raw, uniqueId),
    });
}
/** Every node is validated, and every index built, on first use. */
function createManifest(raw, context) {
    const entryOf = (id) => (0,values/* own */.ZV)(raw.nodes, id) ?? (0,values/* own */.ZV)(raw.sources, id);
    const isLive = (id, types) => types.includes(typeOfId(id)) && entryOf(id) !== undefined && isEnabled(entryOf(id));
    const idsOf = (types) => [...Object.keys(raw.nodes), ...Object.keys(raw.sources)]
        .filter((id) => isLive(id, types))
        .sort();
    const node = (0,lazy/* onceEach */.fF)((id) => isLive(id, NODE_TYPES) ? toNode(id, entryOf(id), context) : undefined);
    const nodesOf = (ids) => ids.flatMap((id) => node(id) ?? []);
    const nodeIds = (0,lazy/* once */.Oo)(() => idsOf(NODE_TYPES));
    const childIds = (0,lazy/* indexBy */.wQ)(nodeIds, (id) => dependenciesOf(entryOf(id), 'nodes'));
    const idsNamed = (0,lazy/* indexBy */.wQ)(nodeIds, (id) => (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entryOf(id)).name));
    const named = (name) => nodesOf(idsNamed(name));
    const resolverFor = (packageName) => createResolver(named, [packageName, raw.projectName]);
    const test = (0,lazy/* onceEach */.fF)((id) => toTest(id, entryOf(id), { ...context, resolver: resolverFor(packageOfId(id)) }));
    const testIds = (0,lazy/* indexBy */.wQ)(() => idsOf(['test']), (id) => subjectsOf(entryOf(id), resolverFor(packageOfId(id))));
    const packages = (0,lazy/* once */.Oo)(() => new Set(Object.keys(raw.macros).map(packageOfId)));
    return {
        projectName: raw.projectName,
        dbtVersion: raw.dbtVersion,
        adapterType: raw.adapterType,
        node,
        models: (0,lazy/* once */.Oo)(() => nodesOf(idsOf(['model']))),
        nodes: (0,lazy/* once */.Oo)(() => nodesOf(nodeIds())),
        named,
        children: (id) => nodesOf(childIds(id)),
        testsOf: (id) => testIds(id).map(test),
        consumers: (0,lazy/* once */.Oo)(() => consumersOf(raw)),
        hasPackage: (name) => packages().has(name),
        ...resolverFor(raw.projectName),
        ...definitionsOf(raw),
    };
}
/** Like dbt, looks in the calling package, then the root project, then anywhere. */
function createResolver(named, preferredPackages) {
    const best = (nodes) => preferredPackages.flatMap((name) => nodes.filter((node) => node.packageName === name))[0] ??
        nodes[0];
    return {
        ref: (name, options = {}) => best(named(name).filter((node) => node.resourceType !== 'source' &&
            node.packageName === (options.package ?? node.packageName) &&
            node.version === (options.version ?? node.latestVersion ?? node.version))),
        source: (sourceName, table) => best(named(table).filter((n) => n.sourceName === sourceName)),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/project-file.js
var project_file = __webpack_require__(97725);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/project.js






const MANIFEST_FILE = 'manifest.json';
async function loadProject({ dir, manifestPath, env }) {
    const { targetPath, ...settings } = await (0,project_file/* readProjectFile */.SI)(dir, env);
    const file = await manifestAt((0,external_node_path_.resolve)(dir, manifestPath ?? (0,external_node_path_.join)(targetPath, MANIFEST_FILE)));
    const manifest = await readManifest(file);
    if (manifest)
        return { ...settings, manifest };
    throw new errors/* SignalForgeError */.G1('manifest-missing', `There is no manifest at ${file}.`, {
        where: file,
    });
}
/** The base branch's manifest, with its catalog where there is one. */
async function loadState(dir) {
    const file = await manifestAt(dir);
    const manifest = await readManifest(file);
    if (manifest)
        return manifest;
    throw new errors/* SignalForgeError */.G1('manifest-missing', `There is no state manifest at ${file}.`, {
        where: file,
        fix: 'Put the base branch’s manifest.json in the folder named by --state (the state input).',
    });
}
async function manifestAt(path) {
    const stats = await (0,promises_.stat)(path).catch(() => null);
    return stats?.isDirectory() ? (0,external_node_path_.join)(path, MANIFEST_FILE) : path;
}


/***/ }),

/***/ 23217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ referencedNodes)
/* harmony export */ });
const CALL = /\b(ref|source)\s*\(([^()]*)\)/g;
const ARGUMENT = /^\s*(?:(\w+)\s*=\s*)?(?:'([^']*)'|"([^"]*)"|([\d.]+))\s*$/;
/** The nodes that the literal `ref()` and `source()` calls in some Jinja name. */
function referencedNodes(jinja, resolver) {
    return [...jinja.matchAll(CALL)].flatMap(([, callee, args = '']) => resolveCall(callee === 'ref', args, resolver) ?? []);
}
function resolveCall(isRef, args, resolver) {
    const names = [];
    let version;
    for (const argument of args.split(',').filter((part) => part.trim() !== '')) {
        const [, keyword, single, double, number] = ARGUMENT.exec(argument) ?? [];
        const value = single ?? double ?? number;
        if (value === undefined)
            return undefined;
        if (keyword === 'v' || keyword === 'version')
            version = value;
        else
            names.push(value);
    }
    const name = names.pop();
    if (name === undefined)
        return undefined;
    const [owner] = names;
    return isRef
        ? resolver.ref(name, { package: owner, version })
        : resolver.source(owner ?? '', name);
}


/***/ }),

/***/ 39697:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ locateProject)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _dbt_find_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10236);
/* harmony import */ var _dbt_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87155);




async function locateProject(request, host) {
    const found = await (0,_dbt_find_project_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectDir */ .u)({
        cwd: host.cwd,
        projectDir: request.projectDir,
        search: request.search,
    });
    // git answers with real paths, so both sides of the comparison must be real.
    const dir = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(found);
    const repoRoot = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(request.repoRoot ?? (await (0,_dbt_git_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepoRoot */ .G)(dir)) ?? dir);
    return { dir, repoRoot, projectPath: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repoRoot, dir).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/') };
}


/***/ })

};
