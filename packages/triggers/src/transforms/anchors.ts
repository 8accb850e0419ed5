import type { World } from 'tickwork';
import { Camera, Pose } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { playerTarget, readPose, uniqueTarget } from '../engine/targets.ts';

/** From -1 to 1 across the screen. */
const SCREEN_POINTS = {
  screen: [0, 0],
  bottomLeft: [-1, -1],
  left: [-1, 0],
  topLeft: [-1, 1],
  bottom: [0, -1],
  top: [0, 1],
  bottomRight: [1, -1],
  right: [1, 0],
  topRight: [1, 1],
} as const;

/** A field that chooses between a group, the players and nine points of the screen. */
export const anchorField = {
  type: 'enum',
  options: [
    'group',
    'player1',
    'player2',
    'screen',
    'bottomLeft',
    'left',
    'topLeft',
    'bottom',
    'top',
    'bottomRight',
    'right',
    'topRight',
  ],
  doc: 'A player, or the middle, an edge or a corner of the screen, to use instead of an object.',
} as const;

export type Anchor = (typeof anchorField.options)[number];

const found = new Pose();

/** Undefined if there is no such player or object. The next call reuses the result. */
export function anchorPoint(world: World, anchor: Anchor, group: number): Point | undefined {
  if (anchor === 'group' || anchor === 'player1' || anchor === 'player2') {
    const player = anchor === 'player1' ? 1 : 2;
    const id = anchor === 'group' ? uniqueTarget(world, group) : playerTarget(world, player);
    return readPose(world, id, found) ? found : undefined;
  }
  const { x, y, width, height, zoom } = world.resource(Camera);
  const [across, up] = SCREEN_POINTS[anchor];
  found.x = x + (across * width) / 2 / (zoom || 1);
  found.y = y + (up * height) / 2 / (zoom || 1);
  return found;
}
