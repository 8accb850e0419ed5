import type { PaletteEntry } from 'tickwork/level';
import type { Kind } from '../board/kind.ts';
import { isMissing } from '../families/missing.ts';
import { kinds } from '../kinds/all.ts';

/** The families on each tab of stones. Any other is among the machines. */
const STONE_TABS = Object.entries({
  walls:
    'wall bigWall hollowStone chameleon shade grate narrowGrate glass window plain plainHollow',
  switches: `oxyd fakeOxyd quake switch fourSwitch laserSwitch timeSwitch laserTimeSwitch timer
    coinSlot lock drive door gate blocker oneway passage jamb`,
  movable: `movable block wood swap pull brake shogun puzzle chess turnstile turnstileArm
    plainMovable`,
}).map(([tab, families]) => ({ tab, families: families.split(/\s+/) }));

/** What only arises in play, and is gone in a moment. */
const PASSING = new Set([
  'crumbling',
  'explodingStone',
  'explosion',
  'debris',
  'sprout',
  'cannonball',
]);

function tabOf({ layer, family, preset }: Kind): string {
  if (layer !== 'stone') return `${layer}s`;
  if (family.name === 'glass' && preset.has('movable')) return 'movable';
  return STONE_TABS.find(({ families }) => families.includes(family.name))?.tab ?? 'machines';
}

/** `fl-sand` is called `sand floor`. */
export function nameOf(type: string): string {
  const layer = kinds.get(type)?.layer;
  return layer ? `${type.slice(3)} ${layer}` : type;
}

const TABS = ['floors', 'walls', 'switches', 'movable', 'machines', 'items', 'actors'];

/** Every kind worth placing. */
export const palette: readonly PaletteEntry[] = [...kinds.values()]
  .filter(({ family }) => !isMissing(family) && !PASSING.has(family.name))
  .map((kind) => ({
    name: nameOf(kind.name),
    tab: tabOf(kind),
    object: { type: kind.name },
  }))
  .toSorted((a, b) => TABS.indexOf(a.tab) - TABS.indexOf(b.tab));
