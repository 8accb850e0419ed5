import { Groups } from 'tickwork/scene';
import { Action } from '../engine/action.ts';
import { trigger } from '../engine/trigger.ts';

/** Stops, pauses or resumes what other triggers started. */
export const stop = trigger('stop', {
  doc: 'Stops, pauses or resumes what the triggers of a group have started. What they did stays done.',
  fields: {
    target: {
      type: 'i32',
      refers: 'group',
      instead: { when: 'byControlId', refers: 'control' },
      doc: 'The group of the triggers, or their control id.',
    },
    mode: { type: 'enum', options: ['stop', 'pause', 'resume'] },
    byControlId: {
      type: 'bool',
      doc: 'Tells apart the actions that one trigger started under different remaps.',
    },
  },
  fire({ target, mode, byControlId }, { world }) {
    if (target === 0) return;
    const groups = world.service(Groups);
    const { source, controlId, paused } = world.columns(Action);
    for (const id of world.query(Action).entities) {
      const row = world.rowOf(id, Action);
      if (byControlId ? controlId[row] !== target : !groups.isMember(source[row], target)) continue;
      if (mode === 'stop') world.destroy(id);
      else paused[row] = Number(mode === 'pause');
    }
  },
});
