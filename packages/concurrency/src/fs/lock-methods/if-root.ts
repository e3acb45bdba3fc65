/** Changes an owner if this process is root. The lock works for root whether or not that succeeds. */
export function ifRoot(changeOwner: () => void): void {
  if (process.geteuid?.() !== 0) return;
  try {
    changeOwner();
  } catch {
    // Some file systems have no owners, and some containers know no other user.
  }
}
