import { component, math } from 'tickwork';
import { complete, periodFields, steppingFields, swingFields } from './stepping.ts';
import type { Family, Pass } from './stepping.ts';

/** The shapes that a wave can have. */
export const waveShapes = ['sine', 'sawtooth', 'square', 'triangle'] as const;

// Cells as literals, which bundlers fold into the loop.
const SINE = 0;
const SAWTOOTH = 1;
const SQUARE = 2;

/** A value that follows a sine, sawtooth, square or triangle wave. */
export const WaveSlider = component(
  'WaveSlider',
  {
    shape: { type: 'enum', options: waveShapes },
    ...periodFields,
    timescale: { type: 'f64', default: 1, doc: 'How fast its time passes. It may be negative.' },
    ...steppingFields,
    ...swingFields,
    phase: { type: 'f64', unit: 'periods', doc: 'How far it lags.' },
    balance: {
      type: 'f64',
      default: 0.5,
      doc: "From 0 to 1: a square's duty cycle, or how much of a triangle rises.",
    },
  },
  { sparse: true, doc: 'A value that follows a sine, sawtooth, square or triangle wave.' },
);

function triangle(turn: number, rising: number): number {
  if (turn < rising / 2) return (2 * turn) / rising;
  if (rising > 0 && turn >= 1 - rising / 2) return (2 * turn - 2) / rising;
  return (1 - 2 * turn) / (1 - rising);
}

function run(pass: Pass): void {
  const { world, first, end, seconds, byHand, updates } = pass;
  const { shape, period, timescale, progress, manual, calls, events } = world.columns(WaveSlider);
  const { value, amplitude, yOffset, phase, balance } = world.columns(WaveSlider);
  for (let row = first; row < end; row++) {
    if (manual[row] !== 0 && !byHand) continue;
    let reached = progress[row] + math.clamp((seconds / period[row]) * timescale[row], -1, 1);
    const wraps = reached > 1 || reached < 0;
    if (wraps) reached -= Math.sign(reached);
    progress[row] = reached;
    if ((wraps && complete(pass, row, calls[row], events[row])) || !updates) continue;

    const shifted = reached - phase[row];
    const turn = shifted - Math.floor(shifted);
    let height: number;
    if (shape[row] === SINE) height = math.sin(2 * Math.PI * turn);
    else if (shape[row] === SAWTOOTH) height = turn < 0.5 ? 2 * turn : 2 * turn - 2;
    else if (shape[row] === SQUARE) height = Math.sign(math.clamp(balance[row], 0, 1) - turn);
    else height = triangle(turn, math.clamp(balance[row], 0, 1));
    value[row] = amplitude[row] * height + yOffset[row];
  }
}

export const waves: Family = { component: WaveSlider, updatesLate: true, run };
