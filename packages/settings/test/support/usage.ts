// Compiled against the published types, and never run.
import { openSettings, setting, type Settings } from '@keelkit/settings';
import { z } from 'zod';
import './passing-settings.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is =
  <Expected>() =>
  <Actual>(value: Actual, proof: Same<Actual, Expected>) => [value, proof];

const schema = {
  name: setting.string(),
  token: setting.string({ required: true }),
  runs: setting.integer({ default: 0 }),
  theme: setting.enum(['light', 'dark'], { default: 'light' }),
  days: setting.list(setting.date(), { default: [] }),
  point: setting.json(z.object({ x: z.number() })),
  size: z.number().default(1),
  url: z.string(),
  window: { width: setting.number({ default: 1 }) },
  '*': { port: setting.integer() },
};
const settings: Settings<typeof schema> = await openSettings({ app: 'a', schema });

is<string | undefined>()(settings.get('name'), true);
is<string>()(settings.get('token'), true);
is<'light' | 'dark'>()(settings.get('theme'), true);
is<Date[]>()(settings.get('days'), true);
is<{ x: number } | undefined>()(settings.get('point'), true);
is<number>()(settings.get('size'), true);
is<string | undefined>()(settings.get('url'), true);
is<number>()(await settings.update('runs', (runs) => runs + 1), true);
is<number>()(settings.section('window').get('width'), true);
is<number | undefined>()(settings.section('other').get('port'), true);
is<string | undefined>()((await openSettings({ app: 'a' })).section('s').get('any'), true);

// @ts-expect-error: no such key
settings.get('nam');
// @ts-expect-error: a section is not a key
settings.get('window');
// @ts-expect-error: not one of the values
settings.set('theme', 'blue');
// @ts-expect-error: not a number
settings.section('window').set('width', '1');
// @ts-expect-error: not one of the values
setting.enum(['a'], { default: 'b' });

const nested = await openSettings({
  app: 'a',
  schema: {
    token: setting.secret({ required: true }),
    tags: setting.list({ default: [] }),
    port: setting.string(),
    db: { pool: { port: setting.integer({ default: 1 }) } },
    env: { '*': { on: setting.boolean() } },
  },
});
is<number>()(nested.section('db').section('pool').get('port'), true);
is<boolean | undefined>()(nested.section('env').section('prod').get('on'), true);

const values = nested.toObject();
is<string>()(values.token, true);
is<readonly string[]>()(values.tags, true);
is<number>()(values.db.pool.port, true);
is<boolean | undefined>()(values.env.prod?.on, true);
is<number>()(nested.section('db').toObject().pool.port, true);
is<number>()(settings.toObject().runs, true);
is<number>()(settings.toObject().window.width, true);

settings.watch((changes) => {
  for (const change of changes) {
    if (change.key === 'days') is<Date[]>()(change.newValue, true);
    if (change.key === 'days') is<Date[] | undefined>()(change.oldValue, true);
  }
});
nested.watch((changes) => {
  for (const change of changes) {
    if (change.section === 'db.pool' && change.key === 'port') is<number>()(change.newValue, true);
    if (change.section === undefined && change.key === 'port')
      is<string | undefined>()(change.newValue, true);
    if (change.section === 'env.prod' && change.key === 'on')
      is<boolean | undefined>()(change.newValue, true);
  }
});

// @ts-expect-error: no such key
nested.section('db').section('pool').get('prot');
// @ts-expect-error: the values are frozen
values.db.pool.port = 2;
// @ts-expect-error: no such key
export const missing = values.nothing;
