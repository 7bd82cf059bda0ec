import type { Analysis } from '@paretian/analysis';
import { createSample, type Sample } from '@paretian/core';
import { analysisFigures } from '../charts/index.js';
import { formatPercent } from '../numbers.js';
import { chartSection } from './charts.js';
import type { HtmlReportOptions } from './options.js';
import { findingSections } from './sections.js';
import { repeatSection } from './source.js';
import { STYLE } from './style.js';
import { markup, trusted } from './template.js';
import { warningSection } from './verdict.js';

/** The browser itself then refuses any script and any request. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/**
 * An analysis as one HTML file, with no script and no request to any host: the verdict, what was
 * read, the risk, the fits and tests, the charts, the warnings, and how to repeat the run. `data`
 * are the values that `analyze` was given. Titles and names are always written as text.
 *
 * @throws `invalid-data` if the analysis is of another number of values.
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { renderHtmlReport } from '@paretian/report/html';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const analysis = analyze(returns, { tail: 'lower' });
 * const page = await renderHtmlReport(returns, analysis, { title: 'Daily returns' });
 * ```
 */
export async function renderHtmlReport(
  data: ArrayLike<number> | Sample,
  analysis: Analysis,
  options: HtmlReportOptions = {},
): Promise<string> {
  const sample = createSample(data);
  const { title = 'Analysis', source, version, registry } = options;
  const sections = [
    ...findingSections(sample, analysis, source),
    await chartSection(options.figures ?? analysisFigures(sample, analysis, { registry })),
    warningSection(analysis),
    repeatSection(analysis, options),
  ].filter((section) => section !== undefined);

  const { dependence = 'none' } = analysis.options;
  const assumption =
    dependence === 'none'
      ? ' and the values are independent'
      : '. It allows for any dependence that was found between the values';
  const links = sections.map(({ id, heading }) => markup`<a href="#${id}">${heading}</a>\n`);
  const parts = sections.map(
    ({ id, heading, body }) => markup`<section id="${id}"><h2>${heading}</h2>\n${body}</section>\n`,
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
<header><p class="kicker">Tail and risk report</p><h1>${title}</h1>
<nav aria-label="Contents">${links}</nav></header>
<main>${parts}</main>
<footer>Made with Paretian${version && ` ${version}`}. A ${formatPercent(analysis.options.confidence)} interval is a range built to hold the
true value in that share of samples, if the model is right${assumption}. Estimates
are rounded to what their error supports.</footer>
</body>
</html>
`.markup;
}
