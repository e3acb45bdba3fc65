export { openSettings, type OpenSettingsOptions } from './open-settings.js';
export { SettingsError, type SettingsErrorCode } from './settings-error.js';
export type { Explanation, Settings, WriteOptions } from './settings.js';
