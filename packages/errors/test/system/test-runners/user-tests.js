// Tests as a user of the packages would write them. `clock` is the runner's fake clock, if installed.
import fs from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { CommandInterpreter, runCli } from '@keelkit/commands';
import { deepFreeze, mapLimit, Mutex, TaskGroup } from '@keelkit/concurrency';
import { FileEvent, FileLock, writeFileAtomic } from '@keelkit/concurrency/fs';
import { explore } from '@keelkit/concurrency/testing';
import { BackgroundWorker, SharedEvent, SharedMutex } from '@keelkit/concurrency/threads';
import * as errors from '@keelkit/errors';
import { installService } from '@keelkit/service';
import { createTestHost } from '@keelkit/service/testing';
import { openSettings, setting, xml } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { toml } from '@keelkit/settings/toml';
import { yaml } from '@keelkit/settings/yaml';
import { XmlDocument } from '@keelkit/xml';
import { editAsObject } from '@keelkit/xml/object';
import { editElements, readElements } from '@keelkit/xml/stream';
import { increment } from './work.js';

const newPath = (name) => join(fs.mkdtempSync(join(process.cwd(), 'files-')), name);
const workerFor = (name, options) =>
  new BackgroundWorker(pathToFileURL('work.js'), { export: name, ...options });
const readMissing = () => fs.promises.readFile('missing');
const failureOf = (promise) => promise.catch((error) => error);

/** Under Jest, this returns a value of Node's own realm, as Node's modules do. */
const fromNode = runInThisContext;

function collector() {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: '' });
}

function defineConcurrencyTests({ test, expect, clock }) {
  test('a contended file lock loses no update, and leaves no file', async () => {
    const file = newPath('count');
    await writeFileAtomic(pathToFileURL(file), Uint8Array.of(48));
    const thread = workerFor('increment').run({ file, times: 20 });
    while (fs.readFileSync(file, 'utf8') === '0') await fs.promises.stat(file);
    await Promise.all([thread, increment({ file, times: 20 })]);
    expect(fs.readFileSync(file, 'utf8')).toBe('40');
    while (fs.readdirSync(join(file, '..')).length > 1) await fs.promises.stat(file);
  });

  test('a file lock takes a URL of either class', async () => {
    const url = pathToFileURL(newPath('data'));
    const guard = await new FileLock(url).acquire();
    expect(await new FileLock(new URL(url.href)).tryAcquire()).toBeUndefined();
    guard.release();
  });

  test('a file event wakes its waiter', async () => {
    const file = newPath('event');
    const waiting = new FileEvent(file).wait();
    fs.writeFileSync(file, '');
    await expect(waiting).resolves.toBeUndefined();
  });

  test('a mutex is shared with a thread, and comes back in its result', async () => {
    const mutex = new SharedMutex();
    const seen = new SharedEvent();
    const worker = workerFor('hold');
    const held = new Promise((resolve) => worker.once('progress', resolve));
    const result = worker.run({ mutex, seen });
    await held;
    expect(() => mutex.acquireSync({ timeoutMs: 1 })).toThrow('Gave up after 1 ms');
    seen.set();
    await mutex.run(() => {});
    expect((await result).get('mutex')).toBeInstanceOf(SharedMutex);
    expect(() => mutex.runSync(() => fs.promises.stat('.'))).toThrow('use run');
  });

  test('failures of a thread are explained', async () => {
    const [missing, input] = await Promise.all([
      failureOf(workerFor('readMissing').run()),
      failureOf(workerFor('readMissing').run(() => {})),
    ]);
    expect(missing.code).toBe('ENOENT');
    expect(input.message).toMatch(/^Cannot send the input/);
  });

  test('a thread that ignores its signal is ended', async () => {
    const controller = new AbortController();
    const worker = workerFor('spin', { graceMs: 10 }).on('progress', () => controller.abort('no'));
    expect(await failureOf(worker.run(undefined, { signal: controller.signal }))).toBe('no');
  });

  test("a task group reports one of Node's errors", async () => {
    const group = new TaskGroup();
    group.run(readMissing);
    await expect(group.drain()).rejects.toThrow('failed: ENOENT');
    expect(await mapLimit(['.', '..'], 1, (path) => fs.promises.stat(path))).toHaveLength(2);
  });

  test("deepFreeze knows Node's maps and dates", () => {
    const frozen = deepFreeze({ map: fromNode('new Map()'), date: fs.statSync('.').mtime });
    expect(() => frozen.map.set(1, 1)).toThrow('frozen');
    expect(() => frozen.date.setTime(1)).toThrow('frozen');
  });

  test('explore finds a failure', async () => {
    const failure = await failureOf(explore(({ wrap }) => wrap(fs.promises).readFile('missing')));
    expect(failure.message).toMatch(/failed .*: ENOENT/);
  });

  if (!clock) return;
  test("the timeouts that a user asks for follow the user's clock", async () => {
    for (const lock of [new Mutex(), new FileLock(newPath('data'))]) {
      const guard = await lock.acquire();
      const waiting = failureOf(lock.acquire({ timeoutMs: 3_600_000 }));
      await clock.advanceTimersByTimeAsync(3_600_000);
      expect((await waiting).code).toBe('WAIT_TIMEOUT');
      guard.release();
    }
  });
}

