import type { Notice } from 'paretian';
import { useEffect, useRef } from 'preact/hooks';
import { referenceTo } from './contents.js';
import { contents, findings } from './session.js';
import { SettingFields } from './setting-fields.js';
import { OF_THE_NUMBERS, replaceSettings, settings, task } from './settings.js';
import { ChangeButton, Suggestions } from './suggestions.js';
import { inPlainWords, usableAdvice } from './wording.js';

/** What went wrong, with a control for each setting that may mend it. */
export function Failure({ notice }: { notice: Notice }) {
  const message = inPlainWords(notice, task.value);
  const card = useRef<HTMLElement>(null);
  // The file may have been dropped far down the page.
  useEffect(() => {
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [message]);
  const advice = usableAdvice(notice, task.value);
  const named = new Set(
    [...advice, ...(notice.subject ? [notice.subject] : [])].map(({ option }) => option),
  );
  const { columns = [], sheets = [] } = contents.value ?? {};
  const earlier = findings.value?.request.settings;
  const isCutByHand = OF_THE_NUMBERS.some((name) => name !== 'center' && name in settings.value);
  const withoutValue = [...named].filter(
    (name) =>
      !['column', 'sheet'].includes(name) &&
      !advice.some(({ option, value }) => option === name && value !== undefined),
  );
  return (
    <section ref={card} class="card failure" aria-labelledby="failure-heading">
      <h2 id="failure-heading">{earlier ? 'That change gives no answer' : 'No analysis yet'}</h2>
      <p class="error" role="alert">
        {message}
      </p>
      {earlier && <p class="note">The results below are those from before it.</p>}
      <div class="row">
        {earlier && (
          <button
            type="button"
            onClick={() => {
              replaceSettings(earlier);
            }}
          >
            Undo the change
          </button>
        )}
        {isCutByHand && (
          <ChangeButton to={{ k: undefined, threshold: undefined }}>Choose k for me</ChangeButton>
        )}
        {named.has('sheet') &&
          sheets.map((sheet) => (
            <ChangeButton key={sheet} to={{ sheet }}>
              {sheet}
            </ChangeButton>
          ))}
        {named.has('column') &&
          columns
            .filter(({ plausible }) => plausible)
            .map((column) => (
              <ChangeButton key={column.position} to={{ column: referenceTo(column, columns) }}>
                {column.name}
              </ChangeButton>
            ))}
        <Suggestions advice={advice} />
      </div>
      <SettingFields names={withoutValue} />
    </section>
  );
}
