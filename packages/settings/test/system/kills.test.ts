import { test } from 'vitest';
import { FORMATS } from '../support/formats.js';
import { expectIntactAfterKills } from '../support/kills.js';

const KILLS = Number(process.env.SETTINGS_KILLS ?? 26);

test.for(FORMATS)(
  `a $name file is intact, with every finished save, after each of ${KILLS} kills`,
  { timeout: 120_000 + KILLS * 2_000 },
  (format) => expectIntactAfterKills(KILLS, format),
);
