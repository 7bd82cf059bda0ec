// Options drawn from their declarations, out to the edges of what each allows.
import fc from 'fast-check';
import { registry, type NumberOption, type OptionDeclaration } from 'paretian';

const NUMBERS = [0, 1e-300, 1e-12, 0.01, 0.3, 0.5, 0.8, 0.99, 1, 1.01, 1.5, 2, 10, 1e6, 1e300];
/** Small, since a count of resamples is slow by right when it is large. */
const INTEGER_STEPS = [0, 1, 2, 3, 5, 10, 30, 200];

function numbers(declaration: NumberOption, unit: number): number[] {
  const {
    type,
    min = -Infinity,
    max = Infinity,
    above = -Infinity,
    below = Infinity,
  } = declaration;
  const candidates =
    type === 'integer'
      ? INTEGER_STEPS.map((step) => (declaration.min ?? 0) + step)
      : [...NUMBERS, ...NUMBERS.map((x) => 0 - x)]
          .map((x) => x * unit ** (declaration.unit ?? 0))
          .concat(min, max, above + Number.EPSILON, below - Number.EPSILON / 2);
  return candidates.filter((x) => x >= min && x <= max && x > above && x < below);
}

const namesOf = (kind: string) =>
  fc.constantFrom(...registry.list({ kind }).map(({ name }) => name));

function valuesOf(declaration: OptionDeclaration, n: number, unit: number): fc.Arbitrary<unknown> {
  switch (declaration.type) {
    case 'boolean':
      return fc.boolean();
    case 'choice':
      // The stable model is one slow fit, which has a turn of its own.
      return fc.oneof(
        ...declaration.choices.map((choice) => ({
          arbitrary: fc.constant(choice),
          weight: choice === 'stable' ? 1 : 10,
        })),
      );
    case 'text':
      return fc.constantFrom('gamma', 'alpha');
    case 'estimator':
      return namesOf(declaration.kind ?? 'tail-index');
    case 'k':
      return fc.oneof(fc.nat(5), fc.nat(n >> 1), fc.nat(n), namesOf('k-selection'));
    default:
      return fc.constantFrom(...numbers(declaration, unit));
  }
}

/** Without these, a risk measure would nearly always refuse, or take the empirical model. */
const USUALLY_GIVEN = ['model', 'loss', 'retention'];

/** Each option is given about one time in three. */
export function optionsOf(
  declarations: Readonly<Record<string, OptionDeclaration>>,
  n: number,
  unit: number,
): fc.Arbitrary<Record<string, unknown>> {
  const entries = Object.entries(declarations).map(([name, declaration]) =>
    fc.oneof(
      { weight: 2, arbitrary: fc.constant([]) },
      {
        weight: USUALLY_GIVEN.includes(name) ? 20 : 1,
        arbitrary: valuesOf(declaration, n, unit).map((value) => [[name, value] as const]),
      },
    ),
  );
  return fc.tuple(...entries).map((given) => Object.fromEntries(given.flat()));
}
