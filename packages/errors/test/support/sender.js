// Sends every case to its parent: as a worker, over a child's IPC channel, or on stdout.
import { parentPort } from 'node:worker_threads';
import { serializeError } from '@keelkit/errors';
import { cases } from './cases.js';

const entries = Object.entries(cases).map(([name, [make]]) => [name, serializeError(make())]);
const payloads = Object.fromEntries(entries);

if (parentPort) parentPort.postMessage(payloads);
else if (process.send) process.send(payloads, () => process.disconnect());
else process.stdout.write(JSON.stringify(payloads));
