import { FIELDS } from './fields.js';
import { impliedTail } from './request.js';
import { change, example, settings, wasReset } from './settings.js';
import { ChangeButton } from './suggestions.js';
import type { Findings } from './worker.js';

/** What the reader of the file remarked, and the two slips that the command hints at as well. */
export function Hints({ remarks, looksLikePrices, analysis }: Findings) {
  const isSettled =
    example.value ??
    ('tail' in settings.value ||
      'kind' in settings.value ||
      impliedTail(settings.value) === 'lower');
  const mayBePrices =
    looksLikePrices && (settings.value.kind === 'returns' || !('kind' in settings.value));
  return (
    <>
      {remarks.map((remark) => (
        <p class="caution remark" key={remark}>
          {remark}
        </p>
      ))}
      {mayBePrices && (
        <p class="caution row spread">
          These values look like prices. If so, analyse their returns.
          <ChangeButton to={{ kind: 'returns', transform: 'log-returns' }}>
            Use log returns
          </ChangeButton>
        </p>
      )}
      {!mayBePrices && analysis?.hasNegatives && !isSettled && (
        <p class="caution row spread">
          High values count as losses. For returns or profits, the losses are the low values.
          <ChangeButton to={{ tail: 'lower' }}>Use the low values</ChangeButton>
        </p>
      )}
    </>
  );
}

/** No setting is reset in silence. */
export function ResetNotice() {
  const before = wasReset.value;
  const labels = Object.keys(before).map((name) => `“${FIELDS[name].label ?? name}”`);
  if (labels.length === 0) return null;
  return (
    <p class="caution row spread reset" role="status">
      Reset after this change: {labels.join(', ')}.
      <button
        type="button"
        onClick={() => {
          change(before);
        }}
      >
        Put back
      </button>
    </p>
  );
}
