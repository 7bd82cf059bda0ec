/**
 * How a quantity answers when the data move by c: not at all (`invariant`), by c (`equivariant`),
 * by -c (`opposite`), or with nothing promised (`none`).
 */
export type ShiftResponse = 'invariant' | 'equivariant' | 'opposite' | 'none';

/** How a quantity answers when the data change sign: it stays, changes sign, or promises nothing. */
export type ReflectionResponse = 'invariant' | 'opposite' | 'none';

/** A declaration that is fixed, or depends on the resolved options. */
export type Declared<Value, Options = Readonly<Record<string, unknown>>> =
  Value | ((options: Options) => Value);

/** One quantity that an estimator gives. The conformance kit tests every promise made here. */
export interface QuantityDeclaration {
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** The power of the data's unit that it carries: 0 for an index, 1 for a scale. */
  readonly unit: Declared<number | 'none'>;
  /** Its answer to a shift of the data alone; `none` by default. */
  readonly shift?: Declared<ShiftResponse>;
  /**
   * Its answer when the `center` option moves with the data. By default that of `shift`, and
   * `invariant` where `shift` promises nothing.
   */
  readonly shiftWithCenter?: Declared<ShiftResponse>;
  /** Its answer to a change of sign of the data and of `center`; `none` by default. */
  readonly reflection?: Declared<ReflectionResponse>;
  /**
   * The least and the greatest value that it can have. An interval that is widened for dependence
   * stays within them. Without them, the positive interval of a size stays positive.
   */
  readonly range?: readonly [least: number, most: number];
  /** Whether a result can stand without it. Otherwise its absence is an `undefined-estimate`. */
  readonly optional?: boolean;
  /**
   * The option without which it is never given, as `perYear`, or the choices that it needs, as
   * `variance=gjr|aparch`. A study otherwise leaves it out.
   */
  readonly onlyWith?: string;
}

/** Quantity declarations by name. */
export type QuantityDeclarations = Readonly<Record<string, QuantityDeclaration>>;

/** One `Value` for each declared quantity, optional where the declaration says so. */
export type ByQuantity<Quantities, Value> = {
  -readonly [
    Name in keyof Quantities as Quantities[Name] extends { optional: true } ? never : Name
  ]: Value;
} & {
  -readonly [
    Name in keyof Quantities as Quantities[Name] extends { optional: true } ? Name : never
  ]?: Value;
};

export function declaredValue<Value extends string | number | readonly string[]>(
  declared: Declared<Value>,
  options: Readonly<Record<string, unknown>>,
): Value {
  return typeof declared === 'function' ? declared(options) : declared;
}
