import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { scrubWarehouseError } from '../../../../src/stages/safety/index.ts';

const SQL = "select cast(code as int) from orders where status = 'refunded'";

const QUOTING = [
  (value: string) =>
    `Conversion Error: Could not convert string '${value}' to INT32\n\nLINE 1: ${SQL}`,
  (value: string) =>
    `Invalid Input Error: Could not parse string "${value}" according to format specifier "%Y"\n${value}\n^`,
  (value: string) => `Invalid Input Error: ${value}`,
  (value: string) => `Binder Error: JSON path error near '${value}'`,
  (value: string) => `invalid input syntax for type integer: "${value}"`,
  (value: string) => `relation "${value}" does not exist`,
  (value: string) => `Bad int64 value: ${value}`,
  (value: string) => `division by zero: ${value} / 0`,
  (value: string) => `Numeric value '${value}' is not recognized`,
];

test('no way of quoting a value lets it through', async () => {
  const canary = fc.constantFrom(
    'Zelda',
    '4417123456',
    'zq@mail.test',
    '1987-03-02',
    '山田',
    '99.25',
  );
  const around = fc.string({
    unit: fc.constantFrom("'", '"', '`', ' ', '\n', ':', '\\', 'value', '('),
  });
  await fc.assert(
    fc.property(
      fc.constantFrom(...QUOTING),
      around,
      canary,
      around,
      (quote, before, value, after) => {
        expect(scrubWarehouseError(quote(before + value + after), SQL)).not.toContain(value);
      },
    ),
    { numRuns: 1000 },
  );
});

test.each([
  [
    "Conversion Error: Could not convert string 'x-1' to INT32 when casting from source column code\n\nLINE 1: select",
    'Conversion Error: Could not convert string [hidden] to INT32 when casting from source column code',
  ],
  ['Bad int64 value: Jane Doe', 'Bad int64 value: [hidden]'],
  ['Could not cast value 12.5 to DECIMAL(3,2)', 'Could not cast value [hidden] to DECIMAL(3,2)'],
  ["Numeric value 'refunded' is not recognized", 'Numeric value [hidden] is not recognized'],
  [
    'Binder Error: Referenced column "amuont" not found in FROM clause!\nCandidate bindings: "Jane"',
    'Binder Error: Referenced column "amuont" not found in FROM clause!',
  ],
  [
    "SQL compilation error: error line 1 at position 7\ninvalid identifier 'AMUONT'",
    "SQL compilation error: error line 1 at position 7 invalid identifier 'AMUONT'",
  ],
  ['relation "main.orders" does not exist', 'relation [hidden] does not exist'],
  ['relation "orders" does not exist', 'relation "orders" does not exist'],
  ['permission denied for table payroll', 'permission denied for table payroll'],
  ['The query timed out after 30 s', 'The query timed out after 30 s'],
  ['', 'The warehouse gave no reason.'],
])('keeps the cause of %j', (message, expected) => {
  expect(scrubWarehouseError(message, SQL)).toBe(expected);
});

test.each([
  "select 1 from t where name in ('O\\'Brien', 'Zelda')",
  "select 1 from t -- don't\nwhere name = 'Zelda'",
])('a string of %j is not taken for a name', (sql) => {
  expect(scrubWarehouseError('Invalid value: Zelda', sql)).toBe('Invalid value: [hidden]');
});
