export { scene } from './plugin.ts';

export { Camera, CameraShake, CameraTaste, PreviousCamera } from './camera.ts';
export { Hidden, Label, Sprite } from './sprite.ts';
export { Displacement, Interpolated, Transform, Upright } from './transform.ts';

export { Group, Grouped, groupId, GroupSet } from './groups/components.ts';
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

export { Box } from './space/box.ts';
export type { IdList } from './space/id-list.ts';
export { Pose, Poses } from './space/pose.ts';
export type { PoseReader } from './space/pose.ts';
export { SpatialIndex } from './space/spatial-index.ts';
