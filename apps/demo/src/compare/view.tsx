import './compare.css';
import { useLayoutEffect } from 'preact/hooks';
import { CompareControls } from './controls.js';
import { PRESETS } from './presets.js';
import { Results } from './results.js';
import { keepUpWith } from './run.js';
import { choosePreset, currentPreset, request } from './state.js';

export function CompareView() {
  const asked = request.value;
  useLayoutEffect(() => {
    keepUpWith(asked);
  }, [asked]);
  return (
    <div class="workbench compare">
      <Presets />
      <Results />
      <CompareControls />
    </div>
  );
}

function Presets() {
  const current = currentPreset.value;
  return (
    <section class="card presets">
      <div class="row">
        <h2>Two traps</h2>
        {PRESETS.map((preset) => (
          <button
            key={preset.title}
            type="button"
            aria-pressed={preset === current}
            onClick={() => {
              choosePreset(preset);
            }}
          >
            {preset.title}
          </button>
        ))}
      </div>
      <p>
        {current?.lesson ??
          'Every estimator sees the same samples, and the study runs again when a setting changes.'}
      </p>
    </section>
  );
}
