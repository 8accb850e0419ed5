// Which of the triggers that wait to be spawned can ever be.
import { file } from './finding.ts';
import type { Finding } from './finding.ts';
import type { Survey } from './survey.ts';

/** For each object that can spawn, the groups that it may. */
function spawnsOf(survey: Survey): Map<number, (readonly number[])[]> {
  const spawns = new Map<number, (readonly number[])[]>();
  for (const reference of survey.references) {
    const { use } = reference.field;
    if (use === 'spawn' || use === 'switch') {
      file(spawns, reference.object, survey.meaningsOf(reference));
    }
  }
  return spawns;
}

export function* unspawnedTriggers(survey: Survey): Iterable<Finding> {
  const { level, members, waiting } = survey;
  const spawns = spawnsOf(survey);
  const groupsOf = (index: number): readonly number[] => level.objects[index].groups ?? [];
  const named = new Set<number>();
  for (const groups of new Set([...spawns.values()].flat())) {
    for (const group of groups) named.add(group);
  }
  const orphans = [...waiting].filter((index) => !groupsOf(index).some((each) => named.has(each)));

  // What an orphan would spawn counts as reached, so that one mistake is reported once.
  const reached = new Set([...[...spawns.keys()].filter((each) => !waiting.has(each)), ...orphans]);
  const spawned = new Set<number>();
  for (const spawner of reached) {
    for (const groups of spawns.get(spawner) ?? []) {
      for (const group of groups) {
        if (spawned.has(group)) continue;
        spawned.add(group);
        for (const member of members.get(group) ?? []) if (waiting.has(member)) reached.add(member);
      }
    }
  }

  const byGroups = new Map<string, number[]>();
  for (const index of orphans) file(byGroups, groupsOf(index).join(' or '), index);
  for (const [groups, objects] of byGroups) {
    const message = groups
      ? `Nothing spawns group ${groups}, for which ${survey.describe(objects)} must wait.`
      : `Nothing can spawn ${survey.describe(objects)}, set to fire by spawn but in no group.`;
    yield { rule: 'never-spawned', message, objects };
  }

  const objects = [...waiting].filter((index) => !reached.has(index));
  if (objects.length === 0) return;
  const message = `Only a loop that nothing starts spawns ${survey.describe(objects)}.`;
  yield { rule: 'loop-never-started', message, objects };
}
