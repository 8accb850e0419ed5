import { service, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import { EffectRange, Hidden, Paint, Pose, Poses } from 'tickwork/scene';
import { PlayerLooks } from 'tickwork/triggers';
import { PLAYER_LAYER } from '../catalogue/looks.ts';
import { specialChannels } from '../channels.ts';
import { Player } from '../player/components.ts';
import { PlayOptions } from '../player/options.ts';
import { modeNames } from '../settings.ts';
import { AfterImages } from './after-images.ts';
import { asLight, shadeOf } from './paints.ts';
import { Trail } from './trail.ts';

const { player1, player2 } = specialChannels;
const IMAGES = modeNames.map((mode) => `player ${mode}`);
const MINI = 0.6;

/** One for each player, in order. */
const Trails = service('Trails', (world) => {
  const trails: { ribbon: Trail; copies: AfterImages }[] = [];
  world.onRestore(() => (trails.length = 0));
  return trails;
});

const pose = new Pose();
const body = new Paint();
const trim = new Paint();

function drawPlayer(world: World, id: EntityId, index: number, alpha: number): void {
  const pen = world.service(Renderer).world;
  const { mode, mini, upsideDown, reversed, sideways } = world.columns(Player);
  const row = world.rowOf(id, Player);
  const name = modeNames[mode[row]];
  const scale = mini[row] ? MINI : 1;
  const now = world.time + (alpha - 1) / world.tickRate;
  // The second player wears the first one's colours the other way round.
  const bodyChannel = index === 0 ? player1 : player2;
  const trimChannel = index === 0 ? player2 : player1;

  world.service(Poses).readBlended(id, pose, alpha);
  const looks = world.resource(PlayerLooks);
  const hidden = index === 0 ? looks.hidePlayer1 : looks.hidePlayer2;
  const { ribbon, copies } = (world.service(Trails)[index] ??= {
    ribbon: new Trail(),
    copies: new AfterImages(),
  });
  ribbon.extend(pose.x, pose.y, now);
  asLight(shadeOf(world, trimChannel, 1, trim), name === 'wave' ? 1 : 0.5);
  trim.blending = world.resource(PlayOptions).additiveStreak;
  const trails = !hidden && !world.resource(EffectRange).noPlayerParticles;
  if (trails) ribbon.draw(pen, now, 7 * scale, trim);

  const rolls = name === 'cube' || name === 'ball';
  // Running sideways swaps the axes, which is a quarter turn and a flip.
  const turned = !rolls && sideways[row] !== 0;
  const flipped = !rolls && (upsideDown[row] !== 0) !== turned;
  pose.orient(
    pose.rotation - (turned ? 90 : 0),
    reversed[row] ? -scale : scale,
    flipped ? -scale : scale,
  );
  if (looks.trail) copies.leave(IMAGES[mode[row]], pose, now);
  copies.draw(pen, now, asLight(shadeOf(world, bodyChannel, 1, body), 0.6));
  if (hidden) return;
  pen.image(
    IMAGES[mode[row]],
    pose,
    shadeOf(world, bodyChannel, 1, body),
    shadeOf(world, trimChannel, 1, trim),
  );
}

/** The players and their trails, between the layers behind them and those in front. */
export const drawPlayers = system('drawPlayers', {
  stage: 'background',
  query: [Player],
  run({ world, entities, resource, alpha }) {
    if (resource(Attempt).outcome !== 'running') return;
    world.service(Renderer).atLayer(PLAYER_LAYER, () => {
      entities.forEach((id, index) => {
        if (!world.has(id, Hidden)) drawPlayer(world, id, index, alpha);
      });
    });
  },
});
