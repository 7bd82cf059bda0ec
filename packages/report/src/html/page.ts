import type { Section } from './blocks.js';
import { STYLE } from './style.js';
import { markup, trusted } from './template.js';

/** The browser itself then refuses any script and any request. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** The whole file around the sections of a report. The first stands before the list of contents. */
export function pageOf(
  title: string,
  version: string | undefined,
  given: readonly (Section | undefined)[],
  footnote: string,
): string {
  const sections = given.filter((section) => section !== undefined);
  const links = sections
    .slice(1)
    .map(({ id, heading }) => markup`<a href="#${id}">${heading}</a>\n`);
  const [first, ...rest] = sections.map(({ id, heading, body, chart }) =>
    chart
      ? markup`<section id="${id}" class="charted"><div><h2>${heading}</h2>\n${body}</div>\n${chart}</section>\n`
      : markup`<section id="${id}"><h2>${heading}</h2>\n${body}</section>\n`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title} – Paretian</title>
<style>${trusted(STYLE)}</style>
</head>
<body>
<header><p class="kicker">Tail and risk report</p><h1>${title}</h1></header>
<main>${first}${rest.length > 0 && markup`<div class="rest"><nav aria-label="Contents">${links}</nav>\n<div>${rest}</div></div>`}</main>
<footer>Made with Paretian${version && ` ${version}`}. ${footnote}</footer>
</body>
</html>
`.markup;
}
