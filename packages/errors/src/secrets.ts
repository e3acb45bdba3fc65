import { attempt } from './safe-access.js';

/** Returns a text without the secrets. */
export type Mask = (text: string) => string;

const MASK = '***';

/** A shorter piece of a secret would match ordinary text. */
const MIN_PIECE_LENGTH = 4;

/** How Node, V8, other libraries and this package show that they have cut a text. */
const CUT_MARK = /["'`]?(\.\.\.|…|\[cut: maxSize\])["'`]?/g;

/** Returns a text as it is, and as it appears in JSON, an inspected string, a URL, a form and bytes. */
function spellingsOf(text: string): string[] {
  const inJson = JSON.stringify(text).slice(1, -1);
  const inspected = inJson.replaceAll('\\"', '"');
  // This throws for half of a surrogate pair.
  const inUrl = attempt(() => encodeURIComponent(text)) ?? text;
  const inForm = inUrl.replace(/[!'()~]/g, escapeAscii).replaceAll('%20', '+');
  // A URL escapes fewer characters than `encodeURIComponent`, and different ones in each of its parts.
  const inUrlParts = [
    /%(24|26|2B|2C)/g,
    /%(2[46BCF]|3[ABD]|40|5[BDE]|7C)/g,
    /%(2[46BCF]|3[ABDF]|40|5[B-E]|60|7[B-D])/g,
  ].map((plain) => inUrl.replace(plain, unescapeByte));
  const asBytes = inUrl.replace(/%[\dA-F]{2}/g, unescapeByte);
  return [
    text,
    inJson,
    inspected,
    inspected.replaceAll("'", "\\'"),
    inUrl,
    inForm,
    ...inUrlParts,
    asBytes,
  ];
}

const escapeAscii = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase()}`;

const unescapeByte = (escape: string): string => String.fromCharCode(parseInt(escape.slice(1), 16));

/** A secret's lines count too, because a program may indent them, trim them or change their ends. */
function withLines(secret: string): string[] {
  const lines = secret.split(/[\r\n]/).map((line) => line.trim());
  return [secret, ...lines.filter((line) => line.length >= MIN_PIECE_LENGTH)];
}

type Range = readonly [start: number, end: number];

/** Lists every position of a piece, also where it overlaps itself. */
function* positionsOf(piece: string, text: string): Generator<number> {
  for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) yield at;
}

/** Finds the start of a secret just before a cut, and its end just after one. */
function* findCutPieces(secret: string, text: string, cut: RegExpExecArray): Generator<Range> {
  const before = text.slice(Math.max(cut.index - secret.length, 0), cut.index);
  for (const at of positionsOf(secret.slice(0, MIN_PIECE_LENGTH), before)) {
    if (secret.startsWith(before.slice(at))) yield [cut.index - before.length + at, cut.index];
  }
  const cutEnd = cut.index + cut[0].length;
  const after = text.slice(cutEnd, cutEnd + secret.length);
  for (const at of positionsOf(secret.slice(-MIN_PIECE_LENGTH), after)) {
    const length = at + MIN_PIECE_LENGTH;
    if (secret.endsWith(after.slice(0, length))) yield [cutEnd, cutEnd + length];
  }
}

/** All secrets are found before any is replaced, or replacing one could leave a part of another. */
function maskText(text: string, secrets: readonly string[]): string {
  let isHidden: Uint8Array | undefined;
  function hide(start: number, end: number): void {
    (isHidden ??= new Uint8Array(text.length)).fill(1, start, end);
  }
  for (const secret of secrets) {
    for (const at of positionsOf(secret, text)) hide(at, at + secret.length);
  }
  for (const cut of text.matchAll(CUT_MARK)) {
    for (const secret of secrets) {
      if (secret.length <= MIN_PIECE_LENGTH) continue;
      for (const [start, end] of findCutPieces(secret, text, cut)) hide(start, end);
    }
  }
  if (!isHidden) return text;

  let masked = '';
  let end = 0;
  for (let start = isHidden.indexOf(1); start >= 0; start = isHidden.indexOf(1, end)) {
    masked += text.slice(end, start) + MASK;
    end = isHidden.indexOf(0, start);
    if (end < 0) return masked;
  }
  return masked + text.slice(end);
}

/** Returns `undefined` if there is nothing to mask. An unset or empty secret is skipped. */
export function tryCreateMask(secrets: unknown): Mask | undefined {
  if (secrets === undefined || secrets === null) return undefined;
  // A JavaScript caller may pass a set, or a single secret without an array around it.
  const isList = typeof secrets === 'object' && Symbol.iterator in secrets;
  const texts = (isList ? [...(secrets as Iterable<unknown>)] : [secrets])
    .map((secret) => attempt(() => String((secret as string | undefined) ?? '')) ?? '')
    .filter((secret) => secret !== '');
  const spellings = [...new Set(texts.flatMap(withLines).flatMap(spellingsOf))];
  return spellings.length > 0 ? (text) => maskText(text, spellings) : undefined;
}
