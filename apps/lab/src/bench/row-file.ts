import { appendFileSync, writeFileSync } from 'node:fs';
import { student } from 'paretian';

const BLOCK = 100_000;
const START = Date.UTC(2020, 0, 1);
const VENUES = ['AMS', 'FRA', 'HKG', 'LON', 'NYC', 'PAR', 'SYD', 'TYO'];

/** A CSV file of 38 bytes a row, with one row a second: a time, a name, a loss and a volume. */
export function writeRowFile(path: string, rows: number): void {
  const law = student({ degreesOfFreedom: 3 });
  writeFileSync(path, 'time,venue,loss,volume\n');
  for (let first = 0; first < rows; first += BLOCK) {
    const lines = Array.from(law.sample(BLOCK, { seed: first + 1 }), (value, i) => {
      const time = new Date(START + 1000 * (first + i)).toISOString().slice(0, 19);
      const venue = VENUES[Math.floor(Math.abs(value) * 1e9) % VENUES.length];
      return `${time},${venue},${(0.01 + Math.abs(value)).toFixed(6)},${(i * 7919) % 10_000}\n`;
    });
    appendFileSync(path, lines.join(''));
  }
}
