export { CommandInterpreter, runCli, type CliOptions, type Filter } from './interpreter.js';
export type { Description } from './model/description.js';
export { UserError } from './user-error.js';
