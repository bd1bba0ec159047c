export const id = 3886;
export const ids = [3886];
export const modules = {

/***/ 88575:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F6: () => (/* binding */ isMissingFile),
/* harmony export */   gF: () => (/* binding */ isBrokenLink),
/* harmony export */   pL: () => (/* binding */ readOptionalFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18750);




function isMissingFile(thrown) {
    const code = thrown?.code;
    return code === 'ENOENT' || code === 'ENOTDIR';
}
/** Such a link reads as a missing file, as when it leads into a submodule that is not checked out. */
function isBrokenLink(path) {
    return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
}
/** Null where there is no such file. Any other failure is an error of this `code`. */
async function readOptionalFile(file, code, maxBytes = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlBytes) {
    try {
        const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(file);
        if (stats.isDirectory())
            throw new Error('it is a folder');
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSize */ .C1)(stats.size, maxBytes, file);
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file);
    }
    catch (cause) {
        if (isMissingFile(cause))
            return null;
        if (cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1)
            throw cause;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1(code, `Cannot read ${file}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, {
            where: file,
            fix: 'Check that it is a file, and that this user may read it.',
            cause,
        });
    }
}


/***/ }),

/***/ 18750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   UA: () => (/* binding */ CATEGORY_LIMITS),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   sV: () => (/* binding */ checkColumnCount)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);


/** Each is well above what real projects bring. docs/reference/limits.md lists them. */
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
/** When `aggregate-only` may show a value as a category; see docs/concepts/privacy.md. */
const CATEGORY_LIMITS = { mostValues: 12, leastRows: 5, mostChars: 120 };
function checkSize(bytes, limit, file, fix) {
    if (bytes <= limit)
        return;
    const exact = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(bytes) === (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(limit);
    const show = (size) => exact ? `${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(size)} bytes` : (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(size);
    const what = `${file} is ${show(bytes)}; the limit is ${show(limit)}.`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('input-too-large', what, { where: file, fix });
}
function checkColumnCount(columns, uniqueId) {
    if (columns <= LIMITS.columns)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('input-too-large', `${uniqueId} has ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(columns)} columns; the limit is ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(LIMITS.columns)}.`, { where: uniqueId, fix: 'Split the model, or leave it out of the selection.' });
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
/* harmony export */   V: () => (/* binding */ checkSchemaSize),
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88575);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18750);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97777);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20737);




function checkSchemaSize(bytes, limit, file) {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkSize */ .C1)(bytes, limit, file, 'Split the file, or raise `diff.existing_schema_size_limit_bytes`.');
}
/** Null where there is no such file. */
async function readYamlFile(options) {
    const { file, code, maxBytes } = options;
    const bytes = await (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readOptionalFile */ .pL)(file, code, maxBytes);
    return bytes && (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes, file, code).text, options);
}


/***/ }),

/***/ 20737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ endsFileWithoutBreak),
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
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

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/core/yaml-shape.js
// The limits on a YAML document's depth and aliases, checked before it is expanded.



const TOO_DEEP = `nesting is deeper than the limit of ${limits/* LIMITS */.b1.yamlDepth} levels`;
const TOO_MANY_ALIASES = `there are more aliases than the limit of ${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b1.yamlAliases)}`;
const TOO_EXPANDED = `aliases expand past the limit of ${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b1.yamlAliasValues)} values`;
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

;// CONCATENATED MODULE: ./.cache/compiled/core/yaml.js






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
    dropBreakAtEnd(document, text);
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
/** Whether it is text under `|` or `>` whose last line ends the file, with no line break. */
function endsFileWithoutBreak(node, text) {
    if (node.type !== 'BLOCK_LITERAL' && node.type !== 'BLOCK_FOLDED')
        return false;
    const [start = 0, end = 0] = node.range ?? [];
    const lastLine = text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
    const isStripped = /^[|>]\d?-/.test(text.slice(start, start + 3));
    return (end === text.length && lastLine.trim() !== '' && start < end - lastLine.length && !isStripped);
}
/** `yaml` supplies the missing line break there, and dbt does not. */
function dropBreakAtEnd(document, text) {
    if (/[\r\n]$/.test(text))
        return;
    (0,dist/* visit */.YR)(document, {
        Scalar(_key, node) {
            if (endsFileWithoutBreak(node, text))
                node.value = String(node.value).replace(/\n$/, '');
        },
    });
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

/***/ 73998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ readDotEnv)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57975);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12577);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97777);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7874);







/** `${NAME}` and `${NAME:-default}`, which dbt's loader fills in. */
const REFERENCE = /\$\{([^}:]+)(?::-([^}]*))?\}/g;
/** An assignment, whose quoted value may span lines, or else one line of any other kind. */
const STATEMENT = /^[ \t]*(?<assignment>(?:export[ \t]+)?[^\s=#]+[ \t]*=[ \t]*(?:"[^"]*"|'[^']*'|(?!["' \t])).*)|^.+/gm;
/** A blank line, a comment, or a name with no value. */
const SETS_NOTHING = /^\s*((export\s+)?[\w.]+\s*)?(#.*)?$/;
/** People also call a Python environment's folder `.env`. */
const isFile = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
/** Node's parser drops a bad line without a word, and in Node 20 the next variable too. */
function parseDotEnv(text, file) {
    const assignments = [];
    const warnings = [];
    for (const { 0: statement, index, groups } of text.matchAll(STATEMENT)) {
        if (groups?.assignment)
            assignments.push(groups.assignment);
        else if (!SETS_NOTHING.test(statement) && warnings.length === 0) {
            const line = text.slice(0, index).split('\n').length;
            warnings.push(`${file}:${line} is not \`NAME=value\`. Lines like it are passed over.`);
        }
    }
    return { variables: (0,node_util__WEBPACK_IMPORTED_MODULE_3__.parseEnv)(`${assignments.join('\n')}\n`), warnings };
}
async function readVariables(file) {
    try {
        const { text } = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file), file);
        return parseDotEnv(text.replace(/\r\n?/g, '\n'), file);
    }
    catch (error) {
        const why = error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .SignalForgeError */ .G1 ? 'it is not UTF-8 or UTF-16 text' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error);
        return { variables: {}, warnings: [`Cannot read ${file}: ${why}. Its variables are not set.`] };
    }
}
/**
 * The nearest `.env`, which dbt reads from 1.12. Only dbt's own files are rendered with its
 * variables: a pull request can add that file.
 */
