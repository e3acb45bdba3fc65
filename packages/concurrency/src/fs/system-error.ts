import { getSystemErrorMap } from 'node:util';

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}

/** Gives `undefined` if the operation fails in one of the expected ways. */
export async function tolerate<T>(
  operation: Promise<T>,
  ...codes: string[]
): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (hasCode(error, ...codes)) return undefined;
    throw error;
  }
}

/** The reason alone: Node's own message would name a temporary file that the user never sees. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
