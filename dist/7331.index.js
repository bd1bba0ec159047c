export const id = 7331;
export const ids = [7331];
export const modules = {

/***/ 8748:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wk: () => (/* binding */ formatError),
/* harmony export */   ax: () => (/* binding */ worthShowing),
/* harmony export */   zc: () => (/* binding */ toReportedError)
/* harmony export */ });
/* harmony import */ var _core_error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64606);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37320);


function toReportedError(error) {
    return {
        code: error.code,
        tier: error.tier,
        what: error.message,
        where: error.where,
        why: _core_error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .ERROR_CATALOGUE */ .T[error.code].why,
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
        `ERROR: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(error.what)}`,
        ...error.violations.map((violation) => `  - ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(violation)}`),
        `  ↳ Remediation: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(error.fix)}`,
    ].join('\n');
}


/***/ }),

/***/ 37320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   UZ: () => (/* binding */ markdownCell),
/* harmony export */   eR: () => (/* binding */ terminalText),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

// Control characters, and the marks that reverse the direction of text.
const INVISIBLE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '&#8203;';
// GitHub finds mentions, references, links and emoji after it has removed backslashes.
const WOULD_AUTOLINK = /@(?=[\w-])|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;
const MARKUP = /[\\`*[\]|~$&<>]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** Text with no escape codes or control characters; line breaks stay. */
function terminalText(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(INVISIBLE, '');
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


/***/ }),

/***/ 87331:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatError: () => (/* reexport safe */ _errors_js__WEBPACK_IMPORTED_MODULE_0__.Wk),
/* harmony export */   toReportedError: () => (/* reexport safe */ _errors_js__WEBPACK_IMPORTED_MODULE_0__.zc),
/* harmony export */   worthShowing: () => (/* reexport safe */ _errors_js__WEBPACK_IMPORTED_MODULE_0__.ax)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8748);
















/***/ })

};
