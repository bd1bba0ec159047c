export const id = 8072;
export const ids = [8072];
export const modules = {

/***/ 72995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ marksSensitive)
/* harmony export */ });
const SENSITIVE = /restricted|confidential|sensitive|secret|\b(?:pii|phi)\b/i;
const DENIED = /^(non|not|un)|\.(none$|no[nt][ _-]?sensitive|unrestricted)/i;
/** Whether a tag or classification marks a column as sensitive. `PII.NonSensitive` does not. */
function marksSensitive(label) {
    return SENSITIVE.test(label) && !DENIED.test(label);
}


/***/ }),

/***/ 52806:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCatalog: () => (/* binding */ runCatalog)
});

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/catalog/catalog.js
/** The catalog could not answer. The message is a clause, and holds nothing that it sent. */
class CatalogError extends Error {
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/compiled/core/proxy.js
var proxy = __webpack_require__(12400);
;// CONCATENATED MODULE: ./.cache/compiled/catalog/http.js





const CATALOG_LIMITS = {
    requests: 1000,
    atOnce: 8,
    requestSeconds: 10,
    /** Counted only while a request is open. */
    totalSeconds: 90,
    replyBytes: 16_000_000,
};
const RETRY_MS = 500;
/** Not this one request, but the catalog as a whole: there is no use in sending more. */
class Outage extends CatalogError {
}
async function textOf(response, mostBytes) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of (response.body ?? [])) {
        bytes += chunk.length;
        if (bytes > mostBytes)
            throw new CatalogError(`a reply is larger than ${(0,words/* formatBytes */.z3)(mostBytes)}`);
        chunks.push(chunk);
    }
    return Buffer.concat(chunks).toString();
}
function refusal(status) {
    if (status === 401)
        return new Outage('it did not accept the token (HTTP 401)');
    if (status === 403)
        return new CatalogError('the token may not read this (HTTP 403)');
    // To follow it would hand the token to whatever host it names.
    if (status < 400)
        return new Outage(`it redirects elsewhere (HTTP ${status}); give its final address`);
    return new (status === 429 || status > 500 ? Outage : CatalogError)(`it answered HTTP ${status}`);
}
function createGet(base, token, host, limits = CATALOG_LIMITS) {
    const fetch = (0,proxy/* proxiedFetch */.i)(host.env);
    const inTurn = (0,p_limit/* default */.A)(limits.atOnce);
    const replies = new Map();
    let outage = null;
    let sent = 0;
    let waitedMs = 0;
    let waitedUntil = 0;
    async function send(path) {
        if (outage)
            throw outage;
        if (sent >= limits.requests)
            throw new Outage(`the run used up its ${(0,words/* formatNumber */.ZV)(limits.requests)} requests`);
        if (waitedMs > limits.totalSeconds * 1000)
            throw new Outage(`the run has waited ${limits.totalSeconds} seconds for it`);
        sent += 1;
        const started = performance.now();
        const timeout = AbortSignal.timeout(limits.requestSeconds * 1000);
        try {
            const response = await fetch(base + path, {
                headers: token === '' ? {} : { authorization: `Bearer ${token}` },
                redirect: 'manual',
                signal: AbortSignal.any([host.signal, timeout]),
            });
            return { status: response.status, text: await textOf(response, limits.replyBytes) };
        }
        catch (error) {
            if (error instanceof CatalogError)
                throw error;
            if (timeout.aborted)
                throw new Outage(`it gave no answer in ${limits.requestSeconds} seconds`);
            const { code } = (error.cause ?? {});
            return { status: 0, text: typeof code === 'string' ? ` (${code})` : '' };
        }
        finally {
            const now = performance.now();
            waitedMs += now - Math.max(started, waitedUntil);
            waitedUntil = now;
        }
    }
    async function ask(path) {
        let { status, text } = await send(path);
        if (!host.signal.aborted && (status === 0 || status === 429 || status >= 500)) {
            await (0,promises_.setTimeout)(RETRY_MS);
            ({ status, text } = await send(path));
        }
        if (status === 0)
            throw new Outage(`the connection failed${text}`);
        if (status !== 200 && status !== 404)
            throw refusal(status);
        return { found: status === 200, text };
    }
    return (path) => {
        const reply = replies.get(path) ??
            inTurn(() => ask(path).catch((error) => {
                if (error instanceof Outage)
                    outage ??= error;
                throw error;
            }));
        replies.set(path, reply);
        return reply;
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/sensitive-label.js
var sensitive_label = __webpack_require__(72995);
;// CONCATENATED MODULE: ./.cache/compiled/catalog/openmetadata/text.js
const ENTITIES = {
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
};
const BLOCK_TAG = /<\/?(?:p|br|div|li|ul|ol|h[1-6]|tr|td|th|table|tbody|blockquote|pre)(?:\s[^<>]*)?\/?>/gi;
const INLINE_TAG = /<\/?(?:a|b|i|u|s|em|strong|code|span|img)(?:\s+[\w-]+=[^<>]*)?\/?>/gi;
const LAST_CODE_POINT = 0x10ffff;
/** What an entity stands for: `amp`, `#34` or `#x22`. */
function characterOf(entity) {
    if (Object.hasOwn(ENTITIES, entity))
        return ENTITIES[entity];
    const point = /^#(\d+|x[\da-f]+)$/i.test(entity) ? Number(entity.replace('#', '0')) : NaN;
    const character = point <= LAST_CODE_POINT ? String.fromCodePoint(point) : '';
    return /^[\P{C}\s]$/u.test(character) ? character : undefined;
}
/** OpenMetadata's editor stores HTML; older and ingested descriptions are plain already. */
function plainText(description) {
    return (description ?? '')
        .replace(BLOCK_TAG, ' ')
        .replace(INLINE_TAG, '')
        .replace(/&(#?\w+);/g, (whole, name) => characterOf(name) ?? whole)
        .replace(/\s+/g, ' ')
        .trim();
}
/** A part with a dot in it is quoted. */
function fullName(parts) {
    return parts.map((part) => (part.includes('.') ? `"${part}"` : part)).join('.');
}
/** A column's own name, in lower case, from its full name and that of what holds it. */
function columnIn(holder, column) {
    const own = column.startsWith(`${holder}.`)
        ? column.slice(holder.length + 1)
        : column.slice(column.lastIndexOf('.') + 1);
    return own.replaceAll('"', '').toLowerCase();
}

;// CONCATENATED MODULE: ./.cache/compiled/catalog/openmetadata/lineage.js

/** The most that the server gives in one reply. */
const DEPTH = 3;
function assetOf({ id, type, name, displayName, fullyQualifiedName }) {
    const fullName = fullyQualifiedName ?? name ?? id;
    return {
        id,
        type,
        fullName,
        name: displayName || (type === 'table' ? fullName : name) || fullName,
    };
}
/** The edges of each asset that the reply has in full: not of those at its far end. */
function edgesIn({ entity, nodes, downstreamEdges }) {
    const alive = new Map([...nodes, entity].filter(({ deleted }) => !deleted).map((node) => [node.id, assetOf(node)]));
    const edgesOf = (from) => downstreamEdges.flatMap(({ fromEntity, toEntity, lineageDetails: details }) => {
        const to = fromEntity === from.id ? alive.get(toEntity) : undefined;
        if (!to)
            return [];
        const columns = (details?.columnsLineage ?? []).map(({ fromColumns, toColumn }) => ({
            from: fromColumns.map((column) => columnIn(from.fullName, column)),
            to: columnIn(to.fullName, toColumn ?? ''),
        }));
        const pipeline = details?.pipeline && !details.pipeline.deleted ? assetOf(details.pipeline) : null;
        return [{ to, pipeline, columns: columns.length > 0 ? columns : null }];
    });
    const edges = new Map();
    let level = [assetOf(entity)];
    for (let depth = 0; depth < DEPTH; depth += 1) {
        level = level.flatMap((asset) => {
            if (edges.has(asset.id))
                return [];
            const own = edgesOf(asset);
            edges.set(asset.id, own);
            return own.map(({ to }) => to);
        });
    }
    return edges;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
;// CONCATENATED MODULE: ./.cache/compiled/catalog/openmetadata/replies.js

/** Only the fields that we read. The server leaves out what is empty. */
const list = (item) => schemas/* array */.YOg(item)
    .nullish()
    .transform((items) => items ?? []);
const replies_text = schemas/* string */.YjP().nullish();
const tags = list(schemas/* object */.Ikc({ tagFQN: schemas/* string */.YjP() }));
const named = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    name: replies_text,
    displayName: replies_text,
    fullyQualifiedName: replies_text,
    deleted: schemas/* boolean */.zMY().nullish(),
});
const reference = named.extend({ type: schemas/* string */.YjP() });
const column = schemas/* lazy */.RZV(() => schemas/* object */.Ikc({ name: schemas/* string */.YjP(), description: replies_text, tags, children: list(column) }));
const tableReply = named.extend({ description: replies_text, tags, columns: schemas/* array */.YOg(column) });
const ownedReply = schemas/* object */.Ikc({ owners: list(reference) });
const contractReply = named.extend({
    semantics: list(schemas/* object */.Ikc({ name: replies_text, enabled: schemas/* boolean */.zMY().nullish() })),
    qualityExpectations: list(schemas/* object */.Ikc({ name: replies_text })),
});
const lineageReply = schemas/* object */.Ikc({
    entity: reference,
    nodes: list(reference),
    downstreamEdges: list(schemas/* object */.Ikc({
        fromEntity: schemas/* string */.YjP(),
        toEntity: schemas/* string */.YjP(),
        lineageDetails: schemas/* object */.Ikc({
            pipeline: reference.nullish(),
            columnsLineage: list(schemas/* object */.Ikc({ fromColumns: list(schemas/* string */.YjP()), toColumn: replies_text })),
        })
            .nullish(),
    })),
});

;// CONCATENATED MODULE: ./.cache/compiled/catalog/openmetadata/index.js






/** Where each type of asset is read, for its owners. */
const COLLECTIONS = new Map([
    ...['table', 'dashboard', 'pipeline', 'mlmodel', 'topic', 'container', 'chart', 'metric'].map((type) => [type, `${type}s`]),
    ['dashboardDataModel', 'dashboard/datamodels'],
    ['searchIndex', 'searchIndexes'],
    ['apiEndpoint', 'apiEndpoints'],
]);
const TABLE_FIELDS = 'fields=columns,tags,owners';
/** A tag that a classifier only suggests counts too: to hide a column in error costs little. */
const isTagged = ({ tags }) => tags.some(({ tagFQN }) => (0,sensitive_label/* marksSensitive */.Z)(tagFQN) || /^PersonalData\./i.test(tagFQN));
function columnsOf(column, prefix, inherits) {
    const name = prefix + column.name;
    const tagged = inherits || isTagged(column);
    const fields = column.children.flatMap((child) => columnsOf(child, `${name}.`, tagged));
    // A struct holds the values of its fields.
    const sensitive = tagged || fields.some((field) => field.sensitive);
    return [{ name, description: plainText(column.description), sensitive }, ...fields];
}
/** `fold` gives a name as the warehouse stores it, which is how the catalog learnt it. */
function openMetadata(get, service, fold) {
    const edges = new Map();
    const byName = (collection, name) => `/${collection}/name/${encodeURIComponent(name)}`;
    async function read(path, schema) {
        const { found, text } = await get(path);
        if (!found)
            return null;
        try {
            return schema.parse(JSON.parse(text));
        }
        catch {
            throw new CatalogError('its reply is not in the form of OpenMetadata’s API; check the address');
        }
    }
    const namesOf = ({ database, schema, identifier }) => {
        const parts = [database ?? 'default', schema, identifier];
        return [...new Set([parts.map(fold), parts].map((each) => fullName([service, ...each])))];
    };
    return {
        name: 'OpenMetadata',
        namesOf,
        async table(place) {
            for (const name of namesOf(place)) {
                const table = await read(`${byName('tables', name)}?${TABLE_FIELDS}`, tableReply);
                if (table === null || table.deleted)
                    continue;
                return {
                    ...assetOf({
                        ...table,
                        type: 'table',
                        fullyQualifiedName: table.fullyQualifiedName ?? name,
                    }),
                    description: plainText(table.description),
                    columns: table.columns.flatMap((column) => columnsOf(column, '', isTagged(table))),
                };
            }
            return null;
        },
        async checkSettings() {
            const { found, text } = await get(byName('services/databaseServices', fullName([service])));
            if (found)
                return;
            if (/databaseService instance/i.test(text))
                throw new CatalogError(`it has no database service ${(0,words/* code */.aY)(service)}`);
            if (!text.trimStart().startsWith('{'))
                throw new CatalogError('its API is not at that address');
        },
        async contract(table) {
            const query = `entityId=${encodeURIComponent(table.id)}&entityType=table`;
            const contract = await read(`/dataContracts/entity?${query}`, contractReply);
            if (contract === null || contract.deleted)
                return null;
            const { found, text } = await get(`/dataContracts/${encodeURIComponent(contract.id)}/odcs/yaml`);
            if (!found)
                throw new CatalogError('it cannot export the contract, as 1.12 and later do');
            const otherRules = [
                ...contract.semantics.filter(({ enabled }) => enabled !== false),
                // Only newer servers export the contract's test cases as rules.
                ...contract.qualityExpectations.filter(({ name }) => !name || !text.includes(name)),
            ].map(({ name }) => name ?? 'unnamed');
            return { name: contract.displayName || contract.name || table.name, text, otherRules };
        },
        async edgesFrom({ id, type, fullName: name }) {
            if (!edges.has(id)) {
                const path = `${byName(`lineage/${encodeURIComponent(type)}`, name)}?upstreamDepth=0&downstreamDepth=${DEPTH}`;
                const lineage = await read(path, lineageReply);
                for (const [from, own] of lineage ? edgesIn(lineage) : [])
                    edges.set(from, own);
            }
            return edges.get(id) ?? [];
        },
        async owners({ type, fullName: name }) {
            const collection = COLLECTIONS.get(type);
            if (collection === undefined)
                return [];
            const fields = type === 'table' ? TABLE_FIELDS : 'fields=owners';
            const owned = await read(`${byName(collection, name)}?${fields}`, ownedReply);
            return (owned?.owners ?? []).flatMap(({ deleted, displayName, name: login }) => deleted ? [] : displayName || login || []);
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/catalog/index.js





function problemWith(url, service) {
    if (url === '')
        return `${(0,words/* code */.aY)('OPENMETADATA_URL')} is not set`;
    if (service === '')
        return `${(0,words/* code */.aY)('OPENMETADATA_SERVICE')} is not set`;
    const isHttp = /^https?:\/\/[^@?#]+$/i.test(url) && URL.canParse(url);
    return isHttp
        ? null
        : `${(0,words/* code */.aY)('OPENMETADATA_URL')} is not an address such as https://catalog.example.com`;
}
/** Settings that are only half given are like an outage: someone relies on tags that we cannot read. */
function openCatalog(settings, host, fold) {
    const [url = '', token = '', service = ''] = ['URL', 'TOKEN', 'SERVICE'].map((name) => settings[`OPENMETADATA_${name}`]?.trim());
    host.secrets.add(token);
    const problem = problemWith(url, service);
    // People copy the address with or without the API's own path.
    const base = `${url.replace(/(\/api(\/v1)?)?\/*$/, '')}/api/v1`;
    const get = problem === null
        ? createGet(base, token, host)
        : () => Promise.reject(new CatalogError(problem));
    return openMetadata(get, service, fold);
}

// EXTERNAL MODULE: ./.cache/compiled/warehouse/list.js + 51 modules
var warehouse_list = __webpack_require__(87117);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/catalog/run-catalog.js


function runCatalog({ host, project }, settings, state) {
    const { manifest } = project;
    const dialect = (0,warehouse_list/* dialectFor */.Sw)(manifest.adapterType);
    const catalog = openCatalog(settings, host, (name) => dialect.fold(name));
    const notes = new Set();
    const failures = new Set();
    const inProduction = (node) => state?.node(node.uniqueId) ?? node;
    return {
        catalog,
        manifest,
        state,
        notes,
        inProduction,
        note: (sentence) => void notes.add(sentence),
        tableOf: (node) => inProduction(node).materialized === 'ephemeral'
            ? Promise.resolve(null)
            : catalog.table(inProduction(node)),
        async attempt(work, lacks) {
            try {
                return await work();
            }
            catch (error) {
                if (!(error instanceof CatalogError))
                    throw error;
                // One outage fails every later request too, and is told once.
                if (failures.has(error.message))
                    return null;
                failures.add(error.message);
                const sentence = host.secrets.hide(`${catalog.name} could not be read: ${error.message}. ${lacks}`);
                notes.add(sentence);
                host.warn(sentence);
                return null;
            }
        },
    };
}


/***/ }),

/***/ 49567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ai: () => (/* binding */ number)
/* harmony export */ });
/* unused harmony exports string, boolean, bigint, date */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42047);


function string(params) {
    return core._coercedString(schemas.ZodString, params);
}
function number(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedNumber */ .qG(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodNumber */ .rSt, params);
}
function boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}


/***/ })

};
