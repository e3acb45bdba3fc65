export type {
  LogEntry,
  LogOptions,
  Service,
  ServiceState,
  ServiceStatus,
  StartOptions,
  WaitOptions,
} from './client/types.js';
export type {
  Log,
  PowerEvent,
  ServiceContext,
  ServiceDefinition,
  ServiceSource,
  SessionChange,
} from './definition.js';
export { installService, installServices, openService, previewInstall } from './manage.js';
export type {
  Account,
  InstallAction,
  InstallContext,
  InstallerOptions,
  InstallOptions,
  InstallStep,
  ManagerName,
  OpenOptions,
  Recovery,
  RecoveryAction,
  RunOptions,
  Scope,
  ServiceOptions,
  StartMode,
} from './options.js';
export { runInstaller, runService } from './run-service.js';
export { serviceCommands } from './service-commands.js';
export { ServiceError, type ServiceErrorCode } from './service-error.js';
