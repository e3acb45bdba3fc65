import { checkFunction, checkInteger, show } from '../arguments.js';
import { scheduled } from '../hooks.js';
import { checkWait, promised, watchWait, type WaitOptions } from '../waiting/wait.js';
import { Cancellation, type TaskContext } from './cancellation.js';

/**
 * Maps items with at most `limit` calls under way, and gives the results in the items' order. An
 * item is read only when there is room for it.
 *
 * The first failure closes the iterator and aborts the signals of the calls under way, and is thrown
 * once they have ended. An abort or a timeout does the same, but rejects without waiting for them.
 */
export function mapLimit<T, R>(
  items: Iterable<T> | AsyncIterable<T>,
  limit: number,
  map: (item: T, index: number, context: TaskContext) => R | PromiseLike<R>,
  options?: WaitOptions,
): Promise<R[]> {
  const mapping = new Promise<R[]>((resolve, reject) => {
    if (limit !== Infinity) checkInteger(limit, "mapLimit's limit", 1);
    checkFunction(map, 'mapLimit');
    checkWait(options);
    const { iterator, isAsync } = iterate(items);
    const cancellation = new Cancellation();
    const results: R[] = [];
    let failure: { readonly error: unknown } | undefined;
    let running = 0;
    let source: 'idle' | 'reading' | 'ended' = 'idle';
    let makeRoom: (() => void) | undefined;

    function settleIfDone(): void {
      if (running > 0 || source !== 'ended') return;
      stopWatching();
      if (failure) reject(failure.error);
      else resolve(results);
    }

    function callEnded(): void {
      running--;
      makeRoom?.();
      settleIfDone();
    }

    function fail(error: unknown): void {
      if (failure) return;
      failure = { error };
      cancellation.cancel(error);
      if (source === 'ended') return;
      // As in `for of`, the first error wins over one from closing.
      const closing = promised(() => iterator.return?.()).catch(() => undefined);
      // A generator closes only after the read under way, which may never end.
      if (source === 'idle') {
        running++;
        void closing.then(callEnded);
      }
      source = 'ended';
    }

    function call(item: T): void {
      const index = results.push(undefined as R) - 1;
      running++;
      cancellation
        .run((context) => map(item, index, context))
        .then(
          (result) => {
            results[index] = result;
            callEnded();
          },
          (error: unknown) => {
            fail(error);
            callEnded();
          },
        );
    }

    // Every call starts from this one loop, and so in the async context of mapLimit's caller.
    async function feed(): Promise<void> {
      while (!failure) {
        source = 'reading';
        const next = isAsync ? await iterator.next() : (iterator.next() as IteratorResult<T>);
        if (failure || next.done) return;
        source = 'idle';
        call(next.value);
        if (running >= limit) await new Promise<void>((wake) => (makeRoom = wake));
      }
    }

    const stopWatching = watchWait(options, 'mapLimit', (reason) => {
      fail(reason);
      reject(failure!.error);
    });
    feed().then(
      () => {
        source = 'ended';
        settleIfDone();
      },
      (error: unknown) => {
        source = 'ended';
        fail(error);
        settleIfDone();
      },
    );
  });
  return scheduled('ends mapLimit', mapping);
}

function iterate<T>(items: Iterable<T> | AsyncIterable<T>): {
  readonly iterator: Iterator<T> | AsyncIterator<T>;
  readonly isAsync: boolean;
} {
  const source = items as Partial<Iterable<T> & AsyncIterable<T>> | undefined;
  const asynchronous = source?.[Symbol.asyncIterator]?.();
  const iterator = asynchronous ?? source?.[Symbol.iterator]?.();
  if (!iterator) throw new TypeError(`mapLimit takes an iterable; got ${show(items)}`);
  return { iterator, isAsync: asynchronous !== undefined };
}
