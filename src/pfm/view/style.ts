export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #faf9f6; --card: #fff; --code: #f2f0ea; --line: #e2dfd6; --text: #23221f; --quiet: #69665e;
  --accent: #1f5fa8; --user: #e9f1fb; --good: #1d6f42; --bad: #b3261e;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #17181b; --card: #202226; --code: #121316; --line: #33363c; --text: #e5e4e0; --quiet: #9fa1a6;
    --accent: #8ab8f0; --user: #1d2c40; --good: #7ccf9c; --bad: #f4988f;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 52rem; margin: 0 auto; padding: 3rem 1.25rem 5rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--text); font: 1rem/1.55 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.6rem; line-height: 1.25; }
h2 { display: inline; margin-right: .6rem; font-size: 1rem; }
h3 { margin: 0; color: var(--quiet); font-size: .72rem; letter-spacing: .06em; text-transform: uppercase; }
.byline, .status { margin: .4rem 0 0; color: var(--quiet); font-size: .9rem; }
.status::before { content: "● "; }
.valid { color: var(--good); }
.invalid { color: var(--bad); }
nav {
  display: flex; gap: 1.25rem; position: sticky; top: 0; margin-top: 1.25rem; padding: .6rem 0; overflow-x: auto;
  border-bottom: 1px solid var(--line); background: var(--page); white-space: nowrap; font-size: .9rem;
}
nav a { color: var(--accent); text-decoration: none; }
nav a:hover { text-decoration: underline; }
details { margin-top: 1.75rem; scroll-margin-top: 3.5rem; }
summary { cursor: pointer; }
summary::marker, small, dt { color: var(--quiet); }
article, pre, dl { margin: .75rem 0 0; padding: .75rem 1rem; border: 1px solid var(--line); border-radius: .6rem; }
article, dl { background: var(--card); }
article p { margin: .25rem 0; white-space: pre-wrap; }
article pre { margin: .6rem 0; }
.user { margin-left: 10%; border-color: transparent; background: var(--user); }
.user h3 { color: var(--accent); }
.assistant { margin-right: 10%; }
pre { background: var(--code); font: .85rem/1.5 var(--mono); white-space: pre-wrap; tab-size: 4; }
dl { display: grid; grid-template-columns: fit-content(35%) 1fr; gap: .25rem 1.25rem; font: .85rem/1.5 var(--mono); }
dd { margin: 0; }
@media (max-width: 36rem) { body { padding-top: 1.5rem; } .user, .assistant { margin-inline: 0; } }
@media print { nav { display: none; } }
`;
