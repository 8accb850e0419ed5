import { signal } from '@preact/signals';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { math } from 'tickwork';
import { perEditor } from '../../model/feature.ts';
import { preference } from '../../model/preference.ts';
import { Button, reportError } from '../../ui/index.ts';
import { matchesKeys } from '../../ui/keys.ts';
import { useDrag } from '../controls/drag.ts';
import { useEditor } from '../host.ts';
import { useInspection } from '../inspection.ts';
import type { CodeEditor } from './code-editor.ts';
import { placeOfError } from './files.ts';

/** Milliseconds without typing after which the level is given the text, as one step. */
const PAUSE = 500;
/** Save and the command palette work from a script too. */
const PASSED_KEYS = ['Mod+S', 'Mod+K', 'Mod+P'];

/** The path of the file that is open under the canvas. */
export const openScript = perEditor(() => signal<string | undefined>(undefined));

/** A line to go to, as soon as its file is open. */
const wanted = signal<{ path: string; line: number } | undefined>(undefined);
const height = preference('codeHeight', 280);

function Code({ path }: { path: string }): JSX.Element {
  const { doc } = useEditor();
  const element = useRef<HTMLDivElement>(null);
  const code = useRef<CodeEditor>(undefined);
  const flushNow = useRef<() => void>(undefined);
  const textNow = (): string | undefined => doc.parts.files?.[path];

  function goToWanted(): void {
    if (!code.current || wanted.value?.path !== path) return;
    code.current.goToLine(wanted.value.line);
    wanted.value = undefined;
  }

  useLayoutEffect(() => {
    let [typed, timer, gone]: [string | undefined, number, boolean] = [undefined, 0, false];
    function flush(): void {
      const text = typed;
      typed = undefined;
      if (text === undefined || textNow() === undefined) return;
      doc.edit('Edit script', () => doc.set({ files: { ...doc.parts.files, [path]: text } }));
    }
    function onEdit(text: string): void {
      typed = text;
      clearTimeout(timer);
      timer = window.setTimeout(flush, PAUSE);
    }
    const travel = (way: 'undo' | 'redo') => (): void => {
      flush();
      doc[way]();
    };
    import('./code-editor.ts').then(({ mountCodeEditor }) => {
      if (gone || !element.current) return;
      const host = { path, text: textNow() ?? '', onEdit, onLeave: flush };
      code.current = mountCodeEditor(element.current, {
        ...host,
        undo: travel('undo'),
        redo: travel('redo'),
      });
      goToWanted();
    }, reportError);
    const stop = doc.subscribe(({ parts }) => {
      if (parts.has('files')) code.current?.show(textNow() ?? '');
    });
    flushNow.current = flush;
    addEventListener('pagehide', flush, true);
    return () => {
      gone = true;
      stop();
      removeEventListener('pagehide', flush, true);
      flush();
      code.current?.dispose();
    };
  }, []);
  useEffect(goToWanted, [wanted.value]);

  // The page sees only the shadow root's host, and would take what is typed here for shortcuts.
  const keep = (event: Event): void => event.stopPropagation();
  function onKeyDown(event: KeyboardEvent): void {
    if (PASSED_KEYS.some((keys) => matchesKeys(keys, event))) flushNow.current?.();
    else keep(event);
  }
  return (
    <div
      ref={element}
      class="code"
      onKeyDown={onKeyDown}
      onKeyUp={keep}
      onCopy={keep}
      onCut={keep}
      onPaste={keep}
    />
  );
}

function Errors(): JSX.Element {
  const editor = useEditor();
  const { parts } = editor.doc;
  const errors = useInspection(parts, async (level) => (await editor.kit.inspect(level)).errors);
  function goTo(error: string): void {
    wanted.value = placeOfError(parts.files ?? {}, error);
    openScript(editor).value = wanted.value?.path ?? openScript(editor).value;
  }
  return (
    <div class="code-errors" role="alert">
      {errors.map((error) => (
        <button type="button" key={error} title="Go to the line" onClick={() => goTo(error)}>
          {error}
        </button>
      ))}
    </div>
  );
}

/** The open script, over its level's errors. */
export function CodeStrip(): JSX.Element | null {
  const editor = useEditor();
  const drag = useDrag('Resize');
  const open = openScript(editor);
  const path = open.value;
  if (path === undefined || !Object.hasOwn(editor.doc.parts.files ?? {}, path)) return null;
  function resize(down: PointerEvent): void {
    const bottom = height.value + down.clientY;
    drag(
      down,
      ({ clientY }) => (height.value = math.clamp(bottom - clientY, 120, innerHeight - 200)),
    );
  }
  return (
    <section class="strip code-strip" aria-label="Script" style={{ height: `${height.value}px` }}>
      <header class="row">
        <span class="grow" title="Drag to resize" onPointerDown={resize}>
          {path}
        </span>
        <Button icon={X} title="Close the script" onClick={() => (open.value = undefined)} />
      </header>
      <Code key={path} path={path} />
      <Errors />
    </section>
  );
}
