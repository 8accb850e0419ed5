import type { JSX } from 'preact';

interface PlotProps {
  readonly label: string;
  /** Evenly spaced from left to right. */
  readonly values: readonly number[];
  /** The values at the bottom and the top. */
  readonly range: readonly [number, number];
  /** Values at which to rule a line. */
  readonly rules?: readonly number[];
}

/** A curve that fills its box. */
export function Plot({ label, values, range: [low, high], rules = [] }: PlotProps): JSX.Element {
  const down = (value: number): string => (100 * (1 - (value - low) / (high - low))).toFixed(2);
  const points = values.map((value, i) => `${(100 * i) / (values.length - 1)},${down(value)}`);
  return (
    <svg
      class="plot"
      role="img"
      aria-label={label}
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
    >
      <path class="plot-rule" d={rules.map((value) => `M0 ${down(value)}H100`).join('')} />
      <polyline points={points.join(' ')} />
    </svg>
  );
}
