import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { rangeOf } from 'tickwork';
import type { NumberField } from 'tickwork';
import { shortUnit } from '../form/labels.ts';
import { enterNumber, fit, formatNumber, nudge, stepFactor, stepOf } from '../form/numbers.ts';
import { MIXED } from '../form/slot.ts';
import type { Slot } from '../form/slot.ts';
import { shareOf, useDrag } from './drag.ts';
import { Entry } from './entry.tsx';

const PIXELS_PER_STEP = 2;
/** Whole numbers are often ids and counts, which want a steadier hand. */
const PIXELS_PER_WHOLE_STEP = 6;

interface NumberProps {
  readonly slot: Slot<number>;
  readonly label: string;
}

function usualStep(field: NumberField, event: MouseEvent | KeyboardEvent): number {
  const step = stepOf(field) * stepFactor(event);
  return rangeOf(field).whole ? Math.max(step, 1) : step;
}

/** A handler that changes a number as the pointer is dragged sideways from its element. */
export function useScrub(slot: Slot<number>): (down: PointerEvent) => void {
  const drag = useDrag(slot.step);
  return (down) => {
    const field = slot.field as NumberField;
    const pixels = rangeOf(field).whole ? PIXELS_PER_WHOLE_STEP : PIXELS_PER_STEP;
    let from = down.clientX;
    drag(down, (event) => {
      const steps = Math.trunc((event.clientX - from) / pixels);
      from += steps * pixels;
      if (steps !== 0) nudge(slot, steps * usualStep(field, event));
    });
  };
}

/** A box for a number or a sum. Its `prefix`, if it has one, can be dragged. */
export function NumberBox(
  props: NumberProps & { readonly prefix?: string; readonly after?: ComponentChildren },
): JSX.Element {
  const { slot, label, prefix, after } = props;
  const field = slot.field as NumberField;
  const scrub = useScrub(slot);
  const unit = shortUnit(field.unit);
  return (
    <Entry
      label={label}
      text={slot.value === MIXED ? undefined : formatNumber(slot.value)}
      accept={(typed) => enterNumber(slot, typed)}
      step={(direction, event) => nudge(slot, direction * usualStep(field, event))}
      before={
        prefix && (
          <span class="entry-note scrubs" title={label} onPointerDown={scrub}>
            {prefix}
          </span>
        )
      }
      after={after ?? (unit && <span class="entry-note">{unit}</span>)}
    />
  );
}

interface TrackProps extends NumberProps {
  readonly range: readonly [number, number];
  /** A CSS background. */
  readonly paint?: string;
}

/** A slider beside a box. The box is what a keyboard uses, and it can go beyond the range. */
export function NumberTrack({ slot, label, range: [min, max], paint }: TrackProps): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const drag = useDrag(slot.step);
  const field = slot.field as NumberField;
  const step = max - min > 20 ? 1 : 0.01;
  function slide(event: PointerEvent): void {
    if (!track.current) return;
    const share = Math.min(Math.max(shareOf(track.current, event)[0], 0), 1);
    slot.set(fit(field, Math.round((min + share * (max - min)) / step) * step));
  }
  const share = slot.value === MIXED ? undefined : (slot.value - min) / (max - min);
  return (
    <div class="tracked">
      <div
        ref={track}
        class="track"
        data-painted={paint !== undefined}
        style={{ '--paint': paint, '--share': String(Math.min(Math.max(share ?? 0, 0), 1)) }}
        onPointerDown={(down) => drag(down, slide)}
      >
        {share !== undefined && <span class="track-thumb" />}
      </div>
      <NumberBox slot={slot} label={label} />
    </div>
  );
}
