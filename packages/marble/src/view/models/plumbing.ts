import type { EntityId, World } from 'tickwork';
import { Fountain, Pipe, PipeJoint } from '../../state/objects.ts';
import { materials } from '../gpu/mesh.ts';
import { chance, modelOf } from './model.ts';
import { shapes } from './shapes.ts';

function lengthOf(world: World, id: EntityId): number {
  const { x0, y0, z0, x1, y1, z1 } = world.columns(Pipe);
  return Math.hypot(x1[id] - x0[id], y1[id] - y0[id], z1[id] - z0[id]);
}

/** Narrower than this, a pipe is a rail. */
const RAIL = 0.2;
/** Fog is worked out at vertices, so a long pipe is made of lengths of about this. */
const SECTION = 6;
const MOST_SECTIONS = 40;

/** A tube with a collar at each end. */
export const modelPipes = modelOf(
  Pipe,
  (model, { world, id, primary, opacity }) => {
    const { x0, y0, z0, x1, y1, z1, radius } = world.columns(Pipe);
    const length = lengthOf(world, id);
    const sections = Math.min(Math.ceil(length / SECTION), MOST_SECTIONS);
    const isRail = radius[id] < RAIL;
    model.at(x0[id], y0[id], z0[id]).point(x1[id] - x0[id], y1[id] - y0[id], z1[id] - z0[id]);
    model.paint(primary, materials.glossy, opacity);
    for (let section = 0; section < sections; section++) {
      model.put(
        isRail ? shapes.rod : shapes.tube,
        radius[id],
        length / sections,
        (section * length) / sections,
      );
    }
    if (isRail) return;
    model.paint(primary, materials.glossy, 2 * opacity);
    model.put(shapes.hoop, radius[id], 0.5).put(shapes.hoop, radius[id], 0.5, length);
  },
  { reach: (world, id) => lengthOf(world, id) / 2 + world.columns(Pipe).radius[id] },
);

/** A knuckle where pipes meet. */
export const modelJoints = modelOf(
  PipeJoint,
  (model, { world, id, primary, opacity }) => {
    model.paint(primary, materials.glossy, opacity);
    model.put(shapes.sphere, 1.04 * world.columns(PipeJoint).radius[id]);
  },
  { reach: (world, id) => world.columns(PipeJoint).radius[id] },
);

const MOST_DROPS = 160;
/** From the speeds that scripts give to cells a second, and what pulls a drop back. */
const JET = 12;
const GRAVITY = 4;

/** Drops on their arcs. Each one's place follows from the time, so none is kept. */
export const modelFountains = modelOf(
  Fountain,
  (model, { world, id, x, y, z, primary, opacity, time }) => {
    const { vx, vy, vz, scatter, radius, strength } = world.columns(Fountain);
    const life = Math.max(1, (2 * JET * vz[id]) / GRAVITY);
    const spread = 2 * JET * scatter[id];
    // Spray is paler than the water that it comes from.
    model.paint(
      ((primary >> 1) & 0x7f7f7f) + 0x708080,
      materials.glowing,
      Math.min(opacity + 0.2, 0.9),
    );
    for (let drop = 0; drop < Math.min(strength[id] / 2, MOST_DROPS); drop++) {
      const age = (time + life * chance(drop, id)) % life;
      const aside = 2 * radius[id] + spread * age;
      model.speck(
        x + JET * vx[id] * age + aside * (chance(drop, 1) - 0.5),
        y + JET * vy[id] * age + aside * (chance(drop, 2) - 0.5),
        z + (JET * vz[id] + spread * (chance(drop, 3) - 0.5) - (GRAVITY * age) / 2) * age,
        0.045,
      );
    }
  },
  { reach: () => 5 },
);
