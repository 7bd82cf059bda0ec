import { OptionForm, type FormValues, type PlainDeclaration } from '../shared/option-form.js';
import { referenceTo } from './contents.js';
import { fieldsOf } from './fields.js';
import { kindOf, TASKS } from './jobs.js';
import { impliedTail } from './request.js';
import { contents, findings, plotted } from './session.js';
import { change, settings, task } from './settings.js';

const NAMING_A_COLUMN = [
  'column',
  'by',
  'counts',
  'censored',
  'binUpper',
  'dateColumn',
  'holdingColumn',
];

/** A declaration with the choices and the default that the file and the other settings give it. */
function fitted(name: string, declared: PlainDeclaration): PlainDeclaration {
  const { sheet, sheets = [], columns = [] } = contents.value ?? {};
  if (name === 'tail') return { ...declared, default: impliedTail(settings.value) };
  if (name === 'sheet') return { ...declared, type: 'choice', choices: sheets, default: sheet };
  if (name === 'task') {
    const choices = Object.keys(TASKS).filter(
      (each) => each !== 'aggregate' || settings.value.kind === 'claims',
    );
    return { ...declared, choices };
  }
  if (!NAMING_A_COLUMN.includes(name)) return declared;
  const named = columns.map((each) => [referenceTo(each, columns), each.name] as const);
  const periods = name === 'by' ? ['year', 'month'] : [];
  const read = 'portfolio' in settings.value ? undefined : findings.value?.column;
  return {
    ...declared,
    type: 'choice',
    choices: [...named.map(([reference]) => reference), ...periods],
    titles: {
      ...declared.titles,
      ...(name === 'column' && read !== undefined && !('column' in settings.value) && { '': read }),
      ...Object.fromEntries(named),
    },
  };
}

/** What a kind of data needs at once, unless the user has said otherwise. */
function startOf(kind: unknown): FormValues {
  const isPrices = kind === 'returns' && findings.value?.looksLikePrices;
  const start = Object.entries(kindOf(kind)?.start ?? {}).filter(
    ([name]) => !(name in settings.value),
  );
  return { ...Object.fromEntries(start), ...(isPrices && { transform: 'log-returns' }) };
}

/** A typed count gives what the handle gives at that place, so the automatic k stays automatic. */
function isAutomaticK(k: unknown): boolean {
  const fits = Object.values(plotted.value?.automatic ?? {});
  // The first count is only the box's starting value.
  const isTyped = typeof settings.value.k === 'number';
  return isTyped && fits.length > 0 && fits.every((fit) => fit.k === k);
}

/** The controls of the named settings, as far as they bear on the task. */
export function SettingFields({ names }: { names: readonly string[] }) {
  const fields = fieldsOf(task.value);
  const shown = names.filter((name) => name in fields);
  return (
    <OptionForm
      isChecked
      declarations={Object.fromEntries(shown.map((name) => [name, fitted(name, fields[name])]))}
      values={settings.value}
      onChange={(values) => {
        const changed = shown.filter((name) => values[name] !== settings.value[name]);
        change({
          ...(changed.includes('kind') && startOf(values.kind)),
          ...Object.fromEntries(changed.map((name) => [name, values[name]])),
          ...(changed.includes('k') && isAutomaticK(values.k) && { k: undefined }),
        });
      }}
    />
  );
}
