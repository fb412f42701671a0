/** The page's look, light or dark as the reader's system is. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --line: #e1e4ea; --text: #1b2030; --quiet: #5d6577;
  --complete: #13784c; --missing: #b3302f; --suggested: #285bc7; --unconfirmed: #8a5a00;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151c; --card: #1b1f2a; --line: #2e3444; --text: #e7eaf1; --quiet: #9ba4b8;
    --complete: #55cf96; --missing: #ff9590; --suggested: #8fb4ff; --unconfirmed: #eebd5b;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 76rem; margin: auto; padding: 2.5rem 1.5rem; }
h1, h3 { margin: 0; }
h1 { letter-spacing: -0.02em; }
h2 { margin: 2.5rem 0 0.75rem; }
p { margin: 0.4rem 0; }
.quiet, small { color: var(--quiet); font-weight: 400; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr)); gap: 1rem; margin-top: 1.5rem; }
article, .sheet, input, select, button { background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
article { padding: 1rem 1.2rem; }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; margin-bottom: 0.4rem; }
strong { font-size: 1.7rem; }
progress { appearance: none; display: block; width: 100%; height: 0.6rem; border: 0; border-radius: 1rem; overflow: hidden; background: var(--line); }
::-webkit-progress-bar { background: var(--line); }
::-webkit-progress-value { background: var(--complete); }
::-moz-progress-bar { background: var(--complete); }
ul { max-height: 12rem; overflow: auto; margin: 0.8rem 0 0; padding: 0.6rem 0 0; border-top: 1px solid var(--line); font-size: 0.85rem; }
li { display: grid; grid-template-columns: 1fr 1fr 2.6rem; gap: 0.6rem; align-items: center; overflow-wrap: anywhere; }
li progress { height: 0.3rem; }
li :last-child { text-align: right; }
.badge { padding: 0.1rem 0.55rem; border-radius: 1rem; font-size: 0.78rem; white-space: nowrap; background: color-mix(in srgb, currentColor 12%, transparent); }
.complete { color: var(--complete); }
.missing { color: var(--missing); }
.suggested { color: var(--suggested); }
.unconfirmed { color: var(--unconfirmed); }
.filters { display: flex; flex-wrap: wrap; gap: 0.6rem; }
input, select, button { padding: 0.5rem 0.8rem; color: inherit; font: inherit; }
input { flex: 1 1 16rem; }
button { margin-top: 1rem; width: 100%; cursor: pointer; }
.sheet { overflow-x: auto; }
table { width: 100%; min-width: 48rem; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.55rem 0.9rem; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
th { color: var(--quiet); font-size: 0.8rem; }
td { border-top: 1px solid var(--line); }
.narrow { width: 8rem; }
code { font: 0.8rem ui-monospace, monospace; }
.form { display: flex; gap: 0.5rem; align-items: baseline; }
.form small { flex: 0 0 2.6rem; }
.form bdi { flex: 1; text-align: start; white-space: pre-wrap; }
`;
