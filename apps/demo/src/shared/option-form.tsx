import './option-form.css';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { availableEstimators } from '../plugin/store.js';
import { faultOf, readNumbers, type NumberRule } from './entry.js';

/** What a form reads of an option's declaration. A live declaration fits too. */
export interface PlainDeclaration extends NumberRule {
  /** In place of the option's name. */
  readonly label?: string;
  readonly help: string;
  readonly default?: unknown;
  readonly choices?: readonly string[];
  /** In place of the choices' names. That of '' stands for no value, in a box too. */
  readonly titles?: Readonly<Partial<Record<string, string>>>;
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
  /** Keeps a number that its declaration does not allow in its box, with the reason. */
  isChecked?: boolean;
}

interface ControlProps {
  name: string;
  declaration: PlainDeclaration;
  isChecked: boolean;
  value: FormValue | undefined;
  onChange: (value: FormValue | undefined) => void;
  attributes: { id?: string; 'aria-describedby'?: string; 'aria-label'?: string };
}

const COUNT = ':count';
const FIRST_COUNT = 100;

export function OptionForm({ declarations, values, onChange, isChecked = false }: OptionFormProps) {
  const id = useId();
  const change = (name: string, value: FormValue | undefined) => {
    const others = Object.entries(values).filter(([other]) => other !== name);
    onChange(Object.fromEntries(value === undefined ? others : [...others, [name, value]]));
  };
  return (
    <div class="option-form">
      {Object.entries(declarations).map(([name, declaration]) => (
        <div class="field" key={name}>
          <label for={`${id}-${name}`}>{declaration.label ?? name}</label>
          <Control
            name={name}
            declaration={declaration}
            isChecked={isChecked}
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
          {declaration.titles?.[choice] ??
            (choice === '' ? 'default' : choice === COUNT ? 'a count' : choice)}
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
      {counted && (
        <TextBox
          {...props}
          attributes={{ 'aria-label': `${declaration.label ?? name}, as a count` }}
        />
      )}
    </div>
  );
}

function TextBox({ declaration, isChecked, value, onChange, attributes }: ControlProps) {
  const box = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string>();
  const fallback = declaration.default;
  const hasFallback = typeof fallback === 'number' || typeof fallback === 'string';
  // A box that Preact controlled would lose half-typed text whenever the page is redrawn.
  useEffect(() => {
    if (box.current) box.current.value = String(value ?? '');
    setFault(undefined);
  }, [value]);
  function enter(text: string) {
    const isEmpty = text.trim() === '';
    const isJudged = isChecked && !isEmpty && declaration.type !== 'text';
    const found = isJudged ? faultOf(text, declaration) : undefined;
    setFault(found);
    if (found === undefined) onChange(isEmpty ? undefined : valueOf(text, declaration));
  }
  return (
    <>
      <input
        {...attributes}
        ref={box}
        type="text"
        spellcheck={false}
        aria-invalid={fault !== undefined}
        placeholder={hasFallback ? String(fallback) : (declaration.titles?.[''] ?? 'default')}
        onChange={({ currentTarget }) => {
          enter(currentTarget.value);
        }}
      />
      {fault !== undefined && (
        <span class="note fault" role="alert">
          {fault} This entry is not used.
        </span>
      )}
    </>
  );
}

/** What the text of a box or a link means. Several numbers stay text, with commas between them. */
export function valueOf(text: string, declaration: PlainDeclaration): FormValue {
  if (declaration.type === 'boolean') return text === 'true';
  const numbers = declaration.type === 'text' ? undefined : readNumbers(text, declaration);
  if (!numbers) return text;
  return numbers.length === 1 ? numbers[0] : numbers.join(', ');
}

function namesOfKind(kind: string | undefined): string[] {
  const ofKind = availableEstimators.value.filter((one) => one.kind === (kind ?? one.kind));
  return ofKind.map(({ name }) => name);
}
