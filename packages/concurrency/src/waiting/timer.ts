/** `setTimeout` fires at once when given more. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A timer of any length, `Infinity` included. The result clears it. */
export function setTimer(ms: number, fire: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  function arm(leftMs: number): void {
    const next = leftMs > LONGEST_TIMER_MS ? () => arm(leftMs - LONGEST_TIMER_MS) : fire;
    timer = setTimeout(next, Math.min(leftMs, LONGEST_TIMER_MS));
  }
  arm(ms);
  return () => clearTimeout(timer);
}
