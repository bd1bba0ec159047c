import { expect, test } from 'vitest';
import { escapeRegExp, mentions } from '../../../src/core/patterns.ts';

test.each([
  ['select "Order ID" from t', 'order id', true],
  ['select order_id, id', 'id', true],
  ['select order_id', 'id', false],
  ['select café', 'caf', false],
  ['select metadata$action', 'action', false],
  ['select a.b', 'a.b', true],
  ['select a+b', 'a.b', false],
  ['select a', '', true],
])('%s mentions %s: %s', (text, name, expected) => {
  expect(mentions(text, name)).toBe(expected);
});

test.each(['', 'u'])('escaped text matches itself under the flags “%s”', (flags) => {
  const text = 'a.b*(c)[d]{e}|^$\\ /-é+?';
  expect(new RegExp(`^${escapeRegExp(text)}$`, flags).test(text)).toBe(true);
});
