export const id = 3229;
export const ids = [3229];
export const modules = {

/***/ 20:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ reachableFrom)
/* harmony export */ });
/** The starts and all that they lead to, nearest first. */
function reachableFrom(starts, next) {
    const reached = new Set(starts);
    // A set's loop also visits what is added during it.
    for (const item of reached)
        for (const each of next(item))
            reached.add(each);
    return [...reached];
}


/***/ }),

/***/ 58062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   dq: () => (/* binding */ withoutConfig),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   hh: () => (/* binding */ wrapsInQuery),
/* harmony export */   qb: () => (/* binding */ jinjaOf)
/* harmony export */ });
const OPENER = /\{([{%])[-+]?/g;
/** A quoted string may hold closing braces, as a hook inside `config()` does. */
const STRING_OR_CLOSER = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[{}]|%\}/gs;
function endOfTag(text, from, isStatement) {
    const pattern = new RegExp(STRING_OR_CLOSER);
    pattern.lastIndex = from;
    let depth = 0;
    for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
        const closes = isStatement ? found[0] === '%}' : text.startsWith('}}', found.index);
        if (closes && depth <= 0)
            return found.index + 2;
        depth += Number(found[0] === '{') - Number(found[0] === '}');
    }
    return null;
}
/** The tags of a template, found without running it. */
function tagsIn(text) {
    const tags = [];
    const opener = new RegExp(OPENER);
    for (let found = opener.exec(text); found; found = opener.exec(text)) {
        const isStatement = found[1] === '%';
        const end = endOfTag(text, opener.lastIndex, isStatement);
        if (end === null)
            break;
        const body = text.slice(opener.lastIndex, end - 2).replace(/[-+]$/, '');
        tags.push({ isStatement, body: body.trim(), start: found.index, end });
        opener.lastIndex = end;
    }
    return tags;
}
const withoutComments = (text) => text.replace(/\{#[^]*?#\}/g, '');
function withoutConfig(text) {
    const plain = withoutComments(text);
    return tagsIn(plain)
        .filter(({ body }) => /^(do\s+)?config\s*\(/.test(body))
        .reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), plain);
}
/** Whether a macro wraps a table that it is given in a query, as a `ref` that limits rows does. */
const wrapsInQuery = (macro) => /\(\s*select\s+\*\s+from\s*(\{|%s|['"]\s*[~+])|\btablesample\b|\busing\s+sample\b/i.test(macro);
/** The Jinja that a model's SQL is rendered from: its own, and that of the macros that it calls. */
function jinjaOf({ rawCode, build }) {
    return [rawCode, ...build.macros.map(({ sql }) => sql)].join('\n');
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);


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

/***/ 55993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   wM: () => (/* binding */ offsetsOf),
/* harmony export */   wy: () => (/* binding */ mentions)
/* harmony export */ });
/** The text as a part of a regular expression, under any flags. */
function escapeRegExp(text) {
    return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
/** Where each occurrence of `part` starts, overlapping ones too. */
function offsetsOf(part, text) {
    const offsets = [];
    if (part === '')
        return offsets;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1))
        offsets.push(at);
    return offsets;
}
const PART_OF_A_NAME = /[\p{L}\p{N}_$]/u;
/** Whether the text has the name as a whole word, in upper or lower case. Any text has ''. */
function mentions(text, name) {
    if (name === '')
        return true;
    const [lower, wanted] = [text.toLowerCase(), name.toLowerCase()];
    return offsetsOf(wanted, lower).some((at) => !PART_OF_A_NAME.test(lower.charAt(at - 1) + lower.charAt(at + wanted.length)));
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
/* harmony export */   F6: () => (/* binding */ isMissingFile),
/* harmony export */   VA: () => (/* binding */ checkSchemaSize),
/* harmony export */   kv: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18750);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97777);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20737);





function isMissingFile(thrown) {
    const code = thrown?.code;
    return code === 'ENOENT' || code === 'ENOTDIR';
}
function checkSchemaSize(bytes, limit, file) {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSize */ .C1)(bytes, limit, file, 'Split the file, or raise `diff.existing_schema_size_limit_bytes`.');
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
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7874);





