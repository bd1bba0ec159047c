const key = (rest: string) => `constraints: [{type: foreign_key, ${rest}}]`;

/** Each way that dbt writes a foreign key, on a column that holds and on one that does not. */
export const FOREIGN_KEY_PROJECT = {
  models: {
    people: 'select 1 as id, 5 as shop union all select 2, 6',
    visits:
      'select 1 as known, 9 as stray, 9 as older, 5 as shop, 1 as lost union all select 2, null, 1, 5, 1',
  },
  files: {
    'models/visits.yml': `models:
  - name: visits
    constraints:
      - {type: foreign_key, columns: [known, shop], to: "ref('people')", to_columns: [id, shop]}
    columns:
      - {name: known, ${key(`to: "ref('people')", to_columns: [id]`)}}
      - {name: stray, ${key(`to: '"prod"."marts"."people"', to_columns: [id]`)}}
      - {name: older, ${key('expression: marts.people (id)')}}
      - {name: lost, ${key('expression: crm.accounts (id)')}}
      - {name: shop}
`,
  },
};

export const BROKEN_FOREIGN_KEYS = ['`stray`', '`older`', '`known` and `shop`'].map(
  (on) =>
    `The \`foreign_key\` constraint on ${on} does not hold: 1 row has no match in \`people\`.`,
);
