import type { JSX } from 'preact';
import { colors } from '../colors.ts';
import type { FrameSample } from '../profile/frame-log.ts';
import { Graph } from './parts.tsx';

/** One frame at 60 a second. */
export const BUDGET_MS = 1000 / 60;
const WIDTH = 360;
const HEIGHT = 84;
const TOP_MS = BUDGET_MS * 1.4;
/** A frame that came this long after the last has missed at least one. */
const LATE_MS = BUDGET_MS * 1.5;

interface FrameGraphProps {
  readonly samples: readonly Readonly<FrameSample>[];
  readonly capacity: number;
}

function heightOf(ms: number): number {
  return Math.min(ms / TOP_MS, 1) * HEIGHT;
}

function paint(context: CanvasRenderingContext2D, { samples, capacity }: FrameGraphProps): void {
  const step = WIDTH / capacity;
  function bars(color: string, height: (sample: FrameSample) => number, hanging = false): void {
    context.beginPath();
    samples.forEach((sample, index) => {
      const x = WIDTH - (samples.length - index) * step;
      context.rect(x, hanging ? 0 : HEIGHT, step, hanging ? height(sample) : -height(sample));
    });
    context.fillStyle = color;
    context.fill();
  }
  bars(colors.violet, ({ ticks, drawing }) => heightOf(ticks + drawing));
  bars(colors.sky, ({ ticks }) => heightOf(ticks));
  bars(colors.alarm, ({ interval }) => (interval > LATE_MS ? 3 : 0), true);
  const line = Math.round(HEIGHT - heightOf(BUDGET_MS));
  context.fillStyle = colors.gold;
  context.fillRect(0, line, WIDTH, 1);
}

export function FrameGraph(props: FrameGraphProps): JSX.Element {
  return (
    <figure class="card">
      <Graph
        width={WIDTH}
        height={HEIGHT}
        label="Script time in each frame, against the budget"
        paint={(context) => paint(context, props)}
      />
      <figcaption class="row quiet">
        <i class="key sky" /> ticks <i class="key violet" /> drawing <i class="key alarm" /> late
        frame
        <span class="grow" />
        <i class="key gold" /> 16.7 ms budget
      </figcaption>
    </figure>
  );
}
