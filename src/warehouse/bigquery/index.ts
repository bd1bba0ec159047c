import { pipInstall, type WarehouseDefinition } from '../definition.ts';
import { bigqueryConnector } from './connector.ts';
import { bigqueryDialect } from './dialect.ts';

const GOOGLE_SIGN_IN = `      # Give both targets in profiles.yml \`method: oauth\`.
      - uses: google-github-actions/auth@v3
        with:
          workload_identity_provider: \${{ secrets.GCP_WORKLOAD_IDENTITY_PROVIDER }}
          service_account: \${{ secrets.GCP_SERVICE_ACCOUNT }}
`;

export const bigquery: WarehouseDefinition = {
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