function defineServiceTests({ test, expect, clock }) {
  test("the test host logs one of Node's errors with its stack", async () => {
    const host = createTestHost({ start() {}, stop: readMissing });
    await host.start();
    await expect(host.stop()).rejects.toThrow('ENOENT');
    expect(host.logs.map(({ text }) => text).join()).toContain("syscall: 'open'");
  });

  test('the client starts, controls and stops a real service', async () => {
    const module = newPath(`s${process.pid}.mjs`);
    fs.writeFileSync(
      module,
      `import { runService } from '@keelkit/service';
      // If the test hangs, the service must not outlive it for long.
      setTimeout(() => process.exit(), 60_000).unref();
      await runService({ start: ({ log, args }) => log(args[0]), pause() {}, continue() {} });`,
    );
    const entry = pathToFileURL(module);
    const service = await installService({ entry, manager: 'embedded', args: ['permanent'] });
    try {
      await service.start({ args: ['once'] });
      await service.pause();
      expect((await service.status()).state).toBe('paused');
      await service.stop();
      expect((await service.logs())[0].text).toBe('once');
    } finally {
      await service.uninstall();
    }
  });

  if (!clock) return;
  test("a hook's time limit follows the user's clock", async () => {
    const host = createTestHost(
      { start: () => new Promise(() => {}) },
      { startTimeoutMs: 600_000 },
    );
    const starting = failureOf(host.start());
    await clock.advanceTimersByTimeAsync(600_000);
    expect((await starting).message).toContain('within 600 s');
  });
}

function defineCommandTests({ test, expect, clock }) {
  async function run(target, argv, options) {
    const [stdout, stderr] = [collector(), collector()];
    await new CommandInterpreter(target, options).run(argv, { stdout, stderr });
    return stdout.text + stderr.text;
  }
  const print = (value, ...flags) => run({ get: () => value }, ['get', ...flags]);

  test('runCli runs a command after a warning', async () => {
    const stdout = collector();
    const { argv } = process;
    process.argv = ['node', 'tool', 'greet', 'Ada'];
    await runCli({ greet: (who) => `Hello, ${who}.` }, { stdout, verison: '1' });
    process.argv = argv;
    expect(stdout.text).toBe('Hello, Ada.\n');
  });

  test("a command's results from Node's modules are printed as what they are", async () => {
    expect(await print(Buffer.from('plums'))).toBe('plums');
    expect(await print(Uint8Array.of(104, 105))).toBe('hi');
    expect(await print(Buffer.from('hi'), '--json')).toBe('"aGk="\n');
    expect(await print(pathToFileURL('/a'))).toBe('file:///a\n');
    expect(await print(fs.statSync('.').mtime)).toMatch(/^\d{4}-.*Z\n$/);
    expect(JSON.parse(await print(fromNode('new Map([["a", 1]])'), '--json'))).toEqual({ a: 1 });
    expect(await print(await failureOf(readMissing()))).toContain('"message": "ENOENT');
  });

  test('a long list is printed while time passes', async () => {
    function* count() {
      for (const number of [1, 2, 3]) {
        clock?.advanceTimersByTime(100);
        yield number;
      }
    }
    expect(await run({ count }, ['count'])).toBe('1\n2\n3\n');
  });

  test("one of Node's errors can be a user error", async () => {
    const text = await run({ readMissing }, ['read-missing'], { userErrors: [Error] });
    expect(text).toBe("ENOENT: no such file or directory, open 'missing'\n");
  });

  test('a script is read from bytes and from a URL', async () => {
    const file = newPath('script');
    fs.writeFileSync(file, 'echo é\n');
    const interpreter = new CommandInterpreter({ echo: (word) => word });
    const stdout = collector();
    for (const script of [fs.readFileSync(file), pathToFileURL(file)]) {
      await interpreter.runScript(script, { stdout });
    }
    expect(stdout.text).toBe('é\né\n');
  });
}

