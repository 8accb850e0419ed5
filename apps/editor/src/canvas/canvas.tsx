import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import { ScreeningBar } from '../play/screening-bar.tsx';
import { toolRunnerOf } from '../tools/runner.ts';
import { ToolBar } from '../tools/tool-bar.tsx';
import { Button } from '../ui/index.ts';
import { frameFirstView } from './first-view.ts';
import { listenToPointer, spaceHeld } from './pointer-input.ts';
import { Surface, surfaceOf } from './surface.ts';

function Question({ editor }: { editor: Editor }): JSX.Element | null {
  const question = editor.picking.value;
  if (!question) return null;
  return (
    <div class="floating banner" role="status">
      {question.prompt}
      <Button onClick={() => question.answer()}>Cancel</Button>
    </div>
  );
}

/** Lies over the canvases and takes the pointer, unless a game has them. */
function Glass({ editor }: { editor: Editor }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const listening = new AbortController();
    listenToPointer(editor, element.current as HTMLDivElement, listening.signal);
    return () => listening.abort();
  }, [editor]);
  const runner = toolRunnerOf(editor);
  const waiting = spaceHeld.value ? 'grab' : editor.picking.value && 'crosshair';
  const cursor = (!runner.isBusy && waiting) || runner.state.cursor || 'default';
  return (
    <div
      ref={element}
      class="glass"
      role="application"
      aria-label="The level"
      hidden={surfaceOf(editor).value?.lent.value}
      style={{ cursor }}
    />
  );
}

/** The level, and all that floats over it. */
export function Canvas({ editor }: { editor: Editor }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const failure = useSignal('');
  useLayoutEffect(() => {
    const canvases = [...(element.current?.querySelectorAll('canvas') ?? [])];
    const [canvas] = canvases;
    const fit = (): void => editor.viewport.resize(canvas.clientWidth, canvas.clientHeight);
    const observer = new ResizeObserver(fit);
    observer.observe(canvas);
    fit();
    frameFirstView(editor);
    const surface = surfaceOf(editor);
    try {
      surface.value = new Surface(editor, canvases);
    } catch (error) {
      failure.value = (error as Error).message;
    }
    return () => {
      const made = surface.peek();
      observer.disconnect();
      surface.value = undefined;
      made?.dispose();
    };
  }, [editor, failure]);
  return (
    <div ref={element} class="canvas">
      <canvas class="picture" />
      <canvas class="marks" />
      <canvas class="marks" />
      <Glass editor={editor} />
      <ToolBar editor={editor} />
      <ScreeningBar editor={editor} />
      <Question editor={editor} />
      {failure.value && (
        <p class="floating banner" role="alert">
          {failure.value}
        </p>
      )}
    </div>
  );
}
