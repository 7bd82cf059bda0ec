import { expect, test } from 'vitest';
import { parseDate } from '../../src/cells/date.js';

test.each([
  '1980-03-04',
  '1980/3/4',
  '1980. 03. 04.',
  '19800304',
  '1980年3月4日',
  '4 Mar 1980',
  '04MAR1980',
  'Tuesday, March 4th, 1980',
  '4. März 1980',
  '4 de marzo de 1980',
  '1980-Mar-04',
])('%s is 4 March 1980', (text) =>
  expect(parseDate(text)).toEqual({ year: 1980, month: 3, day: 4, open: false, seconds: 0 }),
);

test.each(['1980-04', '1980M04', '04/1980', 'Apr 1980', '1980Q2', 'Q2 1980'])(
  '%s starts in April 1980',
  (text) => expect(parseDate(text)).toMatchObject({ year: 1980, month: 4, day: 1 }),
);

test.each([
  ['1980-03-04T01:02:03.5Z', 3723.5],
  ['1980-03-04 01:00:00+02:00', -3600],
  ['1980-03-04 01:00:00 -0530', 23400],
  ['3/4/1980 12:30 AM', 1800],
  ['3/4/80 1:00 pm', 46800],
])('%s is %d seconds after midnight', (text, seconds) => {
  expect(parseDate(text).seconds).toBe(seconds);
});

test.each(['1980-13-01', 'Marketing 1980', '12:30', '1.5', 'Jan-12'])('%s is no date', (text) =>
  expect(parseDate(text)).toBeUndefined(),
);
