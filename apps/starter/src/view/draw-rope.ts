import { system } from 'tickwork';
import { color, Renderer } from 'tickwork/render';
import { Pose, Poses } from 'tickwork/scene';
import { Ball, Ship } from '../state.ts';

const [from, to] = [new Pose(), new Pose()];
const rope = color(0xbfefff, { opacity: 0.6, blending: true });

export const drawRope = system('drawRope', {
  stage: 'background',
  query: [Ship],
  run({ world, entities, alpha }) {
    const renderer = world.service(Renderer);
    const poses = world.service(Poses);
    renderer.atLayer(2, () => {
      poses.readBlended(entities[0], from, alpha);
      for (const ball of world.query(Ball).entities) {
        poses.readBlended(ball, to, alpha);
        renderer.world.line(from.x, from.y, to.x, to.y, 1.5, rope);
      }
    });
  },
});
