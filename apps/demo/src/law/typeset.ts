/** A number's text with the signs that a page can show and a terminal may not. */
export const typeset = (text: string) => text.replace('Infinity', '∞').replaceAll('-', '−');
