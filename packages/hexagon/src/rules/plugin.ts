import { plugin } from 'tickwork';
import { Camera, scene } from 'tickwork/scene';
import { keepSoundTime } from 'tickwork/triggers';
import { begin } from './begin.ts';
import { runClock, updateScript } from './clock.ts';
import { collide } from './collide.ts';
import { animateStyle, mixColors } from './colors.ts';
import { rememberCorners } from './custom-walls.ts';
import { die } from './death.ts';
import { changeSides, increment } from './increments.ts';
import { animateLens, rotate } from './lens.ts';
import { showMessages } from './messages.ts';
import { placePlayer, readControls, settlePlayer, steer } from './player.ts';
import { beat, pulse } from './pulses.ts';
import { Run } from './state.ts';
import { createTimeline, runEvents, runTimelines, Timelines } from './timelines.ts';
import { FIELD } from './units.ts';
import { accelerateWalls, moveWalls } from './walls.ts';

/** The game, in the order in which a tick runs it. */
export const hexagonRules = plugin('hexagon', {
  requires: [scene],
  actions: ['left', 'right', 'focus', 'swap'],
  settable: [Run],
  systems: [
    keepSoundTime,
    rememberCorners,
    begin,

    readControls,
    mixColors,
    steer,

    runClock,
    runEvents,
    showMessages,
    increment,
    changeSides,
    updateScript,
    runTimelines,

    beat,
    pulse,
    animateStyle,
    placePlayer,
    accelerateWalls,
    moveWalls,

    collide,

    die,
    animateLens,
    rotate,
  ],
  setup(world) {
    const timelines = world.resource(Timelines);
    timelines.main = createTimeline(world, false);
    timelines.events = createTimeline(world, false);
    Object.assign(world.resource(Camera), FIELD);
    settlePlayer(world);
  },
});
