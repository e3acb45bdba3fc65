// Runs in the guest, at each of its two boots.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { checkControl } from '../../guest/control-checks.js';
import { checkHealth } from '../../guest/health-checks.js';
import { checkInstall } from '../../guest/install-checks.js';
import { checkLifecycle } from '../../guest/lifecycle-checks.js';
import { checkPackaging } from '../../guest/packaging-checks.js';
import { runUnchecked, call } from '../../guest/programs.js';
import { selectChecks } from '../../guest/scenario.js';
import { checkUpdate } from '../../guest/update-checks.js';
import { FINISHED } from '../../check-counter.js';
import { checkAccounts } from './account-checks.js';
import { checkAfterReboot, prepareReboot } from './boot-checks.js';
import { checkDependencies } from './dependency-checks.js';
import { checkDeployment } from './deployment-checks.js';
import { checkExecutable } from './executable-checks.js';
import { checkJournal, checkLastLines } from './journal-checks.js';
import { checkOutOfMemory } from './out-of-memory-checks.js';
import { checkRecovery } from './recovery-checks.js';
import { checkReload } from './reload-checks.js';
import { checkUserScope } from './user-scope-checks.js';
import { checkWatchdog } from './watchdog-checks.js';
import { managerTools } from './manager-tools.js';

const HAS_BOOTED = '/var/has-booted';

if (!readFileSync('/proc/cmdline', 'utf8').includes('keelkit.rig')) {
  throw new Error(
    'This installs services and reboots, so it runs only in the guest of test:systemd',
  );
}
selectChecks(readFileSync('/opt/only', 'utf8'));
await runUnchecked('systemctl', ['is-system-running', '--wait']);

let shutDown;
if (existsSync(HAS_BOOTED)) {
  await checkAfterReboot();
  // These need no reboot. They run here because each boot has a time limit of its own.
  await checkControl(managerTools);
  await checkReload();
  await checkHealth(managerTools);
  await checkWatchdog();
  await checkOutOfMemory();
  await checkLastLines();
  await checkPackaging(managerTools);
  await checkExecutable();
  await checkUpdate(managerTools);
  await checkDeployment();
  await checkUserScope();
} else {
  writeFileSync(HAS_BOOTED, '');
  console.log(
    `Node ${process.version} under ${(await call('systemctl', ['--version'])).split('\n')[0]}`,
  );
  await checkLifecycle(managerTools);
  await checkInstall(managerTools);
  await checkDependencies();
  await checkRecovery();
  await checkAccounts();
  await checkJournal();
  shutDown = await prepareReboot();
}
console.log(FINISHED);
await (shutDown?.() ?? call('systemctl', ['poweroff']));
