// The control protocol: JSON values, one on each line.
import { connect, Socket } from 'node:net';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import type { SerializedError } from '@keelkit/errors';
import { hasCode } from '../service-error.js';
import { usesPipes, withAddress, type SocketName } from './address.js';
import { decodeError } from './error-payload.js';

const MAX_LINE = 1024 * 1024;

/** If the backlog is full, Unix refuses a connection at once, but Windows waits for 30 seconds. */
const PIPE_WAIT_MS = 500;

function openSocket(address: string): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const socket = connect(address, () => resolve(socket)).on('error', reject);
    if (!usesPipes) return;
    function giveUp(): void {
      if (!socket.connecting) return;
      socket.destroy();
      reject(Object.assign(new Error(`${address} is busy`), { code: 'EAGAIN' }));
    }
    // If this process was the blocked one, the connection may be ready. setImmediate lets Node
    // notice it first.
    setTimeout(() => setImmediate(giveUp), PIPE_WAIT_MS).unref();
  });
}

/**
 * If a pipe closes during the attempt to connect, the error does not say so. Under Wine it is
 * UNKNOWN, and Windows's codes for a closing pipe become EPIPE and EOF. A second attempt finds out
 * whether the pipe is still there.
 */
const openSocketOrRetry = (address: string): Promise<Socket> =>
  openSocket(address).catch((error: unknown) => {
    if (usesPipes && hasCode(error, 'UNKNOWN', 'EPIPE', 'EOF')) return openSocket(address);
    throw error;
  });

export interface Reply {
  readonly value?: unknown;
  readonly error?: SerializedError;
}

export class Connection {
  readonly socket: Socket;
  readonly closed: Promise<void>;

  constructor(socket: Socket) {
    this.socket = socket.on('error', () => socket.destroy());
    this.closed = new Promise((resolve) => socket.on('close', () => resolve()));
  }

  /** Returns `undefined` if no process listens. */
  static async tryOpen(folder: string, name: SocketName): Promise<Connection | undefined> {
    try {
      return new Connection(await withAddress(folder, `${name}.sock`, openSocketOrRetry));
    } catch (error) {
      if (hasCode(error, 'ENOENT', 'ECONNREFUSED', 'ECONNRESET', 'ENOTSOCK')) return undefined;
      if (!hasCode(error, 'EAGAIN')) throw error;
      // The other process is alive, but it is blocked and its backlog is full. This socket imitates
      // it by never answering. Without cork(), it would close at the first write, as if the process
      // had gone.
      const unanswered = new Socket();
      unanswered.cork();
      return new Connection(unanswered);
    }
  }

  send(message: object): void {
    this.socket.write(`${JSON.stringify(message)}\n`);
  }

  /** Calls `listener` with each message. Invalid JSON or an overlong line closes the connection. */
  onMessage<T extends object>(listener: (message: T) => void): void {
    let rest = '';
    this.socket.setEncoding('utf8').on('data', (text: string) => {
      const lines = (rest + text).split('\n');
      rest = lines.pop()!;
      if (rest.length > MAX_LINE) return this.close();
      for (const line of lines) {
        let message: T;
        try {
          message = Object(JSON.parse(line)) as T;
        } catch {
          return this.close();
        }
        listener(message);
      }
    });
  }

  /**
   * Returns the reply's value or throws its error. Returns `undefined` if the other side closes
   * first.
   */
  request<T>(message: object): Promise<T | undefined> {
    this.send(message);
    return new Promise((resolve, reject) => {
      this.onMessage(({ value, error }: Reply) =>
        error ? reject(decodeError(error)) : resolve(value as T),
      );
      void this.closed.then(() => resolve(undefined));
    });
  }

  close(): void {
    this.socket.destroy();
  }
}

export async function isListening(folder: string, name: SocketName): Promise<boolean> {
  const connection = await Connection.tryOpen(folder, name);
  connection?.close();
  return connection !== undefined;
}

/**
 * Sends one request. Returns `undefined` if no process listens, and `'silent'` if there is no
 * answer in time.
 */
export async function tryAsk<T>(
  folder: string,
  name: SocketName,
  message: object,
  timeoutMs: number,
): Promise<T | 'silent' | undefined> {
  const connection = await Connection.tryOpen(folder, name);
  if (!connection) return undefined;
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<'silent'>((resolve) => {
    timer = setTimeout(resolve, timeoutMs, 'silent');
  });
  try {
    return await Promise.race([connection.request<T>(message), timeout]);
  } finally {
    clearTimeout(timer);
    connection.close();
  }
}
