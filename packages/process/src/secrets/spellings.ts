import { URL, URLSearchParams } from 'node:url';

/** What quoting adds to a text, or unquoting takes from it. The first is cmd.exe's escape for `%`. */
const QUOTING = /%cd:~,%|['"\\\u2018-\u201b]/y;
/** A shorter rest of a secret says little about it, and masking that would garble other text. */
const MIN_REST_LENGTH = 4;

/** Drops quoting, and makes each run of white space one space. `offsets` leads back to `text`. */
function unquote(text: string): { plain: string; offsets: number[] } {
  const characters: string[] = [];
  const offsets: number[] = [];
  for (let at = 0; at < text.length;) {
    QUOTING.lastIndex = at;
    if (QUOTING.test(text)) {
      at = QUOTING.lastIndex;
      continue;
    }
    const character = /\s/.test(text[at]!) ? ' ' : text[at]!;
    if (character !== ' ' || characters.at(-1) !== ' ') {
      characters.push(character);
      offsets.push(at);
    }
    at++;
  }
  return { plain: characters.join(''), offsets };
}

/**
 * Returns the parts of a command that differ from one of the secrets only in quoting and white space,
 * such as `alice':'hunter2` for `alice:hunter2`.
 */
export function findSpellings(secrets: readonly string[], command: string): string[] {
  if (secrets.length === 0) return [];
  const { plain, offsets } = unquote(command);
  const spellings = new Set<string>();
  for (const secret of secrets) {
    const wanted = unquote(secret).plain.trim();
    if (wanted === '') continue;
    for (let at = plain.indexOf(wanted); at >= 0; at = plain.indexOf(wanted, at + 1)) {
      const spelling = command.slice(offsets[at], offsets[at + wanted.length - 1]! + 1);
      if (spelling.length >= Math.min(secret.length, MIN_REST_LENGTH)) spellings.add(spelling);
    }
  }
  return [...spellings];
}

/** Returns a secret as it is written in a form and in the parts of a URL, which each escape other characters. */
export function urlSpellingsOf(secret: string): string[] {
  if (/^[\w.-]*$/.test(secret)) return [];
  // Half of a surrogate pair cannot be encoded.
  const text = Buffer.from(secret).toString();
  const url = new URL('https://localhost');
  url.password = text;
  url.search = `?${text}`;
  const inForm = new URLSearchParams([['', text]]).toString().slice(1);
  return [encodeURIComponent(text), encodeURI(text), inForm, url.password, url.search.slice(1)];
}