async function readDotEnv(env, ...folders) {
    const folder = folders.map((each) => (0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .folderAbove */ .m$)(each, '.env', isFile)).find(Boolean);
    if (!folder)
        return { variables: {}, warnings: [] };
    const { variables: given, warnings } = await readVariables((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.env'));
    const filled = (value, depth = 0) => value.replace(REFERENCE, (_whole, name, fallback = '') => {
        const own = depth < 3 ? given[name] : undefined;
        return env[name] ?? (own === undefined ? String(fallback) : filled(own, depth + 1));
    });
    const added = Object.entries(given).filter(([name]) => env[name] === undefined);
    return {
        variables: Object.fromEntries(added.map(([name, value = '']) => [name, filled(value)])),
        warnings,
    };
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
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7874);





const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
/** Looks for `.git` and starts no process, so it works where git is not installed. */
function findRepoRoot(dir) {
    return Promise.resolve((0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .folderAbove */ .m$)(dir, '.git'));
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
        readBase: (path) => readAt(repoRoot, start, path),
    };
}
/** Null only where the commit has no such file: one that git cannot read must not pass for new. */
async function readAt(repoRoot, commit, path) {
    try {
        return await git(repoRoot, ['cat-file', 'blob', `${commit}:./${path}`]);
    }
    catch (cause) {
        const entry = await git(repoRoot, ['--literal-pathspecs', 'ls-tree', commit, '--', path]);
        if (!/^\d+ blob /.test(entry.toString()))
            return null;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('base-ref-unknown', `git cannot read the base’s ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(path)}.`, {
            fix: 'Fetch the base with its files: a partial clone (`--filter`) leaves them on the server.',
            cause,
        });
    }
}
async function branchPoint(repoRoot, base) {
    const ask = (...args) => git(repoRoot, args).then((output) => output.toString().trim(), () => null);
    const commitOf = (ref) => ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
    // A CI checkout usually has the base only as a remote branch.
    const baseCommit = (await commitOf(base)) ?? (await commitOf(`origin/${base}`));
    if (baseCommit === null) {
        const branch = base.replace(/^origin\//, '');
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('base-ref-unknown', `git does not know ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(base)}.`, {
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
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('base-ref-unknown', what, {
            fix: 'Run `git fetch --unshallow`, or check out with full history (`fetch-depth: 0`, `GIT_DEPTH: 0`).',
        });
    }
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('base-ref-unknown', `HEAD and ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(base)} share no history.`, {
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
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('base-ref-unknown', `git failed in ${cwd}: ${said}`, {
            where: cwd,
            fix: 'Run in a git checkout that git can read, or choose models with `generate --select`.',
            cause,
        });
    }
}


/***/ }),

/***/ 81646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ METHODS),
/* harmony export */   SC: () => (/* binding */ FILTERS),
/* harmony export */   gx: () => (/* binding */ str),
/* harmony export */   mp: () => (/* binding */ TESTS),
/* harmony export */   r: () => (/* binding */ MissingVariable),
/* harmony export */   vN: () => (/* binding */ truthy),
/* harmony export */   xu: () => (/* binding */ functionsFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96824);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20737);





/** dbt had the variable from `--vars`, and we do not. */
class MissingVariable extends Error {
}
function truthy(value) {
    if (Array.isArray(value))
        return value.length > 0;
    return (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) ? Object.keys(value).length > 0 : Boolean(value);
}
/** Python's `str()`. */
function str(value) {
    if (typeof value === 'string')
        return value;
    if (typeof value === 'boolean')
        return value ? 'True' : 'False';
    if (value === undefined)
        return '';
    return value === null ? 'None' : JSON.stringify(value);
}
function numberIn(value) {
    const number = typeof value === 'boolean' ? Number(value) : Number(str(value).trim() || NaN);
    return Number.isFinite(number) ? number : null;
}
function booleanIn(value) {
    const word = str(value).trim().toLowerCase();
    return word === 'true' || word === 'false' ? word === 'true' : null;
}
function fromJson(value, fallback) {
    const parsed = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(str(value));
    return parsed === undefined ? fallback : parsed;
}
function fromYaml(value, fallback) {
    try {
        return (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(str(value), { file: 'fromyaml', code: 'profile-invalid' }).value;
    }
    catch {
        return fallback;
    }
}
function fail(problem) {
    throw new Error(problem);
}
function functionsFor({ env, vars = {} }) {
    return {
        env_var([name, fallback], keywords) {
            const value = [(0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(env, str(name)), fallback, keywords.default].find((v) => v !== undefined);
            if (value !== undefined)
                return value;
            return fail(`the environment variable ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(str(name))} is not set`);
        },
        var([name, fallback], keywords) {
            const value = [(0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(vars, str(name)), fallback, keywords.default].find((v) => v !== undefined);
            if (value !== undefined)
                return value;
            throw new MissingVariable(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(`var('${str(name)}')`)} has no default, and is not in --vars`);
        },
        fromyaml: ([text, fallback = null]) => fromYaml(text, fallback),
        local_md5: ([text]) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5').update(str(text)).digest('hex'),
        fromjson: ([text, fallback = null]) => fromJson(text, fallback),
        tojson: ([value]) => JSON.stringify(value),
    };
}
const lower = ([text]) => str(text).toLowerCase();
const upper = ([text]) => str(text).toUpperCase();
const replace = ([text, from, to]) => str(text).replaceAll(str(from), () => str(to));
const orDefault = ([value, fallback = '', whenFalsy], { boolean }) => value === undefined || (truthy(whenFalsy ?? boolean) && !truthy(value)) ? fallback : value;
const strip = (side) => ([text, characters]) => {
    const letters = [...str(text)];
    const kept = (letter) => characters === undefined ? letter.trim() !== '' : !str(characters).includes(letter);
    const start = side === 'end' ? 0 : letters.findIndex(kept);
    const end = side === 'start' ? letters.length : letters.findLastIndex(kept) + 1;
    return start < 0 ? '' : letters.slice(start, end).join('');
};
const itemsOf = (value) => (Array.isArray(value) ? value : [...str(value)]);
const FILTERS = {
    as_text: ([value]) => str(value),
    as_number: ([value]) => numberIn(value) ?? fail(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)('as_number')} was not given a number`),
    as_bool: ([value]) => booleanIn(value) ?? fail(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)('as_bool')} was given neither true nor false`),
    as_native: ([value]) => booleanIn(value) ?? fromJson(value, value),
    int: ([value, fallback], keywords) => Math.trunc(numberIn(value) ?? Number(fallback ?? keywords.default ?? 0)),
    float: ([value, fallback], keywords) => numberIn(value) ?? fallback ?? keywords.default ?? 0,
    string: ([value]) => str(value),
    default: orDefault,
    d: orDefault,
    lower,
    upper,
    replace,
    trim: strip('both'),
    capitalize: ([text]) => str(text).charAt(0).toUpperCase() + str(text).slice(1).toLowerCase(),
    urlencode: ([text]) => encodeURIComponent(str(text)).replaceAll('%2F', '/'),
    join: ([items, separator]) => itemsOf(items).map(str).join(str(separator)),
    first: ([items]) => itemsOf(items)[0],
    last: ([items]) => itemsOf(items).at(-1),
    length: ([items]) => itemsOf(items).length,
    list: ([items]) => itemsOf(items),
    safe: ([value]) => value,
    title: ([text]) => str(text)
        .toLowerCase()
        .replace(/(?<=^|[-\s({[<])\p{L}/gu, (c) => c.toUpperCase()),
    abs: ([value]) => Math.abs(Number(value)),
    min: ([items]) => Math.min(...itemsOf(items).map(Number)),
    max: ([items]) => Math.max(...itemsOf(items).map(Number)),
    tojson: ([value]) => JSON.stringify(value),
};
const METHODS = {
    lower,
    upper,
    replace,
    strip: strip('both'),
    lstrip: strip('start'),
    rstrip: strip('end'),
    split: ([text, separator]) => separator === undefined ? str(text).trim().split(/\s+/) : str(text).split(str(separator)),
    slice: ([whole, start, end]) => (Array.isArray(whole) ? whole : str(whole)).slice(Number(start), numberIn(end) ?? undefined),
    startswith: ([text, start]) => str(text).startsWith(str(start)),
    endswith: ([text, end]) => str(text).endsWith(str(end)),
    join: ([separator, items]) => itemsOf(items).map(str).join(str(separator)),
    get: ([fields, key, fallback = null]) => (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(fields), str(key)) ?? fallback,
    format([text, ...values]) {
        return str(text).replace(/\{(\d*)\}/g, (_, index) => str(index ? values[Number(index)] : values.shift()));
    },
};
const TESTS = {
    defined: ([value]) => value !== undefined,
    undefined: ([value]) => value === undefined,
    none: ([value]) => value === null,
    string: ([value]) => typeof value === 'string',
    number: ([value]) => typeof value === 'number',
};


/***/ }),

/***/ 79020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ renderValue),
/* harmony export */   v: () => (/* binding */ RenderError)
/* harmony export */ });
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12032);
/* harmony import */ var _builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81646);


const JINJA = /\{[{%#]/;
/** A value could not be rendered. The message never quotes it: it may be a password. */
class RenderError extends Error {
    /** The keys that lead to the value. */
    path;
    constructor(path, cause) {
        super(cause.message, { cause });
        this.path = path;
    }
    get lacksVariable() {
        return this.cause instanceof _builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .MissingVariable */ .r;
    }
    get fix() {
        return this.lacksVariable
            ? 'Give SignalForge the same --vars as dbt (the vars input).'
            : 'Give SignalForge the same environment variables as dbt, or correct the Jinja.';
    }
}
/** Renders every string in a YAML value, as dbt does in profiles.yml and dbt_project.yml. */
async function renderValue(value, context, path = []) {
    const inner = (item, key) => renderValue(item, context, [...path, key]);
    if (Array.isArray(value))
        return Promise.all(value.map((item, i) => inner(item, String(i))));
    if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value)) {
        const rendered = [];
        for (const [key, item] of Object.entries(value))
            rendered.push([key, await inner(item, key)]);
        return Object.fromEntries(rendered);
    }
    if (typeof value !== 'string' || !JINJA.test(value))
        return value;
    const { renderTemplate } = await Promise.all(/* import() */[__webpack_require__.e(8115), __webpack_require__.e(3369)]).then(__webpack_require__.bind(__webpack_require__, 53369));
    try {
        return renderTemplate(value, context);
    }
    catch (cause) {
        throw new RenderError(path, cause);
    }
}


/***/ }),

/***/ 73391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ toLastCommand),
/* harmony export */   M: () => (/* binding */ readLastCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12032);
/* harmony import */ var _manifest_artifact_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7410);



function toLastCommand(runResults) {
    const args = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(runResults).args);
    const results = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(runResults).results).map(_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv);
    const text = (name) => (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsOf */ .iw)(args[name]).find(Boolean);
    const state = args.defer === true ? (text('defer_state') ?? text('state')) : undefined;
    return {
        name: text('which') ?? text('command'),
        target: text('target'),
        profile: text('profile'),
        profilesDir: text('profiles_dir'),
        vars: (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(args.vars),
        deferral: state === undefined ? null : { state, favorsState: args.favor_state === true },
        statuses: new Map(results.map((each) => [String(each.unique_id), String(each.status)])),
    };
}
/** A damaged file reads as none, since the manifest's reader reports it. */
async function readLastCommand(artifactsDir) {
    return toLastCommand(await (0,_manifest_artifact_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readArtifact */ .R)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(artifactsDir, 'run_results.json')).catch(() => null));
}


/***/ }),

/***/ 7410:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readArtifact),
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88575);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18750);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97777);






/** Python writes NaN and Infinity bare, which JSON forbids. Strings are matched to skip them. */
const STRING_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN/g;
const NON_FINITE_VALUE = /[:,[]\s*(?:-?Infinity|NaN)\s*[,\]}]/;
const UNDECODABLE = '\uFFFD';
/** One of dbt's JSON files, not yet validated. Undefined where there is no such file. */
async function readArtifact(file, fix) {
    try {
        return parsePythonJson(await readText(file));
    }
    catch (cause) {
        if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isMissingFile */ .F6)(cause))
            return undefined;
        if (cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1)
            throw cause;
        const what = cause instanceof SyntaxError
            ? `${file} is cut short or is not JSON.`
            : `Cannot read ${file}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('manifest-invalid', what, { where: file, fix, cause });
    }
}
/** `subject` says what the value should be, such as "a dbt manifest". */
function validate(schema, value, context) {
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const { file, subject, fix } = context;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('manifest-invalid', `${file} does not hold ${subject} as dbt writes it.`, {
        where: file,
        fix,
        violations: result.error.issues
            .slice(0, 5)
            .map(({ path, message }) => `${path.join('.') || 'the top level'}: ${message}`),
    });
}
async function readText(file) {
    const handle = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(file);
    const start = Buffer.alloc(3, ' ');
    try {
        const fix = 'Disable the packages and models that you do not need, or split the project.';
        (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkSize */ .C1)((await handle.stat()).size, _core_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.artifactBytes, file, fix);
        await handle.read(start, 0, start.length, 0);
    }
    finally {
        await handle.close();
    }
    const { encoding, bom } = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .sniffFormat */ .OG)(start);
    // Reading straight into a string spares a second copy of a very large file.
    const text = encoding === 'utf-8' && !bom ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') : null;
    if (text !== null && !text.includes(UNDECODABLE))
        return text;
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), file, 'manifest-invalid').text;
}
function parsePythonJson(text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        if (!NON_FINITE_VALUE.test(text))
            throw error;
        return JSON.parse(text.replace(STRING_OR_NON_FINITE, (token) => (token.startsWith('"') ? token : 'null')));
    }
}


