// Passing effects. They run on the frames' time, so they play out while a lost game stands still,
// and they are no entities, whose ids would change the world's hash.
import { service, system } from 'tickwork';
import type { Board } from '../board/board.ts';
import { Happened } from '../board/state.ts';
import type { Happening } from '../board/state.ts';
import { boardOf } from '../rules/the-board.ts';
import { gemColor } from './art/oxyds.ts';
import type { Easel } from './easel.ts';

interface Style {
  readonly seconds: number;
  readonly color: number;
  /** How far it spreads, in tiles. */
  readonly reach: number;
  /** How many bits fly out, and their image and size. */
  readonly bits?: readonly [count: number, image: string, size: number];
  readonly ring?: boolean;
  readonly flash?: boolean;
  /** In tiles. */
  readonly shake?: number;
}

const sparkle = (color: number): Style => ({
  seconds: 0.45,
  color,
  reach: 0.7,
  bits: [8, 'glow', 0.3],
});
const ripple = (color: number, reach: number): Style => ({
  seconds: 0.35,
  color,
  reach,
  ring: true,
});

const STYLES: Partial<Record<Happening, Style>> = {
  shatter: {
    seconds: 0.8,
    color: 0xb8bccb,
    reach: 1.3,
    bits: [14, 'shard', 0.3],
    ring: true,
    shake: 0.1,
  },
  break: { seconds: 0.6, color: 0xa39a8c, reach: 1, bits: [12, 'shard', 0.36] },
  explode: {
    seconds: 0.6,
    color: 0xff9030,
    reach: 1.4,
    bits: [14, 'glow', 0.9],
    ring: true,
    flash: true,
    shake: 0.25,
  },
  splash: { seconds: 0.6, color: 0xbfe4ff, reach: 0.8, bits: [10, 'dot', 0.12], ring: true },
  crack: { seconds: 0.3, color: 0x8c857a, reach: 0.5, bits: [5, 'shard', 0.12] },
  push: { seconds: 0.3, color: 0xd8d0c0, reach: 0.8, bits: [6, 'glow', 0.25] },
  oxydPair: {
    seconds: 0.8,
    color: 0xffffff,
    reach: 1.5,
    bits: [12, 'glow', 0.45],
    ring: true,
    flash: true,
  },
  win: { seconds: 0.9, color: 0xffd75a, reach: 3, bits: [28, 'glow', 0.5], ring: true },
  quake: { seconds: 0.6, color: 0xa39a8c, reach: 2, ring: true, shake: 0.3 },
  transform: sparkle(0xe0b0ff),
  pickUp: sparkle(0xfff0a0),
  steal: sparkle(0xff7070),
  warp: ripple(0xc58aff, 0.9),
  appear: ripple(0xffffff, 0.8),
  swapPlayers: ripple(0xffd75a, 0.9),
  bumper: ripple(0xff8fc4, 1),
  impulse: ripple(0xffb347, 1),
  land: ripple(0xd8d0c0, 0.5),
};

const NO_BITS = [0, '', 0] as const;
const MOST_BURSTS = 64;
/** Spreads the bits evenly, however many there are. */
const GOLDEN_ANGLE = 2.4;

interface Burst {
  readonly style: Style;
  readonly x: number;
  readonly y: number;
  readonly color: number;
  age: number;
}

/** The effects that are under way, and how hard they shake the picture. */
export const Bursts = service('TilesBursts', (world) => {
  const bursts = { all: [] as Burst[], shake: 0 };
  world.onRestore(() => (bursts.all.length = 0));
  return bursts;
});

function colorOf(board: Board, what: Happening, kind: string, cell: number): number | undefined {
  if (what === 'shatter' && kind === 'ac-blackball') return 0x55566a;
  const stone = what === 'oxydPair' ? board.stoneAt(cell) : undefined;
  return stone && Number.parseInt(gemColor(stone.variant).slice(1), 16);
}

/** Starts an effect for what has happened since the last frame, and ages the others. */
export const ageBursts = system('ageBursts', {
  stage: 'animate',
  run({ world, events, dt }) {
    const bursts = world.service(Bursts);
    const { all } = bursts;
    let kept = 0;
    bursts.shake = 0;
    for (const burst of all) {
      burst.age += dt / burst.style.seconds;
      if (burst.age < 1) all[kept++] = burst;
      bursts.shake = Math.max(bursts.shake, (burst.style.shake ?? 0) * (1 - 2 * burst.age));
    }
    all.length = kept;
    const board = boardOf(world);
    for (const { what, x, y, kind } of events(Happened)) {
      const style = STYLES[what];
      if (!style) continue;
      const color = colorOf(board, what, kind, board.cellAt(x, y)) ?? style.color;
      if (all.push({ style, x, y, color, age: 0 }) > MOST_BURSTS) all.shift();
    }
  },
});

/** Draws one effect. A calm one has no flash. */
export function paintBurst(easel: Easel, { style, x, y, color, age }: Burst, calm: boolean): void {
  const left = 1 - age;
  const spread = style.reach * (1 - left ** 3);
  if (style.ring) easel.stamp('ring', x, y, 0.4 + 2 * spread, easel.tint(color, 0.7 * left * left));
  const [count, image, size] = style.bits ?? NO_BITS;
  const tint = easel.tint(color, Math.min(1, 2 * left));
  for (let bit = 0; bit < count; bit++) {
    const angle = bit * GOLDEN_ANGLE + x + y;
    const distance = spread * (0.35 + (0.65 * (bit + 1)) / count);
    const scale = size * (0.5 + 0.5 * left);
    easel.stamp(
      image,
      x + distance * Math.cos(angle),
      y + distance * Math.sin(angle),
      scale,
      tint,
      bit * 70 + spread * 200,
    );
  }
  if (!style.flash || calm) return;
  easel.stamp('glow', x, y, 1 + 2.5 * spread, easel.tint(0xfff4d0, left * left, true));
}
