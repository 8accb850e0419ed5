import {
  Bird,
  Cactus,
  fieldEffects,
  ForceField,
  Spike,
  spikeDirections,
} from '../../state/objects.ts';
import { materials } from '../gpu/mesh.ts';
import { modelOf } from './model.ts';
import { shapes } from './shapes.ts';

const QUARTER = Math.PI / 2;
const THORNS = 18;

/** A barrel with thorns and a flower. It shrinks as it wilts. */
export const modelCacti = modelOf(
  Cactus,
  (model, { world, id, x, y, z, primary }) => {
    const { radius, wilted } = world.columns(Cactus);
    const size = radius[id] * Math.max(1 - wilted[id], 0.01);
    model.paint(primary, materials.mottled).put(shapes.sphere, 0.75 * size, 1.2 * size, size);
    model.paint(0xff6fa5, materials.plain).put(shapes.gem, 0.25 * size, 0.2 * size, 2.25 * size);
    model.paint(0xfff3cf, materials.plain);
    for (let thorn = 0; thorn < THORNS; thorn++) {
      const share = thorn / THORNS;
      model
        .at(x, y, z + size * (0.5 + share))
        .turn(2.4 * thorn)
        .tip(1.7 - share);
      model.put(shapes.cone, 0.07 * size, 0.55 * size, 0.6 * size);
    }
  },
  { reach: (world, id) => 2.5 * world.columns(Cactus).radius[id] },
);

const BEARINGS = { east: 0, north: QUARTER, west: 2 * QUARTER, south: -QUARTER };
const TIP = 0.3;

/** A spear, and the collar that shows where it will come from. */
export const modelSpikes = modelOf(
  Spike,
  (model, { world, id, primary, secondary }) => {
    const points = spikeDirections[world.columns(Spike).points[id]];
    const reach = world.columns(Spike).reach[id];
    if (points !== 'up') model.turn(BEARINGS[points]).move(-0.5, 0, 0).tip(QUARTER);
    model.paint(0x2a2d36).put(shapes.drum, 0.17, 0.03);
    if (reach > TIP) model.paint(primary).put(shapes.rod, 0.075, reach - TIP);
    const shown = Math.min(Math.max(reach, 0.08), TIP);
    model.paint(secondary).put(shapes.cone, (0.115 * shown) / TIP, shown, Math.max(reach - TIP, 0));
  },
  { stays: true },
);

/** A gull that beats its wings. */
export const modelBirds = modelOf(
  Bird,
  (model, { world, id, x, y, z, primary, secondary, time }) => {
    const { fromX, fromY, toX, toY, size: sizes, hidden } = world.columns(Bird);
    if (hidden[id] > 0) return;
    const size = sizes[id];
    const heading = Math.atan2(toY[id] - fromY[id], toX[id] - fromX[id]);
    model.turn(heading).tip(QUARTER);
    model.paint(primary, materials.plain).put(shapes.sphere, 0.2 * size, 0.55 * size);
    model.put(shapes.bead, 0.17 * size, 0.17 * size, 0.5 * size);
    model.paint(0xffa21f).put(shapes.cone, 0.08 * size, 0.25 * size, 0.62 * size);
    model.paint(secondary, materials.plain).put(shapes.cone, 0.2 * size, 0.5 * size, -0.8 * size);
    const beat = 0.25 + 0.5 * Math.sin(8 * time + id);
    for (let side = -1; side <= 1; side += 2) {
      model
        .at(x, y, z)
        .turn(heading)
        .tip(QUARTER)
        .turn(side * (QUARTER + beat));
      model
        .paint(primary, materials.plain)
        .sheet(0.55 * size, -0.2 * size, 0.25 * size, -0.1 * size, 0.35 * size);
      model.move(0.55 * size, 0, 0).turn(-side * 0.5);
      model
        .paint(secondary, materials.plain)
        .sheet(0.55 * size, -0.1 * size, 0.35 * size, -0.25 * size, -0.2 * size);
    }
  },
  { reach: (world, id) => 1.5 * world.columns(Bird).size[id] },
);

const KILLS = fieldEffects.indexOf('kill');

/** A shimmering sheet between two posts, whose tops are red if it kills. */
export const modelFields = modelOf(
  ForceField,
  (model, { world, id, on, primary, secondary }) => {
    const { dx, dy, dz, height, side1, side2 } = world.columns(ForceField);
    const length = Math.hypot(dx[id], dy[id]);
    const lamp = side1[id] === KILLS || side2[id] === KILLS ? 0xff3b30 : primary;
    model.turn(Math.atan2(dy[id], dx[id]));
    if (on)
      model
        .paint(primary, materials.field, 0.28)
        .sheet(length, 0, height[id], dz[id], dz[id] + height[id]);
    for (let post = 0; post < 2; post++) {
      model.paint(secondary).put(shapes.rod, 0.025, height[id]);
      model
        .paint(on ? lamp : 0x555a66, materials.glowing)
        .put(shapes.bead, 0.055, 0.055, height[id]);
      model.move(length, 0, dz[id]);
    }
  },
  {
    stays: true,
    reach(world, id) {
      const { dx, dy, dz, height } = world.columns(ForceField);
      return Math.hypot(dx[id], dy[id], dz[id]) + Math.abs(height[id]);
    },
  },
);