/***/ }),

/***/ 56524:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ loadTarget),
  _f: () => (/* binding */ outlineProfile),
  BW: () => (/* binding */ targetForJinja)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/core/json.js
var json = __webpack_require__(96824);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/credentials.js


const SECRET_KEY = /(^|_)(pass|password|passphrase|passcode|pwd|token|secret|private_key|private_key_id|access_key|access_key_id|account_key|api_key|key_id|connection_string|sslpassword)$/i;
/** Connection strings, such as those that DuckDB attaches, carry their credentials inside. */
const EMBEDDED = [/:\/\/[^\s:/@]*:([^\s/]+)@/g, /(?:password|token|secret|key)=([^\s&;]+)/gi];
/** Every value in a target's settings that must never be shown. */
function credentialsIn(value, key = '') {
    if (Array.isArray(value))
        return value.flatMap((item) => credentialsIn(item, key));
    if ((0,values/* isRecord */.u4)(value))
        return Object.entries(value).flatMap(([k, item]) => credentialsIn(item, k));
    if (typeof value !== 'string' && typeof value !== 'number')
        return [];
    const text = String(value);
    if (SECRET_KEY.test(key))
        return [text];
    if (key === 'keyfile_json')
        return [text, ...credentialsIn((0,json/* parseJson */.qF)(text))];
    return EMBEDDED.flatMap((pattern) => [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []));
}
/** dbt's own convention for variables that it scrubs from its logs. */
function secretVariables(env) {
    return Object.entries(env).flatMap(([name, value]) => name.startsWith('DBT_ENV_SECRET') && value ? [value] : []);
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/jinja/index.js
var jinja = __webpack_require__(79020);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
// EXTERNAL MODULE: ./.cache/compiled/dbt/settings.js
var settings = __webpack_require__(7874);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/profiles-file.js
// Finding profiles.yml, and reading parts of it with errors that name the line.








const PROFILES_FILE = 'profiles.yml';
async function findProfiles({ project, profilesDir, cwd, env, }) {
    const home = env.HOME ?? env.USERPROFILE ?? (0,external_node_os_.homedir)();
    const named = (profilesDir || (0,settings/* dbtSetting */.ze)(env, 'PROFILES_DIR'))?.replace(/^~(?=$|[/\\])/, home);
    const lastUsed = project.lastProfilesDir ? [(0,external_node_path_.resolve)(project.dir, project.lastProfilesDir)] : [];
    // dbt is usually run from the project's folder, which may not be ours.
    const folders = named === undefined
        ? [cwd, project.dir, (0,external_node_path_.join)(home, '.dbt'), ...lastUsed]
        : [(0,external_node_path_.resolve)(cwd, named), ...(profilesDir ? [] : [(0,external_node_path_.resolve)(project.dir, named)])];
    const files = [...new Set(folders)].map((folder) => (0,external_node_path_.join)(folder, PROFILES_FILE));
    let first;
    for (const file of files) {
        const yaml = await (0,yaml_file/* readYamlFile */.k)({ file, code: 'profile-invalid' });
        if (!yaml)
            continue;
        first ??= { ...yaml, file };
        if ((0,values/* own */.ZV)((0,values/* recordOf */.zv)(yaml.value), project.profileName ?? ''))
            return { ...yaml, file };
    }
    if (first)
        return first;
    const what = `There is no ${PROFILES_FILE} in ${[...new Set(folders)].join(' or ')}.`;
    throw new errors/* SignalForgeError */.G1('profile-missing', what, { where: files[0] });
}
function entryNamed(profiles, choices, kind, path, name) {
    const chosen = (0,values/* own */.ZV)(choices, name);
    if ((0,values/* isRecord */.u4)(chosen))
        return chosen;
    if (chosen !== undefined) {
        throw invalidAt(profiles, [...path, name], `the ${kind} ${(0,words/* code */.aY)(name)} has no settings under it.`);
    }
    const known = Object.keys(choices).filter((key) => key !== 'config');
    const instead = known.length > 0 ? `it has ${(0,words/* joinWords */.yZ)(known.map(words/* code */.aY))}` : `it has no ${kind}s`;
    const fix = {
        profile: `Add the profile, or correct \`profile\` in ${settings/* PROJECT_FILE */.Dp}.`,
        target: 'Add it under `outputs`, or choose another with --target (the target input).',
    }[kind];
    throw invalidAt(profiles, path, `there is no ${kind} ${(0,words/* code */.aY)(name)}; ${instead}.`, fix);
}
async function renderAt(profiles, value, path, context) {
    try {
        return await (0,jinja/* renderValue */.A)(value, context, path);
    }
    catch (error) {
        if (!(error instanceof jinja/* RenderError */.v))
            throw error;
        const problem = `${(0,words/* code */.aY)(error.path.join('.'))} cannot be rendered: ${error.message}.`;
        throw invalidAt(profiles, error.path, problem, error.fix);
    }
}
function invalidAt(profiles, path, problem, fix) {
    const where = `${profiles.file}:${profiles.lineOf(path)}`;
    return new errors/* SignalForgeError */.G1('profile-invalid', `${where}: ${problem}`, { where, fix });
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/profiles.js








/** Renders only the chosen target, as dbt does, and registers its credentials as secrets. */
async function loadTarget(request) {
    const { name, written, path, profiles, context } = await chooseTarget(request);
    const settings = (0,values/* recordOf */.zv)(await renderAt(profiles, written, path, context));
    for (const secret of credentialsIn(settings))
        request.secrets.add(secret);
    const type = typeof settings.type === 'string' ? settings.type.trim().toLowerCase() : '';
    if (type === '')
        throw invalidAt(profiles, path, `the target ${(0,words/* code */.aY)(name)} has no ${(0,words/* code */.aY)('type')}.`);
    return { name, type, settings, file: profiles.file };
}
/** What dbt_project.yml knows as `target`. A setting that cannot be rendered here is left out. */
async function targetForJinja(request) {
    const { name, written, context } = await chooseTarget(request);
    const known = {};
    for (const [key, value] of Object.entries(written)) {
        const rendered = await (0,jinja/* renderValue */.A)(value, context).catch(() => undefined);
        if (credentialsIn(rendered, key).length === 0)
            known[key] = rendered;
    }
    const database = known.database ?? known.dbname ?? known.project ?? known.catalog;
    const names = { name, target_name: name, profile_name: request.project.profileName };
    return { ...known, database, schema: known.schema ?? known.dataset, ...names };
}
/** The project's profile, for a machine that may lack its variables. */
async function outlineProfile(request) {
    const { project, env } = request;
    const profiles = await findProfiles(request);
    const profile = entryNamed(profiles, (0,values/* recordOf */.zv)(profiles.value), 'profile', [], project.profileName ?? '');
    const chosen = await (0,jinja/* renderValue */.A)(profile.target ?? 'default', { env }).catch(() => undefined);
    const targets = Object.entries((0,values/* recordOf */.zv)(profile.outputs)).map(([name, each]) => [name, (0,values/* recordOf */.zv)(each)]);
    return {
        file: profiles.file,
        defaultTarget: typeof chosen === 'string' ? chosen.trim() : undefined,
        targets: Object.fromEntries(targets),
    };
}
async function chooseTarget(request) {
    const { project, secrets } = request;
    const env = { ...request.env, ...project.dotEnv };
    const context = { env, vars: project.vars };
    for (const secret of secretVariables(env))
        secrets.add(secret);
    const profiles = await findProfiles({ ...request, env });
    const { profileName } = project;
    if (profileName === null) {
        throw new errors/* SignalForgeError */.G1('profile-invalid', `${settings/* PROJECT_FILE */.Dp} names no profile.`, {
            where: (0,external_node_path_.join)(project.dir, settings/* PROJECT_FILE */.Dp),
            fix: `Add \`profile: <name>\` to ${settings/* PROJECT_FILE */.Dp}.`,
        });
    }
    const profile = entryNamed(profiles, (0,values/* recordOf */.zv)(profiles.value), 'profile', [], profileName);
    const chosen = (request.target || (0,settings/* dbtSetting */.ze)(env, 'TARGET')) ??
        (await renderAt(profiles, profile.target ?? 'default', [profileName, 'target'], context));
    if (typeof chosen !== 'string' && typeof chosen !== 'number') {
        throw invalidAt(profiles, [profileName, 'target'], `${(0,words/* code */.aY)('target')} must name one of the outputs.`);
    }
    const name = String(chosen).trim();
    const outputs = [profileName, 'outputs'];
    const path = [...outputs, name];
    const written = entryNamed(profiles, (0,values/* recordOf */.zv)(profile.outputs), 'target', outputs, name);
    return { name, written, path, profiles, context };
}


/***/ }),

