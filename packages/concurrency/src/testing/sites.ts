/** The folder of this package's built files, as stacks write it, with or without `file://`. */
function ownFolder(): string {
  return new URL('.', import.meta.url).pathname;
}

/** The frames of the user's own code that led here. Call the result only when they are needed. */
export function captureFrames(): () => string[] {
  const { stackTraceLimit } = Error;
  // This package's own frames must not use up the limit.
  Error.stackTraceLimit += 8;
  const error = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return () =>
    (error.stack ?? '')
      .split('\n')
      .slice(1)
      .map((line) => line.trim())
      .filter((line) => /:\d+\)?$/.test(line) && !/[( ]node:/.test(line))
      .filter((line) => !line.includes(ownFolder()));
}
