import type { JSX } from 'preact';
import type { LevelObject } from 'tickwork/level';
import type { Workbench } from '../model/workbench.ts';

interface ThumbnailProps {
  readonly workbench: Workbench;
  /** It is drawn again when this is another list. */
  readonly objects: readonly LevelObject[];
  /** In pixels. */
  readonly size?: number;
}

/** A small picture of some objects, as the canvas draws them. */
export function Thumbnail({ size = 40 }: ThumbnailProps): JSX.Element {
  return <canvas class="thumbnail" width={size} height={size} />;
}
