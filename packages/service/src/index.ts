export type {
  LogEntry,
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
  SessionChange,
} from './definition.js';
export { installService, installServices, openService, previewInstall } from './manage.js';
export type {
  InstallAction,
  InstallContext,
  InstallOptions,
  ManagerName,
  OpenOptions,
  Recovery,
  ServiceOptions,
} from './options.js';
export { runInstaller, runService } from './run-service.js';
export { serviceCommands } from './service-commands.js';
export { ServiceError, type ServiceErrorCode } from './service-error.js';
