import type { ServiceSource } from './definition.js';
import type { Service, WaitOptions } from './service.js';

/**
 * What starts and supervises a service. `'embedded'` is this package's own supervisor, which needs
 * no root but does not start at boot.
 */
export type ManagerName = 'embedded' | 'systemd' | 'launchd' | 'windows';

/** Whether a service is installed for the whole machine, which needs root, or for one user. */
export type Scope = 'system' | 'user';

/**
 * When the manager starts a service: by itself (`'automatic'`), by itself after the other services
 * (`'delayed'`), only when asked (`'manual'`), or not at all (`'disabled'`). Not every manager can
 * delay a start.
 */
export type StartMode = 'automatic' | 'delayed' | 'manual' | 'disabled';

/**
 * The account that a service runs as. On Unix, `'LocalSystem'` is root, and `'LocalService'` and
 * `'NetworkService'` are `daemon`. `'User'` is the account that the option `user` names.
 */
export type Account = 'LocalSystem' | 'LocalService' | 'NetworkService' | 'User';

/** What the manager does after one failure of the service, and how long it waits first. */
export interface RecoveryAction {
  /** `'run'` runs the recovery's `command`. The embedded manager does not support `'reboot'`. */
  readonly type: 'none' | 'restart' | 'run' | 'reboot';
  /** Default 1,000. */
  readonly delayMs?: number | undefined;
}

/** Makes the delay of the last recovery action grow each time that the action repeats. */
export interface Backoff {
  /** Each delay is this many times the one before. At least 1.1. Default 2. */
  readonly factor?: number | undefined;
  /** The delay stops growing here. Default 60,000. */
  readonly maxDelayMs?: number | undefined;
}

/** What happens when a service fails, such as by a crash or an exit code other than 0. */
export interface Recovery {
  /**
   * The actions for the first failure, the second, and so on. The last one also applies to all
   * later failures.
   */
  readonly actions?: readonly RecoveryAction[] | undefined;
  /**
   * The count of failures is reset after this long without one. 0 resets it after every failure.
   * Default: a day.
   */
  readonly resetAfterMs?: number | undefined;
  /**
   * The program of the action `run` and its arguments: a list, or one string in which spaces
   * separate and double quotes group. No shell is used.
   */
  readonly command?: string | readonly string[] | undefined;
  /** The message that the system shows for the action `reboot`. */
  readonly rebootMessage?: string | undefined;
  /** Default: the delays stay as listed. Without `actions`, it restarts, at first after a second. */
  readonly backoff?: Backoff | undefined;
  /**
   * If the service and its child processes have more resident memory than this, it is stopped, and
   * that counts as a failure. Default: no limit.
   */
  readonly maxMemoryBytes?: number | undefined;
}

/** The argument of an install step that is a function. */
export interface InstallContext {
  /** The service that is being installed or uninstalled. */
  readonly service: Service;
  /** The permanent arguments. */
  readonly args: readonly string[];
  /** The environment variables that the install sets. It is empty during an uninstall. */
  readonly env: Readonly<Record<string, string>>;
  /** Writes a line to the install log. */
  readonly log: (text: string) => void;
  /** Aborts when the install is cancelled. */
  readonly signal: AbortSignal;
}

/** An install step that runs a program. */
export interface InstallCommand {
  /**
   * A list of words, or one string in which spaces separate and double quotes group. No shell is
   * used.
   */
  readonly command: string | readonly string[];
  /** Default `[0]`. */
  readonly validExitCodes?: readonly number[] | undefined;
  /** Default: the service's working folder. A relative path is resolved against that folder. */
  readonly cwd?: string | undefined;
}

/**
 * A function or a program that runs during an install or an uninstall. If it fails during an
 * install, the install is rolled back. During an uninstall, a failure causes a warning.
 */
export type InstallStep = ((context: InstallContext) => unknown) | InstallCommand;

/** A change that an install makes, with the steps that undo it. */
export interface InstallAction {
  /** Names the action in the log and in errors. */
  readonly name?: string | undefined;
  /** Runs after the service has been registered, in the order of the actions. */
  readonly install?: InstallStep | undefined;
  /** Runs once every install step of the transaction has succeeded. */
  readonly commit?: InstallStep | undefined;
  /** Undoes `install`, even one that failed partway. */
  readonly rollback?: InstallStep | undefined;
  /**
   * Runs after the service has stopped and before it is removed, in reverse order of the actions.
   */
  readonly uninstall?: InstallStep | undefined;
}

