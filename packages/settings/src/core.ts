export * from './common-exports.js';
export { openSettings, openSettingsSync } from './open-without-xml.js';
