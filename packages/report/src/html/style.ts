/** The style sheet of the report: for a desk, a phone and paper, in the reader's own fonts. */
export const STYLE = `
:root { --text: #1f2328; --soft: #57606a; --line: #d8dde3; --accent: #0b5c8f; --tint: #f1f6fa;
  color-scheme: light; }
* { box-sizing: border-box; }
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body { max-width: 808px; margin: 0 auto; padding: 48px 24px; background: #fff; color: var(--text);
  font: 16px/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif; overflow-wrap: break-word; }
h1 { margin: .2em 0 .5em; font-size: 1.8em; line-height: 1.2; letter-spacing: -.01em; }
h2 { margin: 2.2em 0 .7em; padding-bottom: .25em; border-bottom: 2px solid var(--text); font-size: 1.3em; }
h3 { margin: 1.7em 0 .3em; font-size: 1em; }
h2 + figure h3 { margin-top: 0; }
p, ul { margin: 0 0 .8em; }
ul { padding-left: 1.2em; }
li + li { margin-top: .4em; }
dl, dd, figure { margin: 0; }
b, strong, h1, h2, h3 { font-weight: 600; }
small { display: block; color: var(--soft); font-size: .85rem; font-weight: 400; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
nav { display: flex; flex-wrap: wrap; gap: .3em 1.1em; font-size: .875em; }
footer { margin-top: 3em; padding-top: .8em; border-top: 1px solid var(--line); }
pre { margin: .5em 0; padding: .8em 1em; background: var(--tint); white-space: pre-wrap;
  overflow-wrap: anywhere; font: .85em/1.5 ui-monospace, Menlo, Consolas, monospace; }
code { font: .9em ui-monospace, Menlo, Consolas, monospace; white-space: nowrap; }
#warnings .block ul { font-size: .9em; }
#stable td, #groups td { white-space: nowrap; }
.kicker { margin: 0; color: var(--accent); font-size: .8em; font-weight: 600; letter-spacing: .08em;
  text-transform: uppercase; }
.note, footer { color: var(--soft); font-size: .9em; }
.number { white-space: nowrap; font-variant-numeric: tabular-nums; }
#verdict h2 { margin-top: 1.5em; margin-bottom: 0; }
.answers { margin-bottom: 1em; background: var(--tint); }
.answers > div { display: grid; grid-template-columns: 10em minmax(0, 1fr); gap: .1em 1.5em; padding: 1em 1.2em; }
.answers > div + div { border-top: 1px solid var(--line); }
.answers dt { padding-top: .15em; color: var(--soft); }
.answers p:last-child { margin-bottom: 0; }
.answers strong { display: block; margin-bottom: .2em; color: var(--accent); font-size: 1.15em; }
.caution { padding: .7em 1em; border-left: 4px solid #b7791f; background: #fdf6e7; }
.facts { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2em; margin-bottom: .8em; font-size: .94em; }
.facts.single { grid-template-columns: 1fr; }
.facts > div { display: grid; grid-template-columns: 6em minmax(0, 1fr); padding: .35em 0;
  border-bottom: 1px solid var(--line); }
.facts dt { color: var(--soft); }
.table { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .94em; }
th, td { padding: .4em .7em; border-bottom: 1px solid var(--line); text-align: right; vertical-align: baseline; }
th:first-child { text-align: left; }
thead th { border-bottom-color: var(--soft); color: var(--soft); font-size: .875em; font-weight: 600; }
tbody th { font-weight: 400; }
#risk thead th { width: 20%; }
#risk th:nth-child(3) { width: 30%; }
#risk th:nth-child(4) { width: 10%; }
#risk tbody tr:not(.marked) { color: var(--soft); }
#risk tbody tr:not(.marked) b { font-weight: 400; }
.marked { background: #eef7f1; }
.tick { color: #17663a; font-weight: 600; white-space: nowrap; }
.zone::before { content: ''; display: inline-block; width: .8em; height: .8em; margin-right: .4em; border-radius: 50%; }
.zone { white-space: nowrap; }
.zone.green::before { background: #1a7f37; }
.zone.yellow::before { background: #e3b008; }
.zone.red::before { background: #cf222e; }
#exceedances table { font-size: .86em; }
#exceedances tbody th, #backtests td { white-space: nowrap; }
figure svg { display: block; width: 100%; height: auto; }
figure .note { margin-bottom: 0; }
.narrow { display: none; max-width: 440px; margin: 0 auto; }
@media screen and (max-width: 620px) {
  body { padding: 24px 14px; font-size: 15px; }
  h1 { font-size: 1.5em; }
  table { font-size: .86em; }
  th, td { padding: .5em .3em; }
  td + td, th + th { padding-left: .5em; }
  tbody small { font-size: .9em; }
  #risk thead th:nth-child(n) { width: auto; }
  .answers > div, .facts { grid-template-columns: minmax(0, 1fr); }
  .tick { white-space: normal; }
  .wide { display: none; }
  .narrow { display: block; }
}
@page { margin: 16mm 17mm;
  @bottom-right { content: counter(page) ' / ' counter(pages); color: #57606a; font: 8pt system-ui, sans-serif; } }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  nav { display: none; }
  small { font-size: 8.5pt; }
  h2 { margin-top: 1.6em; }
  h2, h3, h2 + p { break-after: avoid; }
  figure, table, pre, li, p, .block, .facts, .answers > div { break-inside: avoid; }
  #warnings .block, #exceedances .block, #exceedances table { break-inside: auto; }
  figure svg { max-height: 98mm; }
  th, td { padding-block: .3em; }
  .table { overflow: visible; }
}
`;
