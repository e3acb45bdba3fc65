// Reads and writes .NET's settings classes: <My.Settings><setting name="…" serializeAs="…"><value>.
import { copyNodes, type XmlElement } from '@keelkit/xml';
import {
  addChild,
  childrenNamed,
  createElementFor,
  checkStorable,
  isNamed,
  readAttribute,
  writeAttribute,
} from './elements.js';

/**
 * Recognizes a settings class by its content. Its name can be anything, even the name of one of
 * this package's own elements.
 */
export function isSettingsClass(element: XmlElement): boolean {
  if (!element.firstChild) return !isNamed(element, 'add') && hasConfigSource(element);
  return hasConfigSource(element) || childrenNamed(element, 'setting').length > 0;
}

export function hasConfigSource(element: XmlElement): boolean {
  return Boolean(readAttribute(element, 'configSource'));
}

/** .NET escapes characters that an XML name cannot hold. The + of a nested class is `_x002B_`. */
export function classNameOf({ localName }: XmlElement): string {
  return localName.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function findList(value: XmlElement | undefined): XmlElement | undefined {
  const list = value?.firstElementChild;
  if (!list || !/^ArrayOf/i.test(list.localName)) return undefined;
  return list.children.some((item) => item.firstElementChild) ? undefined : list;
}

/**
 * Returns the text of a `<setting>`. A list of plain items becomes a JSON array, and other XML is
 * returned as XML text.
 */
export function readSetting(setting: XmlElement): string {
  const [value] = childrenNamed(setting, 'value');
  const list = findList(value);
  if (list) return JSON.stringify(list.children.map((item) => item.textContent));
  return value?.firstElementChild ? value.innerXml.trim() : (value?.textContent ?? '');
}

function tryParseStringList(text: string): string[] | undefined {
  try {
    const items: unknown = JSON.parse(text);
    const isStorableString = (item: unknown): boolean =>
      typeof item === 'string' && !checkStorable(item, 'item');
    // The text is stored as a list only if `readSetting` would return exactly this text for it.
    const isList =
      Array.isArray(items) && items.every(isStorableString) && JSON.stringify(items) === text;
    return isList ? (items as string[]) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Sets the value of a `<setting>`. An `ArrayOfString` stays one if the text is a JSON array of
 * strings. Any other value is written as a string.
 */
export function writeSetting(setting: XmlElement, text: string): void {
  const value = childrenNamed(setting, 'value')[0] ?? addChild(setting, 'value');
  const list = findList(value);
  const items = list && isNamed(list, 'ArrayOfString') && tryParseStringList(text);
  if (!items) {
    writeAttribute(setting, 'serializeAs', 'String');
    value.textContent = text;
    return;
  }
  list.textContent = '';
  const elements = items.map((item) => {
    const element = createElementFor(list, 'string');
    element.textContent = item;
    return element;
  });
  copyNodes(elements, list);
}
