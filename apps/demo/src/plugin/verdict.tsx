import { view } from '../shared/view.js';
import { starter } from './drafts.js';
import { openLargerStudy } from './larger-study.js';
import { flawOf, removePlugin, status, subjectsOf, type Findings } from './state.js';
import { activePlugin } from './store.js';

/** Green only for a plugin that has passed every check, and whose last run has answered. */
export function Verdict({ found }: { found: Findings }) {
  const { plugin, checks, trial } = found;
  const hasFailed = status.value.state === 'failed';
  const isUntried = !trial && subjectsOf(plugin).length > 0;
  const flaw = flawOf(found) ?? (hasFailed || isUntried ? 'did not finish its trial' : undefined);
  const isInUse = activePlugin.value === plugin;
  const isEdited = starter.value.draft.value !== plugin.source;
  const names = [...subjectsOf(plugin), ...plugin.laws].map(({ name }) => name);
  return (
    <div class={flaw ? 'card plugin-flawed' : 'card plugin-in-use'}>
      <p role="status">
        <strong>{names.join(', ')}</strong>{' '}
        {flaw
          ? `${flaw}. It is ${isInUse ? 'in use all the same' : 'not used in the other views'}.`
          : `passed ${checks.length === 1 ? 'its check' : `all ${checks.length} checks`}, and can now be used in the other views.`}
        {isEdited && ' The editor holds other code: run it to use that instead.'}
      </p>
      <div class="row">
        {isInUse && (
          <>
            <button onClick={() => (view.value = 'analyse')}>Try it on data</button>
            <button
              onClick={() => {
                openLargerStudy(found);
              }}
            >
              {trial ? 'Run a larger study' : 'Run a study of it'}
            </button>
            <button onClick={removePlugin}>Remove</button>
          </>
        )}
        {!isInUse && !isUntried && (
          <button onClick={() => (activePlugin.value = plugin)}>Use it anyway</button>
        )}
      </div>
    </div>
  );
}
