import { entryOf } from '../zip.js';
import { elementsOf, unescaped, walk } from './xml.js';

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Unpacks its XML. */
  bytes(): Uint8Array;
}

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** By a cell's style: whether its number is a date or a time. */
  isDateStyle: boolean[];
  /** The day that the workbook numbers 0, in milliseconds since 1970. */
  epoch: number;
  /** Whether its writer left the formulas for a spreadsheet to calculate. */
  awaitsCalculation: boolean;
}

/** Reads what the sheets of an xlsx file share (ECMA-376, part 1). */
export function readWorkbook(zip: Uint8Array): Workbook {
  const text = (path: string | undefined) => new TextDecoder().decode(partOf(zip, path));
  const book = text('xl/workbook.xml');
  const links = elementsOf(text('xl/_rels/workbook.xml.rels'), 'Relationship').map(
    ({ Id: id, Type: type = '', Target: target = '' }) => ({
      id,
      kind: type.slice(type.lastIndexOf('/') + 1),
      path: target.startsWith('/') ? target.slice(1) : `xl/${target}`,
    }),
  );
  const linked = (wanted: string) => text(links.find(({ kind }) => kind === wanted)?.path);
  const sheets = elementsOf(book, 'sheet').flatMap(({ name = '', id, state = 'visible' }) => {
    const link = links.find((other) => other.id === id && other.kind === 'worksheet');
    return link ? { name, hidden: state !== 'visible', bytes: () => partOf(zip, link.path) } : [];
  });
  const from1904 = /^(?:1|true)$/.test(elementsOf(book, 'workbookPr').at(0)?.date1904 ?? '');
  return {
    sheets,
    strings: sharedStrings(linked('sharedStrings')),
    isDateStyle: dateStyles(linked('styles')),
    epoch: from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    awaitsCalculation: /^(?:1|true)$/.test(elementsOf(book, 'calcPr').at(0)?.fullCalcOnLoad ?? ''),
  };
}

function partOf(zip: Uint8Array, path: string | undefined): Uint8Array {
  return entryOf(zip, path, 'A part of the workbook');
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let isText = false;
  let isPhonetic = false;
  if (xml === '') return strings;
  walk(xml, {
    open(tag) {
      if (tag === 'si') strings.push('');
      isPhonetic ||= tag === 'rPh';
      isText = tag === 't' && !isPhonetic;
    },
    close(tag) {
      isText = false;
      if (tag === 'rPh') isPhonetic = false;
    },
    text(text) {
      if (isText) strings[strings.length - 1] += text;
    },
  });
  return strings.map(unescaped);
}

function dateStyles(xml: string): boolean[] {
  if (xml === '') return [];
  const formats = elementsOf(xml, 'numFmt', 'numFmts');
  const codes = new Map(formats.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return elementsOf(xml, 'xf', 'cellXfs').map(({ numFmtId = '0' }) => {
    const code = codes.get(numFmtId);
    if (code === undefined) return /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8])$/.test(numFmtId);
    // [h]:mm is a duration, and letters in quotes or brackets are a unit or a colour.
    if (/\[(?:h+|m+|s+)\]/i.test(code)) return false;
    const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
    return /[ymdhs]/i.test(bare) && !/#|0\.0|general/i.test(bare);
  });
}
