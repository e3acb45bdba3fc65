export * from './common-exports.js';
export { openSettings, openSettingsSync, xml } from './open-settings.js';
