export { scene } from './plugin.ts';

export { Camera, CameraShake, CameraTaste, PreviousCamera } from './camera.ts';
export { Hidden, Label, LabelWriters, Sprite } from './sprite.ts';
export { Displacement, Interpolated, Transform, Upright } from './transform.ts';

export { anchorGroup, groupId, spawnedGroup, targetGroup } from './groups/components.ts';
export { Group, Grouped, GroupSet } from './groups/components.ts';
export { Groups, inGroups } from './groups/groups.ts';
export type { GroupRegistry } from './groups/groups.ts';
export { moveGroup, rotateGroup, scaleGroup } from './groups/movement.ts';
export type { Pivot, Point } from './groups/movement.ts';

export {
  Channel,
  channelEntity,
  channelId,
  Channels,
  channelSettings,
  setChannel,
} from './color/channel.ts';
export type { ChannelSettings } from './color/channel.ts';
export { hsvShift, Paint } from './color/hsv.ts';
export type { HsvShift } from './color/hsv.ts';
export { ColorOverlay } from './color/overlay.ts';
export { beginChannelFade, ColorTaste, Palette } from './color/palette.ts';
export { SpritePainter } from './color/sprite-painter.ts';
export type { ColorPart, PaintEffect, Painter } from './color/sprite-painter.ts';

export { Background, Ground, Middleground } from './scenery/backdrops.ts';
export { Detail } from './scenery/detail.ts';
export { enterEffectFields, EnterEffects, Entering } from './scenery/enter-effects.ts';
export type { EnterEffect, EnterRule } from './scenery/enter-effects.ts';
export { Entrances } from './scenery/entrances.ts';
export { gradientFields, Gradients } from './scenery/gradients.ts';
export type { Gradient } from './scenery/gradients.ts';
export { Cue, Playback, Playbacks } from './scenery/playback.ts';
export type { Playing } from './scenery/playback.ts';
export { scatter } from './scenery/scatter.ts';
export { Ui, UI_LAYER, UiGroup } from './scenery/ui.ts';
export { VisibilityLink, VisibilityLinks } from './scenery/visibility-links.ts';

export { Box } from './space/box.ts';
export type { IdList } from './space/id-list.ts';
export { Pose, Poses } from './space/pose.ts';
export type { PoseReader } from './space/pose.ts';
export { SpatialIndex } from './space/spatial-index.ts';

export { EffectRange, frameLayers } from './effects/range.ts';
export { screenEffects } from './effects/screen-effects.ts';
export type { ScreenEffect, ScreenEffectName } from './effects/screen-effects.ts';

export { Burst, Emitter } from './particles/emitter.ts';
export type { Plume } from './particles/plume.ts';
export { Particles } from './particles/plumes.ts';
