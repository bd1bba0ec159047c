export const id = 6329;
export const ids = [6329];
export const modules = {

/***/ 26329:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NO_FILES: () => (/* binding */ NO_FILES),
/* harmony export */   openRepository: () => (/* binding */ openRepository),
/* harmony export */   parseDocument: () => (/* binding */ parseDocument)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12577);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18750);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97777);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20737);







const INVALID = 'contract-invalid';
function parseDocument(file, text, uniqueKeys = true) {
    const { document, lineOf } = (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(text, { file, code: INVALID, uniqueKeys });
    (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .visit */ .YR)(document, {
        Scalar(_, scalar) {
            if (['number', 'boolean'].includes(typeof scalar.value))
                scalar.value = scalar.source;
        },
    });
    return { file, lineOf, value: document.toJS({ maxAliasCount: -1 }) };
}
function readText(root, file) {
    try {
        (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkSize */ .C1)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)).size, _core_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.yamlBytes, file);
        return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)), file, INVALID).text;
    }
    catch (cause) {
        if (cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SignalForgeError */ .G1)
            throw cause;
        const what = `Cannot read ${file}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(cause)}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SignalForgeError */ .G1(INVALID, what, { where: file, cause });
    }
}
const OUTSIDE = 'is outside the repository';
const leaves = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) || path.split(/[\\/]/)[0] === '..';
/** A pull request writes these paths, so neither `..` nor a link may lead out of the checkout. */
function refusal(root, file) {
    let real;
    try {
        real = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(root), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)));
    }
    catch {
        return 'does not exist';
    }
    if (leaves(real) || real.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('.git'))
        return OUTSIDE;
    return /\.(ya?ml|json)$/i.test(real) ? null : 'is not a YAML or JSON file';
}
function openRepository(root) {
    const followed = new Set();
    const documents = new Map();
    return {
        followed,
        text: (file) => readText(root, file),
        mentions(file, word) {
            try {
                const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file));
                return bytes.includes(word) || bytes.includes([...word].join('\0'));
            }
            catch {
                // Reading it as text will say what is wrong.
                return true;
            }
        },
        follow(from, path) {
            if (/^([a-z][a-z\d+.-]*:|[\\/])/i.test(path))
                return 'is not a path relative to this file';
            const file = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(from), path.replaceAll('\\', '/'));
            if (leaves(file))
                return OUTSIDE;
            followed.add(file);
            const refused = refusal(root, file);
            if (refused !== null)
                return refused;
            const document = documents.get(file) ?? parseDocument(file, readText(root, file));
            documents.set(file, document);
            return document;
        },
    };
}
/** For a contract that came from elsewhere, and has no files beside it. */
const NO_FILES = {
    followed: new Set(),
    text: () => '',
    mentions: () => false,
    follow: () => 'is not part of this contract',
};


/***/ })

};
