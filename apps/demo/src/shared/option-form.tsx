import './option-form.css';
import { useId } from 'preact/hooks';
import { availableEstimators } from '../plugin/store.js';

/** What a form reads of an option's declaration. A live declaration fits too. */
export interface PlainDeclaration {
  readonly type: string;
  readonly help: string;
  readonly default?: unknown;
  readonly choices?: readonly string[];
  readonly kind?: string;
}

/** Text that is no number stays text, so that the library can say what is wrong with it. */
export type FormValue = string | number | boolean;

/** The options that were set. One that is left out has its default. */
export type FormValues = Readonly<Record<string, FormValue>>;

interface OptionFormProps {
  declarations: Readonly<Record<string, PlainDeclaration>>;
  values: FormValues;
  onChange: (values: FormValues) => void;
  exclude?: readonly string[];
}

interface ControlProps {
  name: string;
  declaration: PlainDeclaration;
  value: FormValue | undefined;
  onChange: (value: FormValue | undefined) => void;
  attributes: { id?: string; 'aria-describedby'?: string; 'aria-label'?: string };
}

const COUNT = ':count';
const FIRST_COUNT = 100;

export function OptionForm({ declarations, values, onChange, exclude = [] }: OptionFormProps) {
  const id = useId();
  const change = (name: string, value: FormValue | undefined) => {
    const others = Object.entries(values).filter(([other]) => other !== name);
    onChange(Object.fromEntries(value === undefined ? others : [...others, [name, value]]));
  };
  const shown = Object.entries(declarations).filter(([name]) => !exclude.includes(name));
  return (
    <div class="option-form">
      {shown.map(([name, declaration]) => (
        <div class="field" key={name}>
          <label for={`${id}-${name}`}>{name}</label>
          <Control
            name={name}
            declaration={declaration}
            value={values[name]}
            onChange={(value) => {
              change(name, value);
            }}
            attributes={{ id: `${id}-${name}`, 'aria-describedby': `${id}-${name}-help` }}
          />
          <span class="note" id={`${id}-${name}-help`}>
            {declaration.help}
          </span>
        </div>
      ))}
    </div>
  );
}

function Control(props: ControlProps) {
  const { declaration, value, onChange, attributes } = props;
  switch (declaration.type) {
    case 'boolean':
      return (
        <input
          {...attributes}
          type="checkbox"
          checked={(value ?? declaration.default) === true}
          onChange={({ currentTarget: { checked } }) => {
            onChange(checked === declaration.default ? undefined : checked);
          }}
        />
      );
    case 'choice':
      return <Choice {...props} choices={declaration.choices ?? []} />;
    case 'estimator':
      return <Choice {...props} choices={namesOfKind(declaration.kind)} />;
    case 'k':
      return <CountOrRule {...props} />;
    default:
      return <TextBox {...props} />;
  }
}

function Choice(props: ControlProps & { choices: readonly string[] }) {
  const { declaration, value, onChange, attributes, choices } = props;
  const fallback = typeof declaration.default === 'string' ? declaration.default : '';
  const current = String(value ?? fallback);
  return (
    <select
      {...attributes}
      value={current}
      onChange={({ currentTarget }) => {
        onChange(currentTarget.value === fallback ? undefined : currentTarget.value);
      }}
    >
      {[...new Set([...(fallback ? [] : ['']), ...choices, current])].map((choice) => (
        <option key={choice} value={choice}>
          {choice === '' ? 'default' : choice === COUNT ? 'a count' : choice}
        </option>
      ))}
    </select>
  );
}

function CountOrRule(props: ControlProps) {
  const { name, declaration, value, onChange } = props;
  const rules = namesOfKind('k-selection');
  const counted = value !== undefined && !rules.includes(String(value));
  return (
    <div class="count-or-rule">
      <Choice
        {...props}
        declaration={{ ...declaration, default: undefined }}
        choices={[COUNT, ...rules]}
        value={counted ? COUNT : value}
        onChange={(choice) => {
          onChange(choice === COUNT ? FIRST_COUNT : choice);
        }}
      />
      {counted && <TextBox {...props} attributes={{ 'aria-label': `${name}, as a count` }} />}
    </div>
  );
}

function TextBox({ declaration, value, onChange, attributes }: ControlProps) {
  const fallback = declaration.default;
  const hasFallback = typeof fallback === 'number' || typeof fallback === 'string';
  // A box that Preact controlled would lose half-typed text whenever the page is redrawn.
  const show = (input: HTMLInputElement | null) => {
    if (input && input !== document.activeElement) input.value = String(value ?? '');
  };
  return (
    <input
      {...attributes}
      ref={show}
      type="text"
      spellcheck={false}
      placeholder={hasFallback ? String(fallback) : 'default'}
      onChange={({ currentTarget: { value: text } }) => {
        onChange(declaration.type === 'text' ? text || undefined : numberOrText(text));
      }}
    />
  );
}

function numberOrText(text: string): FormValue | undefined {
  if (text.trim() === '') return undefined;
  return Number.isFinite(Number(text)) ? Number(text) : text;
}

function namesOfKind(kind: string | undefined): string[] {
  const ofKind = availableEstimators.value.filter((one) => one.kind === (kind ?? one.kind));
  return ofKind.map(({ name }) => name);
}
