/** The probe's custom commands. Any other code is only recorded. */
export const COMMANDS = {
  crash: 201,
  fail: 202,
  finish: 203,
  block: 204,
  print: 205,
  spawn: 206,
  failHealthChecks: 207,
  allocate: 208,
  restart: 209,
  restartFromChild: 210,
  printAndCrash: 211,
  updateFromChild: 212,
};

/** What `allocate` takes, and a limit that a probe stays well below until then. */
export const [ALLOCATED_MIB, MEMORY_LIMIT_MIB] = [250, 200];

/** What `printAndCrash` prints: this many numbered lines, and then one of 60,000 bytes. */
export const [LINE_COUNT, LONG_LINE] = [3000, 'é'.repeat(30_000)];
