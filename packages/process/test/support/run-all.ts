import { Writable } from 'node:stream';
import { startScript } from '../../../../test/support/node.js';
import { packageFolder } from './children.js';

/** A command that runs a shell script. */
export const shell = (name: string, script: string, options = {}) => ({
  name,
  command: ['sh', '-c', script],
  ...options,
});

/** A script that waits for a file to appear in the current folder. */
export const awaitFile = (name: string) => `until [ -e ${name} ]; do sleep 0.01; done`;

/**
 * Two streams that write to one text. With `pieceBytes`, they take a write in pieces, as a full pipe
 * does. After `hold`, they take nothing until `release`.
 */
export function screen({ pieceBytes = Infinity, isTTY = false } = {}) {
  const pieces: Buffer[] = [];
  let gate: Promise<void> | undefined;
  let open = () => {};
  async function take(bytes: Buffer) {
    await gate;
    for (let at = 0; at < bytes.length; at += pieceBytes) {
      pieces.push(bytes.subarray(at, at + pieceBytes));
      await null;
    }
  }
  const create = () =>
    Object.assign(
      new Writable({ write: (bytes, _, done) => void take(bytes).then(() => done()) }),
      {
        isTTY,
      },
    );
  const text = () => Buffer.concat(pieces).toString();
  return {
    options: { printTo: { stdout: create(), stderr: create() } },
    text,
    lines: () => text().split('\n').slice(0, -1),
    hold: () => void (gate = new Promise((resolve) => (open = resolve))),
    release: () => open(),
  };
}

/** Starts a separate Node process, in which `code` has `runAll`, and `shell` as above. */
export const startRunAll = (code: string, env = {}) =>
  startScript(
    packageFolder,
    `import { runAll } from '@keelkit/process';
    const shell = (name, script, options) => ({ name, command: ['sh', '-c', script], ...options });
    ${code}`,
    [],
    { NO_COLOR: undefined, FORCE_COLOR: undefined, ...env },
  );
