import { anchorGroup, Groups } from 'tickwork/scene';
import { Action } from '../engine/action.ts';
import { trigger } from '../engine/trigger.ts';
import { anchorField } from '../transforms/anchors.ts';
import { Chasing } from './advanced-follow.ts';

/** Gives running Advanced Follows another target. */
export const retargetAdvancedFollow = trigger('retargetAdvancedFollow', {
  doc: 'Gives running Advanced Follows another target. Their objects keep their velocities.',
  fields: {
    follows: {
      type: 'i32',
      refers: 'group',
      instead: { when: 'byControlId', refers: 'control' },
      doc: 'The group of the Advanced Follow triggers, or their control id.',
    },
    byControlId: 'bool',
    target: { ...anchorGroup, doc: 'The object to follow from now on.' },
    anchor: anchorField,
  },
  fire({ follows, byControlId, target, anchor }, { world }) {
    if (follows === 0 || (anchor === 'group' && target === 0)) return;
    Chasing.each(world, (chase, id) => {
      const { source, controlId } = world.get(id, Action);
      const chosen = byControlId
        ? controlId === follows
        : world.service(Groups).isMember(source, follows);
      if (!chosen) return;
      chase.target = target;
      chase.anchor = anchor;
    });
  },
});
