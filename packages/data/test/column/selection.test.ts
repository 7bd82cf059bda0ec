import { expect, test } from 'vitest';
import { readColumn, scanColumn } from '../../src/index.js';
import { expectRefusal, valuesOf } from '../helpers.js';

const TEXT = `when,site,kind,level
2023-12-31 23:30,a,x,1
2024-01-01 00:00,b,x,2
2024-01-31 18:00,a,y,3
2024-02-01 00:00,c,x,-999.0
2024-12-31 23:59,a,x,5
2025-01-01 00:00,b,y,M
`;

test.each([
  [{ where: 'site=a' }, [1, 3, 5]],
  [{ where: ['site=a', 'kind=x'] }, [1, 5]],
  [{ where: ['site=a', 'Site = c'] }, [1, 3, -999, 5]],
  [{ from: '2024', to: '2024' }, [2, 3, -999, 5]],
  [{ to: '2024-01' }, [1, 2, 3]],
  [{ to: '2024-Q1' }, [1, 2, 3, -999]],
  [{ from: '31/01/2024', to: '31 Jan 2024' }, [3]],
  [{ to: '2024-01-31T17:59' }, [1, 2]],
  [{ missing: [-999, 'M'] }, [1, 2, 3, 5]],
])('%j chooses %j, held or streamed', async (options, expected) => {
  expect(await valuesOf(TEXT, options)).toEqual(expected);
  const streamed: number[] = [];
  await scanColumn(TEXT, { ...options, onValues: (values) => streamed.push(...values) });
  expect(streamed).toEqual(expected);
});

test.each([
  [{ where: 'site=A' }, 'Did you mean "a"'],
  [{ where: 'level>=2' }, 'COLUMN=VALUE'],
  [{ where: ['site=c', 'kind=y'] }, 'all the conditions'],
  [{ from: '2030' }, '2023-12-31 23:30:00 to 2025-01-01'],
  [{ from: '01/02/2024' }, 'two ways'],
  [{ to: '2024-02-30' }, 'not a date'],
  [{ from: '2025', to: '2024' }, 'ends before'],
  [{ dateColumn: 'site' }, 'as a date'],
])('refuses %j', (options, phrase) =>
  expectRefusal(readColumn(TEXT, options), 'invalid-option', phrase),
);

test('a period takes dates as they are written, unless it names a zone', async () => {
  const text = 'date,x\n2023-12-31T23:00:00-05:00,1\n2024-01-01T01:00:00-05:00,2\n';
  expect(await valuesOf(text, { from: '2024' })).toEqual([2]);
  expect(await valuesOf(text, { from: '2024-01-01T00:00Z' })).toEqual([1, 2]);
});

test('a total of all rows is still known when only some are chosen', async () => {
  expect(await valuesOf('k,x\na,1\nb,2\na,4\n,7\n', { where: ['k=a', 'k='] })).toEqual([1, 4]);
});
