export const id = 1694;
export const ids = [1694];
export const modules = {

/***/ 61694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  odcsContracts: () => (/* binding */ odcsContracts),
  readOdcs: () => (/* binding */ readOdcs)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/documents.js
var documents = __webpack_require__(26329);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/odcs-properties.js
var odcs_properties = __webpack_require__(29042);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/odcs-quality.js
var odcs_quality = __webpack_require__(45846);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/values.js
var formats_values = __webpack_require__(78993);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs-relationships.js




const physicalName = ({ physicalName: physical, name }) => (0,values/* stringsOf */.iw)(physical ?? name)
    .join('')
    .trim();
/** Reads `schema/<id>/properties/<id>` and `<name>.<name>`. The latter may name any table. */
function endIn(contract, reference) {
    const byId = /^\/?schema\//.test(reference);
    const steps = byId
        ? reference
            .replace(/^\//, '')
            .split('/')
            .filter((_, index) => index % 2 === 1)
        : reference.replace(/^\//, '').split('.');
    const names = [];
    let items = (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(contract).schema).map(values/* recordOf */.zv);
    for (const step of steps) {
        const item = items.find(({ id }) => byId && id === step) ??
            items.find((each) => [...(0,values/* stringsOf */.iw)(each.name), physicalName(each)].some((name) => (0,words/* sameName */.q)(name, step)));
        if (!item && byId)
            return null;
        names.push(item ? physicalName(item) : step);
        items = (0,values/* listOf */.c3)(item?.properties).map(values/* recordOf */.zv);
    }
    const [table, ...column] = names;
    return table && column.length > 0 ? { table, column: column.join('.') } : null;
}
/** A sentence where the reference leads nowhere. */
function resolve(reference, source, repository) {
    const hash = reference.indexOf('#');
    let contract = source.valueAt([]);
    if (hash > 0) {
        const path = reference.slice(0, hash);
        try {
            const other = repository.follow(source.file, path);
            if (typeof other === 'string')
                return `${(0,words/* code */.aY)(path)} ${other}.`;
            contract = other.value;
        }
        catch (error) {
            if (!(error instanceof errors/* SignalForgeError */.G1))
                throw error;
            return error.message;
        }
    }
    return endIn(contract, reference.slice(hash + 1).trim()) ?? `${(0,words/* code */.aY)(reference)} names no column.`;
}
/** The relationships of one table and of its columns, at any depth. */
function relationshipRules(source, repository, index) {
    const ownTable = physicalName((0,values/* recordOf */.zv)(source.valueAt(['schema', index])));
    function assertionOf({ type = 'foreignKey', from, to }, column) {
        const skipped = (why) => (0,formats_values/* unsupported */.qO)('a relationship', why);
        if (type !== 'foreignKey')
            return skipped(`Only ${(0,words/* code */.aY)('foreignKey')} can be checked.`);
        const endsOf = (side) => (0,values/* stringsOf */.iw)(side).map((reference) => resolve(reference, source, repository));
        const sides = [column === null ? endsOf(from) : [{ table: ownTable, column }], endsOf(to)];
        const problem = sides.flat().find((end) => typeof end === 'string');
        if (problem !== undefined)
            return skipped(problem);
        const [children = [], parents = []] = sides;
        const [parent] = parents;
        if (!parent || children.length === 0)
            return skipped(`It needs ${(0,words/* code */.aY)('from')} and ${(0,words/* code */.aY)('to')}.`);
        if (children.some(({ table }) => table !== ownTable))
            return skipped('It starts at another table.');
        if (parents.some(({ table }) => table !== parent.table))
            return skipped('It leads to several tables.');
        return {
            kind: 'references',
            columns: children.map((end) => end.column),
            to: (0,formats_values/* tableIn */.sV)(parent.table),
            fields: parents.map((end) => end.column),
        };
    }
    function rulesUnder(at, column) {
        const { relationships, properties } = (0,values/* recordOf */.zv)(source.valueAt(at));
        return [
            ...[relationships ?? []]
                .flat()
                .map((each, position) => source.rule([...at, 'relationships', position], column, assertionOf((0,values/* recordOf */.zv)(each), column))),
            ...(0,values/* listOf */.c3)(properties).flatMap((each, position) => {
                const name = physicalName((0,values/* recordOf */.zv)(each));
                return rulesUnder([...at, 'properties', position], column === null ? name : `${column}.${name}`);
            }),
        ];
    }
    return rulesUnder(['schema', index], null);
}

// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/source.js
var source = __webpack_require__(54622);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs.js









const object = schemas/* object */.Ikc({
    name: formats_values/* tableName */.Cm,
    physicalName: formats_values/* tableName */.Cm.nullish(),
    properties: (0,formats_values/* listOf */.c3)(odcs_properties/* property */.MZ),
    quality: (0,formats_values/* listOf */.c3)(odcs_quality/* qualityRule */.I),
});
const serviceLevel = schemas/* object */.Ikc({
    property: formats_values/* name */.UU,
    value: schemas/* string */.YjP().nullable(),
    unit: formats_values/* name */.UU.nullish(),
    element: formats_values/* name */.UU.nullish(),
});
const contract = schemas/* object */.Ikc({
    apiVersion: formats_values/* name */.UU.refine((version) => /^v?3\b/i.test(version), 'must be a version 3 of the standard'),
    kind: formats_values/* name */.UU.refine((kind) => (0,words/* sameName */.q)(kind, 'DataContract'), 'must be DataContract'),
    status: formats_values/* name */.UU,
    team: schemas/* unknown */.L5J().optional(),
    schema: (0,formats_values/* listOf */.c3)(object),
    slaDefaultElement: formats_values/* name */.UU.nullish(),
    slaProperties: (0,formats_values/* listOf */.c3)(serviceLevel),
});
const NOT_IN_FORCE = /^(proposed|draft|retired)$/i;
const OBJECT_KEYS = [
    ...Object.keys(object.shape),
    ...['relationships', 'logicalType', 'physicalType', 'dataGranularityDescription'],
    ...['authoritativeDefinitions', 'customProperties'],
];
/** The standard has no rules at the top of a file, but OpenMetadata exports `quality` there. */
function topLevelRules(source, { schema }) {
    const quality = (0,formats_values/* listOf */.c3)(odcs_quality/* qualityRule */.I).safeParse(source.valueAt(['quality'])).data;
    const runs = quality !== undefined && schema.length === 1;
    const misplaced = [...(runs ? [] : ['quality']), 'relationships', 'properties'].filter((key) => (0,values/* listOf */.c3)(source.valueAt([key])).length > 0);
    const why = `It belongs under a table in ${(0,words/* code */.aY)('schema')}.`;
    return [
        ...(runs ? (0,odcs_properties/* qualityRules */.BW)(source, [], null, { quality }) : []),
        ...misplaced.map((key) => source.rule([key], null, (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(key), why))),
    ];
}
function readOdcs(file, repository) {
    return odcsContracts((0,source.sourceOf)((0,documents.parseDocument)(file, repository.text(file))), repository);
}
function odcsContracts(source, repository) {
    const parsed = source.parse(contract);
    return parsed.schema.map((one, index) => {
        const at = ['schema', index];
        const rules = [
            ...one.properties.flatMap((each, position) => (0,odcs_properties/* propertyRules */.Hk)(source, [...at, 'properties', position], each)),
            ...primaryKey(source, index, one),
            ...(0,odcs_properties/* qualityRules */.BW)(source, at, null, one),
            ...relationshipRules(source, repository, index),
            ...latencyRules(source, parsed, one),
            ...source.otherKeys(at, null, OBJECT_KEYS),
            ...topLevelRules(source, parsed),
        ];
        return {
            file: source.file,
            ...(0,formats_values/* tableIn */.sV)(one.physicalName ?? one.name),
            owner: teamOwner(parsed.team),
            rules: NOT_IN_FORCE.test(parsed.status) ? [] : rules,
            sensitive: one.properties.flatMap((each) => (0,odcs_properties/* sensitiveIn */.oD)(each)),
        };
    });
}
/** A team is a list of members in 3.0, and a block with a name and members in 3.1. */
function teamOwner(team) {
    const members = (0,values/* listOf */.c3)(Array.isArray(team) ? team : (0,values/* recordOf */.zv)(team).members).map(values/* recordOf */.zv);
    const owner = members.find(({ role, dateOut }) => /owner/i.test(String(role)) && !dateOut);
    return (0,formats_values/* ownerIn */.f6)(owner) ?? (0,formats_values/* ownerIn */.f6)(team);
}
function primaryKey(source, index, { properties }) {
    const columns = properties.filter((one) => one.primaryKey).map(odcs_properties/* columnOf */.uV);
    if (columns.length === 0)
        return [];
    const first = properties.findIndex((one) => one.primaryKey);
    const at = ['schema', index, 'properties', first, 'primaryKey'];
    const column = columns.length === 1 ? columns.join() : null;
    return [source.rule(at, column, { kind: 'primary-key', columns })];
}
/** Other service levels, such as retention and support hours, say nothing of the rows. */
function latencyRules(source, parsed, one) {
    return parsed.slaProperties.flatMap(({ property: kind, value, unit, element }, index) => {
        if (!/^(latency|ly|freshness)$/i.test(kind))
            return [];
        const seconds = (0,formats_values/* secondsIn */.zj)(`${value ?? ''}${unit ?? ''}`);
        const assertion = seconds
            ? { kind: 'freshness', seconds }
            : (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(kind), 'Its value and unit do not make a length of time.');
        const elements = (element ?? parsed.slaDefaultElement)?.split(',') ?? [one.name];
        const at = ['slaProperties', index];
        return elements
            .map((each) => each.trim())
            .flatMap((each) => {
            if (parsed.schema.some((table) => elementColumn(each, table).length > 0)) {
                return elementColumn(each, one).map((column) => source.rule(at, column, assertion));
            }
            const why = `Its element, ${(0,words/* code */.aY)(each)}, is not in the contract.`;
            return [source.rule(at, null, (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(kind), why))];
        });
    });
}
/** The column that `table.column` or `column` names here; null for the table; none for another's. */
function elementColumn(element, one) {
    const isTable = (text) => (0,words/* sameName */.q)(text, one.name) || (0,words/* sameName */.q)(text, one.physicalName ?? '');
    if (isTable(element))
        return [null];
    const dot = element.lastIndexOf('.');
    const column = element.slice(dot + 1);
    const listed = one.properties.find((each) => (0,words/* sameName */.q)(each.name, column));
    if (dot === -1)
        return listed ? [(0,odcs_properties/* columnOf */.uV)(listed)] : [];
    return isTable(element.slice(0, dot)) ? [listed ? (0,odcs_properties/* columnOf */.uV)(listed) : column] : [];
}


/***/ })

};
