import { math, system } from 'tickwork';
import type { EntityId, ReadonlyColumns } from 'tickwork';
import { Animator } from 'tickwork/motion';
import { ColorWave, Gate, HeightWave, Lift } from '../state/objects.ts';
import { Power } from '../state/things.ts';
import { corners, POINTS, toByte } from '../terrain/cells.ts';
import { Terrain } from '../terrain/terrain.ts';
import type { TerrainGrid } from '../terrain/terrain.ts';

/** A lift's cycle: it rests, rises, rests as long, and sinks as it rose. */
const CYCLE = { rest: 2, travel: 3, whole: 10 };

/** How far up a lift is at a phase of its cycle, from 0 to 1. */
export function liftAt(phase: number): number {
  // A lift that starts at a negative phase waits at the bottom.
  const time = phase % CYCLE.whole;
  return math.clamp(Math.min(time - CYCLE.rest, CYCLE.whole - time) / CYCLE.travel, 0, 1);
}

const area = { x0: 0, y0: 0, x1: 0, y1: 0 };

function levelArea(
  terrain: TerrainGrid,
  { x0, y0, x1, y1 }: ReadonlyColumns<Pick<typeof Lift.fields, keyof typeof area>>,
  id: EntityId,
  height: number,
): void {
  area.x0 = x0[id];
  area.y0 = y0[id];
  area.x1 = x1[id];
  area.y1 = y1[id];
  terrain.level(area, height);
}

/** Cyclic platforms. One that is off stays where it is. */
export const moveLifts = system('moveLifts', {
  stage: 'update',
  query: [Lift],
  writes: [Lift],
  run({ world, entities, columns, dt }) {
    const lifts = columns(Lift);
    const { low, high, phase, slowness } = lifts;
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      if (on[id] && Math.abs(slowness[id]) > 1e-9) phase[id] += dt / slowness[id];
      levelArea(terrain, lifts, id, math.lerp(low[id], high[id], liftAt(phase[id])));
    }
  },
});

/** Gates rise while they are on, and sink while they are off. */
export const moveGates = system('moveGates', {
  stage: 'update',
  query: [Gate],
  writes: [Animator],
  run({ world, entities, columns }) {
    const gates = columns(Gate);
    const { value, direction, position } = columns(Animator);
    const { on } = columns(Power);
    for (const id of entities) {
      const row = world.rowOf(id, Animator);
      direction[row] = Math.sign(on[id] - position[row]) / gates.seconds[id];
      levelArea(world.service(Terrain), gates, id, value[row]);
    }
  },
});

type Waves = ReadonlyColumns<Pick<typeof ColorWave.fields, 'min' | 'max' | 'frequency' | 'phase'>>;

function swing({ min, max, frequency, phase }: Waves, id: EntityId, time: number): number {
  const height = (1 + math.cos(phase[id] + 2 * Math.PI * frequency[id] * time)) / 2;
  return math.lerp(min[id], max[id], height);
}

/** Height modifiers move a corner of a cell, and the same point in the three cells that share it. */
export const waveHeights = system('waveHeights', {
  stage: 'update',
  query: [HeightWave],
  run({ world, entities, columns }) {
    const waves = columns(HeightWave);
    const { x, y, corner, smooths, spared } = waves;
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    const { heights } = terrain;
    for (const id of entities) {
      if (!on[id]) continue;
      const height = swing(waves, id, world.time);
      if (corner[id] === corners.center) {
        heights.set(terrain.cellAt(x[id], y[id]), corners.center, height);
        continue;
      }
      // Bit 1 of a corner's number says east, and bit 0 north.
      for (let point = 0; point < 4; point++) {
        if (point !== corner[id] && spared[id] & (1 << point)) continue;
        const column = x[id] + (corner[id] >> 1) - (point >> 1);
        const row = y[id] + (corner[id] & 1) - (point & 1);
        if (!terrain.has(column, row)) continue;
        const cell = terrain.cellAt(column, row);
        heights.set(cell, point, height);
        if (!smooths[id]) continue;
        const { values } = heights;
        const at = cell * POINTS;
        const sum = values[at] + values[at + 1] + values[at + 2] + values[at + 3];
        heights.set(cell, corners.center, sum / 4);
      }
    }
  },
});

/** Colour modifiers make a cell's red, green or blue, or all three, rise and fall. */
export const waveColors = system('waveColors', {
  stage: 'update',
  query: [ColorWave],
  run({ world, entities, columns }) {
    const waves = columns(ColorWave);
    const { x, y, channel } = waves;
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      if (!on[id]) continue;
      const value = toByte(swing(waves, id, world.time));
      const cell = terrain.cellAt(x[id], y[id]);
      for (let part = 0; part < 3; part++) {
        if (channel[id] !== 0 && channel[id] !== part + 1) continue;
        for (let point = 0; point < POINTS; point++)
          terrain.colors.set(cell, 4 * point + part, value);
      }
    }
  },
});
