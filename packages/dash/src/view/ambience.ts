import { math, service, system } from 'tickwork';
import type { World } from 'tickwork';
import { color, Renderer } from 'tickwork/render';
import { Detail, scatter } from 'tickwork/scene';
import { PlayerLooks } from 'tickwork/triggers';
import { Player } from '../player/components.ts';
import { modeNames } from '../settings.ts';

const FLYING = new Set<string>(['ship', 'ufo', 'wave', 'swing']);
const SPECKS = 36;
/** Per second: the share of the way to showing in full, or not at all. */
const GATHERING = 2.5;
/** Behind every layer that the game's editor offers. */
const LAYER = -6;

const light = color(0xffffff, { blending: true });

function wrap(value: number, low: number, high: number): number {
  return value - Math.floor((value - low) / (high - low)) * (high - low);
}

function drawSpecks(world: World, presence: number): void {
  const { world: pen } = world.service(Renderer);
  const { left, right, bottom, top } = pen.box;
  for (let i = 0; i < SPECKS; i++) {
    const life = (world.time * 0.5 + scatter(i)) % 1;
    const seed = i + SPECKS * Math.floor(world.time * 0.5 + scatter(i));
    const x = wrap(scatter(seed * 3) * 4000 - life * 40, left, right);
    const y = wrap(scatter(seed * 3 + 1) * 4000 + life * 20, bottom, top);
    const size = 1.5 + scatter(seed * 3 + 2) * 2;
    light.opacity = presence * Math.sin(life * Math.PI) * 0.5;
    pen.rect(x, y, size, size, light);
  }
}

const Air = service('Air', (world) => {
  const air = { presence: 0, draw: (): void => drawSpecks(world, air.presence) };
  return air;
});

/** Specks that drift past while the player flies. */
export const drawAmbience = system('drawAmbience', {
  stage: 'background',
  query: [Player],
  run({ world, entities: [player], columns, resource, dt }) {
    const air = world.service(Air);
    const flying = FLYING.has(modeNames[columns(Player).mode[world.rowOf(player, Player)]]);
    const wanted = flying && resource(PlayerLooks).ambience && !world.service(Detail).low;
    air.presence = math.lerp(air.presence, Number(wanted), 1 - Math.exp(-GATHERING * dt));
    if (air.presence > 0.01) world.service(Renderer).atLayer(LAYER, air.draw);
  },
});
