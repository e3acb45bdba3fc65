import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { deserializeError, rethrow } from '@keelkit/errors';
import { beforeAll, describe, expect, test } from 'vitest';
import { cases } from './support/cases.js';
import { HttpError, thrownBy } from './support/helpers.js';

const sender = fileURLToPath(new URL('support/sender.js', import.meta.url));
const options = { execArgv: [] };

describe.each([
  ['a worker thread', async () => (await once(new Worker(sender, options), 'message'))[0]],
  ["a child's IPC channel", async () => (await once(fork(sender, options), 'message'))[0]],
  [
    "a child's stdout",
    () => JSON.parse(execFileSync(process.execPath, [sender], { maxBuffer: 1e8 }).toString()),
  ],
])('from %s', (_, receive) => {
  let payloads;
  beforeAll(async () => {
    payloads = await receive();
  });

  test.each(Object.keys(cases))('%s survives', (name) => {
    cases[name][1](deserializeError(payloads[name], { classes: [HttpError] }));
  });

  test("a rethrow shows the sender's line, then the receiver's", () => {
    const { stack } = thrownBy(() => rethrow(deserializeError(payloads['the stack'])));
    expect(stack).toMatch(/failHere .*cases\.js:\d+[^]*--- rethrown ---\n.*boundaries\.test\.ts/);
  });
});
