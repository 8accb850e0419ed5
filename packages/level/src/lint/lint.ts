import type { Level } from '../document.ts';
import type { Kit, KitRules } from '../kit.ts';
import { inBatches } from '../progress.ts';
import type { Progress } from '../progress.ts';
import { channelLoops, strayBindings, unknownTypes } from './document.ts';
import type { Finding } from './finding.ts';
import {
  crowdedAnchors,
  emptyGroups,
  idleSpawns,
  missingTargets,
  severalParents,
} from './groups.ts';
import { missingNames } from './names.ts';
import { unspawnedTriggers } from './spawning.ts';
import { Survey } from './survey.ts';

const derivedChecks = [
  unknownTypes,
  missingTargets,
  emptyGroups,
  missingNames,
  unspawnedTriggers,
  idleSpawns,
  crowdedAnchors,
  severalParents,
  channelLoops,
  strayBindings,
];

/**
 * The likely mistakes in a level, found without running it: the kit's own checks first, and then
 * those that follow from its fields. `progress` is called between short pieces of the work.
 */
export async function lintLevel(
  level: Level,
  kit: KitRules & Pick<Kit, 'checks'>,
  progress?: Progress,
): Promise<Finding[]> {
  const survey = new Survey(level, kit);
  await inBatches(level.objects.length, progress, (index) => survey.add(index));
  const findings: Finding[] = [];
  const own = (kit.checks ?? []).map((check) => () => check(level, survey.byType));
  for (const check of [...own, ...derivedChecks]) {
    for (const finding of check(survey)) findings.push(finding);
    await progress?.(1);
  }
  return findings;
}
