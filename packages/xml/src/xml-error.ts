export type XmlErrorCode =
  | 'XML_MALFORMED'
  | 'XML_UNDECLARED_PREFIX'
  | 'XML_ENCODING'
  | 'XML_LIMIT'
  | 'XML_WRONG_DOCUMENT'
  | 'XML_HIERARCHY'
  | 'XML_NOT_FOUND'
  | 'XML_INVALID_NAME'
  | 'XML_INVALID_TEXT'
  | 'XML_NAMESPACE'
  | 'XML_UNENCODABLE'
  | 'XML_UNRESOLVED_ENTITY'
  | 'XML_XPATH'
  | 'XML_CONFLICT'
  | 'XML_MISSING_KEY'
  | 'XML_AMBIGUOUS_KEY';

/** A place in a text. Both count from 1; columns count UTF-16 code units. */
export interface XmlPosition {
  readonly line: number;
  readonly column: number;
}

interface Place extends XmlPosition {
  readonly fileName: string | undefined;
  readonly excerpt: string;
}

/** Every failure of this package but an argument of the wrong type. Match on `code`. */
export class XmlError extends Error {
  override readonly name = 'XmlError';
  readonly code: XmlErrorCode;
  /** Set, like `column` and `excerpt`, when the fault is in a text being parsed. */
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** The text around the fault, and a caret below it. The message holds it after its first line. */
  readonly excerpt: string | undefined;

  /** @internal */
  constructor(code: XmlErrorCode, reason: string, place?: Place) {
    super(place ? `${describePlace(place)}: ${reason}\n${place.excerpt}` : reason);
    this.code = code;
    this.line = place?.line;
    this.column = place?.column;
    this.excerpt = place?.excerpt;
  }
}

function describePlace({ fileName, line, column }: Place): string {
  return `Cannot parse ${fileName ?? 'XML'}, line ${line}, column ${column}`;
}
