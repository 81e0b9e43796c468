/** The page's style sheet. It passes through the escaping of text, so it has no quotes and no angle brackets. */
export const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #111; background: #fff; max-width: 62rem; margin: 0 auto; padding: 1rem; }
h1 { font-size: 1.6rem; line-height: 1.25; }
h2 { margin-top: 2.5rem; border-bottom: 2px solid #111; }
h3 { margin: 1.8rem 0 0.3rem; }
h4 { margin: 1rem 0 0.3rem; }
p { margin: 0.5rem 0; max-width: 50rem; overflow-wrap: anywhere; }
a { color: #14467c; }
nav a { display: inline-block; margin-right: 1rem; }
article { border-top: 1px solid #999; margin-top: 1.5rem; }
code, pre { font: 0.85rem/1.4 ui-monospace, monospace; overflow-wrap: anywhere; }
pre { background: #f4f4f4; padding: 0.6rem; margin: 0.5rem 0; overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: 0.92rem; }
th, td { text-align: left; vertical-align: top; padding: 0.2rem 0.5rem; }
thead { border-bottom: 1px solid #111; }
tbody { border-bottom: 1px solid #ccc; }
tbody th { font-weight: normal; }
.claims b, .claims a { white-space: nowrap; }
.conclusion { font-size: 1.1rem; }
summary { cursor: pointer; padding: 0.2rem 0; }
.proof { border-left: 3px solid #ccc; padding-left: 0.8rem; }
.proof details details, .proof details p, .proof details ul { margin-left: 0.7rem; }
.proof ul { list-style: none; padding-left: 1rem; margin: 0.3rem 0; }
footer { margin-top: 2rem; }
.proved { color: #0b5d2a; }
.refuted { color: #a11; }
.note, figcaption { font-size: 0.9rem; color: #333; }
.warning { border: 2px solid #a11; padding: 0.5rem; }
.figures { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; margin: 0.6rem 0; }
figure { margin: 0; max-width: 300px; }
svg { display: block; max-width: 100%; height: auto; }
@media screen and (max-width: 44rem) {
  thead { display: none; }
  table, tbody, tr, td, th { display: block; }
  tbody { border-bottom: 1px solid #999; padding: 0.4rem 0; }
  tbody th { padding: 0; }
  tbody th:first-child { font-weight: bold; }
  td { display: flow-root; padding: 0 0 0 7.4rem; overflow-wrap: anywhere; }
  td:empty { display: none; }
  td::before { content: attr(data-label); float: left; width: 7.2rem; margin-left: -7.4rem; color: #555; }
  .claims td:not(:empty) { display: inline-block; padding: 0 0.5rem 0 0; }
  .claims td::before { float: none; margin: 0 0.3rem 0 0; }
  .claims td[data-label=verdict]::before { display: none; }
  .claims td[data-label=counterexample]:not(:empty) { display: block; padding-left: 1rem; }
}
@media print {
  body { font-size: 10pt; max-width: none; padding: 0; }
  nav, details:not([open]) { display: none; }
  a { color: inherit; text-decoration: none; }
  table, .note, figcaption { font-size: 8.5pt; }
  th, td { padding: 0.1rem 0.3rem; }
  code, pre { font-size: 7.5pt; }
  pre { white-space: pre-wrap; background: none; border-left: 1px solid #999; }
  h2, h3, h4, .note { break-after: avoid; }
  tr, figure, svg { break-inside: avoid; }
  .figures svg { width: 8.2cm; }
  .figures figure, .figures figure svg { width: 5.4cm; }
}
`;
