import { setImmediate as nextTurn } from 'node:timers/promises';
import { ServiceError, type ServiceContext } from '@keelkit/service';
import { createTestHost } from '@keelkit/service/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';

const HOOKS = [
  'start',
  'stop',
  'pause',
  'continue',
  'shutdown',
  'powerEvent',
  'sessionChange',
  'customCommand',
];
const never = () => new Promise(() => {});
const failure = (code: string, message: string | RegExp = '') => ({
  code: `SERVICE_${code}`,
  message:
    typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message),
});

function recording(members = {}) {
  const calls: unknown[][] = [];
  const hooks = HOOKS.map((hook) => [
    hook,
    (...values) => void calls.push([hook, ...values.slice(0, -1)]),
  ]);
  return {
    calls,
    host: createTestHost({ name: 'greeter', ...Object.fromEntries(hooks), ...members }),
  };
}

function gate() {
  let open!: () => void;
  return { passed: new Promise<void>((resolve) => (open = resolve)), open };
}

test('the test host delivers every hook, and logs each change of state', async () => {
  const { host, calls } = recording();
  await host.start();
  await host.pause();
  expect(host.state).toBe('paused');
  await host.customCommand(200);
  await host.continue();
  await host.powerEvent('suspend');
  await host.sessionChange({ reason: 'lock', sessionId: 2 });
  await host.shutdown();
  expect(calls).toEqual([
    ['start'],
    ['pause'],
    ['customCommand', 200],
    ['continue'],
    ['powerEvent', 'suspend'],
    ['sessionChange', { reason: 'lock', sessionId: 2 }],
    ['shutdown'],
    ['stop'],
  ]);
  expect(host.logs.map(({ text }) => text)).toEqual(
    ['started', 'paused', 'continued', 'stopped'].map((news) => `greeter has ${news}.`),
  );
  expect([host.state, host.exitCode]).toEqual(['stopped', 0]);
});

