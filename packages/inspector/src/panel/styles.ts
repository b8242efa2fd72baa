// In pixels, since a page may set any size for rem.
export const STYLES = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; margin: 0; padding: 0; }
[hidden] { display: none !important; }

.layer {
  --surface: light-dark(#fff, #1b1f27);
  --raised: light-dark(#f2f4f7, #272c37);
  --text: light-dark(#181c24, #e8ebf0);
  --muted: light-dark(#555e6e, #a5aebd);
  --border: light-dark(#d5dae2, #3b4250);
  --accent: light-dark(#3150d4, #91a7ff);
  --bad: light-dark(#ad1f27, #ff9b9b);
  --wait: light-dark(#7a4b00, #f5c66b);
  --good: light-dark(#136334, #71d99a);
  --shadow: 0 12px 40px rgb(0 0 0 / 22%), 0 1px 3px rgb(0 0 0 / 12%);
  inset: 0 auto auto 0; width: 0; height: 0; border: 0; overflow: visible; background: none;
  color-scheme: light dark; color: var(--text); direction: ltr;
  font: 13px/1.45 system-ui, sans-serif;
}
code, .link, .frame span { font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
ol, ul { list-style: none; }
small { font-size: 11px; }
.muted, .footer, .empty, dt, td small { color: var(--muted); }
.alarm { color: var(--bad); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

button, input {
  min-height: 28px; padding: 0 10px; border: 1px solid var(--border); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit;
}
input::placeholder { color: var(--muted); }
button { cursor: pointer; }
button:hover, summary:hover { background: var(--raised); }
button[aria-pressed="true"] { border-color: var(--accent); background: var(--accent); color: var(--surface); }
.icon { display: grid; place-items: center; width: 28px; padding: 0; border-color: transparent; }
svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.link { min-height: 24px; margin: 0 -4px; padding: 0 4px; border: 0; background: none; color: var(--accent); text-align: left; }
.badge {
  --tone: var(--muted);
  flex: none; padding: 1px 7px; border-radius: 9px; white-space: nowrap;
  background: color-mix(in srgb, var(--tone) 12%, var(--surface)); color: var(--tone);
  font: 600 11px/16px system-ui, sans-serif;
}
.bad { --tone: var(--bad); }
.wait { --tone: var(--wait); }
.good { --tone: var(--good); }
.events summary:has(.verdict) { flex-wrap: wrap; }
.verdict { flex-basis: 100%; padding-inline-start: 16px; font-style: italic; }

.panel { position: fixed; right: 12px; bottom: 12px; }
.panel.moved { right: auto; left: 12px; }
.launcher { min-height: 36px; padding: 0 14px; border-radius: 18px; box-shadow: var(--shadow); font-weight: 600; white-space: nowrap; }
.window {
  display: flex; flex-direction: column; width: clamp(400px, 30vw, 560px); height: min(560px, 100dvh - 24px); overflow: hidden;
  border: 1px solid var(--border); border-radius: 12px; background: var(--surface); box-shadow: var(--shadow);
}
@media (max-width: 600px) {
  .window { width: calc(100vw - 24px); height: max(55dvh, min(280px, 100dvh - 24px)); }
  .panel.moved { inset: 12px 12px auto auto; }
}
.header { display: flex; align-items: center; gap: 2px; padding: 8px 8px 2px 14px; }
h2 { flex: 1; font-size: 14px; font-weight: 400; }
h2 b { color: var(--accent); }
.hint:not(:empty) { margin: 4px 12px; padding: 6px 10px; border-radius: 6px; background: var(--raised); }
.tabs { display: flex; padding: 0 4px; border-bottom: 1px solid var(--border); }
.tabs button { min-height: 34px; border: 0; border-radius: 6px 6px 0 0; color: var(--muted); font-weight: 600; }
.tabs [aria-selected="true"] { box-shadow: inset 0 -2px var(--accent); color: var(--text); }
@media (forced-colors: active) { .tabs [aria-selected="true"], [aria-pressed="true"] { border-bottom: 3px solid; } }

.view { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.scroller { flex: 1; overflow: auto; overscroll-behavior: contain; scrollbar-width: thin; }
.padded { gap: 10px; padding: 12px 14px; }
.toolbar { display: flex; gap: 6px; padding: 8px 12px; border-bottom: 1px solid var(--border); }
.toolbar input { flex: 1; min-width: 0; }
.fold { display: flex; flex: none; align-items: center; gap: 6px; padding: 0 12px; border-width: 0 0 1px; border-radius: 0; color: var(--muted); font-size: 12px; }
.footer { padding: 5px 14px; border-top: 1px solid var(--border); font-size: 12px; }
.empty { padding: 40px 16px; text-align: center; }

.events > li {
  padding-left: calc(var(--depth) * 14px);
  background: repeating-linear-gradient(90deg, var(--border) 0 1px, transparent 1px 14px) 16px 0 / max(0px, var(--depth) * 14px - 13px) 100% no-repeat;
}
.events > [aria-level="1"]:not(:first-child) { border-top: 1px solid var(--raised); }
summary { display: flex; align-items: center; gap: 6px; min-height: 28px; padding: 2px 12px; border-radius: 6px; cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary::before, .fold::before { content: ""; flex: none; width: 5px; height: 5px; margin: 0 2px 0 1px; border: solid var(--muted); border-width: 1.5px 1.5px 0 0; rotate: 45deg; }
[open] > summary::before, .fold[aria-expanded="true"]::before { rotate: 135deg; }
.name { font-weight: 600; }
.context .name { color: var(--muted); font-weight: 400; }
.target { flex: 1; min-width: 0; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
.count { flex: none; color: var(--muted); font-size: 11px; }
dl { display: grid; gap: 2px; margin: 0 12px 8px 26px; padding: 8px 10px; border-radius: 8px; background: var(--raised); }
dl > div { display: grid; grid-template-columns: 66px minmax(0, 1fr); align-items: baseline; font-size: 12px; }
.hearings { display: grid; gap: 4px; }
.hearings .plain { background: var(--surface); }

.title { display: flex; align-items: center; justify-content: space-between; gap: 10px; }
.title code { font-size: 13px; font-weight: 600; }
.back { flex: none; }
.places .link { width: 100%; }
.problem { padding: 7px 10px; border-radius: 8px; background: color-mix(in srgb, var(--bad) 10%, var(--surface)); color: var(--bad); overflow-wrap: anywhere; }
.card { display: grid; gap: 4px; padding: 10px 12px; border: 1px solid var(--border); border-radius: 8px; overflow-wrap: anywhere; }
h4 { font-size: 13px; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 12px; }
th, td { padding: 3px 8px 3px 0; border-bottom: 1px solid var(--raised); font-weight: 400; text-align: left; vertical-align: baseline; }
thead th { color: var(--muted); font-size: 11px; font-weight: 600; }
th:first-child { width: 28%; }
td small { display: block; }
.set th code { font-weight: 600; }
.set td:last-child { color: var(--accent); }
.findings { display: grid; gap: 8px; }
.findings small { font-weight: 600; }
.where { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 16px; }

.frame { position: fixed; border-radius: 2px; outline: 2px solid #3150d4; background: rgb(49 80 212 / 16%); pointer-events: none; }
.frame span { position: absolute; bottom: calc(100% + 5px); left: -2px; padding: 1px 6px; border-radius: 4px; background: #3150d4; color: #fff; white-space: nowrap; }
.frame.at-top span { top: calc(100% + 5px); bottom: auto; }
@media print { .layer { display: none; } }
`;
