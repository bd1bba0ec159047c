import { pipInstall, type WarehouseDefinition } from '../definition.ts';
import { duckdbConnector } from './connector.ts';
import { duckdbDialect } from './dialect.ts';
import { preloadDuckDb } from './load.ts';

export const duckdb: WarehouseDefinition = {
  dialect: duckdbDialect,
  connector: duckdbConnector,
  preload: preloadDuckDb,
  workflow: {
    isLocalFile: true,
    usualSecrets: [],
    install: pipInstall('duckdb'),
  },
};
