import { FileCode, Pencil, Plus, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { FileError } from 'tickwork';
import type { Level } from 'tickwork/level';
import { patched } from '../../document/values.ts';
import type { Editor } from '../../model/editor.ts';
import { counted } from '../../model/words.ts';
import { askText, Button, Icon, reportError } from '../../ui/index.ts';
import { useEditor } from '../host.ts';
import { openScript } from './code-strip.tsx';
import { isBinary, pathProblem, renameFile } from './files.ts';

/** Settings in which one that named a file, such as the main script, names another or none. */
function following(settings: Level['settings'], old: string, path?: string): Level['settings'] {
  const naming = Object.keys(settings).filter((name) => settings[name] === old);
  return patched(settings, Object.fromEntries(naming.map((name) => [name, path])));
}

/** Undefined if the user backs out, or leaves a name as it was. */
async function askPath(editor: Editor, title: string, old?: string): Promise<string | undefined> {
  const { files = {} } = editor.doc.parts;
  const hints = [...Object.keys(files), JSON.stringify(editor.kit.settings.script ?? '')];
  const extension = hints.some((hint) => /\.scm$|Scheme/.test(hint)) ? 'scm' : 'lua';
  const path = (await askText(title, 'Name', old ?? `script.${extension}`))?.trim();
  if (path === undefined || path === old) return undefined;
  const problem = pathProblem(files, path);
  if (problem) reportError(new FileError(problem));
  return problem ? undefined : path;
}

async function add(editor: Editor): Promise<void> {
  const path = await askPath(editor, 'New file');
  if (path === undefined) return;
  const { doc, kit } = editor;
  const { files, settings } = doc.parts;
  // A level's first script would not run until its setting named it.
  const isMain = 'script' in kit.settings && !settings.script && /\.(lua|scm)$/i.test(path);
  doc.edit('Add file', () =>
    doc.set({
      files: { ...files, [path]: '' },
      settings: isMain ? { ...settings, script: path } : settings,
    }),
  );
  openScript(editor).value = path;
}

async function rename(editor: Editor, old: string): Promise<void> {
  const { doc } = editor;
  const path = await askPath(editor, 'Rename file', old);
  if (path === undefined) return;
  const files = renameFile(doc.parts.files ?? {}, old, path);
  doc.edit('Rename file', () =>
    doc.set({ files, settings: following(doc.parts.settings, old, path) }),
  );
  if (openScript(editor).value === old) openScript(editor).value = path;
}

function remove({ doc }: Editor, path: string): void {
  const { [path]: _, ...rest } = doc.parts.files ?? {};
  const files = Object.keys(rest).length > 0 ? rest : undefined;
  doc.edit('Delete file', () => doc.set({ files, settings: following(doc.parts.settings, path) }));
}

/** The level's scripts and other files. One at a time is open under the canvas. */
export function ScriptsPanel(): JSX.Element {
  const editor = useEditor();
  const paths = Object.keys(editor.doc.parts.files ?? {}).toSorted();
  const open = openScript(editor);
  return (
    <div class="properties">
      <div class="form-search row">
        <span class="grow muted">{counted(paths.length, 'file')}</span>
        <Button icon={Plus} title="Add a file" onClick={() => add(editor)}>
          New
        </Button>
      </div>
      {paths.length === 0 && (
        <p class="empty">Scripts are kept in the level, so that it is whole wherever it goes.</p>
      )}
      <ul class="lines">
        {paths.map((path) => (
          <li key={path} class="with-actions" data-open={open.value === path}>
            <button
              type="button"
              class="list-line"
              title={isBinary(path) ? 'This file is not text' : path}
              disabled={isBinary(path)}
              onClick={() => (open.value = path)}
            >
              <Icon of={FileCode} />
              <span class="grow">{path}</span>
            </button>
            <Button icon={Pencil} title={`Rename ${path}`} onClick={() => rename(editor, path)} />
            <Button icon={Trash2} title={`Delete ${path}`} onClick={() => remove(editor, path)} />
          </li>
        ))}
      </ul>
    </div>
  );
}
