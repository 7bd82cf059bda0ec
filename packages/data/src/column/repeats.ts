import { ParetianError, type Advice, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import type { Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { counted, printable, quote } from '../text.js';
import { instantsOf } from './calendar.js';
import type { Stamp } from './date-reader.js';
import { MAX_KEYS, type KeyColumn } from './key-column.js';
import { KeyEvidence } from './key-evidence.js';
import type { Coder } from './keyed-block.js';
import { picked } from './order.js';
import type { Plan } from './plan.js';
import { RunList } from './run-list.js';

const DATES_NAMED = 3;

/** The rows that are kept, oldest first, and where each stood among those added. */
interface Arranged {
  instants: Float64Array | undefined;
  values: Float64Array;
  lines: Uint32Array;
  picks: Uint32Array | undefined;
}

/** Looks for repeated dates, and for a key that shows the rows to be several series. */
export class Repeats {
  private readonly codes: RunList[];
  private readonly evidence: KeyEvidence[];
  private count = 0;
  private readonly named: { instant: number; lines: [number, number] }[] = [];
  private readonly previous = { instant: NaN, line: 0 };
  private readonly streamed = { key: NaN, midnight: NaN };

  constructor(
    private readonly plan: Plan,
    private readonly settings: Settings,
  ) {
    this.codes = plan.suspects.map(() => new RunList(0));
    this.evidence = plan.suspects.map(() => new KeyEvidence());
  }

  /** Streamed rows are oldest first, and are judged at once. Others wait to be put in order. */
  add(row: Row, stamp: Stamp | undefined, value: number): void {
    const { suspects } = this.plan;
    if (!this.settings.sink) {
      for (let at = 0; at < suspects.length; at++) this.codes[at].push(suspects[at].codeOf(row));
    } else if (!Number.isNaN(value)) {
      const instant = stamp ? this.instantOf(stamp) : NaN;
      this.follow(instant, row.line);
      for (let at = 0; at < suspects.length; at++) {
        this.evidence[at].add(instant, suspects[at].codeOf(row), value, row.line);
      }
    }
  }

  /** `add` for a row that is held. */
  addCoded(coders: readonly Coder[], row: number): void {
    const { suspects } = this.plan;
    for (let at = 0; at < suspects.length; at++) {
      this.codes[at].push(suspects[at].isOverfull ? 0 : coders[at].at(row));
    }
  }

  check({ instants, values, lines, picks }: Arranged, notes: Warning[]): void {
    if (instants) this.followAll(instants, lines);
    const codes = this.codes.map((list) => picked(list.take(), picks));
    const weigh = (evidence: KeyEvidence, codeAt: (row: number) => number) => {
      // Without a repeated date no key can clash, and only its first two labels are of use.
      for (let row = 0; row < lines.length && (this.count > 0 || evidence.changes === 0); row++) {
        evidence.add(instants ? instants[row] : NaN, codeAt(row), values[row], lines[row]);
      }
      return evidence;
    };
    const varying = this.plan.suspects.flatMap(({ isOverfull }, at) =>
      !isOverfull && codes[at].some((code) => code !== codes[at][0]) ? at : [],
    );
    for (const at of varying) weigh(this.evidence[at], (row) => codes[at][row]);
    this.checkStreamed(notes);
    if (this.count < lines.length / 2) return;
    // A region and a product may make a series only together.
    const texts = varying.filter((at) => this.plan.suspects[at].column.kind === 'text').slice(0, 4);
    for (const a of texts) {
      for (const b of texts.filter((at) => at > a)) {
        const joint = weigh(
          new KeyEvidence(),
          (row) => codes[a][row] * (MAX_KEYS + 1) + codes[b][row],
        );
        if (joint.explainsRepeats && this.evidence[a].clash) {
          throw this.refusal(this.plan.suspects[a], this.evidence[a]);
        }
      }
    }
  }

  /** Throws if a key explains the repeats, and otherwise notes them. */
  checkStreamed(notes: Warning[]): void {
    const { suspects, dates } = this.plan;
    const { rowNoun } = this.settings;
    suspects.forEach((key, at) => {
      const evidence = this.evidence[at];
      if (key.isOverfull || evidence.changes === 0) return;
      const isCount = key.column.kind === 'number' && evidence.interruptsSeries;
      const isText = key.column.kind === 'text';
      const splits = (evidence.explainsRepeats && !isCount) || (isText && evidence.separatesLevels);
      if (evidence.clash && (key.namesSeries || splits)) throw this.refusal(key, evidence);
      if (!key.namesSeries) return;
      const [first, second] = evidence.opening.map((code) => key.labels[code]);
      notes.push({
        code: 'several-series',
        message: `The rows were read as one series, though ${quote(key.column.name)} holds both ${quote(first)} and ${quote(second)}.`,
        advice: this.adviceOn(key, first),
      });
    });
    if (!dates || this.count === 0) return;
    const named = this.named.map(
      ({ instant, lines }) => `${dates.show(instant)} (${rowNoun}s ${pairOf(lines)})`,
    );
    notes.push({
      code: 'dates-repeated',
      message:
        `In ${quote(dates.column.name)}, ${counted(this.count, 'row')} ${this.count === 1 ? 'repeats' : 'repeat'} the date of another: ` +
        `${named.join(', ')}${this.count > named.length ? ', …' : ''}. Each was kept as a step of the series, so remove any that are duplicates.`,
    });
  }

  private followAll(instants: Float64Array, lines: Uint32Array): void {
    for (let row = 0; row < instants.length; row++) this.follow(instants[row], lines[row]);
  }

  private follow(instant: number, line: number): void {
    const { previous, named } = this;
    if (instant === previous.instant) {
      this.count++;
      if (named.length < DATES_NAMED && named.at(-1)?.instant !== instant) {
        named.push({ instant, lines: [previous.line, line] });
      }
    }
    previous.instant = instant;
    previous.line = line;
  }

  /** Equal dates are equal in every reading, so any that is possible will do. */
  private instantOf({ key, seconds, date }: Stamp): number {
    if (!date) return key;
    if (key !== this.streamed.key) {
      const isMonthFirst =
        this.settings.dateOrder === 'month-first' || date.day > 12 || date.yearMayBeDay;
      const order = this.plan.dates?.provenOrder ?? (isMonthFirst ? 'month-first' : 'day-first');
      this.streamed.key = key;
      [this.streamed.midnight] = instantsOf(Float64Array.of(key), undefined, order);
    }
    return this.streamed.midnight + seconds;
  }

  private refusal(key: KeyColumn, { clash }: KeyEvidence): ParetianError {
    const { lines = [0, 0], codes = [], instant = NaN } = clash ?? {};
    const [first, second] = codes.map((code) => key.labels[code]);
    return new ParetianError(
      'invalid-data',
      `The rows hold several series, one for each ${quote(key.column.name)}: ${this.settings.rowNoun}s ${pairOf(lines)} ` +
        `both have the date ${this.plan.dates?.show(instant) ?? ''}, for ${quote(first)} and ${quote(second)}. ` +
        'Changes from row to row would mix them.',
      { advice: this.adviceOn(key, first) },
    );
  }

  private adviceOn({ column }: KeyColumn, label: string): Advice[] {
    const name = column.named ? printable(column.name) : String(column.index + 1);
    const where = pass('where', `${name}=${printable(label)}`, 'to take one');
    return this.plan.by === undefined
      ? [pass('by', name, 'to take each on its own'), where]
      : [where];
  }
}

function pairOf([first, second]: readonly number[]): string {
  return `${Math.min(first, second)} and ${Math.max(first, second)}`;
}