/**
 * The options that control a running service: which controls it accepts, its time limits and its
 * logging.
 */
export interface HostOptions {
  /**
   * Default `true`. Even if it is `false`, a signal, a shutdown and an uninstall stop the service.
   */
  readonly canStop?: boolean | undefined;
  /** Default: whether there is a pause or a continue hook. */
  readonly canPauseAndContinue?: boolean | undefined;
  /** Default: whether there is a shutdown or a stop hook. */
  readonly canShutdown?: boolean | undefined;
  /** Default: whether there is a powerEvent hook. */
  readonly canHandlePowerEvent?: boolean | undefined;
  /** Default: whether there is a sessionChange hook. */
  readonly canHandleSessionChangeEvent?: boolean | undefined;
  /** Makes `reload` a hook. Default `false`. */
  readonly canReload?: boolean | undefined;
  /**
   * Makes `health` a hook, which runs this long after its last call has ended. It also turns on the
   * watchdog, which kills a service whose event loop stays blocked. Default: neither.
   */
  readonly healthIntervalMs?: number | undefined;
  /**
   * How long the health hook may take, and how long the event loop may be blocked. Default: three
   * intervals, and at least 5,000.
   */
  readonly healthTimeoutMs?: number | undefined;
  /** After this many failed checks in a row, the service stops with a failure. Default 3. */
  readonly healthFailureThreshold?: number | undefined;
  /** Logs each change of state. Default `true`. */
  readonly autoLog?: boolean | undefined;
  /** The initial value of the context's `exitCode`. Default 0. */
  readonly exitCode?: number | undefined;
  /** The time limit of the start hook. Default 10,000. */
  readonly startTimeoutMs?: number | undefined;
  /** The time limit of the stop hook, and of the shutdown hook. Default 10,000. */
  readonly stopTimeoutMs?: number | undefined;
  /** The time limit of each other hook. Default 10,000. */
  readonly controlTimeoutMs?: number | undefined;
}

/** A service's name, how it is installed, and how it runs. A definition can have all of these. */
export interface ServiceOptions extends HostOptions {
  /** Default: the entry module's file name, without its extension. */
  readonly name?: string | undefined;
  /** Lets several copies of the service be installed side by side. */
  readonly instance?: string | undefined;
  /** Default: the name. */
  readonly displayName?: string | undefined;
  /** Default: the name. */
  readonly description?: string | undefined;
  /**
   * The permanent arguments: a list, or one string in which spaces separate and double quotes
   * group. No shell is used.
   */
  readonly args?: string | readonly string[] | undefined;
  /** Default: the entry module's folder. */
  readonly cwd?: string | URL | undefined;
  /** Environment variables that the install sets for the service's process. */
  readonly env?: Readonly<Record<string, string>> | undefined;
  /** Services that start first, each as `name` or `name@instance`. */
  readonly dependencies?: readonly string[] | undefined;
  /** Default `'automatic'`. */
  readonly startMode?: StartMode | undefined;
  /**
   * `'User'` prompts for a user if `user` is not set. Default: LocalSystem on Windows, and
   * elsewhere the installing user.
   */
  readonly account?: Account | undefined;
  /** `name`, `.\name` or `DOMAIN\name`. */
  readonly user?: string | undefined;
  /**
   * Only Windows needs a password, and the install prompts if it is missing. It is passed to
   * Windows and never stored.
   */
  readonly password?: string | undefined;
  /** Default: none. */
  readonly recovery?: Recovery | undefined;
  /** The Node executable. Default: the one that runs the install. */
  readonly nodePath?: string | undefined;
  /**
   * Node's own flags, in either form of `args`. Default: the current flags if a program installs
   * itself, and otherwise none.
   */
  readonly nodeArgs?: string | readonly string[] | undefined;
  /** The maximum total size of the rotated log files. Default 16 MiB. */
  readonly maxLogBytes?: number | undefined;
  /**
   * Cinchoo's settings. Default: `Config/ChoServiceInstallerSettings.xml` beside the entry, if any.
   */
  readonly settingsFile?: string | URL | false | undefined;
  /** Default: `install.log` in Keelkit's state folder. */
  readonly installLog?: string | URL | false | undefined;
  /** Runs before the service is registered. */
  readonly beforeInstall?: InstallStep | undefined;
  /** Runs last in an install, after every action's `commit`. */
  readonly afterInstall?: InstallStep | undefined;
  /** Runs after the service has stopped, before the actions' `uninstall` steps. */
  readonly beforeUninstall?: InstallStep | undefined;
  /** Runs after the service has been removed. */
  readonly afterUninstall?: InstallStep | undefined;
  /** If an install fails, each of these that has begun is rolled back, in reverse order. */
  readonly installActions?: readonly InstallAction[] | undefined;
}

