import { FileCode, Pencil, Plus, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { FileError } from 'tickwork';
import type { Editor } from '../../model/editor.ts';
import { counted } from '../../model/words.ts';
import { askText, Button, Icon, reportError } from '../../ui/index.ts';
import { useEditor } from '../host.ts';
import { openScript } from './code-strip.tsx';
import { isBinary, pathProblem, renameFile } from './files.ts';
import type { Files } from './files.ts';

function change({ doc }: Editor, label: string, files: Files): void {
  doc.edit(label, () => doc.set({ files: Object.keys(files).length > 0 ? files : undefined }));
}

/** Undefined if the user backs out, or leaves a name as it was. */
async function askPath(editor: Editor, title: string, old?: string): Promise<string | undefined> {
  const { files = {} } = editor.doc.parts;
  const extension = Object.keys(files).some((path) => path.endsWith('.scm')) ? 'scm' : 'lua';
  const path = (await askText(title, 'Name', old ?? `script.${extension}`))?.trim();
  if (path === undefined || path === old) return undefined;
  const problem = pathProblem(files, path);
  if (problem) reportError(new FileError(problem));
  return problem ? undefined : path;
}

async function add(editor: Editor): Promise<void> {
  const path = await askPath(editor, 'New file');
  if (path === undefined) return;
  change(editor, 'Add file', { ...editor.doc.parts.files, [path]: '' });
  openScript(editor).value = path;
}

async function rename(editor: Editor, old: string): Promise<void> {
  const { doc } = editor;
  const path = await askPath(editor, 'Rename file', old);
  if (path === undefined) return;
  // A setting that named the file, such as the level's main script, follows it.
  const settings = Object.entries(doc.parts.settings).map(([name, value]) => [
    name,
    value === old ? path : value,
  ]);
  doc.edit('Rename file', () =>
    doc.set({
      files: renameFile(doc.parts.files ?? {}, old, path),
      settings: Object.fromEntries(settings),
    }),
  );
  if (openScript(editor).value === old) openScript(editor).value = path;
}

function remove(editor: Editor, path: string): void {
  const { [path]: _, ...rest } = editor.doc.parts.files ?? {};
  change(editor, 'Delete file', rest);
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
