import type { Advice } from 'paretian';
import type { FormValues } from '../shared/option-form.js';
import { fieldsOf } from './fields.js';
import { change, settings, task } from './settings.js';
import { termOf } from './wording.js';

export function ChangeButton({ to, children }: { to: Partial<FormValues>; children: string }) {
  return (
    <button
      type="button"
      onClick={() => {
        change(to);
      }}
    >
      {children}
    </button>
  );
}

/** A button for each piece of advice that names a value, and is not yet followed. */
export function Suggestions({ advice }: { advice: readonly Advice[] }) {
  const open = advice.filter(
    ({ option, value }) =>
      option in fieldsOf(task.value) &&
      value !== undefined &&
      String(value) !== String(settings.value[option]),
  );
  const byTerm = new Map(open.map((each) => [termOf(each, task.value), each]));
  if (byTerm.size === 0) return null;
  return (
    <div class="row suggestions">
      <span class="note">Try</span>
      {[...byTerm].map(([term, { option, value }]) => (
        <ChangeButton key={term} to={{ [option]: value }}>
          {term}
        </ChangeButton>
      ))}
    </div>
  );
}
