import type { ConnectionOptions } from 'node:tls';
import type { ClientConfig } from 'pg';
import { z } from 'zod';
import type { Target } from '../../core/types/project.ts';
import { doubleQuoted, singleQuoted } from '../../sql/quoting.ts';
import type { WarehouseContext } from '../driver.ts';
import { readNamedFile, readSettings, text, wholeNumber } from '../settings.ts';

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;

/** As many as dbt itself opens with `threads`, within these bounds. */
const CONNECTIONS = { least: 4, most: 8 };

const schema = z.object({
  host: text,
  port: wholeNumber.max(65535).default(5432),
  user: text,
  password: text.optional(),
  dbname: text,
  role: text.optional(),
  search_path: text.optional(),
  threads: wholeNumber.catch(0),
  connect_timeout: wholeNumber.default(10),
  sslmode: z.enum(SSL_MODES).default('prefer'),
  sslcert: text.optional(),
  sslkey: text.optional(),
  sslrootcert: text.optional(),
});

export interface PostgresProfile {
  /** To try in order, as libpq does where `sslmode` leaves a choice. */
  readonly attempts: readonly ClientConfig[];
  /** Statements that give a transaction the profile's role and search path. */
  readonly preamble: readonly string[];
  /** How many queries may run at once. */
  readonly connections: number;
}

type Settings = z.infer<typeof schema>;

function tlsChoices(
  settings: Settings,
  read: (key: 'sslcert' | 'sslkey' | 'sslrootcert') => Buffer | undefined,
): (ConnectionOptions | false)[] {
  const { sslmode, sslrootcert } = settings;
  if (sslmode === 'disable' || settings.host.startsWith('/')) return [false];
  const trustsSystem = sslrootcert === 'system';
  const tls: ConnectionOptions = {
    cert: read('sslcert'),
    key: read('sslkey'),
    ca: trustsSystem ? undefined : read('sslrootcert'),
    // As in libpq, naming a root certificate turns verification on.
    rejectUnauthorized: sslmode.startsWith('verify') || sslrootcert !== undefined,
  };
  if (sslmode === 'verify-full' || trustsSystem) return [tls];
  const anyHostName = { ...tls, checkServerIdentity: () => undefined };
  if (sslmode === 'allow') return [false, anyHostName];
  return sslmode === 'prefer' ? [anyHostName, false] : [anyHostName];
}

/** dbt writes the role into SQL as it stands, so a plain name folds to lower case. */
function roleSql(role: string): string {
  return `set local role ${/^(\w+|"[^"]+")$/.test(role) ? role : doubleQuoted(role)}`;
}

export function readPostgresProfile(target: Target, context: WarehouseContext): PostgresProfile {
  const { PGSSLMODE, PGSSLROOTCERT, PGSSLCERT, PGSSLKEY } = context.host.env;
  const fromEnv = {
    sslmode: PGSSLMODE,
    sslrootcert: PGSSLROOTCERT,
    sslcert: PGSSLCERT,
    sslkey: PGSSLKEY,
  };
  const settings = readSettings(
    { ...target, settings: { ...fromEnv, ...target.settings } },
    schema,
    {
      pass: 'password',
      database: 'dbname',
    },
  );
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
    connections: Math.min(Math.max(settings.threads, CONNECTIONS.least), CONNECTIONS.most),
    preamble: [
      ...(role ? [roleSql(role)] : []),
      ...(searchPath
        ? [`select set_config('search_path', ${singleQuoted(searchPath)}, true)`]
        : []),
    ],
  };
}
