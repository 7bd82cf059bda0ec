import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, valuesOf } from '../helpers.js';

test.each([
  ['tabs', 'name\tloss\na, b\t1.5\nc, d\t20\n'],
  ['semicolons and decimal commas', 'name;loss\na;1,5\nb;20,0\n'],
  ['a declared separator', 'sep=;\nname;loss\na;1,5\nb;20\n'],
  ['aligned columns', '  name   loss\n  a       1.5\n  b      20\n'],
  ['Markdown', '```\n| name | loss |\n|---|--:|\n| a | 1.5 |\n| b | 20 |\n```\n'],
  ['one column with decimal commas', 'loss\n1,5\n20\n'],
  ['semicolons inside a cell', 'tags,loss\na;3;b,1.5\nc;4;d,20\n'],
  ['spaces around quotes', 'name, "loss"\n"a, b" , "1.5" \nc, 20\n'],
  ['an inch sign', 'name,loss\n5" pipe,1.5\n7" pipe,20\n'],
  ['separators at the ends of lines', 'name,loss,\na,1.5,\nb,20,\n'],
  ['an optional last cell', 'loss,note\n1.5,big\n20\n'],
  ['a last cell that is seldom there', 'loss;note\n1.5\n20;big\nNA\n'],
  ['titles', 'Claims, 2024\n\nname,loss\na,1.5\nb,20\n'],
  ['a padded title', 'Claims,,\n,,\nname,kind,loss\na,x,1.5\n,,\nb,y,20\n'],
  ['a preamble with numbers', 'Year,2024\n\nname,loss\na,1.5\nb,20\nc,NA\n'],
  ['a row of units', 'name,loss\n,(EUR)\na,1.5\nb,20\n'],
  ['comments', '# made, by hand\nname,loss\na,1.5\n# b,7\nb,20\n'],
  ['a commented header', '# loss\n1.5\n20\n'],
  ['a column named #', '#,loss\n1,1.5\n2,20\n'],
  ['names that start with #', 'name,loss\n#7,1.5\n#9,20\n'],
  ['one name that starts with #', 'name,loss\n#7,1.5\nb,20\nc,NA\n'],
  ['write.csv', '"","loss"\n"4",1.5\n"9",20\n'],
  ['write.table', '"loss"\n"4" 1.5\n"9" 20\n'],
  ['write.table with commas', '"loss"\n"1",1.5\n"2",20\n'],
  ['write.table with semicolons', '"loss"\n"1";1,5\n"2";20\n'],
  ['an id and a year', 'id,year,loss\n17,2020,1.5\n4,2021,20\n'],
  ['two files joined', '\ufeffname,loss\na,1.5\n\ufeffname,loss\nb,20\n'],
  ['old Mac line ends', 'loss\r1.5\r20\r'],
])('finds the column among %s', async (_, text) => {
  expect(await readColumn(text)).toMatchObject({ name: 'loss', values: Float64Array.of(1.5, 20) });
});

test.each([
  '1.5\n20\n-3',
  '1.5 20 -3',
  '1.5, 20, -3\n',
  '1,5;20;-3',
  'a,1.5\nb,20\nc,-3',
  ',0\n0,1.5\n1,20\n2,-3',
])('loses no value of %j, which has no names', async (text) =>
  expect(await valuesOf(text)).toEqual([1.5, 20, -3]),
);

test('says what it ignored or assumed', async () => {
  expect(await codesOf('Claims\n\nloss\n1\n2\n')).toEqual(['title-ignored']);
  expect(await codesOf('1\n2\n')).toEqual(['no-header']);
  expect(await codesOf('loss\n7,5\n2\n')).toEqual(['decimal-comma']);
  expect(await codesOf('id,loss\n7,0.5\n9,2\n')).toEqual(['column-chosen']);
  expect(await codesOf('year_total,loss\n7000,0.5\n9000,2\n')).toEqual(['column-chosen']);
});

test.each([
  ['7,5\n2,25\n', "Pass delimiter 'none'", { delimiter: 'none' }, [7.5, 2.25]],
  ['Loss, EUR\n1,5\n2,25\n', "Pass delimiter 'none'", { delimiter: 'none' }, [1.5, 2.25]],
  ['7,234\n2,250\n', "Pass decimal 'point'", { decimal: 'point' }, [7234, 2250]],
  ['7,234\n2,250\n', "Pass decimal 'comma'", { decimal: 'comma' }, [7.234, 2.25]],
  ['4 2 3\n4 5 6\n7 8\n', 'Pass flatten', { flatten: true }, [4, 2, 3, 4, 5, 6, 7, 8]],
  ['x,1\n2,3\n4,5\n', "Pass header 'yes'", { header: 'yes', column: 'x' }, [2, 4]],
  ['x\n2020-01-01,3\n2020-01-02,4\n', 'Pass rowNames', { rowNames: true }, [3, 4]],
  ['x\n2020-01-01,3\n2020-01-02,4\n', 'Pass skipLines 1', { skipLines: 1 }, [3, 4]],
  ['a,b\n5,0.5\n3,4\n', '"a", "b"', { column: ' B ' }, [0.5, 4]],
])('%j is ambiguous until %s settles it', async (text, hint, options, expected) => {
  await expectRefusal(readColumn(text), 'invalid-option', hint);
  expect(await valuesOf(text, options)).toEqual(expected);
});

test('a decimal comma without quotes is not taken for row names', () =>
  expectRefusal(
    readColumn('date,loss\n2020-01-01,1,5\n2020-01-02,2,5\n', { column: 'loss' }),
    'invalid-option',
    'quotes',
  ));

test.each([
  'loss\n1.5 kg\n20\n30\n',
  'loss\n5k\n20\n30\n',
  'loss\nunknown\n20\n30\n',
  'Loss, EUR\n20\n1,5k\n30\n',
])('the bad value in %j is taken for neither a name nor two cells', (text) =>
  expectRefusal(readColumn(text), 'invalid-data', 'not a number'),
);

test('a name may start with a number', async () => {
  expect((await readColumn('5.5% bond\n1.5\n20\n')).name).toBe('5.5% bond');
});

test('says when the data are absent and only the numbers of the rows remain', async () => {
  expect(await codesOf('id\n1\n2\n')).toEqual(['only-labels']);
  await expectRefusal(readColumn('id,loss\n1,\n2,\n'), 'invalid-option', 'no value in "loss"');
});

test('years may be names', async () => {
  expect(await valuesOf('country,2019,2020\nA,1,2\nB,3,4\n', { column: '2020' })).toEqual([2, 4]);
});

test('helps to name a column', async () => {
  const text = 'close,x,x\n5,1.5,2\n7,3,4\n';
  await expectRefusal(
    readColumn(text, { column: 'clsoe' }),
    'invalid-option',
    'Did you mean "close"?',
  );
  await expectRefusal(
    readColumn(text, { column: 'x' }),
    'invalid-option',
    'Pass column 2',
    'Pass column 3',
  );
  expect(await valuesOf(text, { column: '3' })).toEqual([2, 4]);
  await expectRefusal(readColumn('id,loss\n1,low\n2,high\n'), 'invalid-option', 'label the rows');
});

test.each([
  ['', 'empty'],
  ['\n# nothing\n', 'empty'],
  ['a,b\n', 'no rows'],
  ['a,b\nx,y\n', 'No column'],
  ['loss\nNA\n', 'no numbers'],
])('%j has no data', (text, phrase) => expectRefusal(readColumn(text), 'invalid-data', phrase));
