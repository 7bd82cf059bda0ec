import type { DecodedArray, FileMetaData, SchemaTree } from 'hyparquet';
import { convert, DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { parquetSchema } from 'hyparquet/src/metadata.js';
import { clockOf, periodsOf, type Clock } from './times.js';

export type Values = ArrayLike<unknown>;

/** A column of a Parquet file. The fields of a struct are columns of their own. */
export interface Field {
  name: string;
  /** Equal for columns of the same type. */
  type: string;
  /** Only for dates and times. */
  clock: Clock | undefined;
  /** What stands in every cell, for a type that holds no number, date or key. It is not read. */
  placeholder: string | undefined;
  decoder: Parameters<typeof convert>[1];
  /** Turns stored values that are no times into numbers or text. */
  convert(stored: DecodedArray): Values;
}

const OPAQUE_TYPES = /^(?:INTERVAL|BSON|GEOMETRY|GEOGRAPHY|VARIANT)$/;

export function fieldsOf(metadata: FileMetaData): Field[] {
  const periods = periodsOf(metadata);
  const root = parquetSchema(metadata);
  return root.children
    .flatMap((child) => leavesOf([root], child))
    .map((schemaPath) => {
      const { element, path, children } = schemaPath[schemaPath.length - 1];
      const { type = 'BYTE_ARRAY', converted_type: converted, logical_type: logical } = element;
      const name = path.join('.');
      const meaning = converted ?? logical?.type ?? '';
      const isList =
        children.length > 0 ||
        schemaPath.slice(1).some((node) => node.element.repetition_type === 'REPEATED');
      const opaque = OPAQUE_TYPES.test(meaning) ? `(${meaning.toLowerCase()})` : undefined;
      const clock = clockOf(element, periods.get(name));
      const decoder: Field['decoder'] = {
        ...{ pathInSchema: path, type, element, schemaPath },
        ...{ codec: 'UNCOMPRESSED', parsers: DEFAULT_PARSERS },
      };
      return {
        // pandas stores a row index that has no name under this one.
        name: name === '__index_level_0__' ? 'index' : name,
        // Writers differ in whether they mark a plain integer as such.
        type: clock ? 'a time' : `${type} ${meaning.replace(/^INT_\d+$/, '')}`.trim(),
        clock,
        placeholder: opaque ?? (isList ? '[…]' : undefined),
        decoder,
        convert: (stored) => convert(stored, decoder),
      };
    });
}

/** Each column under `node`, with the groups that lead to it. */
function leavesOf(above: SchemaTree[], node: SchemaTree): SchemaTree[][] {
  const { element, children } = node;
  const isStruct = children.length > 0 && !element.converted_type && !element.logical_type;
  const path = [...above, node];
  return isStruct ? children.flatMap((child) => leavesOf(path, child)) : [path];
}
