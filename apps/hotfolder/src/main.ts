#!/usr/bin/env node
import { runCli, UserError } from '@keelkit/commands';
import { description } from './description.js';
import { Hotfolder } from './hotfolder.js';
import { reportFailures } from './report-failures.js';

// The first signal lets the lock and the temporary file be cleared away; a second one ends it all.
const interrupt = new AbortController();
for (const [signal, exitCode] of Object.entries({ SIGINT: 130, SIGTERM: 143 })) {
  process.once(signal, () => interrupt.abort(new UserError('Interrupted.', { exitCode })));
}

const app = new Hotfolder({ signal: interrupt.signal, log: console.error });
await runCli(app, { name: 'hotfolder', description, filters: [reportFailures(app)] });
