/** A real or whole number. Without a `default`, it is `undefined` unless given. */
export interface NumberOption {
  /** Marks the `threshold` that an estimator is given in place of k, as against one of its own. */
  readonly replacesK?: boolean;
  /** `'integer'` allows whole numbers only. */
  readonly type: 'number' | 'integer';
  /** Whether a list of numbers is allowed too. Its flag takes commas, or is given several times. */
  readonly repeatable?: boolean;
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** Its value when none is given. */
  readonly default?: number;
  /** The least value allowed. */
  readonly min?: number;
  /** The greatest value allowed. */
  readonly max?: number;
  /** A bound that the value must exceed. */
  readonly above?: number;
  /** A bound that the value must stay under. */
  readonly below?: number;
  /** The power of the data's unit that the value carries; 0 by default. */
  readonly unit?: number;
}

/** A switch. */
export interface BooleanOption {
  /** Tells the declarations apart. */
  readonly type: 'boolean';
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** Its value when none is given. */
  readonly default: boolean;
}

/** One of a few words. */
export interface ChoiceOption {
  /** Tells the declarations apart. */
  readonly type: 'choice';
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** The words allowed. */
  readonly choices: readonly string[];
  /** Its value when none is given. */
  readonly default?: string;
  /**
   * Lets code pass its own function or object in place of a word. A result records that as
   * `'custom'`, or as `'custom:NAME'` for an object with a `name`.
   */
  readonly custom?: {
    /** What may be passed, as it reads after "or": `'a function'`. */
    readonly description: string;
    readonly allows: (value: unknown) => boolean;
    /**
     * The lists of a registry in which a word that is none of the `choices` is looked up, in this
     * order. Only an estimator taken from a registry looks up names.
     */
    readonly lookUp?: readonly ('models' | 'laws')[];
  };
}

/** Free text, such as the name of a quantity. */
export interface TextOption {
  /** Tells the declarations apart. */
  readonly type: 'text';
  /** Whether a list of texts is allowed too, as when a flag is given several times. */
  readonly repeatable?: boolean;
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** Its value when none is given. */
  readonly default?: string;
}
