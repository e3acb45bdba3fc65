import type { HostSettings } from '../options/host-settings.js';
import type { ServiceError } from '../service-error.js';
import type { ServiceContext } from '../types/definition.js';

export interface KnownSetup {
  /** They can differ from the definition's, because an install or a test can override those. */
  readonly settings: HostSettings;
  /** It is absent in a test host. */
  readonly isConsole?: boolean;
  /** Stops the service as a failure. The error is logged, and `status` shows it. */
  readonly fail: (error: ServiceError) => void;
}

// The launcher has its own copy of this package, so the host and the definition can be in different
// copies.
const KEY = Symbol.for('@keelkit/service.hostSetups');
const shared = globalThis as { [KEY]?: WeakMap<ServiceContext, KnownSetup> };

/** How each context's host was set up, for the services that this package itself defines. */
export const hostSetups = (shared[KEY] ??= new WeakMap());
