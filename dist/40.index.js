export const id = 40;
export const ids = [40];
export const modules = {

/***/ 40:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readWitboost: () => (/* binding */ readWitboost)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42047);
/* harmony import */ var _core_sensitive_label_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72995);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92253);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26329);
/* harmony import */ var _odcs_properties_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29042);
/* harmony import */ var _odcs_quality_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45846);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54622);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78993);









const ownFields = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    name: _values_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU,
    dataType: _values_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU.nullish(),
    dataLength: _values_js__WEBPACK_IMPORTED_MODULE_5__/* .number */ .ai.nullish().catch(null),
    constraint: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullish(),
    tags: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_6__/* .unknown */ .L5J()),
    quality: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(_odcs_quality_js__WEBPACK_IMPORTED_MODULE_3__/* .qualityRule */ .I),
});
const column = zod__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZV(() => ownFields.extend({ children: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(column) }));
const dataContract = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ schema: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(column), quality: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(_odcs_quality_js__WEBPACK_IMPORTED_MODULE_3__/* .qualityRule */ .I) });
/** Types are compared by meaning, so their details are left aside. */
const COLUMN_KEYS = [
    ...Object.keys(ownFields.shape),
    ...['children', 'businessTerms', 'fullyQualifiedName', 'ordinalPosition', 'dataTypeDisplay'],
    ...['arrayDataType', 'precision', 'scale'],
];
const CONTRACT_KEYS = [
    ...Object.keys(dataContract.shape),
    ...['SLA', 'endpoint', 'termsAndConditions', 'dataSharingAgreement', 'dataSharingAgreements'],
    ...['biTempBusinessTs', 'biTempWriteTs'],
];
const constraintOf = (one) => one.constraint?.trim().toUpperCase().replace(/\s+/g, '_') ?? '';
function columnRules(source, at, one, prefix = '') {
    const path = prefix + one.name;
    const rules = [source.rule(at, path, { kind: 'exists' })];
    const add = (key, assertion) => void rules.push(source.rule([...at, key], path, assertion));
    if (one.dataType)
        add('dataType', { kind: 'type', names: [one.dataType] });
    if (one.dataLength && /char|text|string/i.test(one.dataType ?? '')) {
        add('dataLength', (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .every */ .Si)({ kind: 'length', is: '<=', value: one.dataLength }));
    }
    const constraint = constraintOf(one);
    if (constraint === 'NOT_NULL')
        add('constraint', { kind: 'not-null' });
    else if (constraint === 'UNIQUE')
        add('constraint', { kind: 'unique', columns: [path] });
    else if (!/^(|NULL|\(?NO_?CONSTRAINT\)?)$/.test(constraint) &&
        (prefix || constraint !== 'PRIMARY_KEY')) {
        add('constraint', (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupported */ .qO)(`the constraint ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(constraint)}`));
    }
    return [
        ...rules,
        ...(0,_odcs_properties_js__WEBPACK_IMPORTED_MODULE_2__/* .qualityRules */ .BW)(source, at, path, one),
        ...source.otherKeys(at, path, COLUMN_KEYS),
        ...one.children.flatMap((child, index) => columnRules(source, [...at, 'children', index], child, `${path}.`)),
    ];
}
/** Several columns marked `PRIMARY_KEY` are one key together. */
function primaryKey(source, at, schema) {
    const isKey = (one) => constraintOf(one) === 'PRIMARY_KEY';
    const columns = schema.filter(isKey).map((one) => one.name);
    if (columns.length === 0)
        return [];
    const place = [...at, 'schema', schema.findIndex(isKey), 'constraint'];
    return [
        source.rule(place, columns.length === 1 ? columns.join() : null, {
            kind: 'primary-key',
            columns,
        }),
    ];
}
/** Rows may be `timeliness` late on arrival, and then wait `intervalOfChange` for the next load. */
function freshnessRules(source, at) {
    const { intervalOfChange, timeliness } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(source.valueAt([...at, 'SLA']));
    const times = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw)([intervalOfChange, timeliness]).filter(Boolean).map(_values_js__WEBPACK_IMPORTED_MODULE_5__/* .secondsIn */ .zj);
    if (times.length === 0)
        return [];
    const [interval, lateness] = times;
    const assertion = interval && lateness
        ? { kind: 'freshness', seconds: interval + lateness }
        : (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupported */ .qO)(`the ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)('SLA')}`, `It needs both ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)('intervalOfChange')} and ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)('timeliness')}, as times such as "2 hours".`);
    const [written = null] = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw)(source.valueAt([...at, 'biTempWriteTs']));
    return [{ ...source.rule([...at, 'SLA'], written, assertion), advisory: true }];
}
function sensitiveIn(one, prefix = '') {
    const fields = one.children.flatMap((child) => sensitiveIn(child, `${prefix}${one.name}.`));
    const labels = one.tags.flatMap((tag) => (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(tag).tagFQN ?? tag));
    return labels.some(_core_sensitive_label_js__WEBPACK_IMPORTED_MODULE_8__/* .marksSensitive */ .Z) || fields.length > 0 ? [prefix + one.name, ...fields] : [];
}
/** Each technology has its own keys. The view is the port; dbt may build only the table below it. */
function tablesOf(specific) {
    const { viewNameOP, viewName, view, tableName, table, sourceTable, ...rest } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(specific);
    const [schema] = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw)([rest.schema, rest.schemaName, rest.dataset]);
    return [viewNameOP, viewName, view, tableName, table, sourceTable]
        .flatMap((each) => (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(each).name ?? each))
        .filter((each) => each.trim() !== '')
        .map((each) => (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .tableIn */ .sV)(each.trim(), schema));
}
function portContracts(source, port, owner) {
    const { components, specific, name: title, dataContract: given } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(source.valueAt(port));
    const inner = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(components).flatMap((_, index) => portContracts(source, [...port, 'components', index], owner));
    if (given == null)
        return inner;
    const at = [...port, 'dataContract'];
    const parsed = source.parse(dataContract, at);
    const lookups = tablesOf(specific);
    if (lookups.length + parsed.schema.length + parsed.quality.length === 0)
        return inner;
    const rules = [
        ...parsed.schema.flatMap((one, index) => columnRules(source, [...at, 'schema', index], one)),
        ...primaryKey(source, at, parsed.schema),
        ...(0,_odcs_properties_js__WEBPACK_IMPORTED_MODULE_2__/* .qualityRules */ .BW)(source, at, null, parsed),
        ...freshnessRules(source, at),
        ...source.otherKeys(at, null, CONTRACT_KEYS),
    ];
    const named = lookups[0] ?? { table: (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw)(title)[0] ?? 'an output port', schema: null };
    const sensitive = parsed.schema.flatMap((one) => sensitiveIn(one));
    return [{ file: source.file, ...named, lookups, owner, rules, sensitive }, ...inner];
}
/** Only Witboost can fill a template in. Its table is known if it is written out. */
function templateContract(file, text) {
    const why = 'It is a Witboost template. Commit the rendered descriptor beside it.';
    const lookups = [
        ...text.matchAll(/^\s*(?:tableName|viewName|table):\s*["']?([\w.]+)["']?\s*$/gm),
    ].map(([, table = '']) => (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .tableIn */ .sV)(table));
    const rule = { file, line: 1, column: null, assertion: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupported */ .qO)('the whole contract', why) };
    return {
        file,
        table: file,
        schema: null,
        lookups,
        unread: why,
        owner: null,
        rules: [rule],
        sensitive: [],
    };
}
/** Backstage allows several documents in one file. Each keeps its lines by starting with blank ones. */
function documentsIn(text) {
    let linesBefore = 0;
    return text.split(/^(?=---(?:\s|$))/m).map((part) => {
        const padded = '\n'.repeat(linesBefore) + part;
        linesBefore += part.split('\n').length - 1;
        return padded;
    });
}
const HAS_CONTRACT = /^[^#\n]*\bdataContract["']?\s*:/m;
const IS_TEMPLATE = /^%SKELETON|\$\{\{\s*(?:values|parameters)\./;
/** Most files of these names are not Witboost's, and are left unparsed. */
function readWitboost(file, repository) {
    const text = repository.mentions(file, 'dataContract') ? repository.text(file) : '';
    if (!HAS_CONTRACT.test(text))
        return [];
    if (IS_TEMPLATE.test(text))
        return [templateContract(file, text)];
    return documentsIn(text)
        .filter((part) => HAS_CONTRACT.test(part))
        .flatMap((part) => {
        // Witboost lets the last of two equal keys win.
        const source = (0,_source_js__WEBPACK_IMPORTED_MODULE_4__.sourceOf)((0,_documents_js__WEBPACK_IMPORTED_MODULE_1__.parseDocument)(file, part, false));
        const owners = [['spec', 'owner'], ['dataProductOwner'], ['dataProduct', 'dataProductOwner']];
        const owner = owners.map((path) => (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .ownerIn */ .f6)(source.valueAt(path))).find(Boolean) ?? null;
        // In `catalog-info.yaml`, in a provisioning request, and in a descriptor.
        return [['spec', 'mesh'], ['dataProduct'], []].flatMap((at) => portContracts(source, at, owner));
    });
}


/***/ })

};
