import { text } from 'node:stream/consumers';
import { UserError } from '@keelkit/commands';
import { withinLimits } from '../client/patience.js';
import { lineCount, ServiceHandle } from '../client/service-handle.js';
import type { LogEntry, Service } from '../client/types.js';
import { runInConsole } from '../host/run-console.js';
import { runInstalled } from '../host/run-installed.js';
import { prepare } from '../install/prepare.js';
import { installAll } from '../install/transaction.js';
import { formatEntry } from '../log/log-file.js';
import { findNearMisses } from '../options/near-misses.js';
import type { Program } from '../options/program.js';
import { resolveOptions, type Warn } from '../options/resolve.js';
import type { Layer } from '../options/service-options.js';
import { checkFields, isMistake, serviceName } from '../options/values.js';
import { invalid, messageOf, ServiceError } from '../service-error.js';
import { idOf, type Identity } from '../store/home.js';
import { describeInstall, describeStatus } from './messages.js';
import { readFlags, secondsOf } from './read-flags.js';
import type { Call } from './verb-table.js';

async function install(program: Program, call: Call, warn: Warn): Promise<unknown> {
  const { flags, context } = call;
  const { manager, scope, start, rollback, dryRun = false } = flags;
  if (rollback && !start) throw invalid('--rollback is for use with --start.');
  const overrides = readFlags(call);
  if (flags.passwordStdin)
    overrides.password = (await text(context.stdin)).replace(/^\ufeff|\r?\n$/g, '');
  const order = {
    program,
    overrides,
    manager,
    scope,
    start,
    rollbackOnStartFailure: rollback,
    warn,
    terminal: context,
  };
  const [job] = await prepare([order], dryRun);
  const { home, managerName, plan } = job!;
  if (dryRun) {
    const { file, text: preview } = plan.preview;
    const what = `install ${home.id} under ${managerName}, to run as ${plan.record.account}`;
    context.stderr.write(`This would ${what}, with ${file ?? 'these calls'}:\n`);
    return context.json ? { manager: managerName, ...plan.preview } : preview.trimEnd();
  }
  const limits = { signal: context.signal, timeoutMs: secondsOf(flags, 'timeout') };
  const [service] = await withinLimits(`install ${home.id}`, limits, (signal) =>
    installAll([job!], signal),
  );
  const status = await service!.status();
  return context.json ? status : `${describeInstall(job!, status)}\n${describeStatus(status)}`;
}

async function* showLog(
  service: Service,
  { flags, context }: Call,
): AsyncGenerator<LogEntry | string> {
  const { lines, follow } = flags;
  try {
    if (lines !== undefined) lineCount(lines, '--lines');
    const entries = follow
      ? service.followLogs({ lines, signal: context.signal })
      : await service.logs({ lines });
    for await (const entry of entries) {
      yield context.json ? entry : formatEntry(entry.level, entry.text, entry.time).slice(0, -1);
    }
  } catch (error) {
    throw toUserError(error);
  }
}

/** A mistake that has come into the code or the settings file must not keep a service from being stopped. */
async function identify(
  program: Program,
  overrides: Layer,
  warn: Warn,
): Promise<Identity & { steps?: Layer }> {
  try {
    const options = await resolveOptions(program.file, program.definition, overrides, warn);
    return { name: options.name, instance: options.instance, steps: options };
  } catch (error) {
    const { name = program.definition?.name, instance = program.definition?.instance } = overrides;
    if (name === undefined)
      throw invalid(`${messageOf(error)}\nTo go on all the same, give --name.`);
    warn(messageOf(error));
    return checkFields(
      { name: serviceName, instance: serviceName },
      { name, instance },
      'definition',
    ) as Identity;
  }
}

async function dispatch(program: Program, call: Call): Promise<unknown> {
  const { verb, value, flags, context } = call;
  const warn: Warn = (message) => context.stderr.write(`Warning: ${message}\n`);
  if (verb === 'install') return install(program, call, warn);
  if (flags.installed)
    return runInstalled(program.definition!, flags.installed, (value ?? []) as string[]);
  const overrides = readFlags(call);
  if (verb === 'run') {
    findNearMisses(program.definition!).forEach((each) => warn(each));
    const options = await resolveOptions(program.file, program.definition, overrides, warn);
    return runInConsole(program.definition!, options);
  }

  const { steps, ...identity } = await identify(program, overrides, warn);
  const service = new ServiceHandle(identity, {
    manager: flags.manager,
    scope: flags.scope,
    warn,
    steps,
  });
  if (verb === 'logs') return showLog(service, call);
  if (verb !== 'status') {
    const limits = { signal: context.signal, timeoutMs: secondsOf(flags, 'timeout') };
    const { args, startTimeoutMs } = overrides;
    if (verb === 'start' || verb === 'restart')
      await service[verb]({ ...limits, args, startTimeoutMs });
    else if (verb === 'command') await service.customCommand(value as number, limits);
    else if (verb !== 'uninstall') await service[verb](limits);
    else if ((await service.uninstall(limits)) && !context.json)
      return `Uninstalled ${idOf(service)}.`;
  }
  const status = await service.status();
  if (context.json) return status;
  // It has run in a console.
  if (verb === 'stop' && status.state === 'not-installed') return `${idOf(service)} has stopped.`;
  return verb === 'command'
    ? `Sent command ${value as number} to ${idOf(service)}.`
    : describeStatus(status);
}

function toUserError(error: unknown): unknown {
  if (!(error instanceof ServiceError) && !isMistake(error)) return error;
  return new UserError(error.message, {
    cause: error,
    exitCode: error.code === 'SERVICE_INVALID_OPTION' ? 2 : 1,
  });
}

/** Carries out one command, and gives what is to be printed. */
export async function perform(program: Program, call: Call): Promise<unknown> {
  try {
    return await dispatch(program, call);
  } catch (error) {
    throw toUserError(error);
  }
}
