import type { FieldDef } from 'pg';
import type { Target } from '../../core/types/project.ts';
import { noRowsOf, type ConnectorFactory, type Driver, type Job } from '../driver.ts';
import { openConnections, type Connections } from './connections.ts';
import { forbidsTempTables } from './errors.ts';
import { readPostgresProfile, type PostgresProfile } from './profile.ts';
import { transactions } from './transaction.ts';
import { commonTypeName } from './type-names.ts';

const typeOf = (field: FieldDef): string => `(${field.dataTypeID}, ${field.dataTypeModifier})`;

function createDriver(connections: Connections, profile: PostgresProfile, target: Target): Driver {
  const transaction = transactions(connections, profile, target);
  const typeNames = new Map<string, string>();

  /** Each type is asked about once, since asking is a round trip. */
  async function learnTypes(fields: readonly FieldDef[], job: Job): Promise<void> {
    const rare = fields.filter((field) => commonTypeName(field) === null);
    const unknown = [...new Set(rare.map(typeOf))].filter((type) => !typeNames.has(type));
    if (unknown.length === 0) return;
    const names = unknown.map((type, at) => `format_type${type} as type_${at}`);
    const { rows } = await transaction('read only', job, [`select ${names.join(', ')}`]);
    unknown.forEach((type, at) => typeNames.set(type, String(rows[0]?.[`type_${at}`])));
  }

  return {
    query: async (sql, job) => (await transaction('read only', job, [sql])).rows,
    async describe(from, job) {
      const { fields } = await transaction('read only', job, [noRowsOf(from)]);
      await learnTypes(fields, job);
      return fields.map((field) => ({
        name: field.name,
        type: commonTypeName(field) ?? typeNames.get(typeOf(field)) ?? '',
      }));
    },
    async createTemp(name, sql, job) {
      try {
        await transaction('read write', job, [
          `create temporary table ${name} as ${sql}\nwith no data`,
          // The query itself runs only once the transaction is read-only.
          'set transaction read only',
          `insert into pg_temp.${name} ${sql}`,
          `analyze pg_temp.${name}`,
        ]);
        return name;
      } catch (error) {
        if (error instanceof Error && forbidsTempTables(error.cause)) return null;
        throw error;
      }
    },
    async dropTemp(table, job) {
      await transaction('read write', job, [`drop table if exists pg_temp.${table}`]);
    },
    close: () => connections.close(),
  };
}

export const postgresConnector: ConnectorFactory = (target, context) => {
  const profile = readPostgresProfile(target, context);
  return {
    concurrency: profile.connections,
    connect: async () => createDriver(await openConnections(profile, target), profile, target),
  };
};
