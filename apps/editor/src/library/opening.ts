import type { Level } from 'tickwork/level';
import type { EditorHost } from '../model/editor.ts';
import type { Workbench } from '../model/workbench.ts';
import { readStored } from '../storage/levels.ts';
import { storing } from '../storage/trouble.ts';
import { createLevel, LevelWriter } from '../storage/writer.ts';
import { unsaved } from './autosave.ts';
import { whileBusy } from './busy.tsx';
import { measure } from './measure.ts';

/** A level as it stands, with the writer of its later states. Undefined if the user cancels. */
export async function readLatest(
  id: string,
): Promise<{ level: Level; writer: LevelWriter } | undefined> {
  const pending = unsaved.peek().find(({ writer }) => writer.id === id);
  await pending?.flush();
  if (pending?.failure.peek())
    return { level: pending.editor.doc.toLevel(), writer: pending.writer };
  const stored = await whileBusy('Opening', (task) =>
    storing('The level cannot be opened', () => readStored(id, task.step('Reading', 0, 1))),
  );
  return stored && { level: stored.level, writer: new LevelWriter(stored) };
}

/** Edits a stored level. */
export async function openStored(app: EditorHost, id: string): Promise<void> {
  const latest = await readLatest(id);
  if (!latest) return;
  const pending = unsaved.peek().find(({ writer }) => writer === latest.writer);
  await app.open(latest.level, latest.writer);
  pending?.abandon();
}

/** Edits a level that is not stored yet. It is saved as soon as it is open. */
export async function openNew(app: EditorHost, level: Level, folder = ''): Promise<void> {
  await app.open(level, new LevelWriter({ folder }));
}

/** Stores a level without opening it, and gives its id. */
export async function keepLevel(bench: Workbench, level: Level, folder: string): Promise<string> {
  const measures = await measure(bench, level);
  const failure = `${JSON.stringify(level.name)} cannot be saved`;
  return (await storing(failure, () => createLevel(level, measures, folder))).id;
}

export function copyOf(level: Level): Level {
  return { ...level, name: `${level.name} (copy)` };
}
