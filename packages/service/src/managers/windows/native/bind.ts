import type Koffi from 'koffi';
import type { LibraryHandle } from 'koffi';
import type { WindowsApi } from '../api.js';
import { bindDispatcher } from './dispatcher.js';
import { Native } from './native.js';
import { bindServiceCalls } from './service-calls.js';
import { bindSystemCalls } from './system-calls.js';

export function bindWindows(
  koffi: typeof Koffi,
  advapi: LibraryHandle,
  kernel: LibraryHandle,
): WindowsApi {
  const native = new Native(koffi, advapi, kernel);
  return {
    ...bindServiceCalls(native),
    ...bindSystemCalls(native),
    connect: bindDispatcher(native),
  };
}
