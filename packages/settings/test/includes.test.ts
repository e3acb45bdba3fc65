import { existsSync, linkSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { openSettingsSync } from '@keelkit/settings';
import { XmlElement } from '@keelkit/xml';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { afterTest } from '../../../test/support/after-test.js';
import { add, home, needsUnix, textsOf, write } from './support/home.js';

const IO_COUNTERS = '/proc/thread-self/io';
const countBytesRead = () => Number(/rchar: (\d+)/.exec(readFileSync(IO_COUNTERS, 'utf8'))![1]);

const inAppSettings = (body: string) => `<appSettings>${body}</appSettings>`;
const mention = (name: string) => `<appSettings file="${name}"/>`;
const openWith = (lists: string[]) =>
  openSettingsSync({
    app: 'demo',
    defaults: write('app.config', `<configuration>${lists.join('')}</configuration>`),
  });

test('an included file is read once, by whatever path or link it is named', (context) => {
  context.skip(!existsSync(IO_COUNTERS), "it needs Linux's count of the bytes that a thread reads");
  const size = 200_000;
  const file = write('conf/site.config', inAppSettings(add({ a: '1' })).padEnd(size));
  symlinkSync(file, join(home.folder, 'soft.config'));
  symlinkSync('conf', join(home.folder, 'alias'));
  linkSync(file, join(home.folder, 'hard.config'));
  const names = [
    ...['conf/site.config', './conf/../conf/site.config', 'CONF\\Site.Config', file],
    ...['soft.config', 'alias/site.config', 'hard.config'],
  ];
  const lists = names.flatMap((name) => [mention(name), `<appSettings configSource="${name}"/>`]);

  const before = countBytesRead();
  const settings = openWith(lists);
  expect(Math.floor((countBytesRead() - before) / size)).toBe(1);
  expect(textsOf(settings)).toEqual({ a: '1' });
});

test('a reload notices when one of two links to a file leads elsewhere', (context) => {
  needsUnix(context);
  const link = join(home.folder, 'link.config');
  symlinkSync(write('one.config', inAppSettings(add({ a: '1' }))), link);
  const settings = openWith([mention('one.config'), mention('link.config')]);
  rmSync(link);
  symlinkSync(write('two.config', inAppSettings(add({ a: '2' }))), link);
  settings.reload();
  expect(settings.get('a')).toBe('2');
});

test('the work grows with mentions plus entries, not with their product', () => {
  const spy = vi.spyOn(XmlElement.prototype, 'getAttribute');
  afterTest(() => spy.mockRestore());
  function countAttributeReads(count: number) {
    const entries = Array.from({ length: count }, (_, i) => add({ [`k${i}`]: '1' }));
    write('site.config', inAppSettings(entries.join('')));
    spy.mockClear();
    expect(openWith(entries.map(() => mention('site.config'))).keys()).toHaveLength(count);
    return spy.mock.calls.length;
  }
  expect(countAttributeReads(200)).toBeLessThan(2.1 * countAttributeReads(100));
});

test('files that are named several times read as if each were written out in place', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const element = fc.oneof(
    fc.tuple(key, fc.nat(99)).map(([name, value]) => add({ [name]: String(value) })),
    key.map((name) => `<remove key="${name}"/>`),
    fc.constant('<clear/>'),
  );
  const body = fc.array(element, { maxLength: 3 }).map((elements) => elements.join(''));
  const mentions = fc.array(fc.tuple(body, fc.nat(1)), { maxLength: 6 });
  fc.assert(
    fc.property(fc.tuple(body, body), mentions, (files, lists) => {
      for (const [i, each] of files.entries()) write(`${i}.config`, inAppSettings(each));
      const including = lists.map(
        ([own, i]) => `<appSettings file="${i}.config">${own}</appSettings>`,
      );
      const inPlace = lists.map(([own, i]) => inAppSettings(own + files[i]!));
      expect(textsOf(openWith(including))).toEqual(textsOf(openWith(inPlace)));
    }),
  );
});