const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
/** Looks for `.git` and starts no process, so it works where git is not installed. */
function findRepoRoot(dir) {
    return Promise.resolve((0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .folderAbove */ .m$)(dir, '.git'));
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
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96824);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20737);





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
    const parsed = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(str(value));
    return parsed === undefined ? fallback : parsed;
}
function fromYaml(value, fallback) {
    try {
        return (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(str(value), { file: 'fromyaml', code: 'profile-invalid' }).value;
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
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12032);
/* harmony import */ var _builtins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81646);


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
        return this.cause instanceof _builtins_js__WEBPACK_IMPORTED_MODULE_1__/* .MissingVariable */ .r;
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
    if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value)) {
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
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18750);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97777);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17476);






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
        if ((0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isMissingFile */ .F6)(cause))
            return undefined;
        if (cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1)
            throw cause;
        const what = cause instanceof SyntaxError
            ? `${file} is cut short or is not JSON.`
            : `Cannot read ${file}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('manifest-invalid', what, { where: file, fix, cause });
    }
}
/** `subject` says what the value should be, such as "a dbt manifest". */
function validate(schema, value, context) {
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const { file, subject, fix } = context;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('manifest-invalid', `${file} does not hold ${subject} as dbt writes it.`, {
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
        (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .checkSize */ .C1)((await handle.stat()).size, _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.artifactBytes, file, fix);
        await handle.read(start, 0, start.length, 0);
    }
    finally {
        await handle.close();
    }
    const { encoding, bom } = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .sniffFormat */ .OG)(start);
    // Reading straight into a string spares a second copy of a very large file.
    const text = encoding === 'utf-8' && !bom ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') : null;
    if (text !== null && !text.includes(UNDECODABLE))
        return text;
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), file, 'manifest-invalid').text;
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

/***/ 32881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ readManifest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/dbt/manifest/artifact-file.js
var artifact_file = __webpack_require__(7410);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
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
        invocation_id: textOrNull,
        run_started_at: textOrNull,
        generated_at: textOrNull,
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
    unit_tests: fields,
    disabled: fields,
});
/** Checks the version and the top level only, so that a large manifest costs little more than its parse. */
function checkManifest(json, file) {
    const context = { file, subject: 'a manifest' };
    const { metadata } = (0,artifact_file/* validate */.t)(header, json, context);
    checkVersion(metadata, file);
    const sections = (0,artifact_file/* validate */.t)(body, json, context);
    return {
        ...sections,
        file,
        projectName: metadata.project_name ?? rootPackage(sections.nodes, metadata.project_id),
        dbtVersion: metadata.dbt_version,
        adapterType: metadata.adapter_type,
        invocation: {
            id: metadata.invocation_id,
            startedAt: Date.parse(metadata.run_started_at ?? metadata.generated_at ?? '') / 1000 || null,
        },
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
    const whole = (0,external_node_path_.join)((0,external_node_path_.dirname)(raw.file), 'compiled', packageOfId(uniqueId), path);
    const inBatches = (0,values/* recordOf */.zv)(entry.config).incremental_strategy === 'microbatch';
    try {
        const file = inBatches ? newest([whole, ...batchFilesOf(whole)]) : whole;
        const isCurrent = (0,external_node_fs_.statSync)(file).mtimeMs / 1000 >= lastParsed(raw, uniqueId);
        return isCurrent ? (0,external_node_fs_.readFileSync)(file, 'utf8') || null : null;
    }
    catch {
        return null;
    }
}
const writtenAt = (file) => (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? -1;
const newest = (files) => files.reduce((best, file) => (writtenAt(file) >= writtenAt(best) ? file : best));
/** A microbatch model has a file for each batch, in a folder named after it. */
function batchFilesOf(file) {
    const folder = file.replace(/\.\w+$/, '');
    if (!(0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
        return [];
    const isBatch = (name) => name.startsWith(`${(0,external_node_path_.basename)(folder)}_`) && /_\d{4}[\dT :+-]*\.\w+$/.test(name);
    return (0,external_node_fs_.readdirSync)(folder)
        .filter(isBatch)
        .sort()
        .map((name) => (0,external_node_path_.join)(folder, name));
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

// EXTERNAL MODULE: ./.cache/compiled/core/graph.js
var graph = __webpack_require__(20);
// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/compiled-sql.js




const PART = String.raw `(?:"[^"\n]+"|\x60[^\x60\n]+\x60|[\w$]+)`;
const RELATION = String.raw `${PART}(?:\.${PART})*`;
const MOMENT = String.raw `(?:\w+\()?'\d{4}-\d\d-\d\d[ T][\d:.]+(?:\+00:00)?'\)?`;
const BOUND = String.raw `[^'\n]{1,200}? (?:>=|<) ${MOMENT}`;
const narrowed = (condition) => new RegExp(String.raw `\(select \* from (${RELATION}) where (${condition})\)(?: _dbt_\w+)?`, 'g');
const EMPTIED = narrowed('false limit 0');
const WINDOWED = narrowed(`${BOUND}(?: and ${BOUND})?`);
const READ = new RegExp(String.raw `(?<=\b(?:from|join)\s+|(,)\s*)${RELATION}(?!\s*\()`, 'gi');
/** The nodes that the SQL names: its parents, and those of the ephemeral ones that it inlines. */
function nodesReadBy(raw, uniqueId) {
    const entryOf = (id) => (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, id) ?? (0,values/* own */.ZV)(raw.sources, id));
    const parentsOf = (id) => dependenciesOf(entryOf(id), 'nodes');
    const isInlined = (id) => (0,values/* recordOf */.zv)(entryOf(id).config).materialized === 'ephemeral';
    return (0,graph/* reachableFrom */.i)(parentsOf(uniqueId), (id) => (isInlined(id) ? parentsOf(id) : [])).map(entryOf);
}
const eventTimeOf = (entry) => (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry.config).event_time);
function withoutNarrowing(sql, source, read) {
    const eventTimes = read.flatMap(eventTimeOf);
    // Someone may have written the same subquery by hand.
    const isByDbt = (condition) => eventTimes.some((column) => condition.includes(column)) &&
        !source.includes(`where ${condition.slice(0, condition.indexOf("'") + 1)}`);
    const whole = source.includes('where false limit 0') ? sql : sql.replace(EMPTIED, '$1');
    if (eventTimes.length === 0)
        return whole;
    return whole.replace(WINDOWED, (subquery, relation, condition) => isByDbt(condition) ? relation : subquery);
}
const partsOf = (name) => name.match(new RegExp(PART, 'g')) ?? [];
const bare = (parts) => parts.join('.').replace(/["`]/g, '').toLowerCase();
/** Gives back the database and schema that `ref().include()` took off a parent's name. */
function withFullNames(sql, read, refIsOverridden) {
    const relations = read.flatMap(({ relation_name: name }) => (0,values/* stringsOf */.iw)(name));
    const unnamed = relations.filter((name) => refIsOverridden || !sql.includes(name)).map(partsOf);
    if (unnamed.length === 0)
        return sql;
    const isCte = (name) => new RegExp(String.raw `(?<![\w.])["\x60]?${(0,patterns/* escapeRegExp */.Nt)(name)}["\x60]?\s+as\s*\(`, 'i').test(sql);
    return sql.replace(READ, (name, afterComma) => {
        const written = partsOf(name);
        const endsAlike = (length) => unnamed.filter((parts) => parts.length > written.length &&
            bare(parts.slice(-length)) === bare(written.slice(-length)));
        const [parent, second] = endsAlike(written.length);
        // After a comma it may as well be a column, unless it is spelled just as dbt spells the table.
        const isTable = !afterComma || (written.length > 1 && parent?.join('.').endsWith(`.${name}`));
        if (!isTable || second)
            return name;
        if (written.length === 1) {
            return parent && refIsOverridden && !isCte(bare(written)) ? parent.join('.') : name;
        }
        if (parent)
            return parent.join('.');
        // Under `--defer` the schema is production's.
        const [deferred, other] = refIsOverridden && written.length === 2 ? endsAlike(1) : [];
        return deferred && !other ? `${deferred[0]}.${name}` : name;
    });
}
function plainSqlOf(raw, uniqueId, compiled, refIsOverridden) {
    const { raw_code: source, language } = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, uniqueId));
    if (compiled === null)
        return { sql: null, wasNarrowed: false };
    const read = nodesReadBy(raw, uniqueId);
    const whole = withoutNarrowing(compiled, (0,values/* stringsOf */.iw)(source).join(), read);
    return {
        sql: language === 'python' ? compiled : withFullNames(whole, read, refIsOverridden),
        wasNarrowed: whole !== compiled,
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/jinja-text.js
var jinja_text = __webpack_require__(58062);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/hooks.js




const TABLE = String.raw `((?:\{\{[^]*?\}\}|["'\x60]\s*~\s*[\w.]+|[\w$."\x60-])+)`;
const BRANCHES = /\{%-?\s*if\b(?!\s+execute\s*-?%)/;
const WRITES = {
    insert: statement(String.raw `insert\s+(?:or\s+\w+\s+)?(?:into|overwrite(?:\s+(?:into|table))?)|merge\s+into|merge|create\s+or\s+replace\s+table`),
    update: statement(String.raw `update|alter\s+table(?=[^;]*\b(?:add|drop|rename)\s+column\b)`),
    delete: statement(String.raw `delete\s+from|delete|truncate\s+table|truncate`),
};
function statement(opening) {
    return new RegExp(String.raw `\b(?:${opening})\s+${TABLE}`, 'gi');
}
/** What a piece of Jinja or SQL names: `this`, the model in a `ref()`, or a table's own name. */
function tableNamedBy(text) {
    const isThis = /\bthis\b(?!\.(?:schema|database|name|identifier|table))|this\.schema[^]*this\./;
    // `{{ this }}_archive` and `archive.{{ this.name }}` are other tables.
    if (isThis.test(text) && !/\}\}\w|\w\{\{/.test(text))
        return null;
    const referred = /\bref\s*\((?:\s*['"]\w+['"]\s*,)?\s*['"](\w+)['"]/.exec(text)?.[1];
    return (referred ?? text.replace(/["`]/g, '').split('.').at(-1) ?? '').toLowerCase();
}
function statementsIn(sql) {
    const code = (0,jinja_text/* withoutComments */.fx)(sql).replace(/--.*/g, '');
    return ['insert', 'update', 'delete'].flatMap((kind) => [...code.matchAll(WRITES[kind])].map(({ 1: written = '', index }) => ({
        kind,
        written,
        isConditional: BRANCHES.test(code.slice(0, index)),
        sql: code.slice(index),
    })));
}
function statementsOf(hook, macros) {
    const direct = statementsIn(hook).map((each) => ({ ...each, table: tableNamedBy(each.written) }));
    // A macro that writes to one of its parameters writes to what the hook hands it.
    const handed = hook.match(/(?<=[(,=]\s*)(?:this\b|ref\s*\([^)]*\))/g)?.map(tableNamedBy) ?? [];
    const inMacros = macros.calledIn(hook).flatMap(({ sql }) => {
        const parameters = /\(([^)]*)\)/.exec(sql)?.[1]?.match(/\w+/g) ?? [];
        return statementsIn(sql).flatMap((each) => {
            const variable = /(\w+)(?:\.render\(\))?[\s}-]*$/.exec(each.written)?.[1] ?? '';
            const tables = parameters.includes(variable) ? handed : [tableNamedBy(each.written)];
            const isConditional = each.isConditional || /\bif\b/.test(hook);
            return tables.map((table) => ({
                ...each,
                isConditional,
                sql: `${each.sql}\n${hook}`,
                table,
            }));
        });
    });
    return [...direct, ...inMacros];
}
function hooksOf(entry, key) {
    const listed = [(0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).config)[key]].flat();
    return listed.flatMap((hook) => (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(hook).sql ?? hook));
}
/** Finds the hooks that write to a node: its own, other nodes', and the project's `on-run-end`. */
function hookWriteFinder(raw, macros) {
    const statements = (0,lazy/* onceEach */.fF)((hook) => statementsOf(hook, macros));
    const everyHook = ([id, entry]) => typeOfId(id) === 'operation'
        ? (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry).raw_code)
        : [...hooksOf(entry, 'pre-hook'), ...hooksOf(entry, 'post-hook')];
    const writing = (0,lazy/* indexBy */.wQ)(() => [...new Set(Object.entries(raw.nodes).flatMap(everyHook))].flatMap(statements), ({ table }) => (table === null ? [] : [table]));
    return (uniqueId) => {
        const entry = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, uniqueId));
        const ownIn = (key) => hooksOf(entry, key)
            .flatMap(statements)
            .filter(({ table }) => table === null);
        const names = new Set((0,values/* stringsOf */.iw)([entry.name, entry.alias]).map((name) => name.toLowerCase()));
        const at = (when, found) => found.map(({ kind, isConditional, sql }) => ({ when, kind, isConditional, sql }));
        return [
            ...at('before', ownIn('pre-hook')),
            ...at('after', [...ownIn('post-hook'), ...[...names].flatMap(writing)]),
        ];
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/macros.js





/** An adapter `x`, and any that it is built on, is the package `dbt_x` with macros named `x__…`. */
const ADAPTER_MACRO = /^macro\.dbt_(\w+)\.\1__/;
/** The ids of these macros and of all that they call. */
function withCallees(raw, macroIds) {
    return (0,graph/* reachableFrom */.i)(macroIds, (id) => dependenciesOf((0,values/* own */.ZV)(raw.macros, id), 'macros'));
}
function macrosOf(raw) {
    const builtIn = (0,lazy/* once */.Oo)(() => {
        const ofAdapters = Object.keys(raw.macros).filter((id) => ADAPTER_MACRO.test(id));
        return new Set([
            'dbt',
            ...ofAdapters.map(packageOfId).filter((name) => name !== raw.projectName),
        ]);
    });
    const isWritten = (id) => (0,values/* own */.ZV)(raw.macros, id) !== undefined && !builtIn().has(packageOfId(id));
    const nameOf = (id) => id.slice(id.lastIndexOf('.') + 1);
    const idsNamed = (0,lazy/* indexBy */.wQ)(() => Object.keys(raw.macros).filter(isWritten), (id) => [nameOf(id)]);
    const macro = (0,lazy/* onceEach */.fF)((id) => {
        const { macro_sql: sql, original_file_path: path } = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.macros, id));
        return {
            name: nameOf(id),
            path: projectRelative((0,values/* stringsOf */.iw)(path).join()),
            inRootProject: packageOfId(id) === raw.projectName,
            sql: (0,jinja_text/* withoutComments */.fx)((0,values/* stringsOf */.iw)(sql).join()),
        };
    });
    const overrideIds = () => ['ref', 'source'].flatMap(idsNamed).filter((id) => macro(id).inRootProject);
    const reachedFrom = (ids) => withCallees(raw, ids).filter(isWritten).map(macro);
    const idsCalledIn = (jinja) => (0,jinja_text/* tagsIn */.bk)((0,jinja_text/* withoutComments */.fx)(jinja))
        .flatMap(({ body }) => body.match(/\w+(?=\s*\()/g) ?? [])
        .flatMap(idsNamed);
    return {
        named: (name) => idsNamed(name).map(macro),
        calledBy(entry) {
            // The manifest's list also holds the macros of hooks and of the materialization.
            const listed = new Set(dependenciesOf(entry, 'macros'));
            const inSql = idsCalledIn((0,jinja_text/* withoutConfig */.dq)((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry).raw_code).join()));
            const called = inSql.filter((id) => listed.has(id) || macro(id).inRootProject);
            return reachedFrom([...called, ...overrideIds()]);
        },
        calledIn: (jinja) => reachedFrom(idsCalledIn(jinja)),
        referenceOverrides: () => reachedFrom(overrideIds()),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/redefinitions.js

const DEFINITION = /^\s*\{%-?\s*(?:test|macro)\s+\w+\s*\(([^)]*)\)\s*-?%\}([^]*)\{%[^%]*%\}\s*$/;
function templateOf({ sql }) {
    const [, parameters = '', body = ''] = DEFINITION.exec(sql) ?? [];
    const isPlain = (0,jinja_text/* tagsIn */.bk)(body).every((tag) => !tag.isStatement && ['model', 'column_name'].includes(tag.body));
    const takesNoMore = parameters.replace(/\s/g, '') === 'model,column_name';
    return isPlain && takesNoMore ? body.trim() : null;
}
/** As the recipe in dbt's manual does, which only fills placeholders in a `where`. */
function leavesUnfilteredAlone({ sql }) {
    const opened = [];
    const outside = [];
    for (const { body } of (0,jinja_text/* tagsIn */.bk)(sql).slice(1, -1)) {
        if (/^if\b/.test(body))
            opened.push(body);
        else if (body === 'endif')
            opened.pop();
        else if (body === 'else' && opened.length === 1)
            opened[0] = '';
        else if (!/^if\s+(where|config\.get\(.where.\))$/.test(opened[0] ?? ''))
            outside.push(body);
    }
    const rest = outside.filter((body) => !/^set\s+where\s*=\s*config\.get\(.where.[^()]*\)$/.test(body));
    return rest.length === 1 && /^(do\s+)?return\(\s*relation\s*\)$/.test(rest[0] ?? '');
}
function redefinitionFinder(macros, adapter) {
    /** In the order that dbt looks for them. */
    const versionsOf = (name) => [name, `${adapter}__${name}`, `default__${name}`].flatMap((each) => macros.named(each));
    return (test, isFiltered) => {
        const [narrowing] = macros.referenceOverrides().filter(({ sql }) => (0,jinja_text/* wrapsInQuery */.hh)(sql));
        if (narrowing)
            return { macro: narrowing.name, path: narrowing.path, template: null };
        if (test === null)
            return null;
        const [name = '', packageName] = test.split('.').reverse();
        // A package's test can be replaced only through `adapter.dispatch`.
        const ofTest = versionsOf(`test_${name}`).filter((macro) => !packageName || (macro.inRootProject && macro.name !== `test_${name}`));
        const ofRows = versionsOf('get_where_subquery').filter((macro) => macro.inRootProject && (isFiltered || !leavesUnfilteredAlone(macro)));
        const macro = ofTest[0] ?? ofRows[0];
        if (!macro)
            return null;
        const isPlain = ofRows.length === 0 && macro.inRootProject;
        return {
            macro: macro.name.replace(/^test_/, ''),
            path: macro.path,
            template: isPlain ? templateOf(macro) : null,
        };
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/builds.js







const VERSION_COLUMNS = ['dbt_scd_id', 'dbt_valid_from', 'dbt_valid_to', 'dbt_updated_at'];
/** As in `materialized = 'incremental' if target.name == 'prod' else 'table'`. */
const INCREMENTAL_SOMEWHERE = /\bmaterialized\s*=[^,]*['"]incremental['"]/;
function incrementalOf(entry) {
    const config = (0,values/* recordOf */.zv)(entry.config);
    const asWritten = (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry.unrendered_config).materialized);
    const isIncremental = [String(config.materialized), ...asWritten].some((text) => text.includes('incremental')) ||
        INCREMENTAL_SOMEWHERE.test((0,values/* stringsOf */.iw)(entry.raw_code).join());
    if (!isIncremental)
        return null;
    const strategy = (0,values/* stringsOf */.iw)(config.incremental_strategy)[0] ?? null;
    const partitions = (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(config.partition_by).field ?? config.partition_by);
    return { strategy, batchColumns: strategy === 'microbatch' ? eventTimeOf(entry) : partitions };
}
function versionColumnsOf({ resource_type: type, config }) {
    const renamed = (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(config).snapshot_meta_column_names);
    return type === 'snapshot'
        ? VERSION_COLUMNS.map((name) => (0,values/* stringsOf */.iw)(renamed[name])[0] ?? name)
        : [];
}
function buildsOf(raw, ranWithSample) {
    const macros = macrosOf(raw);
    const hookWritesOf = hookWriteFinder(raw, macros);
    const refIsOverridden = (0,lazy/* once */.Oo)(() => macros.referenceOverrides().length > 0);
    const entryOf = (id) => (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, id));
    const plainSql = (0,lazy/* onceEach */.fF)((id) => {
        const compiled = (0,values/* stringsOf */.iw)(entryOf(id).compiled_code)[0] || compiledFileOf(raw, id);
        return plainSqlOf(raw, id, compiled, refIsOverridden());
    });
    const buildOf = (0,lazy/* onceEach */.fF)((id) => {
        const entry = entryOf(id);
        const incremental = incrementalOf(entry);
        return {
            incremental,
            versionColumns: versionColumnsOf(entry),
            macros: macros.calledBy(entry),
            // What a hook did to the old table is gone once the table is built afresh.
            hookWrites: hookWritesOf(id).filter(({ when }) => when === 'after' || incremental),
            get window() {
                const readsEvents = () => nodesReadBy(raw, id).flatMap(eventTimeOf).length > 0;
                if (ranWithSample(id) && readsEvents())
                    return 'sample';
                if (incremental?.strategy === 'microbatch')
                    return 'batches';
                return plainSql(id).wasNarrowed ? 'sample' : null;
            },
        };
    });
    return {
        compiledCodeOf: (id) => plainSql(id).sql,
        buildOf,
        redefinitionOf: redefinitionFinder(macros, raw.adapterType),
    };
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
    to: textOrNull,
    to_columns: orElse(schemas/* array */.YOg(schemas/* string */.YjP()), []),
})
    .transform(({ to_columns: toColumns, ...rest }) => ({ ...rest, toColumns }))), []);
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
    group: textOrNull,
    contract: fields,
    constraints,
});
/** Columns are most of a manifest and few nodes need them, so they are read on first use. */
function toNode(uniqueId, entry, context) {
    const where = { file: context.file, subject: uniqueId };
    const raw = (0,artifact_file/* validate */.t)(nodeSchema, entry, where);
    const columns = (0,lazy/* once */.Oo)(() => Object.values((0,artifact_file/* validate */.t)(columnsSchema, raw.columns, where)));
    const catalogColumns = (0,lazy/* once */.Oo)(() => context.catalog(uniqueId));
    const path = projectRelative(raw.original_file_path);
    const describedIn = raw.resource_type === 'source' ? path : raw.patch_path;
    const patchPath = describedIn ? projectRelative(describedIn) : null;
    const described = { name: raw.name, packageName: raw.package_name, patchPath };
    const declared = (0,lazy/* once */.Oo)(() => columns().map((column) => toColumn(column, (0,lazy/* once */.Oo)(() => context.descriptionSourceOf(described, column)))));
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
        patchPath,
        identifier: raw.identifier ?? raw.alias ?? raw.name,
        database: raw.database,
        schema: raw.schema,
        relationName: materialized === 'ephemeral' ? null : raw.relation_name || null,
        materialized,
        language: raw.language === 'python' ? 'python' : 'sql',
        get build() {
            return context.buildOf(uniqueId);
        },
        rawCode: raw.raw_code,
        get compiledCode() {
            return context.compiledCodeOf(uniqueId);
        },
        sqlHeader: (0,values/* stringsOf */.iw)(raw.config.sql_header)[0]?.trim() || null,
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
        group: raw.group ?? (0,values/* stringsOf */.iw)(raw.config.group)[0] ?? null,
        contractEnforced: ((0,values/* recordOf */.zv)(raw.config.contract).enforced ?? raw.contract.enforced) === true,
        get constraints() {
            const ofColumns = columns().flatMap(({ name, constraints }) => constraints.map((constraint) => ({ ...constraint, columns: [name] })));
            return [...ofColumns, ...raw.constraints];
        },
        uniqueKey: (0,values/* stringsOf */.iw)(raw.config.unique_key),
        delimiter: (0,values/* stringsOf */.iw)(raw.config.delimiter)[0] ?? ',',
        parentIds: dependenciesOf(entry, 'nodes'),
        lastRun: context.lastRun(uniqueId),
    };
}
function checksumOf(entry) {
    const { name, checksum } = (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).checksum);
    return name === 'sha256' && typeof checksum === 'string' ? checksum : null;
}
function toColumn(raw, source) {
    return {
        name: raw.name,
        description: raw.description,
        get docCall() {
            return source().docCall;
        },
        get descriptionVaries() {
            return source().descriptionVaries;
        },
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
        callersOf: (macroIds) => (0,graph/* reachableFrom */.i)(macroIds, (id) => directCallers(id).map(([caller]) => caller)).filter((id) => typeOfId(id) !== 'macro'),
        macrosOf: (uniqueId) => withCallees(raw, dependenciesOf((0,values/* own */.ZV)(raw.nodes, uniqueId), 'macros')).map((id) => toDefinition([id, (0,values/* own */.ZV)(raw.macros, id)], true)),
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

// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml.js + 3 modules
var yaml = __webpack_require__(20737);
// EXTERNAL MODULE: ./.cache/compiled/dbt/settings.js
var dbt_settings = __webpack_require__(7874);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/written-descriptions.js








/** Empty for a file that cannot be read, or that has nothing in it that is `wanted`. */
function yamlIn(file, wanted) {
    try {
        if ((0,external_node_fs_.statSync)(file).size > limits/* LIMITS */.b1.yamlBytes)
            return {};
        const { text } = (0,core_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(file), file);
        return wanted.test(text)
            ? (0,values/* recordOf */.zv)((0,yaml/* parseYaml */.h)(text, { file, code: 'schema-file-invalid' }).value)
            : {};
    }
    catch {
        return {};
    }
}
/** Only a file with Jinja in it can say more than the manifest does. */
function entriesIn(file) {
    const root = yamlIn(file, /\{[{%]/);
    const tables = (0,values/* listOf */.c3)(root.sources).flatMap((source) => (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(source).tables));
    return [root.models, root.seeds, root.snapshots, tables].flatMap(values/* listOf */.c3).map(values/* recordOf */.zv);
}
function packagesFolderOf(projectDir) {
    const settings = yamlIn((0,external_node_path_.join)(projectDir, dbt_settings/* PROJECT_FILE */.Dp), /packages-install-path/);
    return (0,values/* stringsOf */.iw)(settings['packages-install-path'])[0] ?? 'dbt_packages';
}
/** An entry named by Jinja may be anyone's. */
function named(entries, name) {
    const exact = entries.filter((entry) => String(entry.name) === name);
    return exact.length > 0 ? exact : entries.filter((entry) => /\{[{%]/.test(String(entry.name)));
}
function descriptionReader(projectDir, projectName) {
    const entriesOf = (0,lazy/* onceEach */.fF)(entriesIn);
    const packagesFolder = (0,lazy/* once */.Oo)(() => packagesFolderOf(projectDir));
    return ({ name, packageName, patchPath }, column) => {
        if (patchPath === null)
            return [];
        const installed = packageName === projectName ? [] : [packagesFolder(), packageName];
        const columns = named(entriesOf((0,external_node_path_.resolve)(projectDir, ...installed, patchPath)), name)
            .flatMap((entry) => [entry, ...(0,values/* listOf */.c3)(entry.versions).map(values/* recordOf */.zv)])
            .flatMap((holder) => (0,values/* listOf */.c3)(holder.columns).map(values/* recordOf */.zv));
        return named(columns, column).flatMap(({ description }) => (0,values/* stringsOf */.iw)(description));
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/doc-calls.js




const DOC_CALL = /^doc\s*\(\s*(?:['"](\w+)['"]\s*,\s*)?['"]([\w-]+)['"]\s*\)$/;
/** The manifest holds descriptions rendered. This finds the Jinja that they came from. */
function descriptionSourceFinder(raw, projectDir) {
    const readWritten = projectDir === null ? null : descriptionReader(projectDir, raw.projectName);
    const blocksWithText = (0,lazy/* indexBy */.wQ)(() => Object.keys(raw.docs), (id) => [String((0,values/* recordOf */.zv)(raw.docs[id]).block_contents).trim()]);
    const callTo = (packageName, block) => packageName === undefined || packageName === raw.projectName
        ? `{{ doc('${block}') }}`
        : `{{ doc('${packageName}', '${block}') }}`;
    /** A description that is exactly a docs block came from `doc()`. */
    function callWithText({ name, description, doc_blocks: used }) {
        const matches = blocksWithText(description.trim()).filter((id) => used?.includes(id) ?? true);
        const id = matches.length === 1 ? matches[0] : matches.find((id) => id.endsWith(`.${name}`));
        const [, packageName, block] = /^doc\.(\w+)\.([\w-]+)$/.exec(id ?? '') ?? [];
        return block === undefined ? null : callTo(packageName, block);
    }
    /** The same text, to be read from the root project. Null if it has any Jinja but `doc()`. */
    function withDocCallsAlone(written, node) {
        let text = written;
        for (const { body, start, end } of (0,jinja_text/* tagsIn */.bk)(written).reverse()) {
            const [, given, block] = DOC_CALL.exec(body) ?? [];
            if (block === undefined)
                return null;
            const defines = (name) => Boolean((0,values/* own */.ZV)(raw.docs, `doc.${name}.${block}`));
            const owner = given ?? [raw.projectName, node.packageName].find(defines);
            text = text.slice(0, start) + callTo(owner, block) + text.slice(end);
        }
        return text.trim();
    }
    return (node, column) => {
        if (column.description.trim() === '')
            return { docCall: null, descriptionVaries: false };
        const written = new Set(readWritten?.(node, column.name));
        const [template] = [...written].filter((text) => (0,jinja_text/* tagsIn */.bk)(text).length > 0);
        if (template === undefined || written.has(column.description)) {
            const docCall = callWithText(column);
            return { docCall, descriptionVaries: docCall === null && Boolean(column.doc_blocks?.length) };
        }
        const docCall = written.size === 1
            ? withDocCallsAlone((0,jinja_text/* withoutComments */.fx)(template), node)
            : callWithText(column);
        return { docCall, descriptionVaries: docCall === null };
    };
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/last-command.js
var last_command = __webpack_require__(73391);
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
    const json = await (0,artifact_file/* readArtifact */.R)(file, fix);
    if (json === undefined)
        return () => null;
    const { nodes, sources } = (0,artifact_file/* validate */.t)(catalogFile, json, { file, fix, subject: 'a catalog' });
    return (uniqueId) => {
        const entry = (0,values/* own */.ZV)(nodes, uniqueId) ?? (0,values/* own */.ZV)(sources, uniqueId);
        if (entry === undefined)
            return null;
        const { columns } = (0,artifact_file/* validate */.t)(catalogEntry, entry, { file, fix, subject: uniqueId });
        return Object.values(columns)
            .sort((a, b) => a.index - b.index)
            .map(({ name, type }) => ({ name, type }));
    };
}
async function readRunResults(dir) {
    const file = (0,external_node_path_.join)(dir, 'run_results.json');
    const fix = 'Run dbt again, or delete the file: it is optional.';
    const json = await (0,artifact_file/* readArtifact */.R)(file, fix);
    if (json === undefined)
        return { lastRun: () => 'unknown', ranWithSample: () => false };
    const { args } = (0,artifact_file/* validate */.t)(runResultsFile, json, { file, fix, subject: 'run results' });
    const { name: command = '', statuses } = (0,last_command/* toLastCommand */.L)(json);
    return {
        lastRun: (uniqueId) => outcome(command, statuses.get(uniqueId)),
        ranWithSample: (uniqueId) => Boolean(args.sample) && statuses.has(uniqueId),
    };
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

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/test-names.js



/** What a new test's name must fit in with. A disabled test counts: another target may enable it. */
function testNamesOf(raw) {
    const tests = (0,lazy/* once */.Oo)(() => [...Object.entries(raw.nodes), ...Object.entries(raw.disabled)]
        .filter(([id]) => typeOfId(id) === 'test')
        .flatMap(([, entry]) => (0,values/* listOf */.c3)([entry].flat()).map(values/* recordOf */.zv)));
    const names = (0,lazy/* once */.Oo)(() => new Set(tests()
        .flatMap(({ name, alias }) => (0,values/* stringsOf */.iw)([name, alias]))
        .map((name) => name.toLowerCase())));
    const stores = ({ config, unrendered_config: asWritten }) => [config, asWritten].map(values/* recordOf */.zv).some((each) => each.store_failures || each.store_failures_as);
    return {
        hasTestNamed: (name) => names().has(name.toLowerCase()),
        mayStoreFailures: (0,lazy/* once */.Oo)(() => tests().length === 0 || tests().some(stores)),
    };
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
    const raw = (0,artifact_file/* validate */.t)(testSchema, entry, { file: context.file, subject: uniqueId });
    const { test_metadata: generic, config } = raw;
    const macro = generic ? macroName(generic) : null;
    const args = argumentsOf(generic?.kwargs ?? {}, raw.column_name);
    const where = config.where?.trim() || null;
    const spec = macro === null ? null : specOf({ macro, args, where }, context.resolver);
    return {
        uniqueId,
        name: raw.name,
        macro,
        args,
        attachedTo: generic ? (subjectsOf(entry, context.resolver)[0] ?? null) : null,
        column: columnName(args.column_name) ?? raw.column_name,
        spec,
        where,
        redefinition: spec || macro === null ? context.redefinitionOf(macro, where !== null) : null,
        severity: config.severity.toLowerCase() === 'warn' ? 'warn' : 'error',
        failCalc: config.fail_calc,
        warnIf: config.warn_if,
        errorIf: config.error_if,
        rawCode: raw.raw_code,
        compiledCode: context.compiledCodeOf(uniqueId),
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

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/unit-tests.js




/** dbt has read CSV into rows by now, and a fixture file into `rows`. */
function fixtureOf(entry) {
    const { rows, format } = (0,values/* recordOf */.zv)(entry);
    if (format === 'sql')
        return typeof rows === 'string' ? { sql: rows } : null;
    return Array.isArray(rows) && rows.every(values/* isRecord */.u4) ? { rows } : null;
}
function toUnitTest(uniqueId, entry, resolver) {
    const { name, given, expect, overrides } = (0,values/* recordOf */.zv)(entry);
    const inputs = (0,values/* listOf */.c3)(given).map((input) => {
        const [node] = (0,references/* referencedNodes */.P)((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(input).input).join(), resolver);
        return [node?.uniqueId ?? 'this', fixtureOf(input)];
    });
    const { macros, vars, env_vars: variables } = (0,values/* recordOf */.zv)(overrides);
    // The model's SQL is re-run as a full build, which is what this override asks for.
    const isFullBuild = ([key, value]) => key === 'is_incremental' && !value;
    return {
        uniqueId,
        name: (0,values/* stringsOf */.iw)(name).join(),
        given: new Map(inputs),
        expected: fixtureOf(expect),
        hasOverrides: [macros, vars, variables].some((each) => !Object.entries((0,values/* recordOf */.zv)(each)).every(isFullBuild)),
    };
}
/** The unit tests of a model, which dbt lists first among what each depends on. */
function unitTestFinder(raw, resolverFor) {
    const entryOf = (id) => (0,values/* own */.ZV)(raw.unit_tests, id);
    const idsOf = (0,lazy/* indexBy */.wQ)(() => Object.keys(raw.unit_tests)
        .filter((id) => isEnabled(entryOf(id)))
        .sort(), (id) => dependenciesOf(entryOf(id), 'nodes').slice(0, 1));
    return (modelId) => idsOf(modelId).map((id) => toUnitTest(id, entryOf(id), resolverFor(packageOfId(id))));
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/index.js














/**
 * The manifest, with the catalog and run results beside it. Null where there is no such file.
 * `projectDir` holds the files that it was made from.
 */
async function readManifest(file, projectDir) {
    const json = await (0,artifact_file/* readArtifact */.R)(file);
    if (json === undefined)
        return null;
    const raw = checkManifest(json, file);
    const { lastRun, ranWithSample } = await readRunResults((0,external_node_path_.dirname)(file));
    return createManifest(raw, {
        file,
        catalog: await readCatalog((0,external_node_path_.dirname)(file)),
        lastRun,
        descriptionSourceOf: descriptionSourceFinder(raw, projectDir ?? null),
        ...buildsOf(raw, ranWithSample),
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
        invocation: raw.invocation,
        node,
        models: (0,lazy/* once */.Oo)(() => nodesOf(idsOf(['model']))),
        nodes: (0,lazy/* once */.Oo)(() => nodesOf(nodeIds())),
        named,
        children: (id) => nodesOf(childIds(id)),
        testsOf: (id) => testIds(id).map(test),
        ...testNamesOf(raw),
        redefinitionOf: context.redefinitionOf,
        unitTestsOf: unitTestFinder(raw, resolverFor),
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
        const yaml = await (0,yaml_file/* readYamlFile */.kv)({ file, code: 'profile-invalid' });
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
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _core_lazy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73140);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80961);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92253);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17476);
/* harmony import */ var _jinja_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79020);
/* harmony import */ var _last_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73391);
/* harmony import */ var _profiles_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56524);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7874);











const NAME_MANIFEST = 'Or name the manifest with --manifest (the manifest input).';
/** Renders only the keys it reads: the rest of the file holds Jinja that only dbt can run. */
async function readProjectFile(dir, hostEnv, flags = {}) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, _settings_js__WEBPACK_IMPORTED_MODULE_7__/* .PROJECT_FILE */ .Dp);
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readYamlFile */ .kv)({ file, code: 'project-invalid' });
    if (!yaml) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('project-not-found', `${dir} holds no ${_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .PROJECT_FILE */ .Dp}.`, {
            where: dir,
        });
    }
    const invalid = (key, problem, fix) => {
        const where = `${file}:${yaml.lineOf([key])}`;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('project-invalid', `${where}: ${problem}`, { where, fix });
    };
    const settings = yaml.value;
    if (!(0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(settings))
        throw invalid('name', 'expected the settings of a dbt project.');
    const { cwd = dir, dotEnv = {} } = flags;
    const env = { ...hostEnv, ...dotEnv };
    // dbt before 1.12 ignores that file, so damage to it matters only once a variable is missed.
    let varsFileError;
    const varsInFile = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .readVarsFile */ .Hh)(dir).catch((error) => {
        varsFileError = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asSignalForgeError */ .IU)(error);
        return {};
    });
    // Its record is in the folder that `target-path` names, so that key must do without it.
    let last = {};
    const vars = () => ({ ...last.vars, ...flags.vars });
    const profileName = async () => (0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .dbtSetting */ .ze)(env, 'PROFILE') ?? (await text('profile')) ?? last.profile ?? null;
    const target = (0,_core_lazy_js__WEBPACK_IMPORTED_MODULE_8__/* .once */ .Oo)(async () => {
        const project = { dir, profileName: await profileName(), vars: vars() };
        const secrets = (0,_core_secrets_js__WEBPACK_IMPORTED_MODULE_9__/* .createSecrets */ .gE)();
        const name = flags.target ?? (0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .dbtSetting */ .ze)(env, 'TARGET') ?? last.target;
        return (0,_profiles_js__WEBPACK_IMPORTED_MODULE_6__/* .targetForJinja */ .BW)({ ...flags, target: name, project, cwd, env, secrets }).catch((error) => {
            if (name === undefined)
                throw error;
            return { name, target_name: name };
        });
    });
    async function read(key) {
        const value = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(settings)[key];
        const readsTarget = key !== 'profile' && /\{[{%][^}]*\btarget\b/.test(JSON.stringify(value) ?? '');
        const context = {
            env,
            vars: { ...varsInFile, ...vars() },
            target: readsTarget ? await target() : undefined,
        };
        try {
            return await (0,_jinja_index_js__WEBPACK_IMPORTED_MODULE_4__/* .renderValue */ .A)(value, context);
        }
        catch (cause) {
            if (!(cause instanceof _jinja_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RenderError */ .v))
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
        if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsOf */ .iw)(listed).length < listed.length)
            throw invalid(key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(key)} must list folders.`);
        return (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsOf */ .iw)(listed).map(normalFolder);
    }
    const targetPath = flags.artifactsDir ?? (0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .dbtSetting */ .ze)(env, 'TARGET_PATH') ?? (await text('target-path')) ?? 'target';
    last = await (0,_last_command_js__WEBPACK_IMPORTED_MODULE_5__/* .readLastCommand */ .M)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(dir, targetPath));
    const name = await text('name');
    if (!name)
        throw invalid('name', `the project has no ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)('name')}.`);
    const optional = (key, fallback) => paths(key, fallback).catch(() => []);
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
        ],
        flags: (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(settings.flags),
        vars: vars(),
        dotEnv,
        lastProfilesDir: last.profilesDir,
        targetPath,
    };
}
function normalFolder(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '');
}


/***/ }),

/***/ 48586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C7: () => (/* binding */ loadState),
/* harmony export */   SI: () => (/* reexport safe */ _project_file_js__WEBPACK_IMPORTED_MODULE_4__.S),
/* harmony export */   gi: () => (/* binding */ loadProject)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_lazy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73140);
/* harmony import */ var _manifest_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32881);
/* harmony import */ var _project_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97725);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7874);








const MANIFEST_FILE = 'manifest.json';
/** The versions of dbt before 1.12. */
const IGNORES_DOT_ENV = /^1\.(\d|1[01])\./;
async function loadProject({ dir, manifestPath, env, ...flags }) {
    const named = manifestPath && (await manifestAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, manifestPath)));
    const manifestIn = (0,_core_lazy_js__WEBPACK_IMPORTED_MODULE_6__/* .onceEach */ .fF)((file) => (0,_manifest_index_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .W)(file, dir));
    async function load(dotEnv) {
        const artifactsDir = named ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(named) : undefined;
        const { targetPath, ...settings } = await (0,_project_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readProjectFile */ .S)(dir, env, {
            ...flags,
            artifactsDir,
            dotEnv,
        });
        const file = named || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, targetPath, MANIFEST_FILE);
        const manifest = await manifestIn(file);
        if (manifest)
            return { ...settings, artifactsDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), manifest };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('manifest-missing', `There is no manifest at ${file}.`, {
            where: file,
        });
    }
    const dotEnv = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .readDotEnv */ .Bl)(env, flags.cwd ?? dir, dir);
    const withDotEnv = Object.keys(dotEnv).length > 0 && (await load(dotEnv).catch(() => null));
    return withDotEnv && !IGNORES_DOT_ENV.test(withDotEnv.manifest.dbtVersion)
        ? withDotEnv
        : load({});
}
/** The base branch's manifest, with its catalog where there is one. */
async function loadState(dir) {
    const file = await manifestAt(dir);
    const manifest = await (0,_manifest_index_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .W)(file);
    if (manifest)
        return manifest;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('manifest-missing', `There is no state manifest at ${file}.`, {
        where: file,
        fix: 'Put the base branch’s manifest.json in the folder named by --state (the state input).',
    });
}
async function manifestAt(path) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => null);
    return stats?.isDirectory() ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, MANIFEST_FILE) : path;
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

/***/ 7874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bl: () => (/* binding */ readDotEnv),
/* harmony export */   Dp: () => (/* binding */ PROJECT_FILE),
/* harmony export */   Hh: () => (/* binding */ readVarsFile),
/* harmony export */   m$: () => (/* binding */ folderAbove),
/* harmony export */   ux: () => (/* binding */ parseVars),
/* harmony export */   ze: () => (/* binding */ dbtSetting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57975);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12032);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17476);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20737);








const PROJECT_FILE = 'dbt_project.yml';
/** `${NAME}` and `${NAME:-default}`, which dbt's loader fills in. */
const REFERENCE = /\$\{([^}:]+)(?::-([^}]*))?\}/g;
/** dbt takes each of its settings from the environment under two names. */
function dbtSetting(env, name) {
    return env[`DBT_ENGINE_${name}`] || env[`DBT_${name}`] || undefined;
}
/** The nearest folder that holds `name`, starting with `start` itself. */
function folderAbove(start, name) {
    for (let dir = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(start);; dir = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(dir)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(dir, name)))
            return dir;
        if (dir === (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(dir))
            return null;
    }
}
/**
 * The variables in the nearest `.env` that the environment lacks, which dbt reads from 1.12. Only
 * dbt's own files are rendered with them: a pull request can add that file.
 */
async function readDotEnv(env, ...folders) {
    const folder = folders.map((each) => folderAbove(each, '.env')).find((each) => each !== null);
    const text = folder ? await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.env'), 'utf8').catch(() => '') : '';
    const given = (0,node_util__WEBPACK_IMPORTED_MODULE_3__.parseEnv)(text);
    const filled = (value, depth = 0) => value.replace(REFERENCE, (_whole, name, fallback = '') => {
        const own = depth < 3 ? given[name] : undefined;
        return env[name] ?? (own === undefined ? String(fallback) : filled(own, depth + 1));
    });
    const added = Object.entries(given).filter(([name]) => env[name] === undefined);
    return Object.fromEntries(added.map(([name, value = '']) => [name, filled(value)]));
}
/** Reads `--vars` as dbt does: a YAML mapping. */
function parseVars(text) {
    if (text === undefined)
        return {};
    let value;
    try {
        value = (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_7__/* .parseYaml */ .h)(text, { file: '--vars', code: 'usage' }).value;
    }
    catch {
        // The parser's message would quote the text, which may hold a password.
    }
    if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value))
        return value;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SignalForgeError */ .G1('usage', '--vars (the vars input) is not a YAML mapping.', {
        fix: 'Give it as to dbt, with a space after each colon: `{schema: ci, days: 3}`.',
    });
}
/** `vars.yml` of dbt 1.12, which dbt_project.yml may read and a profile may not. */
async function readVarsFile(dir) {
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readYamlFile */ .kv)({ file: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(dir, 'vars.yml'), code: 'project-invalid' });
    return (0,_core_values_js__WEBPACK_IMPORTED_MODULE_5__/* .recordOf */ .zv)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_5__/* .recordOf */ .zv)(yaml?.value).vars);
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
    const set = (0,settings/* dbtSetting */.ze)(isInProject ? env : { ...env, ...(await (0,settings/* readDotEnv */.Bl)(env, cwd)) }, 'PROJECT_DIR');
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
        const yaml = await (0,yaml_file/* readYamlFile */.kv)({ file, code: 'project-invalid' }).catch(() => null);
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
