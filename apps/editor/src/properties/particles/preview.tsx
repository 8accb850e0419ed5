import { Move, SunMoon } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from 'tickwork/scene';
import { Sketch } from '../../canvas/sketch.ts';
import { preference } from '../../model/preference.ts';
import { Viewport } from '../../model/viewport.ts';
import { Button } from '../../ui/index.ts';
import { hexOf } from '../colors/hsv.ts';
import { paintOfChannel } from '../colors/channels.ts';
import { useDrag } from '../controls/drag.ts';
import type { Bag, Slot } from '../form/slot.ts';
import { useEditor } from '../host.ts';
import { drawGuides, extentOf, gripsOf } from './grips.ts';
import type { Grip, Settings } from './grips.ts';
import { ParticleStage } from './stage.ts';

const BACKDROPS = [0x0b0c10, 0x2850a0, 0xc8ccd6];
const backdrop = preference('particleBackdrop', 0);
const showGrips = preference('particleGrips', true);

/** Pixels from the middle at which a grip that would lie under the others is shown. */
const PARKED = 11;

function useStage(): [JSX.Element, { current: ParticleStage | undefined }] {
  const { looks } = useEditor().workbench;
  const canvas = useRef<HTMLCanvasElement>(null);
  const stage = useRef<ParticleStage>(undefined);
  useLayoutEffect(() => {
    if (canvas.current) stage.current = new ParticleStage(canvas.current, looks.art);
    return () => stage.current?.dispose();
  }, [looks]);
  return [<canvas ref={canvas} role="img" aria-label="The particles" />, stage];
}

/** The emitter at work, under grips that change how its particles move. Dragging elsewhere carries it about. */
export function ParticlePreview({
  emitter,
  settings,
}: {
  emitter: Slot<Bag>;
  settings: Settings;
}): JSX.Element {
  const editor = useEditor();
  const [picture, stage] = useStage();
  const marks = useRef<HTMLCanvasElement>(null);
  const drag = useDrag('Change particles');
  const viewport = useMemo(
    () => new Viewport({ size: 40, offset: 0, yDown: false, strict: false }),
    [],
  );
  // The view must hold still under a grip that is being dragged.
  const [held, hold] = useState<number>();
  const reach = held ?? extentOf(settings);
  const [look] = editor.workbench.looks.of(editor.selection.objects[0]);
  const [base, detail] = [look.channel, look.detailChannel].map((id = 0) =>
    hexOf(paintOfChannel(editor, id)),
  );

  useLayoutEffect(() => stage.current?.show(settings, base, detail), [settings, base, detail]);
  useLayoutEffect(() => {
    stage.current?.look(reach, BACKDROPS[backdrop.value] ?? 0);
    const context = marks.current?.getContext('2d');
    if (!context) return;
    const { clientWidth: width, clientHeight: height } = context.canvas;
    Object.assign(context.canvas, {
      width: width * devicePixelRatio,
      height: height * devicePixelRatio,
    });
    context.scale(devicePixelRatio, devicePixelRatio);
    viewport.resize(width, height);
    viewport.lookAt({ x: 0, y: 0 }, Math.min(width, height) / 2 / reach);
    if (showGrips.value) drawGuides(new Sketch(context, viewport), settings);
  }, [settings, reach, backdrop.value, showGrips.value]);

  function follow(down: PointerEvent, moved: (to: Point) => void): void {
    const { left, top } = (marks.current as Element).getBoundingClientRect();
    hold(reach);
    down.stopPropagation();
    const release = (): void => {
      hold(undefined);
      stage.current?.moveTo({ x: 0, y: 0 });
    };
    down.currentTarget?.addEventListener('lostpointercapture', release, { once: true });
    drag(down, (event) => {
      if (event !== down)
        moved(viewport.toLevel({ x: event.clientX - left, y: event.clientY - top }));
    });
  }

  function placeOf(grip: Grip, index: number): Record<string, string> {
    const { x, y } = viewport.toScreen(grip);
    const parked = grip.x === 0 && grip.y === 0;
    return {
      left: `${x - (parked && index === 0 ? PARKED : 0)}px`,
      top: `${y + (parked ? PARKED * (2 * index - 1) : 0)}px`,
      background: grip.color,
    };
  }

  return (
    <div class="particle-preview">
      {picture}
      <canvas
        ref={marks}
        title="Drag to carry the emitter about"
        onPointerDown={(down) => follow(down, (to) => stage.current?.moveTo(to))}
      />
      {showGrips.value &&
        gripsOf(settings).map((grip, index) => (
          <span
            key={grip.label}
            class="grip"
            title={grip.label}
            style={placeOf(grip, index)}
            onPointerDown={(down) =>
              follow(down, (to) => emitter.assign(grip.at(to), 'Change particles'))
            }
          />
        ))}
      <div class="row">
        <Button
          icon={Move}
          title="Show grips"
          pressed={showGrips.value}
          onClick={() => (showGrips.value = !showGrips.value)}
        />
        <Button
          icon={SunMoon}
          title="Change the backdrop"
          onClick={() => (backdrop.value = (backdrop.value + 1) % BACKDROPS.length)}
        />
      </div>
    </div>
  );
}
