import type { EntityId, Values, World } from 'tickwork';
import { anchorGroup } from 'tickwork/scene';
import { playerChoice, playerTarget, uniqueTarget } from '../engine/targets.ts';

export const focusFields = {
  center: { ...anchorGroup, doc: "Aims at this group's parent or only member. 0 is the screen." },
  targetPlayer: playerChoice,
} as const;

/** The entity that a trigger aims at, or 0. */
export function focusOf(
  world: World,
  { center, targetPlayer }: Values<typeof focusFields>,
): EntityId {
  if (targetPlayer !== 0) return playerTarget(world, targetPlayer);
  return center === 0 ? 0 : uniqueTarget(world, center);
}
