// A group is moved or switched as one. Poses says where a member has ended up.
import { createWorld } from 'tickwork';
import { Groups, inGroups, moveGroup, Pose, Poses, scene, Transform } from 'tickwork/scene';

const LIFT = 1;
const TRAPS = 2;

const world = createWorld({ plugins: [scene] });
const floor = world.spawn(Transform({ y: 0 }), inGroups(world, LIFT));
const spike = world.spawn(Transform({ y: 30 }), inGroups(world, LIFT, TRAPS));

const groups = world.service(Groups);
moveGroup(world, LIFT, 0, 100);
groups.setEnabled(TRAPS, false);

for (const [name, entity] of Object.entries({ floor, spike })) {
  const id = world.idOf(entity);
  const { y } = world.service(Poses).read(id, new Pose());
  console.log(name, 'at', y, groups.isActive(id) ? 'on' : 'off');
}

// Prints:
// floor at 100 on
// spike at 130 off
