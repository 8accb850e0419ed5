import { FadingArea } from './area-fade.ts';
import { MovingArea } from './area-move.ts';
import { RotatingArea } from './area-rotate.ts';
import { ScalingArea } from './area-scale.ts';
import { TintingArea } from './area-tint.ts';
import type { AreaKind } from './start-area.ts';

/** The five kinds of area, each seen only for the fields that they share. */
export const areaKinds = [
  ScalingArea,
  RotatingArea,
  MovingArea,
  FadingArea,
  TintingArea,
] as unknown as readonly AreaKind[];
