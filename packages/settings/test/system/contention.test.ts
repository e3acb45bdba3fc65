import { describe } from 'vitest';
import { testContention } from '../support/contention.js';
import { FORMATS } from '../support/formats.js';

/** `SETTINGS_WRITES=100` makes that 800 writes in each test. */
const WRITES = Number(process.env.SETTINGS_WRITES ?? 10);

describe.each(FORMATS)('$name', (format) => testContention(8, WRITES, format));
