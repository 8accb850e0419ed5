import { math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { moveGroup, Pose, Poses, rotateGroup } from 'tickwork/scene';
import type { Cluster } from '../transforms/formation.ts';

const center = new Pose();
const pose = new Pose();

/** Moves an object or a cluster for good, and turns it clockwise about its leader. */
export function carry(
  world: World,
  what: EntityId | Cluster,
  dx: number,
  dy: number,
  degrees: number,
): void {
  if (dx === 0 && dy === 0 && degrees === 0) return;
  const poses = world.service(Poses);
  if (typeof what === 'number') return poses.displace(what, dx, dy, degrees);
  poses.readSettled(what.leader, center);
  if (what.group !== 0) {
    rotateGroup(world, what.group, degrees, { center });
    return moveGroup(world, what.group, dx, dy);
  }
  const cos = math.cos(degrees * math.DEGREE);
  const sin = math.sin(degrees * math.DEGREE);
  for (const id of what.members) {
    const x = poses.readSettled(id, pose).x - center.x;
    const y = pose.y - center.y;
    poses.displace(id, dx + x * cos + y * sin - x, dy + y * cos - x * sin - y, degrees);
  }
}
