import { Diamond, Flag, Goal, Lever, Teleport } from '../../state/objects.ts';
import { materials } from '../gpu/mesh.ts';
import { modelOf } from './model.ts';
import { shapes } from './shapes.ts';

const STONE = 0x39404f;
const QUARTER = Math.PI / 2;
const GOAL_LIGHTS = 10;

/** A hoop with a shimmer in it, and lights that run round it. */
export const modelGoals = modelOf(Goal, (model, { world, id, primary, time }) => {
  model.paint(STONE).put(shapes.drum, 0.48, 0.03);
  model
    .move(0, 0, 0.5)
    .turn(world.columns(Goal).turned[id] ? 0 : QUARTER)
    .tip(QUARTER);
  model.paint(primary).put(shapes.hoop, 0.6, 0.75);
  model.paint(primary, materials.field, 0.22).put(shapes.sphere, 0.55, 0.01);
  model.paint(0xfffbe0, materials.glowing).turn(0.8 * time);
  for (let light = 0; light < GOAL_LIGHTS; light++) {
    model
      .turn((4 * QUARTER) / GOAL_LIGHTS)
      .move(0.75, 0, 0)
      .put(shapes.bead, 0.035)
      .move(-0.75, 0, 0);
  }
});

const FOLDS = 4;

/** A pennant in the wind. */
export const modelFlags = modelOf(Flag, (model, { world, id, primary, secondary, time }) => {
  if (!world.columns(Flag).visible[id]) return;
  model.paint(secondary).put(shapes.rod, 0.025, 0.75).put(shapes.bead, 0.04, 0.04, 0.77);
  model.paint(primary, materials.plain).move(0, 0, 0.55).turn(-0.9);
  for (let fold = 0; fold < FOLDS; fold++) {
    const [near, far] = [0.19 * (1 - fold / FOLDS), 0.19 * (1 - (fold + 1) / FOLDS)];
    model.turn(0.4 * Math.sin(5 * time + id - 1.4 * fold));
    model.sheet(0.13, -near, near, -far, far).move(0.13, 0, 0);
  }
});

/** A turning gem, which leaves a ring where the player will come back. */
export const modelDiamonds = modelOf(Diamond, (model, { world, id, primary, opacity, time }) => {
  if (world.columns(Diamond).taken[id]) {
    model.paint(primary, materials.glowing, 0.7).put(shapes.hoop, 0.35, 0.2, -0.38);
    return;
  }
  model.move(0, 0, 0.05 * Math.sin(2 * time)).turn(time);
  model.paint(primary, materials.glossy, opacity + 0.15).put(shapes.gem, 0.27, 0.33);
  model.paint(0xffffff, materials.glowing).put(shapes.shard, 0.07, 0.13);
});

/** A lever, whose knob is green while it is on and red while it is off. */
export const modelLevers = modelOf(
  Lever,
  (model, { on, primary }) => {
    model.paint(STONE).put(shapes.drum, 0.26, 0.07);
    model.paint(primary).put(shapes.sphere, 0.13, 0.13, 0.05);
    model
      .turn(-QUARTER / 2)
      .tip(on ? 0.55 : -0.55)
      .put(shapes.rod, 0.028, 0.48);
    model.paint(on ? 0x45f08a : 0xff4d4d, materials.glowing).put(shapes.sphere, 0.085, 0.085, 0.5);
  },
  { stays: true },
);

/** A pad, from which rings rise while it is on. */
export const modelTeleports = modelOf(
  Teleport,
  (model, { world, id, on, primary, secondary, time }) => {
    const radius = Math.max(world.columns(Teleport).radius[id], 0.3);
    model.paint(primary).put(shapes.drum, radius + 0.1, 0.05);
    if (!on) return;
    model.paint(secondary, materials.glowing).put(shapes.drum, 0.8 * radius, 0.06);
    for (let ring = 0; ring < 3; ring++) {
      const rise = (0.5 * time + ring / 3) % 1;
      model
        .paint(secondary, materials.glowing, 0.9 * (1 - rise))
        .put(shapes.hoop, radius, 0.25, rise);
    }
  },
  { stays: true, reach: (world, id) => 1 + world.columns(Teleport).radius[id] },
);
