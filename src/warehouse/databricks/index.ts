import { pipInstall, type WarehouseDefinition } from '../definition.ts';
import { databricksConnector } from './connector.ts';
import { databricksDialect } from './dialect.ts';

export const databricks: WarehouseDefinition = {
  dialect: databricksDialect,
  connector: databricksConnector,
  workflow: {
    isLocalFile: false,
    usualSecrets: ['DATABRICKS_HOST', 'DATABRICKS_HTTP_PATH', 'DATABRICKS_TOKEN'],
    install: pipInstall('databricks'),
  },
};
