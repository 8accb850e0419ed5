import { Problem, resource } from 'tickwork';
import type { World } from 'tickwork';

/** Where runaway triggers are cut off. Each is far beyond what real levels need. */
export const triggerLimits = {
  /** Spawns inside one another with no delay between. */
  depth: 500,
  firingsPerTick: 200_000,
  /** Running at one time, waiting spawns included. */
  actions: 50_000,
} as const;

/** How a game's triggers behave, and what they have done so far. */
export const TriggerRules = resource(
  'TriggerRules',
  {
    guardPerSpawner: {
      type: 'bool',
      doc: 'Each trigger may spawn a group once a tick. Otherwise all of them together may.',
    },
    lateMoves: {
      type: 'bool',
      doc: 'Moves, rotations and scalings stand still in their first tick.',
    },
    oneRotation: {
      type: 'bool',
      doc: "Only a group's newest rotation turns it. The others' time runs on meanwhile.",
    },
    secondButton: {
      type: 'text',
      doc: "The action that Touch triggers take for player 2's button, if it has none of its own.",
    },
    areaMargin: {
      type: 'f64',
      min: 0,
      unit: 'units',
      doc: 'Areas skip frozen scenery this far from both the screen and the players. 0 skips nothing.',
    },
    orderedSpeed: {
      type: 'f64',
      default: 311.580109,
      min: 1,
      unit: 'units per second',
      doc: 'Turns distance into delay in an ordered spawn.',
    },
    firings: { type: 'f64', doc: 'How many triggers have fired.' },
    actionsStarted: 'f64',
    overflowed: { type: 'bool', doc: 'A limit was reached, and reported.' },
  },
  { doc: "How a game's triggers behave, and what they have done so far." },
);

/** Once per run, since a loop that hits a limit goes on hitting it. */
export function reportOverflow(world: World, group: number, excess: string): void {
  const rules = world.resource(TriggerRules);
  if (rules.overflowed) return;
  rules.overflowed = true;
  const culprit = group > 0 ? `Spawning group ${group}` : 'A trigger';
  world.emit(Problem, { message: `${culprit} led to ${excess}. The rest were dropped.` });
}
