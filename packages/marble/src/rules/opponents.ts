import { math, system } from 'tickwork';
import { Ball, Mods, Opponent } from '../state/balls.ts';
import { Position, Power } from '../state/things.ts';
import { cellFlags } from '../terrain/cells.ts';
import { Terrain } from '../terrain/terrain.ts';
import { playerOf } from './fate.ts';

const DEADLY = cellFlags.acid | cellFlags.kill;

/** Opponents brake before a drop or a deadly cell, and otherwise chase or flee a player in sight. */
export const steerOpponents = system('steerOpponents', {
  stage: 'input',
  query: [Opponent],
  writes: [Ball],
  tunables: {
    foresight: { value: 1, min: 0, max: 5, unit: 'seconds', doc: 'How far ahead they look.' },
    drop: { value: 1, min: 0, max: 10, doc: 'They brake for ground this far below their centre.' },
  },
  run({ world, entities, columns, tunables }) {
    const { x, y, z } = columns(Position);
    const { vx, vy, driveX, driveY, piped } = columns(Ball);
    const { horizon, flees } = columns(Opponent);
    const { float } = columns(Mods);
    const terrain = world.service(Terrain);
    const player = playerOf(world);
    const playerIsThere = columns(Power).on[player] !== 0;
    for (const id of entities) {
      driveX[id] = driveY[id] = 0;
      if (!playerIsThere) continue;
      const aheadX = x[id] + vx[id] * tunables.foresight;
      const aheadY = y[id] + vy[id] * tunables.foresight;
      const endangered =
        (terrain.flags.values[terrain.cellAt(aheadX, aheadY)] & DEADLY) !== 0 ||
        (!float[id] && terrain.heightAt(aheadX, aheadY) < z[id] - tunables.drop);
      if (endangered && !piped[id]) {
        const speed = math.hypot(vx[id], vy[id]);
        if (speed === 0) continue;
        driveX[id] = -vx[id] / speed;
        driveY[id] = -vy[id] / speed;
        continue;
      }
      const dx = x[player] - x[id];
      const dy = y[player] - y[id];
      const dz = z[player] - z[id];
      const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (distance >= horizon[id] || distance === 0) continue;
      const scale = (flees[id] ? -1 : 1) / distance;
      driveX[id] = dx * scale;
      driveY[id] = dy * scale;
    }
  },
});
