import { fingerprint, refuseChangedDefinitions, RestartNeeded } from '../edits.ts';
import { resolvePlugins } from './plugin.ts';
import type { Plugin } from './plugin.ts';
import type { System } from './system.ts';

function actionsOf(plugins: readonly Plugin[]): string {
  return [...new Set(plugins.flatMap(({ actions = [] }) => actions))].toSorted().join();
}

/**
 * A world's plugins, with edited ones in place of their namesakes. Throws `RestartNeeded` if the
 * edits touch what the world was built from.
 */
export function editPlugins(current: readonly Plugin[], edited: readonly Plugin[]): Plugin[] {
  refuseChangedDefinitions();
  const newest = new Map(current.map((each) => [each.name, each]));
  const adopt = (each: Plugin): void => {
    each.requires?.forEach(adopt);
    newest.set(each.name, each);
  };
  edited.forEach(adopt);
  // A plugin that one edit requires may be older than another edit of it.
  for (const each of edited) newest.set(each.name, each);
  const next = resolvePlugins(current, (each) => newest.get(each.name) ?? each);

  for (const { name, setup } of next) {
    const before = current.find((each) => each.name === name);
    if (fingerprint(before?.setup) !== fingerprint(setup)) {
      throw new RestartNeeded(`The setup of the plugin ${name} ${before ? 'changed' : 'is new'}.`);
    }
  }
  if (actionsOf(current) !== actionsOf(next)) throw new RestartNeeded('The actions changed.');
  return next;
}

/** Each old system's new position. One that is gone takes that of the nearest before it. */
export function newPositions(before: readonly System[], after: readonly System[]): number[] {
  let last = -1;
  return before.map(({ name }) => {
    const position = after.findIndex((each) => each.name === name);
    if (position >= 0) last = position;
    return last;
  });
}
