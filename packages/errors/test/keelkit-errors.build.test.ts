import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BackgroundWorker } from '../../concurrency/dist/threads.js';
import { ProcessError } from '../../process/dist/index.js';
import { roundTrip } from './support/helpers.js';
import { classes, snapshot } from './support/keelkit-errors.js';

const packages = new URL('../../', import.meta.url);

test('every error class in an API report is covered here', () => {
  const names = readdirSync(packages).flatMap((name) =>
    readdirSync(new URL(`${name}/api`, packages)).flatMap((file) => {
      const report = readFileSync(new URL(`${name}/api/${file}`, packages), 'utf8');
      return [...report.matchAll(/class (\w+) extends \w*Error/g)].map((match) => match[1]);
    }),
  );
  expect(new Set(classes.map(({ name }) => name))).toEqual(new Set(names));
});

test('every Keelkit error crosses a thread with its class and all of its fields', async () => {
  const module = new URL('support/keelkit-errors.js', import.meta.url);
  let sent;
  const { errors } = await new BackgroundWorker(module, { classes })
    .run(undefined, { onProgress: (value) => (sent = value) })
    .catch((error) => error);
  expect(errors.map((error) => error.constructor)).toEqual([...classes, ProcessError]);
  expect(snapshot(errors)).toStrictEqual(sent);
  expect(errors[3]).toMatchObject({ stdout: 'plums\n', stderr: 'mould\n' });
  const { results, errors: failures } = errors.at(-1);
  expect(results).toMatchObject([{ stdout: 'pears\n' }, { status: 'failed', exitCode: 3 }]);
  expect(results[1].error).toBeInstanceOf(ProcessError);
  expect(failures).toMatchObject([{ stdout: 'mould\n' }]);
});

test('hidden output can be redacted, and other hidden properties are not sent', () => {
  const error = Object.defineProperties(new Error('x'), {
    stdout: { value: 'a' },
    stderr: { value: 'b' },
    token: { value: 'c' },
  });
  const { stdout, stderr, token } = roundTrip(roundTrip(error), { redact: ['stderr'] });
  expect([stdout, stderr, token]).toEqual(['a', undefined, undefined]);
});
