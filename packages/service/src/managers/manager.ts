import type { LogEntry, ServiceState } from '../client/types.js';
import type { ServiceDefinition } from '../definition.js';
import type { ControlRequest } from '../host/run-host.js';
import type { Resolved, Warn } from '../options/resolve.js';
import type { ServiceRecord } from '../store/record.js';

/** Gives the latest entries at first, and then those that have come since. */
export type LogReader = () => Promise<LogEntry[]>;

/** What the manager says of a service. */
export interface View {
  readonly state: ServiceState;
  readonly pid?: number | undefined;
  /** It has failed, and a recovery action is due or under way. */
  readonly isRecovering?: boolean;
  /** It waits for its dependencies. */
  readonly isQueued?: boolean;
}

/** Whether the manager neither runs anything for it nor is about to. */
export const isIdle = ({ state, isRecovering }: View): boolean =>
  (state === 'stopped' || state === 'not-installed') && !isRecovering;

export interface Task {
  readonly label: string;
  readonly run: () => unknown;
  /** Only for what the manager's `removal` leaves. */
  readonly undo?: () => unknown;
}

export interface Draft {
  readonly record: Omit<ServiceRecord, 'account'>;
  readonly options: Resolved;
  readonly definition: ServiceDefinition | undefined;
  /** The ids of the services that are installed together with it. */
  readonly companions: readonly string[];
  readonly isDryRun: boolean;
  readonly warn: Warn;
}

export interface Plan {
  readonly record: ServiceRecord;
  /** The unit, the plist or the calls, and the file that it goes into. */
  readonly preview: { readonly text: string; readonly file?: string };
  readonly tasks: readonly Task[];
}

/** One manager's side of one service. */
export interface Manager {
  /** Why it cannot be used on this machine. */
  whyUnavailable(): string | undefined;
  hasRights(): boolean | Promise<boolean>;
  /** Changes nothing. Refuses, or warns of, what this manager cannot do. */
  plan(draft: Draft): Promise<Plan>;
  /** Undoes a plan's tasks, however many of them have run. */
  removal(): Task[];
  /** Whether nothing of ours is left in the manager. Somebody else's service of that name can be. */
  isRemoved(): Promise<boolean>;
  view(): Promise<View>;
  /** After it, `view` is idle only if the start has failed. */
  start(record: ServiceRecord): Promise<void>;
  /** Asks for a stop, and calls off any recovery. It does not wait. */
  stop(): Promise<void>;
  kill(): Promise<void>;
  /** For a manager with controls of its own. Gives a test of whether the control is through. */
  control?(request: ControlRequest): Promise<() => Promise<boolean>>;
  readLog(lines: number): LogReader;
}
