import { service, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import type { Pen } from 'tickwork/render';
import { Paint, Pose, Poses, scatter, Sprite } from 'tickwork/scene';
import { specialChannels } from '../channels.ts';
import { Usable } from '../gadgets/components.ts';
import { Player } from '../player/components.ts';
import { Plain } from '../scenery.ts';
import { hues } from './art/gadgets.ts';
import { asLight, shadeOf } from './paints.ts';

/** A flash, a ring that spreads, and shards that fly out. */
interface BurstStyle {
  readonly seconds: number;
  readonly radius: number;
  readonly shards: number;
}

interface Burst {
  readonly style: BurstStyle;
  readonly x: number;
  readonly y: number;
  readonly paint: Paint;
  age: number;
}

const ENDINGS = {
  died: { seconds: 0.7, radius: 75, shards: 22 },
  finished: { seconds: 1.4, radius: 230, shards: 60 },
};

/** By the family of a gadget's image, in whose name the next word is a hue. */
const USES: Readonly<Record<string, BurstStyle>> = {
  pad: { seconds: 0.35, radius: 28, shards: 6 },
  orb: { seconds: 0.4, radius: 42, shards: 8 },
  portal: { seconds: 0.45, radius: 65, shards: 0 },
  speed: { seconds: 0.4, radius: 50, shards: 0 },
  coin: { seconds: 0.7, radius: 55, shards: 16 },
};

/** A level may stack any number of gadgets in one place. */
const MOST_BURSTS = 32;

const Bursts = service('Bursts', (world) => {
  const state = { bursts: [] as Burst[], seenUpTo: world.tick, ended: false };
  world.onRestore(() => Object.assign(state, { bursts: [], seenUpTo: world.tick, ended: false }));
  return state;
});

const pose = new Pose();

function burstAt(world: World, id: EntityId, style: BurstStyle, paint: Paint): void {
  const { x, y } = world.service(Poses).read(id, pose);
  const { bursts } = world.service(Bursts);
  if (bursts.push({ style, x, y, paint, age: 0 }) > MOST_BURSTS) bursts.shift();
}

function noticeUses(world: World, since: number): void {
  const { usedAt } = world.columns(Usable);
  const count = world.countOf(Usable);
  for (let row = 0; row < count; row++) {
    if (usedAt[row] < since) continue;
    const id = world.holderOf(row, Usable);
    if (!world.has(id, Sprite) || world.has(id, Plain)) continue;
    const words = world.get(id, Sprite).image.split(' ');
    const at = words.findIndex((word) => Object.hasOwn(USES, word));
    if (at < 0) continue;
    const hue = Number.parseInt(hues[words[at + 1]].slice(1), 16);
    burstAt(world, id, USES[words[at]], new Paint().setPacked(hue));
  }
}

function drawBurst(pen: Pen, { style, x, y, paint, age }: Burst): void {
  const left = 1 - age / style.seconds;
  const reach = style.radius * (1 - left ** 3);
  pen.imageIn('glowBall 60', x - reach, y - reach, reach * 2, reach * 2, asLight(paint, left ** 2));
  pen.imageIn('shockRing', x - reach, y - reach, reach * 2, reach * 2, asLight(paint, left ** 2));
  asLight(paint, Math.min(1, left * 2));
  for (let i = 0; i < style.shards; i++) {
    const angle = ((i + scatter(i)) / style.shards) * 2 * Math.PI;
    const distance = reach * (0.35 + scatter(i + 100));
    const size = left * (0.12 + scatter(i + 200) * 0.2);
    pose.orient(i * 50 + age * 300, size, size);
    pose.x = x + Math.cos(angle) * distance;
    pose.y = y + Math.sin(angle) * distance;
    pen.image('block 30 30 plain base', pose, paint);
  }
}

/** Marks each use of a gadget, and the end of a run. It goes by real time, as ticks stop then. */
export const drawBursts = system('drawBursts', {
  stage: 'overlay',
  query: [Player],
  run({ world, entities, resource, dt }) {
    const state = world.service(Bursts);
    for (const burst of state.bursts) burst.age += dt;
    if (state.bursts.length > 0) {
      state.bursts = state.bursts.filter(({ age, style }) => age < style.seconds);
    }

    if (world.tick > state.seenUpTo) noticeUses(world, state.seenUpTo);
    state.seenUpTo = world.tick;
    const { outcome } = resource(Attempt);
    if (outcome !== 'running' && !state.ended) {
      for (const id of entities) {
        burstAt(
          world,
          id,
          ENDINGS[outcome],
          shadeOf(world, specialChannels.player1, 1, new Paint()),
        );
      }
    }
    state.ended = outcome !== 'running';
    for (const burst of state.bursts) drawBurst(world.service(Renderer).world, burst);
  },
});
