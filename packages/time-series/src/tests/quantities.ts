/** The declaration of a quantity that no unit, shift or change of sign can move. */
export const invariant = { unit: 0, shift: 'invariant', reflection: 'invariant' } as const;
