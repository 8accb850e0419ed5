import { math, service, system } from 'tickwork';
import type { World } from 'tickwork';
import type { Preferences } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import { playerOf } from '../rules/fate.ts';
import { Ball } from '../state/balls.ts';
import { Focus, Outlook, Sky } from '../state/game.ts';
import { Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import { Diorama } from './diorama.ts';
import { hours } from './lighting.ts';
import { Modeller } from './models/modeller.ts';

/** How one world is being shown. */
export const Stage = service('Stage', (world: World) => {
  const diorama = new Diorama(world.service(Terrain));
  return {
    diorama,
    model: new Modeller(diorama),
    /** Seconds by which ornaments move. It goes on while the game waits, unless motion is reduced. */
    time: 0,
    /** From the eye to the focus. */
    distance: 0,
    lit: false,
  };
});

/** How this person likes the game to look. */
export const Taste = service('Taste', (): { preferences: Preferences } => ({
  preferences: { lowDetail: false, reducedMotion: false },
}));

/** Half of what the narrower side of the screen shows, one unit from the eye. */
const HALF_VIEW = 0.34;
const FURTHEST = 70;
/** How far from the focus there are shadows. */
const SHADOW_REACH = 17;
/** The screen's pen has this many units along its shorter side, within limits on their size. */
const SCREEN_UNITS = 560;
/** The flat camera looks away, since what an app draws in level coordinates would be misplaced. */
const flatCamera = { x: -1e5, y: -1e5, width: 1, height: 1 };
const ahead = { x: 0, y: 0, z: 0 };

/** Follows the player from the angles that the level asks for, and clears the objects away. */
export const aimLens = system('aimLens', {
  stage: 'clear',
  after: ['beginFrame'],
  tunables: {
    distance: { value: 14, min: 3, max: 40, unit: 'cells' },
    pitch: { value: 45, min: 15, max: 90, unit: 'degrees', doc: 'Before the level tilts it.' },
  },
  run({ world, resource, tunables, dt }) {
    const renderer = world.service(Renderer);
    const stage = world.service(Stage);
    const { lighting, objects } = stage.diorama;
    const { lowDetail, reducedMotion } = world.service(Taste).preferences;
    const { width, height, clientWidth, clientHeight } = renderer.canvas;
    const unit = math.clamp(Math.min(clientWidth, clientHeight) / SCREEN_UNITS, 0.75, 1.5);
    flatCamera.width = (clientWidth || width) / unit;
    flatCamera.height = (clientHeight || height) / unit;
    renderer.look(flatCamera);

    const focus = resource(Focus);
    const tilt = math.clamp(resource(Outlook).tilt, -0.3, 1);
    const bearing = ((resource(Outlook).turn + 0.5) * Math.PI) / 2;
    const pitch = (math.lerp(tunables.pitch, 90, tilt) * Math.PI) / 180;
    const spread = HALF_VIEW / Math.min(width, height);
    stage.distance = tunables.distance * (1 + 0.35 * tilt);
    lighting.lens
      .aim(focus, bearing, pitch, stage.distance)
      .perspective(width * spread, height * spread, FURTHEST);
    // More ground is seen beyond the focus than before it.
    ahead.x = focus.x + 5 * lighting.lens.ahead.x;
    ahead.y = focus.y + 5 * lighting.lens.ahead.y;
    ahead.z = focus.z;
    lighting.shine(ahead, SHADOW_REACH, lowDetail ? 1 : Math.max(width, height));

    stage.diorama.castsShadows = !lowDetail;
    if (!reducedMotion) stage.time += dt;
    objects.opaque.clear();
    objects.translucent.clear();
    objects.ghost.clear();
  },
});

/** Distances beyond the focus at which things begin to fade and are gone: in clear air, and in fog. */
const CLEAR = { from: 12, to: 52 };
const FOG = { fromEach: -4, to: 12, toEach: -4 };
/** Depths below the focus between which mist gathers. */
const MIST = { from: 3, to: 16 };
/** Seconds in which night mostly falls. */
const DUSK = 0.25;

/** Sets the light, the fog and the grid from the level's sky. */
export const lightStage = system('lightStage', {
  stage: 'background',
  run({ world, resource, columns, dt }) {
    const stage = world.service(Stage);
    const { lighting } = stage.diorama;
    const { uniforms } = lighting;
    const { night, fog, fogColor, weather, grid } = resource(Sky);
    const hour = night ? hours.night : weather === 'rain' ? hours.overcast : hours.day;
    const share = stage.lit ? 1 - Math.exp(-dt / DUSK) : 1;
    stage.lit = true;
    lighting.approach(hour, share);

    const foggy = Math.min(1, 3 * fog);
    const rgb = Number.parseInt(fogColor.slice(1), 16);
    for (let part = 0; part < 3; part++) {
      const wanted = math.lerp(hour.haze[part], ((rgb >> (16 - 8 * part)) & 255) / 255, foggy);
      uniforms.hazeColor[part] = math.lerp(uniforms.hazeColor[part], wanted, share);
    }
    uniforms.hazeRange[0] = stage.distance + math.lerp(CLEAR.from, FOG.fromEach * fog, foggy);
    uniforms.hazeRange[1] = stage.distance + math.lerp(CLEAR.to, FOG.to + FOG.toEach * fog, foggy);
    uniforms.hazeRange[2] = resource(Focus).z - MIST.from;
    uniforms.hazeRange[3] = resource(Focus).z - MIST.to;
    uniforms.gridStrength = grid ? 0.55 : 0;
    uniforms.time = stage.time % 3600;

    const player = playerOf(world);
    const { x, y, z } = columns(Position);
    uniforms.ball[0] = x[player];
    uniforms.ball[1] = y[player];
    uniforms.ball[2] = z[player];
    uniforms.ball[3] = columns(Ball).radius[player] * columns(Power).on[player];
  },
});

/** Sends the ground, and all that has been modelled, to the GPU. */
export const drawDiorama = system('drawDiorama', {
  stage: 'draw',
  run: ({ world }) => world.service(Renderer).withGpu(world.service(Stage).diorama.draw),
});
