import { system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { Groups, Paint, Pose, Poses, Sprite, SpritePainter } from 'tickwork/scene';
import { PLAYER_LAYER } from '../catalogue/looks.ts';
import { TELEPORT_EXIT } from '../catalogue/looks/gadgets.ts';
import { Teleporter } from '../gadgets/teleports.ts';

const pose = new Pose();
const paint = new Paint();

function drawExit(world: World, id: EntityId, alpha: number): void {
  const rise = world.columns(Teleporter).rise[world.rowOf(id, Teleporter)];
  if (rise === 0 || !world.service(Groups).isActive(id)) return;
  world.service(Poses).readBlended(id, pose, alpha).y += rise;
  world.service(SpritePainter).paint(id, 'base', paint);
  world.service(Renderer).world.image(TELEPORT_EXIT, pose, paint);
}

/** A linked teleport portal's exit is not an object, so it has no sprite. */
export const drawLinkedExits = system('drawLinkedExits', {
  stage: 'background',
  query: [Teleporter, Sprite],
  run({ world, entities, alpha }) {
    world.service(Renderer).atLayer(PLAYER_LAYER, () => {
      for (const id of entities) drawExit(world, id, alpha);
    });
  },
});
