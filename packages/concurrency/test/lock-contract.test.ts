import { getEventListeners } from 'node:events';
import { join } from 'node:path';
import { setImmediate as tick } from 'node:timers/promises';
import { Mutex, type Lock } from '@keelkit/concurrency';
import { FileLock } from '@keelkit/concurrency/fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';

/** Each gives two handles on one lock. */
const kinds: Record<string, () => Lock[]> = {
  Mutex: () => Array(2).fill(new Mutex()),
  'one FileLock': () => Array(2).fill(new FileLock(join(tempFolder(), 'file'))),
  'two FileLocks': () =>
    Array(2)
      .fill(join(tempFolder(), 'file'))
      .map((path) => new FileLock(path)),
};

describe.each(Object.entries(kinds))('%s', (_, create) => {
  test('lets one task in at a time, whichever fail or give up', async () => {
    const locks = create();
    const plans = fc.array(fc.constantFrom('work', 'work', 'throw', 'abort'), { maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        let inside = 0;
        let most = 0;
        const runs = plan.map((kind, i) => {
          const controller = new AbortController();
          const work = async () => {
            most = Math.max(most, ++inside);
            await tick();
            inside--;
            if (kind === 'throw') throw new Error('failed');
            return i;
          };
          const run = locks[i % 2].run(work, { signal: controller.signal });
          if (kind === 'abort') controller.abort();
          return run;
        });
        const outcomes = await Promise.allSettled(runs);
        expect(most).toBeLessThanOrEqual(1);
        plan.forEach((kind, i) => {
          if (kind === 'work') expect(outcomes[i]).toEqual({ status: 'fulfilled', value: i });
          if (kind === 'throw') expect(outcomes[i].reason.message).toBe('failed');
        });
        (await locks[0].tryAcquire())!.release();
      }),
      { numRuns: 40 },
    );
  });

  test('a second release does not free the next holder', async () => {
    const [a, b] = create();
    const first = await a.acquire();
    first.release();
    {
      using second = await b.acquire({ timeoutMs: 0 });
      first.release();
      expect([second, await a.tryAcquire()]).toEqual([expect.anything(), undefined]);
    }
    (await a.tryAcquire())!.release();
  });

  test('a waiter that times out or aborts never takes the lock, and leaves no listener', async () => {
    const [a, b] = create();
    const holder = await a.acquire();
    const controller = new AbortController();
    const { signal } = controller;
    await expect(b.acquire({ signal, timeoutMs: 1 })).rejects.toMatchObject({
      code: 'WAIT_TIMEOUT',
    });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    const waiting = b.acquire({ signal, timeoutMs: 2 ** 32 });
    await expect(b.acquire({ timeoutMs: 10 })).rejects.toThrow('10 ms');
    controller.abort(new Error('shutting down'));
    holder.release();
    await expect(waiting).rejects.toThrow('shutting down');
    await expect(b.acquire({ signal })).rejects.toThrow('shutting down');
    (await b.tryAcquire())!.release();
  });
});

test('a Mutex serves in order of arrival', async () => {
  const mutex = new Mutex();
  const order: number[] = [];
  await Promise.all([0, 1, 2, 3].map((i) => mutex.run(async () => order.push(await tick(i)))));
  expect(order).toEqual([0, 1, 2, 3]);
});
