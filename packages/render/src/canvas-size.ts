import type { CanvasSize } from './view.ts';

/** Gives a canvas as many pixels as it covers on the screen, and notes its size. */
export function fitCanvas(
  canvas: HTMLCanvasElement,
  maxPixelRatio: number,
  size: CanvasSize,
): void {
  const { clientWidth, clientHeight } = canvas;
  const shown = clientWidth > 0 && clientHeight > 0;
  size.width = shown ? clientWidth : Math.max(1, canvas.width);
  size.height = shown ? clientHeight : Math.max(1, canvas.height);
  size.pixelRatio = shown ? Math.min(devicePixelRatio, maxPixelRatio) : 1;
  const width = Math.max(1, Math.round(size.width * size.pixelRatio));
  const height = Math.max(1, Math.round(size.height * size.pixelRatio));
  if (canvas.width === width && canvas.height === height) return;
  canvas.width = width;
  canvas.height = height;
  // A canvas that CSS does not size is as large as its pixels, and would grow on every frame.
  if (canvas.clientWidth !== clientWidth && canvas.clientWidth === width) {
    canvas.style.width = `${clientWidth}px`;
    canvas.style.height = `${clientHeight}px`;
  }
}
