import type { Attributes } from '../board/family.ts';
import type { Kind } from '../board/kind.ts';
import { abyss } from '../families/floors/abyss.ts';
import { bridge } from '../families/floors/bridge.ts';
import { forceFloor, gradient } from '../families/floors/gradient.ts';
import { plainFloor } from '../families/floors/ground.ts';
import { playerFloor } from '../families/floors/player-floor.ts';
import { thiefFloor } from '../families/floors/thief-floor.ts';
import { swamp, water } from '../families/floors/water.ts';
import { missingFloor } from '../families/missing.ts';
import { row } from './rows.ts';

const BURNS = { burnable: true };
const BURNS_AWAY = { burnable: true, burnsTo: 'fl-abyss' };
const LAWN_EDGES = ['c', 'd', 'e'].flatMap((edge) =>
  [1, 2, 3, 4].map((turn) => `leaves${edge}${turn}`),
);

function grip(friction: number, mousefactor: number, more?: Attributes): Attributes {
  return { friction, mousefactor, ...more };
}

/** The `type` of `fl-gradient1` and onwards. */
const GRADIENT_TYPES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 22, 21, 24, 23];

/** Plain floors come from the most slippery to the roughest. */
export const floorKinds: readonly Kind[] = [
  row(plainFloor, 'space', grip(0, 0)),
  row(plainFloor, 'ice ice_001', grip(0.1, 0.1, { meltsTo: 'fl-water', noash: true })),
  row(plainFloor, 'bluegreenx', grip(0.4, 1, BURNS)),
  row(plainFloor, 'red', grip(0.9, 1, BURNS)),
  row(plainFloor, 'dunes', grip(1.3, 1)),
  row(plainFloor, 'stone', grip(1.4, 1)),
  row(plainFloor, 'floor_001', grip(1.5, 2.5, BURNS_AWAY)),
  row(plainFloor, 'light', grip(2.2, 1.6, BURNS)),
  row(plainFloor, 'nomouse woven_orange', grip(2.5, 0, BURNS)),
  row(plainFloor, 'inverse inverse2', grip(3, -2)),
  row(plainFloor, 'black white', grip(3, 1.5)),
  row(plainFloor, 'trigger', grip(3, 1.5, BURNS)),
  row(plainFloor, 'darkgray', grip(3, 1.6)),
  row(plainFloor, 'lightgray', grip(3, 1.6, BURNS)),
  row(plainFloor, 'metal metal1 metal2 metal3 metal4 metal5 metal6', grip(3, 2)),
  row(plainFloor, 'normal normal_x abyss_fake', grip(3, 2)),
  row(plainFloor, 'gravel', grip(3.2, 1.5)),
  row(plainFloor, 'brick', grip(3.5, 2)),
  row(
    plainFloor,
    ['leaves', 'leavesb', ...LAWN_EDGES].join(' '),
    grip(4, 1.5, { ...BURNS, burnsTo: 'fl-dunes' }),
  ),
  row(plainFloor, 'springboard', grip(4, 2)),
  row(plainFloor, 'concrete', grip(4.5, 1.3)),
  row(plainFloor, 'bluegray', grip(4.5, 1.5, BURNS)),
  row(plainFloor, 'bumps', grip(5, 1.2)),
  row(plainFloor, 'rough_medium', grip(5, 1.2, BURNS)),
  row(plainFloor, 'hay', grip(5, 1.5, BURNS)),
  row(plainFloor, 'himalaya', grip(5, 2)),
  row(plainFloor, 'gray', grip(5, 3)),
  row(plainFloor, 'plank', grip(5.5, 2, BURNS_AWAY)),
  row(plainFloor, 'sand', grip(6, 2)),
  row(plainFloor, 'bluegreen tigris', grip(6, 2, BURNS)),
  row(plainFloor, 'samba samba1 samba2', grip(6, 2, BURNS_AWAY)),
  row(plainFloor, 'sahara', grip(6.4, 2)),
  row(plainFloor, 'marble', grip(6.4, 2, BURNS)),
  row(plainFloor, 'wood wood1 wood2 stwood stwood1 stwood2', grip(6.4, 2, BURNS_AWAY)),
  row(plainFloor, 'rock', grip(6.5, 2.2)),
  row(plainFloor, 'woven', grip(6.5, 3, BURNS)),
  row(plainFloor, 'rough_slow', grip(7, 0.5, BURNS)),
  row(plainFloor, 'rough rough-blue rough-red', grip(7, 2, BURNS)),
  row(plainFloor, 'mortar', grip(7.2, 1.8)),

  row(abyss, 'abyss', grip(2, 1, { noash: true })),
  row(water, 'water', grip(5, 1, { meltsTo: 'fl-swamp' })),
  row(swamp, 'swamp', grip(13, 1, { meltsTo: 'fl-dunes' })),
  row(gradient, 'gradient', grip(4, 2)),
  GRADIENT_TYPES.flatMap((type, index) =>
    row(gradient, `gradient${index + 1}`, grip(4, 2, { type }), 'gradient'),
  ),
  row(forceFloor, 'space-force', grip(0, 0)),
  row(bridge, 'bridge bridge-open', grip(5, 1), 'bridge'),
  row(bridge, 'bridge-closed', grip(5, 1, { closed: true }), 'bridge'),
  row(playerFloor, 'acblack', grip(5.2, 2, { player: 0 })),
  row(playerFloor, 'acwhite', grip(5.2, 2, { player: 1 })),
  row(thiefFloor, 'thief', grip(2, 1)),
  row(missingFloor, 'dummy'),
].flat();
