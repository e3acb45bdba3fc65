import { $, start } from '@keelkit/process';
import { describe, expect, test, type TestContext } from 'vitest';
import { failureOf, node, pidsIn, posix, started, startedSh, STAY } from './support/children.js';

const talkTo = (code: string, context: TestContext) =>
  started(process.execPath, ['--eval', code], { ipc: true }, context);

describe.concurrent('ipc', () => {
  test('run returns every message, up to the exit', async () => {
    const code = `for (let i = 0; i < 2000; i++) process.send(i);
      process.send(new Map([[1n, 'x'.repeat(1e6)]]), () => process.exit())`;
    const { messages } = await node(code, { ipc: true });
    expect(messages).toEqual([...Array(2000).keys(), new Map([[1n, 'x'.repeat(1e6)]])]);
  });

  test('messages wait for a late listener, and disconnect lets it exit', async (context) => {
    const code = `setTimeout(() => process.on('message', (m) => process.send(m * 2)), 50)`;
    const child = talkTo(code, context);
    for (const number of [1, 2, 3]) void child.send(number);
    expect(await Promise.all([child.receive(), child.receive()])).toEqual([2, 4]);
    for await (const message of child.messages()) {
      expect(message).toBe(6);
      child.disconnect();
    }
    expect(await child.result).toMatchObject({ exitCode: 0, messages: [] });
    expect(await child.send(4)).toBe(false);
  });

  test('disconnect waits for a large message', async (context) => {
    const child = talkTo(`process.on('message', (m) => console.log(m.length))`, context);
    void child.send('x'.repeat(5e6));
    child.disconnect();
    expect((await child.result).stdout).toBe('5000000\n');
  });

  test('a failed run still delivers its messages, and then its error', async (context) => {
    const child = talkTo(`process.send('a'); process.send(null); process.exit(3)`, context);
    expect((await child.outcome).messages).toEqual(['a', null]);
    expect([await child.receive(), await child.receive()]).toEqual(['a', null]);
    expect((await failureOf(child.receive())).exitCode).toBe(3);
  });

  test('a wait ends when the program disconnects and runs on', async (context) => {
    const child = talkTo(`process.disconnect(); ${STAY}`, context);
    expect((await failureOf(child.receive())).code).toBe('PROCESS_MESSAGE_MISSING');
  });

  test('a wait that times out or is aborted takes no message', async (context) => {
    const child = talkTo(`process.on('message', (m) => process.send(m))`, context);
    expect((await failureOf(child.receive({ timeoutMs: 1 }))).code).toBe('PROCESS_TIMEOUT');
    const controller = new AbortController();
    const waiting = child.receive({ signal: controller.signal });
    controller.abort('enough');
    expect(await failureOf(waiting)).toBe('enough');
    expect(() => child.send(() => {})).toThrow(TypeError);
    await child.send('a');
    expect(await child.receive()).toBe('a');
  });

  test.runIf(posix)('a program that never listens causes no hang', async (context) => {
    const child = startedSh('sleep 600 >/dev/null 2>&1 & echo pid $!', { ipc: true }, context);
    const sending = child.send('x'.repeat(5e6));
    pidsIn((await child.result).stdout, context);
    expect(await sending).toBe(false);
    expect((await failureOf(child.receive())).code).toBe('PROCESS_MESSAGE_MISSING');
  });

  test('a failed start, and a missing option, are reported', async () => {
    const child = start('keelkit-no-such-program', [], { ipc: true });
    expect(await child.send(1)).toBe(false);
    expect((await failureOf(child.receive())).code).toBe('PROCESS_START_FAILED');
    expect(() => start('keelkit-no-such-program').send(1)).toThrow(/with ipc: true/);
    await expect($({ ipc: 'json' as never })`node`).rejects.toThrow(/ipc must be/);
  });
});
