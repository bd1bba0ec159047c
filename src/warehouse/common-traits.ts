import type { DialectTraits } from '../core/types/dialect-traits.ts';

export const COMMON_TRAITS: Omit<DialectTraits, 'grammar' | 'safeFunctions' | 'unreadableText'> = {
  valuesColumnName: (index) => `column${index + 1}`,
  castKeepsName: false,
  hasColumnsExpression: false,
  subqueriesAreLateral: false,
  opensArrayPathsInFrom: false,
  usingKeepsColumnOrder: false,
  groupByPrefersAlias: false,
  quotedNamesIgnoreCase: false,
  pseudoColumns: [],
  hasNextvalField: false,
  hasSubqueriesWithoutSelect: false,
  hasSafePrefix: false,
  dotCanCallFunction: false,
  hasBackslashEscapes: false,
  escapedApostrophe: "''",
  roundsExactDivision: false,
  catalogOmitsScale: false,
  incomparableTypes: [],
  rerunsPerStatement: 1,
  repeatsCtes: false,
};
