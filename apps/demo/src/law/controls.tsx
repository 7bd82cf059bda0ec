import { batch } from '@preact/signals';
import { drawing, settings } from './state.js';

const SLIDERS = [
  { name: 'alpha', meaning: 'tail index', min: 0.1, max: 2 },
  { name: 'beta', meaning: 'skewness', min: -1, max: 1 },
  { name: 'scale', meaning: 'width', min: 0.2, max: 4 },
  { name: 'location', meaning: 'shift', min: -5, max: 5 },
] as const;

const FORMS = {
  S0: "Nolan's form, and R's default. The location stays near the peak, also as alpha passes 1.",
  S1: "SciPy's default, and ours. The location is the mean if alpha is above 1, but a skewed law runs off as alpha nears 1.",
};

const NAMED_LAWS = [
  { name: 'Normal', alpha: '2', beta: '0' },
  { name: 'Holtsmark', alpha: '1.5', beta: '0' },
  { name: 'Cauchy', alpha: '1', beta: '0' },
  { name: 'Landau', alpha: '1', beta: '1' },
  { name: 'Lévy', alpha: '0.5', beta: '1' },
];

export function LawControls() {
  const { fault } = drawing.value;
  return (
    <section class="card law-controls">
      <h2>Parameters</h2>
      {SLIDERS.map((slider) => (
        <Slider key={slider.name} {...slider} />
      ))}
      {fault !== undefined && (
        <p class="error" role="alert">
          {fault}
        </p>
      )}
      <Parameterization />
      <NamedLaws />
    </section>
  );
}

function Slider({ name, meaning, min, max }: (typeof SLIDERS)[number]) {
  const text = settings[name];
  const onInput = (event: { currentTarget: HTMLInputElement }) => {
    text.value = event.currentTarget.value;
  };
  return (
    <div class="slider">
      <label for={`law-${name}`}>
        <b>{name}</b> <span class="note">{meaning}</span>
      </label>
      <input
        id={`law-${name}`}
        type="text"
        spellcheck={false}
        value={text.value}
        onInput={onInput}
      />
      <input
        type="range"
        aria-label={name}
        min={min}
        max={max}
        step={0.01}
        value={text.value}
        onInput={onInput}
      />
    </div>
  );
}

function Parameterization() {
  const chosen = settings.parameterization;
  return (
    <fieldset>
      <legend>Parameterization</legend>
      <div class="row">
        {Object.keys(FORMS).map((form) => (
          <label key={form}>
            <input
              type="radio"
              name="law-parameterization"
              checked={chosen.value === form}
              onChange={() => (chosen.value = form)}
            />{' '}
            {form}
          </label>
        ))}
      </div>
      <p class="note">{chosen.value === 'S0' ? FORMS.S0 : FORMS.S1}</p>
    </fieldset>
  );
}

function NamedLaws() {
  return (
    <fieldset>
      <legend>Laws with a name</legend>
      <div class="row">
        {NAMED_LAWS.map(({ name, alpha, beta }) => (
          <button
            key={name}
            type="button"
            aria-pressed={settings.alpha.value === alpha && settings.beta.value === beta}
            onClick={() => {
              batch(() => {
                settings.alpha.value = alpha;
                settings.beta.value = beta;
              });
            }}
          >
            {name}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
