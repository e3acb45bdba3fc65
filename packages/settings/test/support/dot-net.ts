import { vi } from 'vitest';
import { afterTest } from '../../../../test/support/after-test.js';
import { config } from './home.js';

export const entry = (name: string, value: string, as = 'String') =>
  `<setting name="${name}" serializeAs="${as}"><value>${value}</value></setting>`;

export const inClass = (body: string, name = 'My.Settings') => config(`<${name}>${body}</${name}>`);

/** An element as `aspnet_regiis -pe` leaves it. */
export const encrypted = (name: string) =>
  `<${name} configProtectionProvider="DataProtectionConfigurationProvider"><EncryptedData><CipherData><CipherValue>AQAAANCMnd8=</CipherValue></CipherData></EncryptedData></${name}>`;

/** Collects the process warnings of the current test. */
export function collectWarnings() {
  const warnings: { code: string | undefined; message: string }[] = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message, options) => {
    warnings.push({ code: (options as { code?: string }).code, message: String(message) });
  });
  afterTest(() => spy.mockRestore());
  return warnings;
}
