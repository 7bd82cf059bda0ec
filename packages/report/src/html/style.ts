/** The style sheet of the report: for a desk, a phone and paper, in the reader's own fonts. */
export const STYLE = `
:root { --text: #1f2328; --soft: #57606a; --line: #d8dde3; --accent: #0b5c8f; --tint: #f1f6fa;
  --page: #fff; --amber: #fdf6e7; --green: #17663a; --mark: #17663a14; --shade: #1f232866;
  color-scheme: light; }
@media screen and (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --soft: #a3aeba; --line: #343c46; --accent: #7cbcf0; --tint: #19222c;
    --page: #0f141a; --amber: #2e2511; --green: #6fd394; --mark: #6fd3941c; --shade: #e6edf373;
    --paretian-text: var(--text); --paretian-background: var(--page); --paretian-neutral: var(--soft);
    --paretian-grid: #29313a; --paretian-color-0: #4fa8f0; --paretian-color-1: #ff8a47;
    --paretian-color-2: #34c99a; --paretian-color-3: #e79bc6; --paretian-color-4: #f2c94c;
    --paretian-color-5: #b3e3fa; --paretian-color-6: #b18cff; color-scheme: dark; }
}
* { box-sizing: border-box; }
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body { max-width: 808px; margin: 0 auto; padding: 32px 24px 48px; background: var(--page); color: var(--text);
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
a { color: var(--accent); }
nav a:not(:hover) { text-decoration: none; }
nav { display: flex; flex-wrap: wrap; gap: .3em 1.1em; margin-top: 1.5em; font-size: .875em; }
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
main > section h2 { margin-top: .3em; }
.charted .table { margin-bottom: .8em; }
.charted h3 { margin-top: .8em; }
.charted figure { max-width: 600px; margin: 0 auto; }
.headline { color: var(--accent); font-size: 1.3em; font-weight: 600; line-height: 1.25; margin-bottom: .6em; }
.summary { font-size: 1.1em; }
.key { display: grid; grid-template-columns: repeat(auto-fit, minmax(40%, 1fr)); gap: 6px; margin-bottom: .8em; }
.key.single { grid-template-columns: minmax(0, 1fr); }
.key > div { display: grid; grid-row: span 2; grid-template: subgrid / minmax(0, 1fr); gap: 0;
  padding: .6em .7em; background: var(--tint); line-height: 1.3; }
.key dt { margin-bottom: .2em; font-size: .875em; }
.key strong { display: block; margin-bottom: .1em; color: var(--accent); font-size: 1.5em; }
#verdict h2 { margin-top: 1.5em; margin-bottom: 0; }
.answers { margin-bottom: 1em; background: var(--tint); }
.answers > div { display: grid; grid-template-columns: 10em minmax(0, 1fr); gap: .1em 1.5em; padding: 1em 1.2em; }
.answers > div + div { border-top: 1px solid var(--line); }
.answers dt { padding-top: .15em; color: var(--soft); }
.answers p:last-child { margin-bottom: 0; }
.answers strong { display: block; margin-bottom: .2em; color: var(--accent); font-size: 1.15em; }
.caution { padding: .7em 1em; border-left: 4px solid #b7791f; background: var(--amber); }
.facts { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2em; margin-bottom: .8em; font-size: .94em; }
.facts.single { grid-template-columns: 1fr; }
.facts > div { display: grid; grid-template-columns: 6em minmax(0, 1fr); padding: .35em 0;
  border-bottom: 1px solid var(--line); }
.facts dt { color: var(--soft); }
/* A shadow marks each edge beyond which a table goes on: its cover scrolls away with the table. */
.table { overflow-x: auto; background:
  linear-gradient(to right, var(--page) 50%, transparent) left / 48px 100% no-repeat local,
  linear-gradient(to left, var(--page) 50%, transparent) right / 48px 100% no-repeat local,
  linear-gradient(to right, var(--shade), transparent) 1px 0 / 18px 100% no-repeat,
  linear-gradient(to left, var(--shade), transparent) right 1px top / 18px 100% no-repeat; }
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
.marked { background: var(--mark); }
.tick { color: var(--green); font-weight: 600; white-space: nowrap; }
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
@media screen and (min-width: 1100px) {
  body { max-width: 1160px; }
  .charted { display: grid; grid-template-columns: minmax(0, 1fr) 600px; gap: 32px; }
  .charted figure { width: 100%; }
  #groups.charted { grid-template-columns: minmax(0, 1fr) 360px; }
  #groups .wide { display: none; }
  #groups .narrow { display: block; }
  .rest { display: grid; grid-template-columns: minmax(0, 1fr) 800px; gap: 32px; }
  nav { position: sticky; top: 1em; flex-direction: column; align-self: start; margin-top: 2.8em; }
}
@media screen and (max-width: 620px) {
  body { padding: 16px 14px 24px; font-size: 15px; }
  h1 { font-size: 1.3em; }
  .key strong { font-size: 1.35em; }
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
  .table { overflow: visible; background: none; }
}
`;
