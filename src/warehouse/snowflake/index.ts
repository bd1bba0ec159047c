import { pipInstall, type WarehouseDefinition } from '../definition.ts';
import { snowflakeConnector } from './connector.ts';
import { snowflakeDialect } from './dialect.ts';

export const snowflake: WarehouseDefinition = {
  dialect: snowflakeDialect,
  connector: snowflakeConnector,
  workflow: {
    isLocalFile: false,
    usualSecrets: ['SNOWFLAKE_ACCOUNT', 'SNOWFLAKE_USER', 'SNOWFLAKE_PRIVATE_KEY'],
    install: pipInstall('snowflake'),
  },
};
