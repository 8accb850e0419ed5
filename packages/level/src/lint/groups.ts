// Checks of the groups that fields name.
import { describeField } from 'tickwork';
import { counted, file } from './finding.ts';
import type { Finding } from './finding.ts';
import { NO_OBJECT } from './survey.ts';
import type { Reference, Survey } from './survey.ts';

/** For each group, the objects with a reference to it that is wrong whatever it is remapped to. */
function faultsIn(
  survey: Survey,
  concerns: (reference: Reference) => boolean,
  isWrong: (group: number) => boolean,
): [group: number, objects: number[]][] {
  const faults = new Map<number, number[]>();
  for (const reference of survey.references) {
    if (!concerns(reference) || !survey.meaningsOf(reference).every(isWrong)) continue;
    file(faults, reference.group, reference.object);
  }
  return [...faults]
    .toSorted(([a], [b]) => a - b)
    .map(([group, objects]) => [group, [...new Set(objects)].filter((each) => each !== NO_OBJECT)]);
}

export function* emptyGroups(survey: Survey): Iterable<Finding> {
  const isEmpty = (group: number): boolean => !survey.members.has(group);
  for (const [group, objects] of faultsIn(survey, () => true, isEmpty)) {
    const message = `Group ${group} is empty, but is named by ${survey.describe(objects)}.`;
    yield { rule: 'empty-group', message, objects };
  }
}

export function* crowdedAnchors(survey: Survey): Iterable<Finding> {
  const sizeOf = (group: number): number => survey.members.get(group)?.length ?? 0;
  const isCrowded = (group: number): boolean => sizeOf(group) > 1 && !survey.parents.has(group);
  const isAnchor = ({ field }: Reference): boolean => field.use === 'anchor';
  for (const [group, objects] of faultsIn(survey, isAnchor, isCrowded)) {
    const message =
      `Group ${group} has ${counted(sizeOf(group), 'object')} and no parent, so it cannot be ` +
      `the centre or target of ${survey.describe(objects)}.`;
    yield { rule: 'crowded-centre', message, objects };
  }
}

export function* severalParents({ parents }: Survey): Iterable<Finding> {
  for (const [group, objects] of parents) {
    if (objects.length === 1) continue;
    const message = `Group ${group} has ${objects.length} parents, of which only the last counts.`;
    yield { rule: 'several-parents', message, objects };
  }
}

/** A group with no trigger at all is let be: levels spawn particles and animations too. */
export function* idleSpawns(survey: Survey): Iterable<Finding> {
  const { triggers, waiting } = survey;
  const idle = new Set<number>();
  for (const [group, members] of survey.members) {
    const own = members.filter((member) => triggers.has(member));
    if (own.length > 0 && !own.some((member) => waiting.has(member))) idle.add(group);
  }
  const spawns = ({ field }: Reference): boolean => field.use === 'spawn';
  for (const [group, objects] of faultsIn(survey, spawns, (each) => idle.has(each))) {
    const message =
      `Group ${group} is spawned by ${survey.describe(objects)}, ` +
      'but none of its triggers is set to fire by spawn.';
    yield { rule: 'spawns-nothing', message, objects };
  }
}

export function* missingTargets(survey: Survey): Iterable<Finding> {
  const { level, kit, byType } = survey;
  for (const [type, indices] of byType) {
    for (const [name, spec] of Object.entries(kit.objectType(type)?.options ?? {})) {
      const field = describeField(spec);
      if (!('use' in field) || field.use !== 'target') continue;
      const objects = indices.filter((index) => !level.objects[index].options?.[name]);
      if (objects.length === 0) continue;
      const message = `No group to act on is set in ${survey.describe(objects)}.`;
      yield { rule: 'no-target', message, objects };
    }
  }
}