/***/ 97725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readProjectFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _core_lazy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73140);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80961);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92253);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17476);
/* harmony import */ var _jinja_index_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79020);
/* harmony import */ var _last_command_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(73391);
/* harmony import */ var _profiles_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56524);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7874);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28005);












const NAME_MANIFEST = 'Or name the manifest with --manifest (the manifest input).';
/** Renders only the keys it reads: the rest of the file holds Jinja that only dbt can run. */
async function readProjectFile(dir, hostEnv, flags = {}) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, _settings_js__WEBPACK_IMPORTED_MODULE_1__/* .PROJECT_FILE */ .Dp);
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readYamlFile */ .k)({ file, code: 'project-invalid' });
    if (!yaml) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('project-not-found', `${dir} holds no ${_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .PROJECT_FILE */ .Dp}.`, {
            where: dir,
        });
    }
    const invalid = (key, problem, fix) => {
        const where = `${file}:${yaml.lineOf([key])}`;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('project-invalid', `${where}: ${problem}`, { where, fix });
    };
    const settings = yaml.value;
    if (!(0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(settings))
        throw invalid('name', 'expected the settings of a dbt project.');
    const { cwd = dir, dotEnv = {} } = flags;
    const env = { ...hostEnv, ...dotEnv };
    // dbt before 1.12 ignores that file, so damage to it matters only once a variable is missed.
    let varsFileError;
    const varsInFile = await (0,_vars_js__WEBPACK_IMPORTED_MODULE_5__/* .readVarsFile */ .Hh)(dir).catch((error) => {
        varsFileError = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .asSignalForgeError */ .IU)(error);
        return {};
    });
    // Its record is in the folder that `target-path` names, so that key must do without it.
    let last = {};
    const vars = () => ({ ...last.vars, ...flags.vars });
    const profileName = async () => (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .dbtSetting */ .ze)(env, 'PROFILE') ?? (await text('profile')) ?? last.profile ?? null;
    const target = (0,_core_lazy_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => {
        const project = { dir, profileName: await profileName(), vars: vars() };
        const secrets = (0,_core_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .createSecrets */ .gE)();
        const name = flags.target ?? (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .dbtSetting */ .ze)(env, 'TARGET') ?? last.target;
        return (0,_profiles_js__WEBPACK_IMPORTED_MODULE_8__/* .targetForJinja */ .BW)({ ...flags, target: name, project, cwd, env, secrets }).catch((error) => {
            if (name === undefined)
                throw error;
            return { name, target_name: name };
        });
    });
    async function read(key) {
        const value = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(settings)[key];
        const readsTarget = key !== 'profile' && /\{[{%][^}]*\btarget\b/.test(JSON.stringify(value) ?? '');
        const context = {
            env,
            vars: { ...varsInFile, ...vars() },
            target: readsTarget ? await target() : undefined,
        };
        try {
            return await (0,_jinja_index_js__WEBPACK_IMPORTED_MODULE_9__/* .renderValue */ .A)(value, context);
        }
        catch (cause) {
            if (!(cause instanceof _jinja_index_js__WEBPACK_IMPORTED_MODULE_9__/* .RenderError */ .v))
                throw cause;
            if (varsFileError && cause.lacksVariable)
                throw varsFileError;
            const fix = key === 'target-path' ? `${cause.fix} ${NAME_MANIFEST}` : cause.fix;
            throw invalid(key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(key)} cannot be rendered: ${cause.message}.`, fix);
        }
    }
    async function text(key) {
        const value = (await read(key)) ?? undefined;
        if (value === undefined || typeof value === 'string')
            return value;
        throw invalid(key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(key)} must be text.`);
    }
    async function paths(key, fallback) {
        const listed = [(await read(key)) ?? fallback].flat();
        if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)(listed).length < listed.length)
            throw invalid(key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(key)} must list folders.`);
        return (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)(listed).map(normalFolder);
    }
    const targetPath = flags.artifactsDir ?? (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .dbtSetting */ .ze)(env, 'TARGET_PATH') ?? (await text('target-path')) ?? 'target';
    last = await (0,_last_command_js__WEBPACK_IMPORTED_MODULE_11__/* .readLastCommand */ .M)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(dir, targetPath));
    const name = await text('name');
    if (!name)
        throw invalid('name', `the project has no ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)('name')}.`);
    const warnings = [];
    // No model lives in these folders, so a review can go on without them.
    const optional = (key, fallback) => paths(key, fallback).catch((error) => {
        warnings.push(`${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(fallback)} is read in its place.`);
        return [fallback];
    });
    return {
        dir,
        name,
        profileName: await profileName(),
        modelPaths: await paths('model-paths', 'models'),
        testPaths: await paths('test-paths', 'tests'),
        macroPaths: await paths('macro-paths', 'macros'),
        otherPaths: [
            ...(await optional('seed-paths', 'seeds')),
            ...(await optional('snapshot-paths', 'snapshots')),
            ...(await optional('analysis-paths', 'analyses')),
        ],
        flags: (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(settings.flags),
        vars: vars(),
        dotEnv,
        lastProfilesDir: last.profilesDir,
        targetPath,
        warnings,
    };
}
function normalFolder(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '');
}


/***/ }),

/***/ 7874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ isBeforeDbt112),
/* harmony export */   Dp: () => (/* binding */ PROJECT_FILE),
/* harmony export */   m$: () => (/* binding */ folderAbove),
/* harmony export */   ze: () => (/* binding */ dbtSetting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


const PROJECT_FILE = 'dbt_project.yml';
/** dbt takes each of its settings from the environment under two names. */
function dbtSetting(env, name) {
    return env[`DBT_ENGINE_${name}`] || env[`DBT_${name}`] || undefined;
}
/** Such a dbt reads neither `.env` nor vars.yml. */
function isBeforeDbt112({ dbtVersion }) {
    return /^1\.(\d|1[01])\./.test(dbtVersion);
}
/** The nearest folder that holds `name`, starting with `start` itself. */
function folderAbove(start, name, isThere = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync) {
    for (let dir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start);; dir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir)) {
        if (isThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, name)))
            return dir;
        if (dir === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir))
            return null;
    }
}


/***/ }),

/***/ 28005:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hh: () => (/* binding */ readVarsFile),
/* harmony export */   I0: () => (/* binding */ VARS_FILE),
/* harmony export */   ux: () => (/* binding */ parseVars)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12032);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17476);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20737);





const VARS_FILE = 'vars.yml';
/** Reads `--vars` as dbt does: a YAML mapping. */
function parseVars(text) {
    if (text === undefined)
        return {};
    let value;
    try {
        value = (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)(text, { file: '--vars', code: 'usage' }).value;
    }
    catch {
        // The parser's message would quote the text, which may hold a password.
    }
    if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
        return value;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('usage', '--vars (the vars input) is not a YAML mapping.', {
        fix: 'Give it as to dbt, with a space after each colon: `{schema: ci, days: 3}`.',
    });
}
/** `vars.yml` of dbt 1.12, which dbt_project.yml may read and a profile may not. */
async function readVarsFile(dir) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, VARS_FILE);
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readYamlFile */ .k)({ file, code: 'project-invalid' });
    if (!yaml?.value)
        return {};
    const { vars } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(yaml.value);
    if (vars === null || (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(vars))
        return vars ?? {};
    const where = `${file}:${yaml.lineOf(['vars'])}`;
    const what = `${where}: expected names and values under \`vars:\`.`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('project-invalid', what, { where });
}


