import { traceCallback, traceCalls } from '@keelkit/errors';
import PCancelable from 'p-cancelable';
import { describe, expect, test } from 'vitest';
import { startScript } from '../../../test/support/node.js';
import { packageFolder } from './support/helpers.js';

/** Like the promises of generated API clients, this reads the body only if `then` is called. */
class LazyResponse extends Promise<unknown> {
  #reads = 0;
  constructor() {
    super((resolve) => resolve(null));
  }
  get reads() {
    return this.#reads;
  }
  #read() {
    this.#reads++;
    return Promise.reject(new Error('bad body'));
  }
  override then(onValue?, onError?) {
    return this.#read().then(onValue, onError);
  }
  override catch(onError?) {
    return this.#read().catch(onError);
  }
}

const rejected = () => Promise.reject(new Error('x'));

const promises = {
  'a plain promise': rejected,
  'a promise with a property': () => Object.assign(rejected(), { phase: 'queued' }),
  'a subclass': () => class Order extends Promise<never> {}.reject(new Error('x')),
  'a lazy subclass': () => new LazyResponse(),
  'a p-cancelable': () => new PCancelable((_, reject) => reject(new Error('x'))),
};

describe.each(Object.entries(promises))('%s', (_, create) => {
  test('is returned itself, and is traced however it is handled', async () => {
    const handlers = [
      async (promise) => await promise,
      (promise) => promise.then(() => {}),
      (promise) => promise.catch((error) => Promise.reject(error)),
      (promise) => Promise.all([promise]),
    ];
    for (const handle of handlers) {
      const promise = create();
      const keys = Reflect.ownKeys(promise);
      const result = traceCalls(() => promise)();
      expect(result === promise).toBe(true);
      expect(Reflect.ownKeys(promise)).toEqual(keys);
      expect(await handle(result).catch((error) => error.stack)).toContain('--- called ---');
    }
  });
});

test.each([traceCalls, traceCallback])('%o keeps methods, and starts no work', async (trace) => {
  const job = trace(() => new PCancelable((_, __, onCancel) => onCancel(() => {})))();
  job.cancel('stop');
  await expect(job).rejects.toThrow('stop');

  const response = trace(() => new LazyResponse())();
  await new Promise(setImmediate);
  expect([response.reads, response instanceof LazyResponse]).toEqual([0, true]);
});

test('a frozen promise is returned and still works', async () => {
  const promise = Object.freeze(Promise.resolve(1));
  expect(await traceCalls(() => promise)()).toBe(1);
});

test('a cached promise shows its latest callers, and derives ordinary promises', async () => {
  const cached = rejected();
  const load = traceCalls(() => cached);
  for (let count = 0; count < 20_000; count++) void load();
  const derived = (function last() {
    return load().catch((error) => error.stack);
  })();
  expect(derived.constructor).toBe(Promise);
  expect(await derived).toMatch(/--- called ---\n +at last/);
});

test.concurrent('a rejection is unhandled exactly if it is so without tracing', async (context) => {
  const code = `
    import { traceCalls } from '@keelkit/errors';
    process.on('unhandledRejection', (error) => console.log(error.message, /called/.test(error.stack)));
    class Order extends Promise {}
    const fail = (message, Class = Promise) => Class.reject(new Error(message));
    const handled = (promise) => (promise.catch(() => {}), promise);
    traceCalls(async () => { throw new Error('async'); })();
    traceCalls(() => fail('plain'))();
    traceCalls(() => fail('subclass', Order))();
    traceCalls(() => handled(fail('handled inside')))();
    traceCalls(() => handled(fail('handled inside', Order)))();
    handled(traceCalls(() => fail('handled outside'))());
    handled(traceCalls(() => fail('handled outside', Order))());`;
  const { stdout } = await startScript(packageFolder, code, [], {}, context).ended;
  const lines = stdout.trim().split('\n').sort();
  context.expect(lines).toEqual(['async true', 'plain false', 'subclass false']);
});
