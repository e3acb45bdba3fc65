// All that a running service does not need, so that it is built into one file which is loaded on demand.
export { runCommandLine } from './cli/command-line.js';
export { perform } from './cli/verbs.js';
export { openService } from './client/open-service.js';
export { discoverProgram } from './install/discover.js';
export { installServices, previewInstall } from './install/from-code.js';
export { connectToWindows } from './managers/windows/link.js';
