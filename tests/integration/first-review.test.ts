import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
