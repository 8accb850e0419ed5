export { MockShape, PolyLayer, PolyNode, VertexColors, WallShape } from './components.ts';
export {
  enableAccurateMockPlayers,
  freezeAllWallParametersUponCreation,
  PolyWall,
  polyWall,
} from './layer.ts';
export type { WallType } from './layer.ts';
export { Mock, MockPlayer } from './mock-player.ts';
export type { MockOptions } from './mock-player.ts';
export type { Channel, ChannelName, Color } from './parameters/channel.ts';
export type { DualAngle, DualLimit } from './parameters/duals.ts';
export type { Definition, NumberParameter } from './parameters/parameter.ts';
export { unchanged } from './parameters/transformation.ts';
export type {
  Corner,
  Transformation,
  TransformationParameter,
} from './parameters/transformation.ts';
export type { PaintOptions, QuadVertex, Vertex } from './parameters/vertex.ts';
export { LayerWall } from './wall.ts';
export type { PivotOptions, WallOptions } from './wall.ts';
