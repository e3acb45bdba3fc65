/** Signals the process group that `leader` leads. Windows has none, so there it is the process alone. */
export function signalGroup(leader: number | undefined, signal: NodeJS.Signals): void {
  if (leader === undefined || !Number.isInteger(leader) || leader <= 1) return;
  try {
    process.kill(process.platform === 'win32' ? leader : -leader, signal);
  } catch {
    // Nothing is left of it.
  }
}
