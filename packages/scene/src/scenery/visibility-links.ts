import { component, service } from 'tickwork';
import { groupId } from '../groups/components.ts';
import { GroupMarks } from './group-marks.ts';

/** Makes all of a group count as in view while any of it is. Any entity can hold it. */
export const VisibilityLink = component(
  'VisibilityLink',
  { group: groupId },
  {
    sparse: true,
    freezes: true,
    cosmetic: true,
    doc: 'All of a group counts as in view while any of it is, so none of it fades at the edges.',
  },
);

/** Says which linked group an entity is in. */
export const VisibilityLinks = service(
  'VisibilityLinks',
  (world) => new GroupMarks(world, VisibilityLink, (id) => world.get(id, VisibilityLink)),
);
