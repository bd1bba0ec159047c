export const id = 935;
export const ids = [935];
export const modules = {

/***/ 34254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ MAX_HASH),
/* harmony export */   Mj: () => (/* binding */ backslashEscaped),
/* harmony export */   S0: () => (/* binding */ literalWith),
/* harmony export */   UN: () => (/* binding */ doubleQuoted),
/* harmony export */   dD: () => (/* binding */ wordSet),
/* harmony export */   f3: () => (/* binding */ singleQuoted),
/* harmony export */   i8: () => (/* binding */ kindsFrom)
/* harmony export */ });
const MAX_HASH = 2 ** 31 - 1;
function wordSet(words) {
    return new Set(words.trim().split(/\s+/));
}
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


/***/ }),

/***/ 31651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ loadDuckDb)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/pinned.js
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

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/load.js








const INSTALL = 'npm ci --ignore-scripts --include=optional --no-audit --no-fund';
const INSTALL_TIMEOUT_MS = 180_000;
/** Not an import: the native package is too large to bundle. Null where it is not installed. */
function requireFrom(location) {
    try {
        return (0,external_node_module_.createRequire)(location)(DUCKDB_PACKAGE);
    }
    catch (error) {
        if (error.code === 'MODULE_NOT_FOUND')
            return null;
        throw error;
    }
}
/** Installs beside `dir` and renames, so that no job ever sees half an install. */
async function install(dir, host) {
    await (0,promises_.mkdir)((0,external_node_path_.dirname)(dir), { recursive: true });
    const staging = await (0,promises_.mkdtemp)(`${dir}-`);
    try {
        const lockfile = pinnedLockfile();
        await (0,promises_.writeFile)((0,external_node_path_.join)(staging, 'package.json'), JSON.stringify(lockfile.packages['']));
        await (0,promises_.writeFile)((0,external_node_path_.join)(staging, 'package-lock.json'), JSON.stringify(lockfile));
        const options = { cwd: staging, env: host.env, signal: host.signal };
        await (0,external_node_util_.promisify)(external_node_child_process_.exec)(INSTALL, { ...options, timeout: INSTALL_TIMEOUT_MS });
        // npm passes over an optional package that fails to download or to match its hash.
        const bindings = ['', '-musl'].map((libc) => `node-bindings-${platformName()}${libc}`);
        if (!bindings.some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(staging, 'node_modules', '@duckdb', name)))) {
            throw new Error(`npm fetched no DuckDB library for ${platformName()}.`);
        }
        await (0,promises_.rename)(staging, dir).catch((error) => {
            if (!(0,external_node_fs_.existsSync)(dir))
                throw error;
        });
    }
    finally {
        await (0,promises_.rm)(staging, { recursive: true, force: true });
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
        throw new errors/* SignalForgeError */.G1('warehouse-connection', 'DuckDB’s driver is not installed.', {
            fix: `Run \`npm install ${DUCKDB_PACKAGE}@${DUCKDB_VERSION}\` where SignalForge is installed.`,
        });
    }
    const dir = (0,external_node_path_.join)(toolCache, 'signalforge-duckdb', DUCKDB_VERSION, platformName());
    try {
        if (!(0,external_node_fs_.existsSync)(dir))
            await install(dir, host);
        const cached = requireFrom((0,external_node_path_.join)(dir, 'package.json'));
        if (!cached)
            throw new Error(`${dir} is incomplete; delete it.`);
        return cached;
    }
    catch (error) {
        const what = `DuckDB’s driver could not be installed: ${(0,errors/* messageOf */.bD)(error).trim()}`;
        throw new errors/* SignalForgeError */.G1('warehouse-connection', what, {
            fix: 'Check that the runner has npm (actions/setup-node adds it) and can reach its registry, then run the job again.',
            cause: error,
        });
    }
}


/***/ }),

