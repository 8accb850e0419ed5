import { plugin } from 'tickwork';
import { scene } from 'tickwork/scene';
import { areaFade } from './areas/area-fade.ts';
import { areaMove } from './areas/area-move.ts';
import { areaRotate } from './areas/area-rotate.ts';
import { areaScale } from './areas/area-scale.ts';
import { areaStop } from './areas/area-stop.ts';
import { areaTint } from './areas/area-tint.ts';
import { editArea } from './areas/edit-area.ts';
import { cameraEdge, cameraMode, cameraOffset, gameplayOffset } from './camera/framing.ts';
import { cameraGuide, cameraRotate, cameraZoom } from './camera/lens.ts';
import { shake } from './camera/shake.ts';
import { cameraStatic } from './camera/static.ts';
import { collisionState } from './collisions/collision-state.ts';
import { collision } from './collisions/collision.ts';
import { instantCollision } from './collisions/instant-collision.ts';
import { onDeath } from './conditions/on-death.ts';
import { onEvent } from './conditions/on-event.ts';
import { playerTouch } from './conditions/player-touch.ts';
import { touch } from './conditions/touch.ts';
import { effectTriggers } from './effects/all.ts';
import { fireByPosition } from './engine/position.ts';
import { fireByTouch } from './engine/touch.ts';
import type { AnyTrigger } from './engine/trigger.ts';
import { advancedRandom } from './flow/advanced-random.ts';
import { end } from './flow/end.ts';
import { random } from './flow/random.ts';
import { reset } from './flow/reset.ts';
import { sequence } from './flow/sequence.ts';
import { spawn } from './flow/spawn.ts';
import { stop } from './flow/stop.ts';
import { toggle } from './flow/toggle.ts';
import { advancedFollow } from './follow/advanced-follow.ts';
import { editAdvancedFollow } from './follow/edit-advanced-follow.ts';
import { followPlayerY } from './follow/follow-player-y.ts';
import { follow } from './follow/follow.ts';
import { retargetAdvancedFollow } from './follow/retarget-advanced-follow.ts';
import { Carryover, takeCarryover } from './items/carryover.ts';
import { collectable } from './items/collectable.ts';
import { count } from './items/count.ts';
import { instantCount } from './items/instant-count.ts';
import { itemCompare } from './items/item-compare.ts';
import { itemEdit } from './items/item-edit.ts';
import { persistentItem } from './items/persistent-item.ts';
import { pickup } from './items/pickup.ts';
import { keepTime } from './items/tally.ts';
import { animateKeyframes } from './keyframes/animate-keyframes.ts';
import { keyframe } from './keyframes/keyframe.ts';
import { alpha } from './looks/alpha.ts';
import { color } from './looks/color.ts';
import { pulse } from './looks/pulse.ts';
import { spawnParticles } from './looks/spawn-particles.ts';
import { animate } from './scenery/animate.ts';
import {
  backgroundSpeed,
  changeBackground,
  changeGround,
  changeMiddleground,
  middlegroundSpeed,
  moveMiddleground,
} from './scenery/backdrops.ts';
import { showCounters } from './scenery/counter.ts';
import {
  enterFade,
  enterMove,
  enterPreset,
  enterRotate,
  enterScale,
  enterTint,
  stopEnter,
} from './scenery/enter.ts';
import { gradient } from './scenery/gradient.ts';
import { ambience, playerTrail, showPlayer } from './scenery/player-looks.ts';
import { bpmGuide } from './sound/bpm-guide.ts';
import { editSfx, editSong } from './sound/edit.ts';
import { sfx } from './sound/sfx.ts';
import { song } from './sound/song.ts';
import { keepSoundTime } from './sound/soundscape.ts';
import { timeControl } from './timers/time-control.ts';
import { timeEvent } from './timers/time-event.ts';
import { timeWarp } from './timers/time-warp.ts';
import { time } from './timers/time.ts';
import { move } from './transforms/move.ts';
import { rotate } from './transforms/rotate.ts';
import { scale } from './transforms/scale.ts';

/** Every trigger that comes with Tickwork. Within a stage, their systems run in this order. */
export const builtInTriggers: readonly AnyTrigger[] = [
  // Flow
  spawn,
  toggle,
  stop,
  random,
  advancedRandom,
  sequence,
  reset,
  end,

  // Conditions
  playerTouch,
  onEvent,
  touch,
  onDeath,

  // Items
  pickup,
  count,
  instantCount,
  itemEdit,
  itemCompare,
  persistentItem,
  collectable,

  // Timers
  time,
  timeEvent,
  timeControl,
  timeWarp,

  // Collisions
  collision,
  instantCollision,
  collisionState,

  // Transforms
  keyframe,
  animateKeyframes,
  scale,
  rotate,
  move,
  followPlayerY,
  advancedFollow,
  editAdvancedFollow,
  retargetAdvancedFollow,
  follow,

  // Areas
  editArea,
  areaScale,
  areaRotate,
  areaMove,
  areaFade,
  areaTint,
  areaStop,

  // Camera
  cameraZoom,
  cameraRotate,
  cameraStatic,
  cameraOffset,
  gameplayOffset,
  cameraEdge,
  cameraMode,
  cameraGuide,
  shake,

  // Scenery
  changeBackground,
  changeMiddleground,
  changeGround,
  backgroundSpeed,
  middlegroundSpeed,
  moveMiddleground,
  gradient,
  enterPreset,
  enterMove,
  enterRotate,
  enterScale,
  enterFade,
  enterTint,
  stopEnter,
  animate,
  showPlayer,
  playerTrail,
  ambience,

  // Sound
  song,
  editSong,
  sfx,
  editSfx,
  bpmGuide,

  // Screen effects
  ...effectTriggers,

  // Looks
  color,
  alpha,
  pulse,
  spawnParticles,
];

/** Fires triggers by position, touch and spawning, and runs the built-in ones. */
export const triggers = plugin('triggers', {
  requires: [scene],
  settable: [Carryover],
  systems: [
    takeCarryover,
    keepTime,
    keepSoundTime,
    fireByTouch,
    fireByPosition,
    showCounters,
    ...new Set(builtInTriggers.flatMap(({ systems }) => systems)),
  ],
});
