import { math } from 'tickwork';
import { Group, Groups, targetGroup } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

const AlphaFade = action('AlphaFade', {
  doc: 'A group on its way to a new opacity.',
  stage: 'end',
  fields: { group: targetGroup, from: 'f64', to: 'f64', duration: seconds },
  writes: [Group],
  step({ group, from, to, duration }, running) {
    const progress = running.progress(duration);
    running.world.service(Groups).setOpacity(group, math.lerp(from, to, progress));
    if (progress === 1) running.finish();
  },
});

/** Changes a group's opacity. */
export const alpha = trigger('alpha', {
  doc: "Fades a group to an opacity, replacing any fade it was in. The opacities of an object's groups multiply.",
  fields: { group: targetGroup, opacity: Group.fields.opacity, duration: seconds },
  systems: [AlphaFade.system],
  fire({ group, opacity, duration }, firing) {
    const { world } = firing;
    const groups = world.service(Groups);
    AlphaFade.each(world, (fade, id) => {
      if (fade.group === group) world.destroy(id);
    });
    if (duration > 0)
      AlphaFade.start(firing, { group, from: groups.opacityOf(group), to: opacity, duration });
    else groups.setOpacity(group, opacity);
  },
});
