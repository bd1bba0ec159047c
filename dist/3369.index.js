export const id = 3369;
export const ids = [3369];
export const modules = {

/***/ 53369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTemplate: () => (/* binding */ renderTemplate)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var nunjucks__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18115);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92253);
/* harmony import */ var _builtins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81646);





const TAG = /\{\{.*?\}\}|\{%.*?%\}/gs;
const STRING_OR_SLICE = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\[\s*(-?\d+)?\s*:\s*(-?\d+)?\s*\]/gs;
const { parser } = nunjucks__WEBPACK_IMPORTED_MODULE_1__;
/**
 * nunjucks only parses: its own renderer has JavaScript's semantics, and lets a template run
 * any code. As in dbt, a template that is one expression keeps that expression's type.
 */
function renderTemplate(template, context) {
    const variables = new Map([
        ['True', true],
        ['False', false],
        ['None', null],
        ['target', context.target],
    ]);
    const pieces = run(parse(template.replace(/\r?\n$/, '')), {
        functions: (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .functionsFor */ .xu)(context),
        variables,
    });
    return pieces.length === 1 && pieces[0] !== undefined ? pieces[0] : pieces.map(_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx).join('');
}
/** nunjucks has no syntax for slices, so `x[1:3]` is read as a method call. */
function withSliceCalls(tag) {
    return tag.replace(STRING_OR_SLICE, (match, start, end) => match.startsWith('[') ? `.slice(${start ?? 0}, ${end ?? 'none'})` : match);
}
function parse(template) {
    try {
        return parser.parse(template.replace(TAG, withSliceCalls));
    }
    catch {
        throw new Error('its Jinja has a syntax error');
    }
}
function run(node, scope) {
    switch (node?.typename) {
        case undefined:
            return [];
        case 'Root':
        case 'NodeList':
            return node.children.flatMap((child) => run(child, scope));
        case 'Output':
            return node.children.map((child) => evaluate(child, scope)).filter((piece) => piece !== '');
        case 'If':
            return run((0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(evaluate(node.cond, scope)) ? node.body : node.else_, scope);
        case 'Set':
            if (!node.value)
                throw unsupported('a block assignment');
            scope.variables.set(node.targets[0]?.value, evaluate(node.value, scope));
            return [];
        default:
            throw unsupported(`the tag ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(node?.typename.toLowerCase() ?? '')}`);
    }
}
const OPERATORS = {
    Concat: (a, b) => (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(a) + (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(b),
    Add: (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(a) + (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(b)),
    Sub: (a, b) => Number(a) - Number(b),
    Mul: (a, b) => Number(a) * Number(b),
    Div: (a, b) => Number(a) / Number(b),
    FloorDiv: (a, b) => Math.floor(Number(a) / Number(b)),
    Mod: (a, b) => (typeof a === 'string' ? a.replace('%s', () => (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(b)) : Number(a) % Number(b)),
    Pow: (a, b) => Number(a) ** Number(b),
    In(item, whole) {
        if ((0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(whole))
            return Object.hasOwn(whole, (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(item));
        return Array.isArray(whole) ? whole.includes(item) : (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(whole).includes((0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(item));
    },
    '==': node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual,
    '!=': (a, b) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(a, b),
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
};
function evaluate(node, scope) {
    const of = (child) => evaluate(child, scope);
    switch (node.typename) {
        case 'TemplateData':
        case 'Literal':
            return node.value;
        case 'Symbol':
            return scope.variables.get(node.value);
        case 'Group':
            return node.children.length === 1 ? node.children.map(of)[0] : node.children.map(of);
        case 'Array':
            return node.children.map(of);
        case 'Dict':
        case 'KeywordArgs':
            return Object.fromEntries(node.children.map(({ key, value }) => [(0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(key.value), of(value)]));
        case 'LookupVal':
            return itemOf(of(node.target), of(node.val));
        case 'InlineIf':
            if ((0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(of(node.cond)))
                return of(node.body);
            return node.else_ ? of(node.else_) : undefined;
        case 'Or':
        case 'And': {
            const left = of(node.left);
            return (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(left) === (node.typename === 'Or') ? left : of(node.right);
        }
        case 'Not':
            return !(0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(of(node.target));
        case 'Neg':
            return -Number(of(node.target));
        case 'Compare':
            return node.ops.every(({ type, expr }, index) => pick(OPERATORS, type, 'the operator')(of((node.ops[index - 1] ?? node).expr), of(expr)));
        case 'Is':
            return pick(_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .TESTS */ .mp, (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(node.right.value).toLowerCase(), 'the test')([of(node.left)], {});
        case 'Filter':
        case 'FunCall':
            return call(node, scope);
        default:
            return pick(OPERATORS, node.typename, 'the expression')(of(node.left), of(node.right));
    }
}
function call({ typename, name, args }, scope) {
    const values = args.children.map((child) => evaluate(child, scope));
    const keywords = args.children.at(-1)?.typename === 'KeywordArgs' ? (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(values.pop()) : {};
    if (typename === 'Filter')
        return pick(_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .FILTERS */ .SC, name.value, 'the filter')(values, keywords);
    if (name.typename !== 'LookupVal') {
        return pick(scope.functions, name.value, 'the function')(values, keywords);
    }
    const method = pick(_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .METHODS */ .J8, name.val.value, 'the method');
    return method([evaluate(name.target, scope), ...values], keywords);
}
function itemOf(whole, key) {
    if (whole === undefined)
        throw unsupported('a variable that is not defined');
    const isSequence = typeof whole === 'string' || Array.isArray(whole);
    return isSequence && typeof key === 'number' ? whole.at(key) : (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(whole), (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(key));
}
function pick(table, name, kind) {
    const found = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(table, (0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(name));
    if (found === undefined)
        throw unsupported(`${kind} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_builtins_js__WEBPACK_IMPORTED_MODULE_2__/* .str */ .gx)(name))}`);
    return found;
}
function unsupported(what) {
    return new Error(`its Jinja uses ${what}, which SignalForge cannot evaluate`);
}


/***/ })

};
