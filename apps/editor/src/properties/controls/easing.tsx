import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ease, easingNames } from 'tickwork/motion';
import type { Easing } from 'tickwork/motion';
import { labelOf } from '../form/labels.ts';
import { MIXED } from '../form/slot.ts';
import type { Slot } from '../form/slot.ts';
import { Plot } from './plot.tsx';

const POINTS = 61;
/** Leaves room for the curves that overshoot. */
const RANGE = [-0.35, 1.35] as const;

function curveOf(easing: Easing, rate: number | undefined): number[] {
  return Array.from({ length: POINTS }, (_, i) => ease(easing, i / (POINTS - 1), rate));
}

/** Whether a curve pays any attention to its rate. */
export function takesRate(easing: unknown): boolean {
  return /^(ease|elastic)/.test(String(easing));
}

interface EasingProps {
  readonly slot: Slot<Easing>;
  readonly label: string;
  readonly rate: number | undefined;
}

/** Shows an easing's curve, and unfolds into all of them, with a dot that moves as each would. */
export function EasingPicker({ slot, label, rate }: EasingProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const [hovered, setHovered] = useState<Easing>();
  const { value } = slot;
  const shown = hovered ?? slot.first;
  return (
    <>
      <button
        type="button"
        class="easing"
        aria-label={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {value !== MIXED && <Plot label="Its curve" values={curveOf(value, rate)} range={RANGE} />}
        <span>{value === MIXED ? 'Mixed' : labelOf(value)}</span>
      </button>
      {open && (
        <div class="unfolded">
          <div class="easing-run">
            <span>{labelOf(shown)}</span>
            <i key={shown} style={{ animationTimingFunction: `linear(${curveOf(shown, rate)})` }} />
          </div>
          <div class="easings" onPointerLeave={() => setHovered(undefined)}>
            {easingNames.map((easing) => (
              <button
                type="button"
                key={easing}
                title={labelOf(easing)}
                aria-pressed={easing === value}
                onPointerEnter={() => setHovered(easing)}
                onClick={() => slot.set(easing)}
              >
                <Plot label={labelOf(easing)} values={curveOf(easing, rate)} range={RANGE} />
              </button>
            ))}
          </div>
        </div>
      )}
    </>
  );
}
