// node supervisor.program.js FOLDER COMMAND...
import { Supervisor } from './supervisor/supervisor.js';

const [folder, ...command] = process.argv.slice(2);
process.exit(await new Supervisor(folder!, command).supervise());
