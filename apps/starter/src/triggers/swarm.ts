import { groupId, Groups, Interpolated, Pose, Poses, Sprite, Transform } from 'tickwork/scene';
import { trigger } from 'tickwork/triggers';
import { Body, Drone, Velocity } from '../state.ts';

export const swarm = trigger('swarm', {
  doc: 'Hatches drones at every member of a group.',
  fields: {
    gates: groupId,
    count: { type: 'u8', default: 3, min: 1, max: 20, doc: 'At each gate.' },
    speed: { type: 'f64', default: 45, min: 0, max: 400, unit: 'units per second' },
    radius: { type: 'f64', default: 8, min: 2, max: 30 },
    color: { type: 'color', default: '#ff4d7d' },
  },
  fire({ gates, count, speed, radius, color }, { world }) {
    const scatter = (): number => world.random.range(-12, 12);
    for (const gate of world.service(Groups).membersOf(gates)) {
      const { x, y } = world.service(Poses).read(gate, new Pose());
      for (let i = 0; i < count; i++) {
        world.spawn(
          Transform({ x: x + scatter(), y: y + scatter(), scaleX: 0, scaleY: 0 }),
          Sprite({ image: 'drone', tint: color, layer: 1 }),
          Drone({ speed }),
          Body({ radius }),
          Velocity({ drag: 2 }),
          Interpolated,
        );
      }
    }
  },
});