/***/ 79935:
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
// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var hash = __webpack_require__(68234);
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
async function requestToken(url, form, headers = {}) {
    const response = await fetch(url, {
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
                const token = await requestToken(url, form);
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
    const library = await Promise.all(/* import() */[__webpack_require__.e(704), __webpack_require__.e(492)]).then(__webpack_require__.t.bind(__webpack_require__, 492, 19));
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
    // An answer about one job has a reason. A network failure or a proxy's error page has none.
    if (reason === undefined || reason === 'backendError') {
        return new core_errors/* SignalForgeError */.G1('warehouse-connection', `BigQuery failed: ${message}`, details);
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




async function readRows(remote, signal) {
    let rows = [];
    // The client answers an unfinished job with the same request to make again.
    let next = { autoPaginate: false };
    while (next) {
        signal.throwIfAborted();
        const options = { ...next };
        const [page, following, response] = await remote.getQueryResults(options);
        const fields = response?.schema?.fields ?? [];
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
                const rows = await cancellable(job.signal, cancel, () => readRows(remote, job.signal));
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
const flag = schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* stringbool */.uEf()], 'must be true or false');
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
    const settings = readSettings(target, schema, { database: 'project' });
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

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/connector.js









const CONCURRENCY = 8;
const TABLE_PATH = /^([\w.:-]+)\.(\w+)\.([^.()]+)$/;
/** From the table's metadata; null where `from` is not a table's full name. */
async function storedColumns(client, from) {
    const [, projectId, dataset, table] = TABLE_PATH.exec(from.replaceAll('`', '')) ?? [];
    if (!dataset || !table)
        return null;
    const [metadata] = (await client.dataset(dataset, { projectId }).table(table).getMetadata());
    return columnsOf(metadata.schema?.fields ?? []);
}
async function connect(profile, target, host) {
    const [{ BigQuery }, { authClient, projectId }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(704), __webpack_require__.e(669), __webpack_require__.e(492), __webpack_require__.e(980), __webpack_require__.e(87), __webpack_require__.e(736)]).then(__webpack_require__.t.bind(__webpack_require__, 50676, 19)),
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
    const estimates = new Map();
    let session;
    const statementOf = (sql, job) => ({
        sql,
        session: job.inSession ? session : undefined,
    });
    const classified = (work) => work.catch((error) => Promise.reject(classify(error, target)));
    /** BigQuery has no read-only session, so a free dry run vouches for each query first. */
    async function vet(sql, job) {
        const key = (0,hash/* sha256 */.s)(sql);
        const known = estimates.get(key);
        if (known !== undefined)
            return known;
        const { query, totalBytesProcessed } = await jobs.dryRun(statementOf(sql, job), job);
        if (query?.statementType !== 'SELECT')
            throw new core_errors/* QueryError */.lr('other', 'Only a SELECT may run.');
        const bytes = query.totalBytesProcessed ?? totalBytesProcessed;
        const estimate = bytes === undefined ? null : Number(bytes);
        estimates.set(key, estimate);
        return estimate;
    }
    async function describe(from, job) {
        try {
            const { query } = await classified(jobs.dryRun(statementOf(noRowsOf(from), job), job));
            return columnsOf(query?.schema?.fields ?? []);
        }
        catch (error) {
            const needsFilter = error instanceof core_errors/* QueryError */.lr && error.failure === 'partition-filter';
            const stored = needsFilter ? await storedColumns(client, from) : null;
            if (stored)
                return stored;
            throw error;
        }
    }
    async function createTemp(name, sql, job) {
        await vet(sql, job);
        // A job of its own: were the first table to fail, its session would never be named.
        if (!session)
            await jobs.run({ sql: 'select 1', onSession: (made) => (session = made) }, job);
        if (!session)
            return null;
        await jobs.run({ sql: `create temp table ${name} as ${sql}`, session }, job);
        return `_SESSION.${name}`;
    }
    return {
        query: (sql, job) => classified(vet(sql, job).then(() => jobs.run(statementOf(sql, job), job))),
        describe: (from, job) => classified(describe(from, job)),
        estimateBytes: (sql, job) => classified(vet(sql, job)),
        createTemp: (name, sql, job) => classified(createTemp(name, sql, job)),
        async dropTemp(table, job) {
            await classified(jobs.run({ sql: `drop table if exists ${table}`, session }, job));
        },
        async close() {
            if (session)
                await endSession(session, { jobs, projectId, host });
        },
    };
}
const bigqueryConnector = (target, context) => {
    const profile = readBigQueryProfile(target, context);
    return {
        concurrency: CONCURRENCY,
        maxBytesPerQuery: profile.maximum_bytes_billed,
        connect: () => connect(profile, target, context.host),
    };
};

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
    hasNextvalField: false,
    hasSubqueriesWithoutSelect: false,
    hasSafePrefix: false,
    dotCanCallFunction: false,
    hasBackslashEscapes: false,
    escapedApostrophe: "''",
    roundsExactDivision: false,
    catalogOmitsScale: false,
    incomparableTypes: [],
    rerunsPerStatement: 1,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/bigquery/dialect.js


const RESERVED = (0,quoting/* wordSet */.dD)(`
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
        hasSafePrefix: true,
        hasBackslashEscapes: true,
        escapedApostrophe: "\\'",
        incomparableTypes: [['datetime', 'timestamp']],
        // A column is billed once, however often a statement reads it.
        rerunsPerStatement: 6,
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
    hash(expressions) {
        const fields = expressions.map((expression, index) => `${expression} as f${index}`);
        return `(farm_fingerprint(to_json_string(struct(${fields.join(', ')}))) & ${quoting/* MAX_HASH */.GJ})`;
    },
    matches: (expression, pattern) => `regexp_contains(${expression}, ${quoteText(pattern)})`,
    secondsSince: (expression) => `timestamp_diff(current_timestamp(), cast(${expression} as timestamp), second)`,
    arrayLength: (expression) => `array_length(${expression})`,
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

// EXTERNAL MODULE: ./.cache/compiled/warehouse/duckdb/load.js + 1 modules
var load = __webpack_require__(31651);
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
const profile_schema = schemas/* object */.Ikc({
    path: settings_text.default(IN_MEMORY),
    attach: schemas/* array */.YOg(attachment).default([]),
    extensions: schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).transform(({ name }) => name)]))
        .default([]),
    settings: options.default({}),
    config_options: options.default({}),
    secrets: schemas/* array */.YOg(options).default([]),
});
function readDuckDbProfile(target) {
    const profile = readSettings(target, profile_schema);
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
const OPEN_FAILURES = [
    {
        pattern: /Could not set lock|being used by another process|already open in/i,
        what: 'is locked by another process',
        fix: 'Wait for dbt to finish and close whatever has the file open (a SQL editor, a notebook), then run again.',
    },
    {
        pattern: /version number|newer version of DuckDB|storage version/i,
        what: 'was written by a DuckDB that this driver (1.5) cannot read',
        fix: 'Pin `duckdb<2` where dbt is installed (`pip install dbt-duckdb "duckdb<2"`), delete the file and run `dbt build` again.',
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
    const api = await (0,load/* loadDuckDb */.G)(host);
    const configured = Object.entries(profile.config_options).map(([name, value]) => [name, String(value)]);
    const instance = await api.DuckDBInstance.create(path, {
        temp_directory: (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `signalforge-${(0,external_node_crypto_.randomUUID)()}`),
        ...Object.fromEntries(configured),
        ...NO_DOWNLOADS,
        access_mode: inMemory ? 'READ_WRITE' : 'READ_ONLY',
    }).catch((error) => {
        throw openFailure(error, path, target);
    });
    const first = await instance.connect();
    try {
        const settings = await applyExtras(first, profile, (message) => host.warn(message));
        for (const attached of profile.attach) {
            if (attached.path.startsWith(IN_MEMORY))
                continue;
            await first.run(attachSql(attached, findFile)).catch((error) => {
                throw openFailure(error, attached.alias ?? attached.path, target);
            });
        }
        // Views over files, such as read_csv('data/x.csv'), hold paths relative to the project.
        const preamble = [settingSql(['file_search_path', projectDir]), ...settings];
        const connect = async () => {
            const connection = await instance.connect();
            // Some settings are global and cannot be set twice; those already hold.
            for (const sql of preamble)
                await connection.run(sql).catch(() => undefined);
            return connection;
        };
        return { api, instance, connect };
    }
    catch (error) {
        instance.closeSync();
        throw error;
    }
    finally {
        first.closeSync();
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/connector.js





/** Each query already uses every core, and holds one of Node's four worker threads. */
const connector_CONCURRENCY = 2;
/** An interrupt that arrives between two phases of a query is lost, so it is repeated. */
const INTERRUPT_EVERY_MS = 25;
const MISSING = /Error: (Table with name|Schema with name|Catalog) .* does not exist/;
function toQueryError(error) {
    const message = (0,core_errors/* messageOf */.bD)(error).replace(/^Failed to \w+ statements?: /, '');
    return new core_errors/* QueryError */.lr(MISSING.test(message) ? 'missing-relation' : 'other', message, error);
}
function connector_plainValue(value, type, api) {
    if (value === null || typeof value !== 'object')
        return value;
    if (value instanceof api.DuckDBDecimalValue)
        return value.toDouble();
    if (value instanceof api.DuckDBBlobValue)
        return value.bytes;
    const isTimestamp = /^TIMESTAMP[A-Z_ ]*$/.test(type);
    return isTimestamp ? (0,values/* isoTimestamp */.y)(value.toString()) : value.toString();
}
async function connector_readRows(statement, api) {
    const result = await statement.runAndReadAll();
    const types = result.columnTypes().map(String);
    const names = result.columnNames();
    return result.getRows().map((values) => {
        const plain = values.map((value, index) => connector_plainValue(value, types[index] ?? '', api));
        return Object.fromEntries(names.map((name, index) => [name, plain[index]]));
    });
}
function createDriver(database) {
    const { api } = database;
    const idle = [];
    let session;
    async function execute(sql, expected, job) {
        const connection = job.inSession
            ? (session ??= await database.connect())
            : (idle.pop() ?? (await database.connect()));
        let interrupting;
        const interrupt = () => {
            interrupting = setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS);
        };
        try {
            return await cancellable(job.signal, interrupt, async () => {
                // A read-only database still lets COPY write files, and SET undo the limits.
                const statements = await connection.extractStatements(sql);
                if (statements.count !== 1)
                    throw new Error('Only a single query may run.');
                const statement = await statements.prepare(0);
                try {
                    const actual = statement.statementType;
                    if (actual !== expected)
                        throw new Error('Only a SELECT may run.');
                    return await connector_readRows(statement, api);
                }
                finally {
                    statement.destroySync();
                }
            });
        }
        catch (error) {
            throw toQueryError(error);
        }
        finally {
            clearInterval(interrupting);
            if (!job.inSession)
                idle.push(connection);
        }
    }
    const { SELECT, CREATE, DROP } = api.StatementType;
    return {
        query: (sql, job) => execute(sql, SELECT, job),
        async describe(from, job) {
            const rows = await execute(`describe ${noRowsOf(from)}`, SELECT, job);
            return rows.map((row) => ({ name: String(row.column_name), type: String(row.column_type) }));
        },
        async createTemp(name, sql, job) {
            await execute(`create temporary table ${name} as ${sql}`, CREATE, job);
            return name;
        },
        async dropTemp(table, job) {
            await execute(`drop table if exists temp.${table}`, DROP, job);
        },
        close() {
            for (const connection of [...idle, session])
                connection?.closeSync();
            database.instance.closeSync();
            return Promise.resolve();
        },
    };
}
const duckdbConnector = (target, context) => {
    const profile = readDuckDbProfile(target);
    return {
        concurrency: connector_CONCURRENCY,
        connect: async () => createDriver(await openDatabase(profile, target, context)),
    };
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/dialect.js


const dialect_RESERVED = (0,quoting/* wordSet */.dD)(`
  all analyse analyze and anti any array as asc asof asymmetric at authorization binary both by case
  cast check collate collation column columns concurrently constraint create cross default
  deferrable desc describe distinct do else end except false fetch for foreign freeze from full
  generated glob group having ilike in initially inner intersect into is isnull join lambda lateral
  leading left like limit map natural not notnull null offset on only or order outer overlaps pivot
  pivot_longer pivot_wider placing positional primary qualify references returning right select semi
  show similar some struct summarize symmetric table tablesample then to trailing true try_cast
  union unique unpack unpivot using variadic verbose when where window with
`);
const dialect_kindOf = (0,quoting/* kindsFrom */.i8)([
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
const dialect_SAFE_FUNCTIONS = `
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
        grammar: 'duckdb',
        safeFunctions: dialect_SAFE_FUNCTIONS,
        unreadableText: /[`#]/y,
        valuesColumnName: (index) => `col${index}`,
        hasColumnsExpression: true,
        subqueriesAreLateral: true,
        usingKeepsColumnOrder: true,
        quotedNamesIgnoreCase: true,
        hasSubqueriesWithoutSelect: true,
    },
    quote: quoting/* doubleQuoted */.UN,
    fold: (identifier) => identifier,
    column(name, type) {
        const quoted = !/^[a-z_][a-z0-9_]*$/i.test(name) || dialect_RESERVED.has(name.toLowerCase());
        return { name, sql: quoted ? (0,quoting/* doubleQuoted */.UN)(name) : name, quoted, type, kind: dialect_kindOf(type) };
    },
    kindOf: dialect_kindOf,
    literal: (0,quoting/* literalWith */.S0)(quoting/* singleQuoted */.f3),
    toText: (expression) => `cast(${expression} as varchar)`,
    hash: (expressions) => `cast(hash(${expressions.join(', ')}) % ${quoting/* MAX_HASH */.GJ} as bigint)`,
    matches: (expression, pattern) => `regexp_matches(${expression}, ${(0,quoting/* singleQuoted */.f3)(pattern)})`,
    secondsSince: (expression) => `(epoch(now()) - epoch(${expression}))`,
    arrayLength: (expression) => `len(${expression})`,
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/index.js


const duckdb = {
    dialect: duckdbDialect,
    connector: duckdbConnector,
    workflow: {
        isLocalFile: true,
        usualSecrets: [],
        install: `      # SignalForge cannot open a file written by DuckDB 2.
      - run: pip install 'dbt-core<2' dbt-duckdb 'duckdb<2'
`,
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/errors.js

const AUTH_CLASS = '28';
const INSUFFICIENT_PRIVILEGE = '42501';
const READ_ONLY_TRANSACTION = '25006';
const QUERY_CANCELLED = '57014';
/** No such table; no such schema. */
const errors_MISSING = ['42P01', '3F000'];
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
    const { default: pg } = await __webpack_require__.e(/* import() */ 849).then(__webpack_require__.bind(__webpack_require__, 83849));
    const open = new Set();
    const idle = [];
    let session;
    async function release(client) {
        open.delete(client);
        await client.end().catch(() => undefined);
    }
    async function connectWith(config) {
        const client = new pg.Client({ ...config, types });
        // Unheard, an error on an idle connection would end the process.
        client.on('error', () => void release(client));
        try {
            await client.connect();
            open.add(client);
            await client.query(['begin read only', ...profile.preamble, 'rollback'].join('; '));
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
                return [await connectWith(attempt), attempt];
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
    async function take() {
        const client = idle.pop();
        if (client)
            return open.has(client) ? client : take();
        return connectWith(config).catch((error) => {
            throw connectionFailure(error, target);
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
            if (inSession)
                return work((session ??= await take()));
            const client = await take();
            try {
                return await work(client);
            }
            finally {
                idle.push(client);
            }
        },
        cancel: (backendPid) => sendCancel(backendPid).catch(() => undefined),
        async close() {
            await Promise.all([...open].map(release));
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/profile.js



const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const postgres_profile_schema = schemas/* object */.Ikc({
    host: settings_text,
    port: wholeNumber.max(65535).default(5432),
    user: settings_text,
    password: settings_text.optional(),
    dbname: settings_text,
    role: settings_text.optional(),
    search_path: settings_text.optional(),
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
        preamble: [
            ...(role ? [roleSql(role)] : []),
            ...(searchPath
                ? [`select set_config('search_path', ${(0,quoting/* singleQuoted */.f3)(searchPath)}, true)`]
                : []),
        ],
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/connector.js




const postgres_connector_CONCURRENCY = 4;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const TYPE_NAMES = `
  select format_type(id, modifier) as type
  from unnest($1::oid[], $2::int[]) with ordinality as field (id, modifier, place)
  order by place`;
/** The extended protocol takes one statement only, so no text can end the transaction. */
function single(client, text) {
    return client.query({ text, queryMode: 'extended' });
}
function connector_createDriver(connections, profile, target) {
    /** Every setting is local to the transaction, which a connection pooler keeps together. */
    async function begin(client, mode, job) {
        const timeoutMs = Math.min(Math.ceil(job.timeoutSeconds * 1000), LONGEST_TIMEOUT_MS);
        const statements = [
            `begin ${mode}`,
            ...profile.preamble,
            `set local statement_timeout = ${Math.max(timeoutMs, 1)}`,
            'set local datestyle = iso',
            // Compiling a query of hundreds of expressions takes longer than running it.
            'set local jit = off',
            'select pg_backend_pid() as pid',
        ];
        const results = [await client.query(statements.join('; '))].flat();
        return Number(results.at(-1)?.rows[0]?.pid);
    }
    function transaction(mode, job, work) {
        return connections.use(job.inSession, async (client) => {
            let cancelling;
            try {
                const pid = await begin(client, mode, job);
                const cancel = () => void (cancelling = connections.cancel(pid));
                const result = await cancellable(job.signal, cancel, () => work(client));
                await client.query(job.inSession ? 'commit' : 'rollback');
                return result;
            }
            catch (error) {
                await client.query('rollback').catch(() => undefined);
                throw queryFailure(error, target);
            }
            finally {
                // A cancel that landed late would hit the connection's next query.
                await cancelling;
            }
        });
    }
    return {
        query: (sql, job) => transaction('read only', job, async (client) => (await single(client, sql)).rows),
        describe: (from, job) => transaction('read only', job, async (client) => {
            const { fields } = await single(client, noRowsOf(from));
            const { rows } = await client.query(TYPE_NAMES, [
                fields.map((field) => field.dataTypeID),
                fields.map((field) => field.dataTypeModifier),
            ]);
            return fields.map(({ name }, index) => ({ name, type: rows[index]?.type ?? '' }));
        }),
        async createTemp(name, sql, job) {
            try {
                await transaction('read write', job, async (client) => {
                    // The query itself runs only once the transaction is read-only.
                    await single(client, `create temporary table ${name} as ${sql}\nwith no data`);
                    await client.query('set transaction read only');
                    await single(client, `insert into pg_temp.${name} ${sql}`);
                    await client.query(`analyze pg_temp.${name}`);
                });
                return name;
            }
            catch (error) {
                if (error instanceof Error && forbidsTempTables(error.cause))
                    return null;
                throw error;
            }
        },
        async dropTemp(table, job) {
            const drop = `drop table if exists pg_temp.${table}`;
            await transaction('read write', job, (client) => client.query(drop));
        },
        close: () => connections.close(),
    };
}
const postgresConnector = (target, context) => {
    const profile = readPostgresProfile(target, context);
    return {
        concurrency: postgres_connector_CONCURRENCY,
        connect: async () => connector_createDriver(await openConnections(profile, target), profile, target),
    };
};

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/postgres/dialect.js


const postgres_dialect_RESERVED = (0,quoting/* wordSet */.dD)(`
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
function dialect_quoteText(text) {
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
    },
    quote: quoting/* doubleQuoted */.UN,
    fold: (identifier) => identifier.toLowerCase(),
    column(name, type) {
        const quoted = !/^[a-z_][a-z0-9_]*$/.test(name) || postgres_dialect_RESERVED.has(name);
        return { name, sql: quoted ? (0,quoting/* doubleQuoted */.UN)(name) : name, quoted, type, kind: postgres_dialect_kindOf(type) };
    },
    kindOf: postgres_dialect_kindOf,
    literal: (0,quoting/* literalWith */.S0)(dialect_quoteText),
    toText: (expression) => `cast(${expression} as text)`,
    hash: (expressions) => `(hashtextextended(cast(row(${expressions.join(', ')}) as text), 0) & ${quoting/* MAX_HASH */.GJ})`,
    matches: (expression, pattern) => `(${expression} ~ ${dialect_quoteText(pattern)})`,
    secondsSince: (expression) => `extract(epoch from now() - cast(${expression} as timestamptz))`,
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
    const loaded = await Promise.all(/* import() */[__webpack_require__.e(704), __webpack_require__.e(669), __webpack_require__.e(980), __webpack_require__.e(618)]).then(__webpack_require__.t.bind(__webpack_require__, 10618, 19));
    return loaded.default ?? loaded;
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
    const token = await requestToken(`${options.accessUrl}/oauth/token-request`, form.toString(), {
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
    sdk.configure({ logLevel: 'OFF', disableOCSPChecks: profile.skipsOcsp });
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
    insecure_mode: flag.default(false),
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
        skipsOcsp: settings.insecure_mode,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/snowflake/connector.js




const snowflake_connector_CONCURRENCY = 8;
const DOES_NOT_EXIST = 2003;
const NO_WAREHOUSE = 606;
const TIMED_OUT = 630;
/** Insufficient privileges; no current database; no current schema. */
const CANNOT_CREATE = [3001, 90105, 90106];
/** Session errors from the server, and all of the driver's own, are numbered from here. */
const FIRST_SESSION_ERROR = 390000;
const STARTS_AS_QUERY = /^(?:\s|\(|--[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:select|with)\b/i;
const numberOf = (error) => Number(error?.code);
function connector_classify(error, target) {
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
    return new core_errors/* QueryError */.lr(number === DOES_NOT_EXIST ? 'missing-relation' : 'other', message, error);
}
/** The protocol's names, turned into those that DESCRIBE TABLE gives. */
function connector_typeOf(column) {
    const type = column.getType().toUpperCase();
    if (type === 'FIXED')
        return `NUMBER(${column.getPrecision()},${column.getScale()})`;
    return { TEXT: 'VARCHAR', REAL: 'FLOAT' }[type] ?? type;
}
function snowflake_connector_plainValue(value, column) {
    if (value instanceof Date && column.isDate())
        return value.toISOString().slice(0, 10);
    return value !== null && column.isTime() ? value.toJSON() : value;
}
function plainRows({ columns, rows }) {
    return rows.map((row) => Object.fromEntries(columns.map((column) => [column.getName(), snowflake_connector_plainValue(row[column.getName()], column)])));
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
                        reject(connector_classify(error, target));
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
            return columns.map((column) => ({ name: column.getName(), type: connector_typeOf(column) }));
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
const snowflake_dialect_RESERVED = (0,quoting/* wordSet */.dD)(`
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
    hash: (expressions) => `abs(mod(hash(${expressions.join(', ')}), ${quoting/* MAX_HASH */.GJ}))`,
    // REGEXP_LIKE would have to match the whole text.
    matches: (expression, pattern) => `(regexp_count(${expression}, ${snowflake_dialect_quoteText(pattern)}) > 0)`,
    secondsSince: (expression) => `datediff(second, cast(${expression} as timestamp_ltz), current_timestamp())`,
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




const WAREHOUSES = { bigquery: bigquery, duckdb: duckdb, postgres: postgres, snowflake: snowflake };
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
