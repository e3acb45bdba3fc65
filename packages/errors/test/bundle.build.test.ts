import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { bundle } from '../bench/size.js';

test('the whole package is under 8 KB, minified and gzipped', () => {
  expect(bundle().gzippedBytes).toBeLessThan(8000);
});

test("the bundle runs with the language's own globals alone", () => {
  const { code } = transformSync(bundle().text, { format: 'iife', globalName: 'errors' });
  const script = `${code}
    delete Error.captureStackTrace;
    const sent = errors.wrap(Object.assign(new TypeError('x'), { id: 1n }), 'w');
    try {
      errors.rethrowInner(errors.deserializeError(errors.serializeError(sent)));
    } catch (error) {
      [error instanceof TypeError, error.id, error.stack.includes('--- rethrown ---')].join();
    }`;
  expect(runInNewContext(script)).toBe('true,1,true');
});

test('bytes survive where there is no Buffer, as in a browser', () => {
  const { code } = transformSync(bundle().text, { format: 'iife', globalName: 'errors' });
  const script = `${code}
    const bytes = Uint8Array.from({ length: 20_000 }, (_, index) => index).subarray(3);
    const payload = errors.serializeError(Object.assign(new Error(), { bytes }), { typo: 1 });
    const restored = errors.deserializeError(payload).bytes;
    ({ text: payload.bytes.value, isSame: restored instanceof Uint8Array && restored.join() === bytes.join() })`;
  const expected = Buffer.from(Array.from({ length: 20_000 }, (_, index) => index)).subarray(3);
  const { text, isSame } = runInNewContext(script, { atob, btoa });
  expect([text, isSame]).toEqual([expected.toString('base64'), true]);
});
