import { readVariable, spawn, writeVariable } from '../index.ts';
import { createRig } from './rig.ts';

/** A rig in which spawning any of the groups 1 to 9 logs that number. */
export function createLogicRig(options = {}) {
  const rig = createRig(options);
  const { world, log } = rig;
  for (let group = 1; group <= 9; group++) rig.inGroup(group, rig.probe({ label: String(group) }));
  return {
    ...rig,
    /** The groups spawned since the last call. */
    spawned: () => log.splice(0).map(([label]) => Number(label)),
    read: (id, kind = 'item') => readVariable(world, kind, id),
    write: (id, value, kind = 'item') => writeVariable(world, kind, id, value),
    /** Fires a trigger through a spawn with remaps, given as `{ from: to }`. */
    fireRemapped(values, remaps) {
      const remap = Object.entries(remaps).map(([from, to]) => ({ from: Number(from), to }));
      rig.inGroup(900, values, { multi: false });
      rig.fire(spawn({ group: 900, remap }));
    },
    /** Changes a button and runs a tick. */
    button(down, action = 'jump') {
      world.setInput(action, down);
      world.step();
    },
  };
}
