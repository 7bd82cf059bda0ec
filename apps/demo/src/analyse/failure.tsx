import { analysisOptions, readOptions, withAdvice, type Notice } from 'paretian';
import { useEffect, useRef } from 'preact/hooks';
import { OptionForm } from '../shared/option-form.js';
import { chooseColumn, chooseSheet, referenceTo } from './controls.js';
import { contents } from './session.js';
import { reading } from './settings.js';

const CONTROLS = ['column', 'transform', ...Object.keys({ ...readOptions, ...analysisOptions })];

/** What went wrong, with the advice that the page can follow and a control for each reading option. */
export function Failure({ notice }: { notice: Notice }) {
  const advice = (notice.advice ?? []).filter(({ option }) => CONTROLS.includes(option));
  const { message } = withAdvice({ message: notice.finding ?? notice.message }, advice);
  const card = useRef<HTMLElement>(null);
  // The file may have been dropped far down the page.
  useEffect(() => {
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [message]);
  const names = (option: string) =>
    option === notice.subject?.option || advice.some((each) => each.option === option);
  const { columns = [], sheets = [] } = contents.value ?? {};
  const unnamed = Object.keys(readOptions).filter((option) => option === 'sheet' || !names(option));
  const button = (text: string, onClick: () => void) => (
    <button type="button" onClick={onClick}>
      {text}
    </button>
  );
  return (
    <section ref={card} class="card failure" aria-labelledby="failure-heading">
      <h2 id="failure-heading">No analysis yet</h2>
      <p class="error" role="alert">
        {message}
      </p>
      <div class="row">
        {names('sheet') &&
          sheets.map((sheet) =>
            button(sheet, () => {
              chooseSheet(sheet);
            }),
          )}
        {names('column') &&
          columns
            .filter(({ plausible }) => plausible)
            .map((column) =>
              button(column.name, () => {
                chooseColumn(referenceTo(column, columns));
              }),
            )}
      </div>
      <OptionForm
        declarations={readOptions}
        exclude={unnamed}
        values={reading.values.value}
        onChange={reading.replace}
      />
    </section>
  );
}
