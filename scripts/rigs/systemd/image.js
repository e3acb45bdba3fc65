// The guest's initramfs: unpacked packages, this Node, and the project.
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../../checks/programs.js';
import { buildSingleExecutable } from '../../single-executable.js';
import { commandIn } from '../debian.js';
import { createGuestProject } from '../project.js';

const PACKAGES = [
  ...['systemd', 'systemd-sysv', 'libpam-systemd', 'libpam-modules', 'dbus-user-session'],
  ...['dbus', 'dbus-daemon', 'dbus-system-bus-common', 'dbus-session-bus-common'],
  ...['base-passwd', 'dash', 'coreutils', 'mount', 'e2fsprogs', 'sudo', 'libstdc++6', 'libatomic1'],
];

/** These units would ask questions, or need programs that the guest lacks. */
const MASKED = [
  'getty.target',
  'systemd-firstboot.service',
  'ldconfig.service',
  'systemd-modules-load.service',
];

const USERS = { alice: 1000, bob: 1001 };

// The disk keeps what a real machine would keep over a reboot.
const INIT = `#!/bin/dash -e
export PATH=/usr/bin:/usr/sbin
mkdir -p /dev /proc /sys /run /tmp /disk /home /root /var/log/journal
chmod 1777 /tmp
mount -t devtmpfs dev /dev
until [ -b /dev/nvme0n1 ]; do sleep 0.1; done
if ! mount -t ext4 /dev/nvme0n1 /disk 2>/dev/null; then
  mkfs.ext4 -q /dev/nvme0n1
  mount -t ext4 /dev/nvme0n1 /disk
  ${Object.keys(USERS)
    .map((name) => `install -d -o ${name} -g ${name} /home/${name}`)
    .join('\n  ')}
  cp -a /etc /var /home /disk
fi
for name in etc var home; do mount --bind /disk/$name /$name; done
exec /usr/lib/systemd/systemd --unit=multi-user.target
`;

const CHECKS_UNIT = `[Unit]
FailureAction=poweroff

[Service]
ExecStart=/usr/bin/node /opt/project/rigs/systemd/guest/main.js
Environment=NO_COLOR=1
StandardOutput=file:/dev/ttyS1
`;

const PERMIT = ['auth', 'account', 'session']
  .map((kind) => `${kind} required pam_permit.so\n`)
  .join('');

/** What the maintainer scripts would have written, and the rig's own files. */
function filesFor(system, only) {
  const master = (name) =>
    readFileSync(join(system, `usr/share/base-passwd/${name}.master`), 'utf8');
  const users = (toLine) => Object.entries(USERS).map(toLine).join('');
  return {
    init: INIT,
    'etc/os-release': 'ID=debian\n',
    'etc/machine-id': `${'1'.repeat(32)}\n`,
    'etc/hosts': '127.0.0.1 localhost\n',
    'etc/hostname': 'localhost\n',
    'etc/passwd':
      master('passwd') + users(([name, id]) => `${name}:*:${id}:${id}::/home/${name}:/bin/sh\n`),
    'etc/group': master('group') + users(([name, id]) => `${name}:*:${id}:\n`),
    'etc/sudoers': 'alice ALL=(ALL) NOPASSWD: ALL\n',
    'etc/pam.d/other': PERMIT,
    'etc/pam.d/sudo': PERMIT,
    'etc/pam.d/systemd-user': `${PERMIT}session optional pam_systemd.so\n`,
    'etc/systemd/system/checks.service': CHECKS_UNIT,
    'opt/only': only,
  };
}

/** Writes `initramfs` into `scratch`, and returns the kernel's path. */
export async function createImage({ debian, tools, scratch, only }) {
  const images = (await debian.dependenciesOf(['linux-image-cloud-amd64'])).filter((name) =>
    name.startsWith('linux-image'),
  );
  const boot = join(await debian.unpack('kernel', ['libc6'], { bare: images }), 'boot');
  const system = await debian.unpack('systemd', PACKAGES);

  const tree = join(scratch, 'tree');
  await run('cp', ['-a', system, tree], {});
  cpSync(process.execPath, join(tree, 'usr/bin/node'));
  await createGuestProject(join(tree, 'opt/project'), 'linux');
  const probe = join(tree, 'opt/project/rigs/systemd/guest/executable-probe.js');
  await buildSingleExecutable(probe, join(tree, 'opt/probe'), scratch);
  const place = (path) => {
    mkdirSync(dirname(join(tree, path)), { recursive: true });
    return join(tree, path);
  };
  for (const [path, text] of Object.entries(filesFor(system, only)))
    writeFileSync(place(path), text);
  symlinkSync(
    '../checks.service',
    place('etc/systemd/system/multi-user.target.wants/checks.service'),
  );
  for (const unit of MASKED) symlinkSync('/dev/null', place(`etc/systemd/system/${unit}`));
  await run('chmod', ['-R', 'go+rX,go-w', tree], {});
  chmodSync(join(tree, 'init'), 0o755);
  chmodSync(join(tree, 'usr/bin/sudo'), 0o4755);

  const pack = 'find . | "$@" --create --format=newc --owner=0:0 --quiet > ../initramfs';
  await run('sh', ['-c', pack, 'sh', ...commandIn(tools, 'cpio')], { cwd: tree });
  return join(
    boot,
    readdirSync(boot).find((name) => name.startsWith('vmlinuz')),
  );
}
