// Ties running code to the run that started it, so that several explorations and ordinary code can
// share one thread.
import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { hooks, type Scheduler } from '../hooks.js';
import type { Call, OutsideWork } from './outside-work.js';

interface Watched extends Scheduler {
  readonly isOver: boolean;
  readonly outsideWork: OutsideWork;
  fail(error: unknown): void;
}

export interface RunContext {
  readonly run: Watched;
  readonly call?: Call;
}

export const context = /* @__PURE__ */ new AsyncLocalStorage<RunContext | undefined>();

function tryContext(): RunContext | undefined {
  const store = context.getStore();
  return store?.run.isOver ? undefined : store;
}

function install(): () => void {
  hooks.scheduler = () => tryContext()?.run;
  const resources = createHook({
    init(_id, type, _trigger, resource) {
      if (type === 'PROMISE' || type === 'Microtask') return;
      const store = tryContext();
      store?.run.outsideWork.notice(type, resource, store.call);
    },
  }).enable();

  const others: unknown[] = [];
  function onRejection(reason: unknown): void {
    const store = context.getStore();
    if (store) store.run.fail(reason);
    else others.push(reason);
  }
  process.on('unhandledRejection', onRejection);

  return () => {
    hooks.scheduler = undefined;
    resources.disable();
    context.disable();
    process.off('unhandledRejection', onRejection);
    // The listener kept Node, or the test runner, from reporting those that were not ours.
    for (const reason of others) void Promise.reject(reason);
  };
}

let installed: { readonly uninstall: () => void; users: number } | undefined;

export async function whileExploring<T>(work: () => Promise<T>): Promise<T> {
  const state = (installed ??= { uninstall: install(), users: 0 });
  state.users++;
  try {
    return await context.run(undefined, work);
  } finally {
    if (--state.users === 0) {
      installed = undefined;
      state.uninstall();
    }
  }
}
