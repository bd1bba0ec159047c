import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { configSchema } from '../../../../src/core/config/schema.ts';
import { derivedAliases } from '../../../../src/stages/safety/aliases.ts';
import { redact } from '../../../../src/stages/safety/redact.ts';
import { redactPatterns } from '../../../../src/stages/safety/signals.ts';

const matchesPattern = redactPatterns(configSchema.parse({}));
const hide = (text: string, ...names: string[]) =>
  redact(text, { names, matchesPattern, salt: 'shop' }).value.replace(/_[0-9a-f]{8}/g, '');

test.each([
  ['select o.salary, "SALARY" from t', ['salary'], 'select o.col, "COL" from t'],
  ['not_null_staff_salary', ['salary'], 'not_null_staff_col'],
  ['`Home Town` is where', ['home town'], '`Col` is where'],
  ['unique_staff_race, trace', ['race'], 'unique_staff_col, trace'],
  ['id, order_id, valid', ['id'], 'col, order_id, valid'],
  ['pay (€) and pay', ['pay (€)'], 'col and pay'],
  ['-- was backup_email or homePhone; sent by email', [], '-- was col or Col; sent by email'],
])('hides names in %j', (text, names, expected) => {
  expect(hide(text, ...names)).toBe(expected);
});

test('a reply that repeats the request gets back exactly what was hidden', async () => {
  const names = ['email', 'ssn', 'Home Town', 'diagnosis_code'];
  const spelled = names.flatMap((name) => [name, name.toUpperCase(), name.toLowerCase()]);
  const word = fc.constantFrom(...spelled, 'col', 'select', '"', "'", 'x_', '_y', 'work_phone');
  await fc.assert(
    fc.property(fc.array(word), fc.constantFrom(' ', '.', '\n'), (words, separator) => {
      const value = { sql: words.join(separator), list: [words, 1, null] };
      const redaction = redact(value, { names, matchesPattern, salt: 'shop' });
      expect(JSON.stringify(redaction.value)).not.toMatch(
        /email|ssn|home town|diagnosis|work_phone/i,
      );
      expect(redaction.reveal(redaction.value)).toEqual(value);
    }),
  );
});

test.each([
  ['select lower(email) as a, id as b from t', ['a']],
  ['select b as c from (select a b from (select email as a from t) x) y', ['a', 'b', 'c']],
  ['with u as (select cast(email as varchar) "A b" from t) select 1 as n from u', ['A b']],
  ["select case when email is null then 1 end, payload->>'email' as a, 'email' as b from t", ['a']],
  ['select email is distinct from other as a, extract(year from email) as b from t', ['a', 'b']],
  ['select id as a -- email\nfrom t as u where email = other', []],
  ["select replace(path, '\\', '/') as p, email as a, 'x' as k from t", ['a']],
  ["select 'it\\'s' as p, email as a, 'x' as k from t", ['a']],
  ["select E'it\\'s' as p, 7 // 2 as h, email as a, '\\' as k from t", ['a']],
  ["select id, # don't\n email as a, 'x' as k from t", ['a']],
  ["select id, // don't\n email as a, 'x' as k from t", ['a']],
  ["select $$it's$$ as p, email as a, 'x' as k from t", ['a']],
  ["select '''it's''' as p, email as a, 'x' as k from t", ['a']],
])('finds the aliases in %j', (sql, expected) => {
  expect(derivedAliases(sql, (name) => name === 'email').sort()).toEqual(expected);
});

test('patterns ignore case and word separators, and can be extended or replaced', () => {
  const matching = (redaction: object) =>
    ['Work_EMAIL', 'phoneNumber', 'First Name', 'salary_eur', 'emails_sent'].filter(
      redactPatterns(configSchema.parse({ safety: { redact: redaction } })),
    );
  expect(matching({})).toEqual(['Work_EMAIL', 'phoneNumber', 'First Name']);
  expect(matching({ extend: ['SALARY*'] })).toHaveLength(4);
  expect(matching({ replace: ['salary*'] })).toEqual(['salary_eur']);
  expect(matching({ replace: [] })).toEqual([]);
});
