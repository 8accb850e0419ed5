import type { World } from 'tickwork';
import type { Kit } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { ink } from '../canvas/sketch.ts';
import type { Sketch } from '../canvas/sketch.ts';

const SAMPLES_PER_SECOND = 60;
const MOST_SAMPLES = 60 * 60 * SAMPLES_PER_SECOND;
const COLORS = [ink.good, ink.warning];

/** Where the players went in a playtest. */
export class Trail {
  outcome = 'running';
  readonly #samples: { readonly tick: number; readonly players: readonly Point[] }[] = [];

  /** Where the first player last was. */
  get end(): Point | undefined {
    return this.#samples.findLast(({ players }) => players.length > 0)?.players[0];
  }

  /** Call it after each tick. Whatever has been rewound is forgotten. */
  follow(world: World, kit: Pick<Kit, 'players'>, isLast = false): void {
    const samples = this.#samples;
    while ((samples.at(-1)?.tick ?? -1) >= world.tick) samples.pop();
    const due = world.tick % Math.ceil(world.tickRate / SAMPLES_PER_SECOND) === 0;
    if ((due || isLast) && samples.length < MOST_SAMPLES)
      samples.push({ tick: world.tick, players: kit.players(world) });
  }

  draw(sketch: Sketch): void {
    const { context, viewport } = sketch;
    const { x: left, width } = viewport.area;
    COLORS.forEach((color, player) => {
      let joined = false;
      context.beginPath();
      for (const { players } of this.#samples) {
        const place = players.at(player);
        const inView =
          place !== undefined && place.x > left - width / 4 && place.x < left + width * 1.25;
        if (inView) {
          const { x, y } = viewport.toScreen(place);
          context[joined ? 'lineTo' : 'moveTo'](x, y);
        }
        joined = inView;
      }
      sketch.finish({ color, width: 2 });
    });
    const { end, outcome } = this;
    if (!end) return;
    const color = outcome === 'died' ? ink.danger : ink.good;
    sketch.dot(end, 5, { fill: color, color: '#14161c' });
    if (outcome !== 'running')
      sketch.text(outcome === 'died' ? 'Died' : 'Finished', end, color, 20);
  }
}
