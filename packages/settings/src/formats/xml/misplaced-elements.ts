// Finds elements that were probably meant as settings, but are in a place where they are not read.
import type { XmlElement } from '@keelkit/xml';
import { isSettingsClass } from './dot-net.js';
import { isNamed } from './elements.js';
import { isEncrypted } from './encryption.js';
import { isEntry } from './read-document.js';

function findInSections(sections: XmlElement): XmlElement[] {
  return sections.children.flatMap((child) =>
    isNamed(child, 'section') ? findInSection(child) : [child],
  );
}

function findInSection(section: XmlElement): XmlElement[] {
  return section.children.flatMap((child) => {
    if (isEntry(child)) return [];
    return isNamed(child, 'sections') ? findInSections(child) : [child];
  });
}

function findInUserSettings(group: XmlElement): XmlElement[] {
  return group.children.flatMap((child) => {
    // An empty element may be a settings class with no settings, and ignoring it loses nothing.
    const isEmpty = !child.firstElementChild && child.getAttributeNames().length === 0;
    if (isEntry(child) || isEmpty || isSettingsClass(child) || isEncrypted(child)) return [];
    return isNamed(child, 'sections') ? findInSections(child) : [child];
  });
}

export function findMisplacedElements(root: XmlElement): XmlElement[] {
  return root.children.flatMap((child) => {
    if (isNamed(child, 'userSettings')) return isEncrypted(child) ? [] : findInUserSettings(child);
    return isEntry(child) || isNamed(child, 'sections') || isNamed(child, 'section') ? [child] : [];
  });
}
