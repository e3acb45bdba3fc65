import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installService, openService } from '@keelkit/service';
import { call, until } from './programs.js';

export const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));
export const BUNDLE = fileURLToPath(new URL('probe.bundle.mjs', import.meta.url));

/** The parent of the services' working folders. It survives a reboot. */
export const FOLDERS = process.platform === 'win32' ? 'C:\\checks' : '/var/checks';

/** A service that runs probe.js, with its working folder. */
export class ProbeService {
  warnings = [];
  /** The file that is installed, and that runs the commands. */
  program = PROBE;

  constructor(name, { instance, folder = name + (instance ?? '') } = {}) {
    Object.assign(this, { name, instance, folder: join(FOLDERS, folder) });
    mkdirSync(this.folder, { recursive: true });
    chmodSync(this.folder, 0o777);
    if (!existsSync(join(this.folder, 'plan.json'))) this.plan({});
  }

  plan(plan) {
    writeFileSync(join(this.folder, 'plan.json'), JSON.stringify(plan));
  }

  /** Releases a hook whose plan has this name as `waitFor`. */
  signal(name) {
    writeFileSync(join(this.folder, name), '');
  }

  get events() {
    const file = join(this.folder, 'events.jsonl');
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    return text
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  get hooks() {
    return this.events.map(({ hook }) => hook);
  }

  /** Waits until the named hook has run `count` times, and returns the event of that run. */
  event(name, count = 1) {
    return until(() => this.events.filter(({ hook }) => hook === name)[count - 1]);
  }

  /** Waits until the process of the start numbered `count` is running, and returns the status. */
  async untilRunning(count) {
    const { pid } = await this.event('start', count);
    const service = await this.open();
    return until(async () => {
      const status = await service.status();
      return status.state === 'running' && status.pid === pid && status;
    });
  }

  get installOptions() {
    const { name, instance, folder: cwd } = this;
    // An emulated machine can need more than the default ten seconds to load a program.
    return {
      entry: this.program,
      name,
      instance,
      cwd,
      startTimeoutMs: 30_000,
      onWarning: (text) => this.warnings.push(String(text)),
    };
  }

  install(options) {
    return installService({ ...this.installOptions, ...options });
  }

  open() {
    return openService(this.name, { instance: this.instance });
  }

  /** Returns the arguments with which Node runs one of the probe's commands. */
  cliArgs(verb, ...args) {
    const installFlags = verb === 'install' ? ['--cwd', this.folder, '--start-timeout', '30'] : [];
    return [this.program, verb, '--name', this.name, ...installFlags, ...args];
  }

  cli(verb, ...args) {
    return call(process.execPath, this.cliArgs(verb, ...args));
  }
}
