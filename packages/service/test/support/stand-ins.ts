import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { sandbox } from './sandbox.js';

const script = fileURLToPath(new URL('stand-in.js', import.meta.url));

/** A sandbox in which systemd and launchd seem to run. No call reaches the machine's own. */
export function sandboxWithManagers() {
  const box = sandbox();
  for (const tool of ['systemctl', 'journalctl', 'launchctl']) {
    box.write(
      `bin/${tool}`,
      `#!/bin/sh\nexec '${process.execPath}' '${script}' ${tool} "$@"\n`,
      0o755,
    );
  }
  box.write('bin/systemd-notify', '#!/bin/sh\necho "$@" >> "$NOTIFY_SOCKET"\n', 0o755);
  box.write('runtime/systemd/private', '');
  box.write('root/run/systemd/system/.keep', '');
  box.write('stand-in/calls', '');
  vi.stubEnv('PATH', `${join(box.folder, 'bin')}:${process.env.PATH}`);
  vi.stubEnv('STAND_IN', join(box.folder, 'stand-in'));
  vi.stubEnv('XDG_RUNTIME_DIR', join(box.folder, 'runtime'));

  function linesOf(name: string) {
    const file = join(box.folder, 'stand-in', name);
    return existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
  }
  return {
    ...box,
    linesOf,
    /** Those that change something. */
    calls: () =>
      linesOf('calls')
        .filter((call) => !/ (show|print) |^journalctl/.test(call))
        .map((call) => call.replace(/^\w+ (--\S+ --no-ask-password )?/, '')),
    failOnce: (text: string) => box.write('stand-in/fail', text),
    allLeftovers: () =>
      ['state', 'config', 'Library', 'root/etc', 'root/var', 'root/Library'].flatMap((name) =>
        box.leftovers(join(box.folder, name)),
      ),
  };
}
