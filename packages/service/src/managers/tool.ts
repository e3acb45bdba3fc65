import { run, type RunResult } from '@keelkit/process';
import { messageOf, ServiceError } from '../service-error.js';

/** Runs one of a manager's own programs. @throws `SERVICE_MANAGER_FAILED` */
export async function callTool(
  program: string,
  args: readonly string[],
  validExitCodes: readonly number[] | 'any' = [0],
): Promise<RunResult> {
  try {
    return await run(program, args, { validExitCodes, env: { LC_ALL: 'C' }, timeoutMs: 60_000 });
  } catch (cause) {
    throw new ServiceError('SERVICE_MANAGER_FAILED', messageOf(cause), { cause });
  }
}
