import type { JSX } from 'preact';
import { counted } from '../../model/words.ts';
import { CommandButton, Section } from '../../ui/index.ts';
import { formatNumber } from '../form/numbers.ts';
import { useEditor } from '../host.ts';
import { animationOf, KEYFRAME, optionsOf, pathOf } from './animations.ts';
import { animationsIn, framesOf, keyframeCommands } from './commands.ts';
import { artOf, previewTime } from './paths.ts';

/** Keyframes beyond this get no button, which would be too narrow to hit. */
const MOST_MARKS = 60;

/** The animation of the first selected keyframe: its keyframes in time, and what can be done to it. */
export function AnimationSection(): JSX.Element | null {
  const editor = useEditor();
  const { selection } = editor;
  const first = selection.objects.find(({ type }) => type === KEYFRAME);
  const ids = first && animationsIn(editor).value.get(animationOf(first));
  if (!ids) return null;
  const frames = framesOf(editor, ids);
  const { times, duration } = pathOf(frames);
  const lacksArt = frames.some((frame) => optionsOf(frame).previewArt) && !artOf(editor, frames, 0);
  const time = previewTime(editor);
  function scrub({ currentTarget, clientX }: PointerEvent): void {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    time.value = (duration * (clientX - left)) / width;
  }
  return (
    <Section
      title="Animation"
      actions={
        <span class="muted">
          {counted(ids.length, 'keyframe')}, {formatNumber(duration)} s
        </span>
      }
    >
      <div
        class="key-track"
        title="Point here to see the animation at that moment"
        onPointerMove={scrub}
        onPointerLeave={() => (time.value = undefined)}
      >
        {ids.slice(0, MOST_MARKS).map((id, index) => (
          <button
            type="button"
            key={id}
            title={`Keyframe ${index + 1}, at ${formatNumber(times[index])} s`}
            aria-pressed={selection.has(id)}
            style={{
              left: `${100 * (duration > 0 ? times[index] / duration : index / ids.length)}%`,
            }}
            onClick={() => selection.set([id])}
          />
        ))}
      </div>
      <div class="row">
        {keyframeCommands.map(({ id }) => (
          <CommandButton key={id} editor={editor} id={id} kind="plain" />
        ))}
      </div>
      {lacksArt && (
        <p class="muted">To preview art, name a group that has a parent, or only one object.</p>
      )}
    </Section>
  );
}