function defineXmlTests({ test, expect }) {
  test.each([
    ['UTF-8', Buffer.from('<a>é</a>')],
    ['UTF-16', Buffer.from('\ufeff<a>é</a>', 'utf16le')],
    ['GBK', Buffer.from('<?xml version="1.0" encoding="gbk"?><a>\xa8\xa6</a>', 'latin1')],
    ['Latin-1', Buffer.from('<?xml version="1.0" encoding="iso-8859-1"?><a>é</a>', 'latin1')],
  ])('XML in %s is parsed, written and streamed', async (_, bytes) => {
    const document = XmlDocument.parse(bytes);
    expect(document.documentElement.textContent).toBe('é');
    expect([...document.toBytes()]).toEqual([...bytes]);

    const input = () => Readable.from([...bytes].map((byte) => Buffer.of(byte)));
    const [texts, output] = [[], []];
    for await (const element of readElements(input(), '/a')) texts.push(element.textContent);
    for await (const chunk of editElements(input(), '/a', () => {})) output.push(...chunk);
    expect([texts, output]).toEqual([['é'], [...bytes]]);
  });

  test("XML takes Node's dates, errors and promises for what they are", () => {
    const document = XmlDocument.parse('<a><b/></a>');
    const { mtime } = fs.statSync('.');
    editAsObject(document, (data) => void (data.a.b = mtime));
    expect(document.documentElement.textContent).toBe(mtime.toISOString());
    const select = (f) => () => document.selectElement('//a[f()]', { functions: { f } });
    expect(select(() => fs.readFileSync('missing'))).toThrow('f() failed: ENOENT');
    expect(select(() => fs.promises.stat('.'))).toThrow('must not be async');
  });
}

function defineSettingsTests({ test, expect }) {
  const anyDate = {
    '~standard': { validate: (value) => (value?.getTime ? { value } : { issues: [] }) },
  };
  const schema = { runs: setting.integer({ default: 0 }), since: anyDate, data: setting.json() };

  for (const format of [xml, json, yaml, toml]) {
    test(`${format.name} settings are opened, saved and watched`, async () => {
      const portable = pathToFileURL(newPath('settings'));
      const open = () => openSettings({ app: 'demo', portable, formats: [format], schema });
      const all = [await open(), await open()];
      await Promise.all(all.map((each) => each.update('runs', (runs) => runs + 1)));
      const { mtime } = fs.statSync('.');
      all[0].set('since', mtime);
      all[0].set('data', fromNode('({ list: ["é"] })'));
      await all[0].save();
      const settings = await open();
      expect(settings.get('runs')).toBe(2);
      expect(settings.get('since').getTime()).toBe(mtime.getTime());
      expect(settings.get('data')).toEqual({ list: ['é'] });

      const changes = new Promise((resolve, onError) => {
        const watcher = settings.watch((each) => (watcher.close(), resolve(each)), { onError });
      });
      fs.rmSync(settings.paths.roaming);
      expect((await changes)[0]).toMatchObject({ key: 'runs', oldValue: 2, newValue: 0 });
    });
  }

  test('a watch of settings warns of a damaged file', async () => {
    const settings = await openSettings({ app: 'demo', portable: join(newPath('a'), '..') });
    const realProcess = fromNode('process');
    const warned = new Promise((resolve) => {
      realProcess.on('warning', function check({ code }) {
        if (code === 'SETTINGS_MALFORMED') resolve(realProcess.off('warning', check) && code);
      });
    });
    const watcher = settings.watch(() => {});
    fs.writeFileSync(settings.paths.roaming, '<damaged');
    expect(await warned).toBe('SETTINGS_MALFORMED');
    watcher.close();
  });
}

function defineErrorTests({ test, expect }) {
  test("one of Node's errors is found, traced and restored, with its bytes", async () => {
    const error = await failureOf(errors.traceCalls(readMissing)());
    expect(error.stack).toContain('--- called ---');
    Object.assign(error, { bytes: [Buffer.of(1), Uint8Array.of(2)], url: pathToFileURL('/a') });
    const wrapper = errors.wrap(error, 'Cannot start');
    expect(errors.unwrap(wrapper)).toBe(error);
    expect(errors.formatError(wrapper)).toContain('Caused by: Error: ENOENT');

    const { cause } = errors.deserializeError(errors.serializeError(wrapper));
    expect([cause.code, cause.url.href]).toEqual(['ENOENT', 'file:///a']);
    expect(cause.bytes.map((bytes) => [...bytes])).toEqual([[1], [2]]);
  });

  test("Node's AbortError and DOMException are restored", async () => {
    const signal = AbortSignal.abort();
    const error = await failureOf(fs.promises.readFile('missing', { signal }));
    const restored = errors.deserializeError(errors.serializeError(error));
    expect([restored.code, restored.cause.name]).toEqual(['ABORT_ERR', 'AbortError']);
    expect(restored.cause.message).toBe(signal.reason.message);
  });
}

export function defineTests(tools) {
  defineConcurrencyTests(tools);
  defineServiceTests(tools);
  defineCommandTests(tools);
  defineXmlTests(tools);
  defineSettingsTests(tools);
  defineErrorTests(tools);
}