/***/ }),

/***/ 13954:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ locateProject)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
// EXTERNAL MODULE: ./.cache/compiled/dbt/dot-env.js
var dot_env = __webpack_require__(73998);
// EXTERNAL MODULE: ./.cache/compiled/dbt/settings.js
var settings = __webpack_require__(7874);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/find-project.js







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
async function findProjectDir({ cwd, projectDir, search, env = {}, }) {
    if (projectDir)
        return namedProject((0,external_node_path_.resolve)(cwd, projectDir));
    const isInProject = (0,settings/* folderAbove */.m$)(cwd, settings/* PROJECT_FILE */.Dp) !== null;
    const set = (0,settings/* dbtSetting */.ze)(isInProject ? env : { ...env, ...(await (0,dot_env/* readDotEnv */.B)(env, cwd)).variables }, 'PROJECT_DIR');
    // A relative one may be meant for the folder that dbt ran in, which need not be ours.
    if (set && ((0,external_node_path_.isAbsolute)(set) || (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, set, settings/* PROJECT_FILE */.Dp)))) {
        return namedProject((0,external_node_path_.resolve)(cwd, set));
    }
    if (search === 'up') {
        return (0,settings/* folderAbove */.m$)(cwd, settings/* PROJECT_FILE */.Dp) ?? notFound(`${cwd} or any folder above it`, cwd);
    }
    const found = await withoutInstalledPackages(projectsBelow(cwd));
    if (found.length > 1) {
        throw new errors/* SignalForgeError */.G1('project-ambiguous', `There are ${found.length} dbt projects here.`, {
            where: cwd,
            violations: found.map((dir) => (0,external_node_path_.relative)(cwd, dir).replaceAll(external_node_path_.sep, '/') || '.').sort(),
        });
    }
    return found[0] ?? notFound(`${cwd} or any folder below it`, cwd);
}
function namedProject(dir) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, settings/* PROJECT_FILE */.Dp)))
        return dir;
    return notFound((0,external_node_fs_.existsSync)(dir) ? dir : `${dir}, which does not exist`, dir);
}
function notFound(place, where) {
    throw new errors/* SignalForgeError */.G1('project-not-found', `There is no ${settings/* PROJECT_FILE */.Dp} in ${place}.`, {
        where,
    });
}
function projectsBelow(dir) {
    const entries = readableEntries(dir);
    const here = entries.some(({ name }) => name === settings/* PROJECT_FILE */.Dp) ? [dir] : [];
    if (entries.some(({ name }) => VIRTUAL_ENV_MARKERS.has(name)))
        return here;
    const below = entries
        .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
        .filter(({ name }) => !FOREIGN_FOLDERS.has(name))
        .flatMap(({ name }) => projectsBelow((0,external_node_path_.join)(dir, name)));
    return [...here, ...below];
}
function readableEntries(dir) {
    try {
        return (0,external_node_fs_.readdirSync)(dir, { withFileTypes: true });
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
        const file = (0,external_node_path_.join)(dir, settings/* PROJECT_FILE */.Dp);
        const yaml = await (0,yaml_file/* readYamlFile */.k)({ file, code: 'project-invalid' }).catch(() => null);
        const paths = (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(yaml?.value)['packages-install-path']);
        folders.push(...paths.map((path) => (0,external_node_path_.resolve)(dir, path)));
    }
    return projects.filter((dir) => !folders.includes((0,external_node_path_.dirname)(dir)));
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/git.js
var git = __webpack_require__(87155);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/locate.js




async function locateProject(request, host) {
    const found = await findProjectDir({
        cwd: host.cwd,
        projectDir: request.projectDir,
        search: request.search,
        env: host.env,
    });
    // git answers with real paths, so both sides of the comparison must be real.
    const dir = await (0,promises_.realpath)(found);
    const repoRoot = await (0,promises_.realpath)(request.repoRoot ?? (await (0,git/* findRepoRoot */.G)(dir)) ?? dir);
    return { dir, repoRoot, projectPath: (0,external_node_path_.relative)(repoRoot, dir).split(external_node_path_.sep).join('/') };
}


/***/ })

};
