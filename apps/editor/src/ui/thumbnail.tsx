import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { LevelObject } from 'tickwork/level';
import { orderThumbnail } from '../canvas/thumbnails.ts';
import type { Workbench } from '../model/workbench.ts';

interface ThumbnailProps {
  readonly workbench: Workbench;
  /** It is drawn again when this is another list. */
  readonly objects: readonly LevelObject[];
  /** In pixels. */
  readonly size?: number;
}

/** A small picture of some objects, as the canvas draws them. It is painted once it scrolls into view. */
export function Thumbnail({ workbench, objects, size = 40 }: ThumbnailProps): JSX.Element {
  const element = useRef<HTMLCanvasElement>(null);
  const pixels = Math.round(size * devicePixelRatio);
  useEffect(() => {
    const canvas = element.current as HTMLCanvasElement;
    let cancel: (() => void) | undefined;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      cancel = orderThumbnail(canvas, workbench, objects);
    });
    observer.observe(canvas);
    return () => {
      observer.disconnect();
      cancel?.();
    };
  }, [workbench, objects, pixels]);
  return (
    <canvas
      ref={element}
      class="thumbnail"
      width={pixels}
      height={pixels}
      style={{ width: `${size}px`, height: `${size}px` }}
    />
  );
}
