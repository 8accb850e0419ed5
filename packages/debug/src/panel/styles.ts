import { colors } from '../colors.ts';

export const PANEL_WIDTH = 400;

const variables = Object.entries(colors).map(([name, color]) => `--${name}: ${color};`);
const inks = ['quiet', 'sky', 'gold', 'alarm', 'mint', 'violet'].map(
  (name) => `.${name} { color: var(--${name}); }`,
);

/** A string, so that a game needs no bundler rule for it and a strict policy no exception. */
export const styles = `
:host {
  all: initial;
  ${variables.join(' ')}
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  --field: #ffffff12;
  --hover: #ffffff22;
  display: block;
  height: 100%;
  color: var(--text);
  color-scheme: dark;
  font: 12px/1.45 system-ui, sans-serif;
  font-variant-numeric: tabular-nums;
}
:host > div:not(.overlay) { display: contents; }
:host([floating]) { height: auto; }
* { box-sizing: border-box; }
[hidden] { display: none; }

.overlay { position: fixed; top: 0; left: 0; z-index: 1000; pointer-events: none; contain: strict; }
.overlay > * { position: absolute; top: 0; left: 0; width: 100%; height: 100%; pointer-events: none; }
.overlay.picking { pointer-events: auto; cursor: crosshair; }

aside {
  position: relative; z-index: 1001; display: flex; flex-direction: column; height: 100%;
  background: var(--back); border-left: 1px solid var(--edge); contain: strict;
}
:host([floating]) aside { position: fixed; top: 0; right: 0; width: min(${PANEL_WIDTH}px, 100vw); }
aside.folded { height: auto; contain: content; border-bottom: 1px solid var(--edge); }
header { padding: 8px 12px 0; }
header.row { gap: 4px; }
section { flex: 1; overflow: hidden auto; padding: 10px 12px; scrollbar-width: thin; contain: strict; }
section > * + *, .transport > * + *, .card > * + * { margin-top: 6px; }
nav { display: flex; padding: 0 6px; border-bottom: 1px solid var(--edge); }

:where(h1, h2, h3, p, figure, pre, dl, dd, ol) { margin: 0; }
h1 { font-size: 14px; }
h2 { margin-top: 12px; color: var(--quiet); font-size: 10px; letter-spacing: 0.08em; text-transform: uppercase; }
h3 { font-size: 13px; }
b, summary { font-weight: 600; }
code, pre, .number { font: 11px var(--mono); }
pre { height: 54px; padding: 6px 8px; border-radius: 4px; background: var(--back); color: var(--gold); overflow: auto; }
summary { cursor: pointer; }
summary span { float: right; font-weight: 400; }
progress { width: 100%; accent-color: var(--sky); }
dl { display: grid; grid-template-columns: 70px minmax(0, 1fr); gap: 4px; align-items: baseline; overflow-wrap: anywhere; }
dt, thead { color: var(--quiet); }

.row { display: flex; align-items: center; gap: 6px; }
.chips { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 6px; }
.grow { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.end { text-align: right; }
.card { padding: 7px 8px; border-radius: 6px; background: var(--raised); }
.empty { padding: 24px 12px; color: var(--quiet); text-align: center; }
.warning { color: var(--alarm); }
.notice { padding: 8px 12px; border-top: 1px solid var(--gold); background: var(--raised); overflow-wrap: anywhere; }
${inks.join('\n')}
.key { flex: none; width: 12px; border-top: 3px solid; }
.key.dotted { border-top-style: dotted; color: var(--text); }

:where(aside) :is(button, select, input):not(.controls *) { font: inherit; color: inherit; }
:where(button, select, [type=search], [type=text]):where(:not(.controls *)) {
  height: 24px; padding: 0 8px; border: 0; border-radius: 4px; background: var(--field);
}
:where([type=search], [type=text]):where(:not(.controls *)) { flex: 1; min-width: 0; }
:where(button) { flex: none; max-width: 100%; cursor: pointer; white-space: nowrap; }
option { background: var(--raised); }
button:hover { background: var(--hover); }
button:disabled { opacity: 0.35; cursor: default; }
button[aria-pressed=true] { background: #4cd7f626; box-shadow: inset 0 0 0 1px var(--sky); }
:focus-visible { outline: 1px solid var(--sky); outline-offset: -1px; }
button.icon { display: grid; place-items: center; width: 28px; padding: 0; }
button.icon svg { width: 14px; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round; }
button:is(.play, .back, .forward) svg { fill: currentColor; }
button:is(.play, .pause) { width: 40px; background: var(--sky); }
button:is(.play, .pause) svg { color: var(--back); }
button.link { height: auto; padding: 0; background: none; text-align: left; overflow: hidden; text-overflow: ellipsis; }
button.link:not(.grow) { text-decoration: underline #4cd7f688; text-underline-offset: 3px; }
button.link:hover { text-decoration: underline var(--sky); }
nav button { flex: 1; height: 30px; padding: 0; border-radius: 0; background: none; opacity: 0.65; }
nav [aria-selected=true] { opacity: 1; box-shadow: inset 0 -2px var(--sky); }

[role=switch] {
  appearance: none; flex: none; width: 24px; height: 14px; margin: 0; border-radius: 7px; cursor: pointer;
  background: radial-gradient(circle at 7px, var(--quiet) 4px, #0000 5px) var(--edge);
}
[role=switch]:checked { background: radial-gradient(circle at 17px, var(--sky) 4px, #0000 5px) #4cd7f633; }

.transport { padding: 8px 12px; }
.status { margin-left: 2px; padding: 1px 7px; font-size: 11px; border-radius: 10px; color: var(--quiet); background: color-mix(in srgb, currentColor 16%, #0000); font-weight: 600; }
.status:is(.live, .finished) { color: var(--mint); }
.status.replaying { color: var(--sky); }
.status:is(.died, .stopped) { color: var(--alarm); }
.figures { color: var(--quiet); }
.figures b { color: var(--text); }
.track { position: relative; height: 26px; border-radius: 4px; background: var(--raised); overflow: hidden; }
.track > * { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; }
.track input { appearance: none; background: none; cursor: ew-resize; }
.track input::-webkit-slider-thumb { appearance: none; width: 3px; height: 26px; background: var(--sky); }
.track input::-moz-range-thumb { width: 3px; height: 26px; border: 0; border-radius: 0; background: var(--sky); }

.system { margin-top: 2px; padding: 1px 8px; }
.system.card { margin-block: 4px; padding-block: 6px; }
.system label { cursor: pointer; }
.off { color: var(--alarm); text-decoration: line-through; }

.tiles { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 4px; }
.tiles .card { padding-inline: 0; font-size: 11px; text-align: center; }
.tiles b { display: block; font-size: 16px; }
figure canvas { display: block; width: 100%; height: 84px; }
figcaption { font-size: 11px; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 11px; }
th, td { padding: 2px 4px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-weight: 400; }
th { width: 36%; text-align: left; }
td { padding-left: 0; text-align: right; }
.total > * { border-top: 1px solid var(--edge); padding-top: 5px; font-weight: 600; }
.share { background: linear-gradient(90deg, #4cd7f638 var(--share), #0000 0) content-box; }
tbody + tbody .share { background-image: linear-gradient(90deg, #b197fc48 var(--share), #0000 0); }

.list > .row { width: 100%; min-height: 26px; padding: 0 4px; text-align: left; }
.list > .row:not(:hover, [aria-pressed=true]) { background: none; }
.list b { max-width: 50%; overflow: hidden; text-overflow: ellipsis; }
.number { flex: none; min-width: 52px; color: var(--quiet); }
.plot { margin-bottom: 3px; }
.plot canvas { width: 150px; height: 26px; border-radius: 3px; background: var(--raised); }
.plot .number { width: 62px; overflow: hidden; color: var(--text); }
.swatch { flex: none; width: 24px; height: 14px; border-radius: 3px; outline: 1px solid var(--edge); }
.field > :first-child { width: 34%; color: var(--quiet); }
.chain { margin-left: 4px; padding: 0; list-style: none; }
.chain li { position: relative; padding: 0 0 6px 14px; border-left: 1px solid var(--gold); }
.chain li::before { content: ''; position: absolute; left: -4px; top: 26px; width: 7px; height: 7px; border-radius: 50%; background: var(--gold); }

.controls {
  --tp-base-background-color: #0000; --tp-base-shadow-color: #0000; --tp-base-font-family: var(--mono);
  --tp-blade-value-width: 64%; --tp-container-horizontal-padding: 0px; --tp-container-vertical-padding: 0px;
  --tp-container-unit-spacing: 3px; --tp-label-foreground-color: var(--quiet);
  --tp-input-background-color: var(--field); --tp-input-foreground-color: var(--text);
  --tp-button-background-color: #8f8bb0; --tp-button-foreground-color: var(--back);
}
.controls .tp-lblv_l { padding-left: 0; padding-right: 6px; font: 12px system-ui, sans-serif; white-space: nowrap; }
.controls .changed .tp-lblv_l { color: var(--gold); }
.controls .tp-lblv.tp-v-disabled .tp-lblv_l, .controls .tp-v-disabled :is(input, select) { opacity: 0.75; }
.controls .tp-lstv_s:not(:hover) { background: var(--field); color: var(--text); }
.controls .tp-lstv_m { color: var(--quiet); }
`;