/** The options that choose a service manager and receive its warnings. */
export interface ManagerOptions {
  /**
   * Default: the manager that the service is installed under, or else the platform's own if it is
   * running, or else embedded.
   */
  readonly manager?: ManagerName | undefined;
  /**
   * `'user'` needs no root under systemd and launchd. Default `'system'`, or `'user'` for embedded.
   */
  readonly scope?: Scope | undefined;
  /**
   * Receives warnings about what a manager cannot do, and about a failed clean-up. Default
   * `process.emitWarning`.
   */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Tells `openService` which instance is meant, and under which manager to look for it. */
export interface OpenOptions extends ManagerOptions {
  readonly instance?: string | undefined;
}

/** These options take precedence over those in the definition. */
export interface InstallOptions extends ServiceOptions, ManagerOptions, WaitOptions {
  /**
   * A module that exports the definition or passes it to `runService`. The install imports this
   * module.
   */
  readonly module?: string | URL | undefined;
  /** A program that calls `runService`. It is not imported. */
  readonly entry?: string | URL | undefined;
  /** The definition that `entry` passes to `runService`. */
  readonly definition?: ServiceSource | undefined;
  /**
   * If the service is installed, replaces its options with those of this call, and restarts it if it is
   * running. If it then does not start, the update is rolled back. If neither the options nor the entry
   * file differ, nothing is done. No install step runs in an update.
   */
  readonly update?: boolean | undefined;
  /** Also starts the service. If only the start fails, the service stays installed. */
  readonly start?: boolean | undefined;
  /** With `start`: undoes the install if the start fails. */
  readonly rollbackOnStartFailure?: boolean | undefined;
}

/** A command that `runService` gives a program, as in `node app.js install`. */
export type ServiceVerb =
  | 'run'
  | 'install'
  | 'uninstall'
  | 'start'
  | 'stop'
  | 'restart'
  | 'reload'
  | 'pause'
  | 'continue'
  | 'command'
  | 'status'
  | 'logs';

/** A flag of the commands that `runService` gives a program, without its leading `--`. */
export type ServiceFlag =
  | 'name'
  | 'instance'
  | 'manager'
  | 'scope'
  | 'settings-file'
  | 'timeout'
  | 'args'
  | 'start-timeout'
  | 'stop-timeout'
  | 'display-name'
  | 'description'
  | 'cwd'
  | 'env'
  | 'depends-on'
  | 'start-mode'
  | 'account'
  | 'user'
  | 'password-stdin'
  | 'recovery'
  | 'recovery-command'
  | 'recovery-reset'
  | 'recovery-backoff'
  | 'max-memory'
  | 'health-interval'
  | 'node-path'
  | 'install-log'
  | 'update'
  | 'start'
  | 'rollback'
  | 'dry-run'
  | 'check'
  | 'min-uptime'
  | 'lines'
  | 'follow';

/** Chooses what a program's users can give it. The manager can start and reload the service regardless. */
export interface CommandChoice {
  /** Default: all. Any other verb is missing from the help, and is refused. */
  readonly verbs?: readonly ServiceVerb[] | undefined;
  /** Default: all. Each verb has those of its flags that are listed, and `--help` and `--json`. */
  readonly flags?: readonly ServiceFlag[] | undefined;
}

/** The command line that `runService` reads, and the verbs and flags that it accepts. */
export interface RunOptions extends CommandChoice {
  /** Default: `process.argv.slice(2)`. */
  readonly argv?: readonly string[] | undefined;
}

/** The options of `runInstaller`: those of `runService`, and the module that has the definition. */
export interface InstallerOptions extends RunOptions, Pick<InstallOptions, 'module'> {}
