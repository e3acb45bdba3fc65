import { ConfigCommands, fillFromSettings, type MergeFlags } from './config.js';
import { describeMerge } from './describe-merge.js';
import { mergeFiles, type Surroundings } from './merge-files.js';

/** Each method is a command, each plain property a global option. What a method returns is printed. */
export class Hotfolder {
  verbose = false;
  readonly config = new ConfigCommands();
  readonly #surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  async merge(source: string, target: string, flags: MergeFlags): Promise<string[]> {
    const job = { source, target, ...(await fillFromSettings(flags)) };
    return describeMerge(await mergeFiles(job, this.#surroundings), target);
  }
}
