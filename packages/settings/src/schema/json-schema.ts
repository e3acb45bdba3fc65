import { rejectUnknownOptions } from '../check-options.js';
import { toPlain } from '../native/value.js';
import { moveReferences, tryConvert, type JsonSchema } from './codecs/codec.js';
import { indexSchema, type Field, type SchemaTable } from './schema-table.js';
import type { Schema } from './types.js';

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** If `true`, it describes a project's file, and so leaves out the keys with `project: false`. */
  readonly project?: boolean | undefined;
}

function describeField({ setting }: Field, pointer: string): JsonSchema {
  const { codec, description } = setting;
  const native = setting.default && tryConvert(() => codec.toNative(setting.default!.text));
  return {
    ...(native && { default: toPlain(native) }),
    ...moveReferences(codec.jsonSchema(), pointer),
    ...(description !== undefined && { description }),
  };
}

function describeSection(
  { fields, sections, otherSections }: SchemaTable,
  pointer: string,
  isProject: boolean,
): JsonSchema & { properties: JsonSchema } {
  const pointerTo = (name: string): string =>
    `${pointer}/properties/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
  const keys = [...(fields?.values() ?? [])]
    .filter(({ setting }) => !setting.isSecret && (setting.allowsProject || !isProject))
    .map((field) => [field.key, describeField(field, pointerTo(field.key))] as const);
  const inner = [...sections.values()].map(
    (each) => [each.name, describeSection(each, pointerTo(each.name), isProject)] as const,
  );
  return {
    type: 'object',
    properties: Object.fromEntries([...keys, ...inner]),
    additionalProperties: otherSections
      ? describeSection(otherSections, `${pointer}/additionalProperties`, isProject)
      : !fields && sections.size === 0,
  };
}

/**
 * Returns a JSON Schema of draft 7 for the app's files, with which editors complete and check them.
 * It requires no key, as any layer may provide one, and it leaves out secrets.
 */
export function toJsonSchema(
  schema: Schema,
  options: JsonSchemaOptions = {},
): Record<string, unknown> {
  rejectUnknownOptions('toJsonSchema', options, ['project']);
  const top = describeSection(indexSchema(schema), '#', options.project ?? false);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...top,
    properties: { $schema: { type: 'string' }, ...top.properties },
    // These hold the versions that this package and conf record.
    patternProperties: { '^(\\$meta|__internal__)$': { type: 'object' } },
  };
}
