export { builtInTriggers, triggers } from './built-in.ts';

export { action, Action } from './engine/action.ts';
export type { ActionType, Running } from './engine/action.ts';
export { activateGroup, spawnGroup, Triggers } from './engine/dispatcher.ts';
export { gameCause } from './engine/firing.ts';
export type { Cause, Firing } from './engine/firing.ts';
export { Avatar, AvatarDied, EndReached, GroupReset, Happening, Playhead } from './engine/host.ts';
export { triggerLimits, TriggerRules } from './engine/limits.ts';
export { attachTrigger, placeTrigger } from './engine/place.ts';
export type { Activation, Placement } from './engine/place.ts';
export { firePassed, Lane, Lanes } from './engine/position.ts';
export { TouchZone } from './engine/touch.ts';
export { activationFields, trigger, Trigger, TriggerState } from './engine/trigger.ts';
export type { AnyTrigger, TriggerType } from './engine/trigger.ts';

export { advancedRandom } from './flow/advanced-random.ts';
export { end } from './flow/end.ts';
export { random } from './flow/random.ts';
export { reset } from './flow/reset.ts';
export { sequence } from './flow/sequence.ts';
export { spawn } from './flow/spawn.ts';
export { stop } from './flow/stop.ts';
export { toggle } from './flow/toggle.ts';

export { onDeath } from './conditions/on-death.ts';
export { onEvent } from './conditions/on-event.ts';
export { playerTouch } from './conditions/player-touch.ts';
export { isSecondButtonTaken, touch } from './conditions/touch.ts';

export { Carryover, nextAttempt } from './items/carryover.ts';
export { collectable, Collected } from './items/collectable.ts';
export { count } from './items/count.ts';
export { instantCount } from './items/instant-count.ts';
export { itemCompare } from './items/item-compare.ts';
export { itemEdit } from './items/item-edit.ts';
export { persistentItem } from './items/persistent-item.ts';
export { pickup } from './items/pickup.ts';
export { Item } from './items/item.ts';
export { Tally } from './items/tally.ts';
export { readVariable, writeVariable } from './items/variables.ts';
export type { VariableKind } from './items/variables.ts';

export { time } from './timers/time.ts';
export { timeControl } from './timers/time-control.ts';
export { timeEvent } from './timers/time-event.ts';
export { timeWarp } from './timers/time-warp.ts';
export { Timer } from './timers/timer.ts';

export { CollisionBlock } from './collisions/block.ts';
export { collision } from './collisions/collision.ts';
export { collisionState } from './collisions/collision-state.ts';
export { instantCollision } from './collisions/instant-collision.ts';

export { Linked } from './transforms/formation.ts';
export { move } from './transforms/move.ts';
export { rotate } from './transforms/rotate.ts';
export { scale } from './transforms/scale.ts';

export { animateKeyframes } from './keyframes/animate-keyframes.ts';
export { keyframe } from './keyframes/keyframe.ts';

export { follow } from './follow/follow.ts';
export { advancedFollow } from './follow/advanced-follow.ts';
export { editAdvancedFollow } from './follow/edit-advanced-follow.ts';
export { followPlayerY } from './follow/follow-player-y.ts';
export { retargetAdvancedFollow } from './follow/retarget-advanced-follow.ts';

export { areaFade } from './areas/area-fade.ts';
export { areaMove } from './areas/area-move.ts';
export { areaRotate } from './areas/area-rotate.ts';
export { areaScale } from './areas/area-scale.ts';
export { areaStop } from './areas/area-stop.ts';
export { areaTint } from './areas/area-tint.ts';
export { editArea } from './areas/edit-area.ts';

export { cameraEdge, cameraMode, cameraOffset, gameplayOffset } from './camera/framing.ts';
export { CameraFollowing, CameraGoal, CameraModeSet, trailCamera } from './camera/goal.ts';
export { cameraGuide, cameraRotate, cameraZoom } from './camera/lens.ts';
export { cutCamera, placeCamera } from './camera/place.ts';
export { isCameraHeld } from './camera/rails.ts';
export { shake } from './camera/shake.ts';
export { cameraStatic, releaseCamera } from './camera/static.ts';

export { animate } from './scenery/animate.ts';
export {
  backgroundSpeed,
  changeBackground,
  changeGround,
  changeMiddleground,
  middlegroundSpeed,
  moveMiddleground,
} from './scenery/backdrops.ts';
export { Counter } from './scenery/counter.ts';
export {
  enterFade,
  enterMove,
  enterPreset,
  enterRotate,
  enterScale,
  enterTint,
  stopEnter,
} from './scenery/enter.ts';
export { gradient } from './scenery/gradient.ts';
export { ambience, PlayerLooks, playerTrail, showPlayer } from './scenery/player-looks.ts';

export { bpmGuide } from './sound/bpm-guide.ts';
export { editSfx, editSong, setSongRate } from './sound/edit.ts';
export { sfx } from './sound/sfx.ts';
export { song, songSettings, startSong } from './sound/song.ts';
export { soundingOf } from './sound/sounding.ts';
export type { Sounding } from './sound/sounding.ts';
export { keepSoundTime, playSound, SoundLengths, Soundscape } from './sound/soundscape.ts';
export type { Voice } from './sound/voice.ts';

export { alpha } from './looks/alpha.ts';
export { color } from './looks/color.ts';
export { pulse } from './looks/pulse.ts';
export { spawnParticles } from './looks/spawn-particles.ts';

export { motionBlur } from './effects/motion-blur.ts';
export { shader } from './effects/shader.ts';
export { shockLine, shockWave } from './effects/shock.ts';
export {
  bulge,
  chromatic,
  chromaticGlitch,
  editColor,
  glitch,
  greyScale,
  hue,
  invertColor,
  lensCircle,
  pinch,
  pixelate,
  radialBlur,
  sepia,
  splitScreen,
} from './effects/simple.ts';
