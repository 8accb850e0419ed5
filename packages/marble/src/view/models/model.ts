import { system } from 'tickwork';
import type { AnyComponent, EntityId, World } from 'tickwork';
import { Paint, Position, Power } from '../../state/things.ts';
import { Stage } from '../stage.ts';
import type { Modeller } from './modeller.ts';

/** The object that is being modelled. */
export interface Subject {
  world: World;
  id: EntityId;
  x: number;
  y: number;
  z: number;
  on: boolean;
  primary: number;
  secondary: number;
  opacity: number;
  /** Seconds, by which ornaments move. */
  time: number;
}

interface Traits {
  /** How far it may reach from its position. The default is 1. */
  reach?(world: World, id: EntityId): number;
  /** It is seen while it is switched off too. */
  readonly stays?: boolean;
}

/** A frame system that models each holder of a component that is in view, starting at its position. */
export function modelOf(
  kind: AnyComponent,
  build: (model: Modeller, subject: Readonly<Subject>) => void,
  { reach, stays = false }: Traits = {},
): ReturnType<typeof system> {
  const subject = {} as Subject;
  return system(`model${kind.name}`, {
    stage: 'background',
    query: [kind, Paint],
    run({ world, entities, columns }) {
      const { model, time } = world.service(Stage);
      const { x, y, z } = columns(Position);
      const { primary, secondary, primaryAlpha } = columns(Paint);
      const { on } = columns(Power);
      for (const id of entities) {
        if (!(on[id] || stays) || !model.sees(x[id], y[id], z[id], reach?.(world, id) ?? 1))
          continue;
        subject.world = world;
        subject.id = id;
        subject.x = x[id];
        subject.y = y[id];
        subject.z = z[id];
        subject.on = on[id] === 1;
        subject.primary = primary[id];
        subject.secondary = secondary[id];
        subject.opacity = primaryAlpha[id];
        subject.time = time;
        build(model.at(x[id], y[id], z[id]), subject);
      }
    },
  });
}

/** A number from 0 to 1 that looks random, and is always the same for the same two. */
export function chance(index: number, salt: number): number {
  let bits = Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(salt + 1, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}