test('a class keeps its `this`, and gets a new instance for each run', async () => {
  const seen: unknown[] = [];
  class Counter {
    name = 'counter';
    args = 'a "b c"';
    #count = 0;
    start({ args, name }: ServiceContext) {
      seen.push([name, ++this.#count, ...args]);
    }
  }
  await using host = createTestHost(Counter);
  await host.start({ args: ['once'] });
  await host.stop();
  await host.start();
  expect(seen).toEqual([
    ['counter', 1, 'once'],
    ['counter', 1, 'a', 'b c'],
  ]);
});

test('what it accepts follows from its hooks, unless an option says otherwise', async () => {
  const bare = createTestHost({ start() {} });
  await bare.start();
  for (const call of [
    bare.pause(),
    bare.continue(),
    bare.customCommand(128),
    bare.powerEvent('suspend'),
    bare.sessionChange({ reason: 'logon', sessionId: 1 }),
  ]) {
    await expect(call).rejects.toMatchObject(failure('NOT_ACCEPTED'));
  }
  await bare.stop();

  const { host, calls } = recording({
    canStop: false,
    canShutdown: false,
    canPauseAndContinue: false,
  });
  await host.start();
  await expect(host.pause()).rejects.toBeInstanceOf(ServiceError);
  await expect(host.stop()).rejects.toMatchObject(
    failure('NOT_ACCEPTED', 'greeter does not accept stop'),
  );
  await host.shutdown();
  expect(calls).toEqual([['start'], ['stop']]);

  const willing = createTestHost({ start() {}, canPauseAndContinue: true });
  await willing.start();
  await willing.pause();
  expect(willing.state).toBe('paused');
});

test.each([127, 256, 200.5, NaN])('the custom command %d is refused', async (code) => {
  const { host, calls } = recording();
  await host.start();
  await expect(host.customCommand(code)).rejects.toMatchObject(
    failure('INVALID_OPTION', '128 to 255'),
  );
  expect(calls).toEqual([['start']]);
});

test('a failed start gives its own error, and runs no stop hook', async () => {
  const error = new RangeError('no port');
  const { host, calls } = recording({ start: () => Promise.reject(error) });
  await expect(host.start()).rejects.toMatchObject({
    ...failure('START_FAILED', 'no port'),
    cause: error,
  });
  expect([calls, host.state, host.exitCode]).toEqual([[], 'stopped', 1]);
});

test('a failed pause leaves it running, and a failed shutdown hook still lets the stop hook run', async () => {
  const fail = () => Promise.reject(new Error('busy'));
  const { host, calls } = recording({ pause: fail, shutdown: fail });
  await host.start();
  await expect(host.pause()).rejects.toMatchObject(
    failure('HOOK_FAILED', 'pause hook of greeter failed: busy'),
  );
  expect(host.state).toBe('running');
  await expect(host.shutdown()).rejects.toMatchObject(failure('HOOK_FAILED', 'shutdown'));
  expect([calls, host.exitCode]).toEqual([[['start'], ['stop']], 1]);
});

test('a stop during the start aborts its signal, and waits for it', async () => {
  const entered = gate();
  const finishing = recording({
    start: ({ signal }) => (
      entered.open(),
      new Promise((resolve) => signal.addEventListener('abort', resolve))
    ),
  });
  const starting = finishing.host.start();
  await entered.passed;
  await Promise.all([finishing.host.stop(), starting]);
  expect(finishing.calls).toEqual([['stop']]);

  const obeying = recording({
    start: ({ signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))),
  });
  const refused = expect(obeying.host.start()).rejects.toMatchObject(
    failure('START_FAILED', 'stopped first'),
  );
  await nextTurn();
  await Promise.all([obeying.host.stop(), refused]);
  expect([obeying.calls, obeying.host.exitCode]).toEqual([[], 0]);
});

test('it can stop itself from a hook, with an exit code', async () => {
  const { host, calls } = recording({
    exitCode: 4,
    customCommand: (code, { stop }) => stop(code === 200 ? 9 : undefined),
  });
  for (const [code, exitCode] of [
    [200, 9],
    [201, 4],
  ]) {
    await host.start();
    await host.customCommand(code);
    expect(await host.stopped()).toBe(exitCode);
  }
  expect(calls.flat()).toEqual(['start', 'stop', 'start', 'stop']);
});

test('an exit code that the system would cut short is refused', async () => {
  const { host } = recording({ start: (context) => (context.exitCode = 256) });
  await expect(host.start()).rejects.toThrow('from 0 to 255');
});

test('log takes what console.log takes, and autoLog can be off', async () => {
  const { host } = recording({
    autoLog: false,
    start: ({ log }) => (log('%d of', 1, [2]), log.warn('w'), log.error('e')),
  });
  await host.start();
  expect(host.logs.map(({ level, text }) => `${level} ${text}`)).toEqual([
    'info 1 of [ 2 ]',
    'warn w',
    'error e',
  ]);
});

describe('time limits, on a fake clock', () => {
  afterEach(() => void vi.useRealTimers());

  test('a start has ten seconds, and each request adds to them', async () => {
    vi.useFakeTimers();
    let context!: ServiceContext;
    const { host } = recording({ start: (given) => ((context = given), never()) });
    const outcome = host.start().catch((error) => error);
    await vi.advanceTimersByTimeAsync(9000);
    context.requestAdditionalTime(2000);
    context.requestAdditionalTime(3000);
    await vi.advanceTimersByTimeAsync(5999);
    expect(host.state).toBe('starting');
    await vi.advanceTimersByTimeAsync(1);
    expect(await outcome).toMatchObject({
      ...failure('START_FAILED', 'within 15 s'),
      cause: failure('TIMEOUT'),
    });
    expect([context.signal.aborted, vi.getTimerCount()]).toEqual([true, 0]);
  });

  test('more time can be requested only while a hook runs', async () => {
    let request!: ServiceContext['requestAdditionalTime'];
    const { host } = recording({
      start: (context) => (request = context.requestAdditionalTime),
      stop: () => request(1),
    });
    await host.start();
    expect(() => request(1)).toThrow(expect.objectContaining(failure('NOT_PENDING')));
    await host.stop();
  });

  test('only a stop overtakes an overdue hook, and one that finishes late still counts', async () => {
    vi.useFakeTimers();
    const slow = gate();
    const { host, calls } = recording({
      pause: () => slow.passed,
      continue: never,
      controlTimeoutMs: 50,
    });
    await host.start();
    for (const verb of ['pause', 'continue'] as const) {
      const outcome = host[verb]().catch((error) => error);
      await vi.advanceTimersByTimeAsync(50);
      expect(await outcome).toMatchObject(failure('TIMEOUT', verb));
      await expect(host.customCommand(200)).rejects.toMatchObject(
        failure('WRONG_STATE', `still in its ${verb} hook`),
      );
      slow.open();
      await vi.advanceTimersByTimeAsync(0);
      expect(host.state).toBe('paused');
    }
    await host.stop();
    expect(calls).toEqual([['start'], ['stop']]);
  });
});

test('whatever is asked at once, hooks never overlap, pauses alternate, and stop is last', async () => {
  const verbs = fc.constantFrom(
    'pause',
    'continue',
    'customCommand',
    'powerEvent',
    'stop',
    'shutdown',
    'wait',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(verbs, { maxLength: 12 }), async (asked) => {
      const trace: string[] = [];
      const hooks = HOOKS.map((hook) => [
        hook,
        async () => (trace.push(hook), await nextTurn(), trace.push(hook)),
      ]);
      const host = createTestHost(Object.fromEntries(hooks));
      const calls = [host.start()];
      await nextTurn();
      for (const verb of asked) {
        if (verb === 'wait') await nextTurn();
        else
          calls.push(
            host[verb](200).catch((error) => expect(error.code).toBe('SERVICE_WRONG_STATE')),
          );
      }
      await Promise.all(calls);
      await host.close();
      const entered = trace.filter((_, index) => index % 2 === 0);
      expect(trace).toEqual(entered.flatMap((hook) => [hook, hook]));
      const changes = entered
        .filter((hook) => !['customCommand', 'powerEvent'].includes(hook))
        .join(' ');
      expect(changes).toMatch(/^start( pause continue)*( pause)?( shutdown)? stop$/);
      expect(entered.at(-1)).toBe('stop');
    }),
  );
});
