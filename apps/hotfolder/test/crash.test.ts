import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dropFragments, eventually, list, read, sh, start } from './support/app.js';
import { run, RUN } from './support/run.js';

function isAlive(pid: string) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test.runIf(process.platform === 'linux')(
  'after a kill, a command and its children do not run beside the repeat',
  async () => {
    dropFragments(1);
    const job = sh(`[ -e pids ] && exit
      trap '' TERM PIPE; (while [ -e job.sh ]; do sleep .1; done) & echo $$ $! > pids; echo started; wait`);
    const first = start(...RUN, '--exec', job);
    await first.shows(': started');
    const pids = read('pids').trim().split(' ');
    expect(pids.map(isAlive)).toEqual([true, true]);
    first.child.kill('SIGKILL');
    await eventually(() => pids.map(isAlive)).toEqual([false, false]);
    expect((await run('--exec', job)).stdout).toContain('Resumed: 0.xml');
    expect(list('in/done')).toEqual(['0.xml']);
  },
);
