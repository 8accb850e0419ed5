import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { math } from 'tickwork';
import { shareOf, useDrag } from '../controls/drag.ts';
import { hexToHsv, hsvToHex } from './hsv.ts';
import type { Hsv } from './hsv.ts';

/** From the wheel's centre to the middle of its ring, as a share of its width. */
const RING = 0.445;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const unit = (value: number): number => math.clamp(value, 0, 1);
const percent = (share: number): string => `${100 * share}%`;

/** A ring of hues round a square of their shades. */
export function Wheel({
  color,
  onPick,
}: {
  color: string;
  onPick(hex: string): void;
}): JSX.Element {
  const drag = useDrag('Change colour');
  const held = useRef<Hsv>(undefined);
  const hsv = (held.current = hexToHsv(color, held.current));
  const thumb = useRef<HTMLSpanElement>(null);
  const root = useRef<HTMLDivElement>(null);

  function pick(change: Partial<Hsv>): void {
    held.current = { ...hsv, ...held.current, ...change };
    // Turning the hue of a grey changes no colour, so nothing would draw the wheel again.
    root.current?.style.setProperty('--hue', String(held.current.hue));
    Object.assign(thumb.current?.style ?? {}, ringPlace(held.current.hue));
    onPick(hsvToHex(held.current));
  }

  function dragging(read: (x: number, y: number) => Partial<Hsv>): (down: PointerEvent) => void {
    return (down) => {
      const element = down.currentTarget as Element;
      drag(down, (event) => pick(read(...shareOf(element, event))));
    };
  }

  function stepping(read: (x: number, y: number) => Partial<Hsv>): (key: KeyboardEvent) => void {
    return (event) => {
      if (!Object.hasOwn(ARROWS, event.key)) return;
      event.preventDefault();
      event.stopPropagation();
      pick(read(...ARROWS[event.key]));
    };
  }

  return (
    <div ref={root} class="wheel" style={{ '--hue': String(hsv.hue) }}>
      <div
        class="wheel-ring"
        role="slider"
        tabIndex={0}
        aria-label="Hue"
        aria-valuemax={360}
        aria-valuenow={Math.round(hsv.hue)}
        onPointerDown={dragging((x, y) => ({
          hue: (Math.atan2(x - 0.5, 0.5 - y) / math.DEGREE + 360) % 360,
        }))}
        onKeyDown={stepping((x, y) => ({ hue: (hsv.hue + 3 * (x + y) + 360) % 360 }))}
      />
      <span ref={thumb} class="wheel-thumb" style={ringPlace(hsv.hue)} />
      <div
        class="wheel-shades"
        role="slider"
        tabIndex={0}
        aria-label="Shade"
        aria-valuenow={Math.round(100 * hsv.value)}
        aria-valuetext={color}
        onPointerDown={dragging((x, y) => ({ saturation: unit(x), value: unit(1 - y) }))}
        onKeyDown={stepping((x, y) => ({
          saturation: unit(hsv.saturation + x / 50),
          value: unit(hsv.value + y / 50),
        }))}
      >
        <span
          class="wheel-thumb"
          style={{ left: percent(hsv.saturation), top: percent(1 - hsv.value) }}
        />
      </div>
    </div>
  );
}

function ringPlace(hue: number): { left: string; top: string } {
  const angle = hue * math.DEGREE;
  return {
    left: percent(0.5 + RING * Math.sin(angle)),
    top: percent(0.5 - RING * Math.cos(angle)),
  };
}
