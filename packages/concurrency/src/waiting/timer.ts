/** `setTimeout` fires immediately if its delay is longer than this. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;

/**
 * Starts a timer of any length, including `Infinity`. Returns a function that clears it. By default
 * it uses the global timers, so that a test's fake clock drives the limits that the test has set.
 */
export function setTimer(ms: number, fire: () => void, timers: Timers = globalThis): () => void {
  let timer: ReturnType<typeof setTimeout>;
  function arm(leftMs: number): void {
    const next = leftMs > MAX_TIMER_MS ? () => arm(leftMs - MAX_TIMER_MS) : fire;
    timer = timers.setTimeout(next, Math.min(leftMs, MAX_TIMER_MS));
  }
  arm(ms);
  return () => timers.clearTimeout(timer);
}
