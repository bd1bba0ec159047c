import { pipInstall, type WarehouseDefinition } from '../definition.ts';
import { postgresConnector } from './connector.ts';
import { postgresDialect } from './dialect.ts';

export const postgres: WarehouseDefinition = {
  dialect: postgresDialect,
  connector: postgresConnector,
  workflow: {
    isLocalFile: false,
    usualSecrets: ['POSTGRES_HOST', 'POSTGRES_USER', 'POSTGRES_PASSWORD'],
    install: pipInstall('postgres'),
  },
};
