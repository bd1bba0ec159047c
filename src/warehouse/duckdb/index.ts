import { pipInstall, type WarehouseDefinition } from '../definition.ts';
import { duckdbConnector } from './connector.ts';
import { duckdbDialect } from './dialect.ts';

export const duckdb: WarehouseDefinition = {
  dialect: duckdbDialect,
  connector: duckdbConnector,
  workflow: {
    isLocalFile: true,
    usualSecrets: [],
    install: pipInstall('duckdb'),
  },
};
