import type { JSX } from 'preact';
import type { App } from '../../app.ts';
import type { Entry, Title } from '../../storage/database.ts';
import { retitle } from '../../storage/levels.ts';
import { Button } from '../../ui/index.ts';
import { Statistics } from '../statistics.tsx';
import { actionsOn, attempt } from './actions.ts';
import { CoverPicture } from './card.tsx';

/** The selected level: its name and description to edit, its statistics, and what can be done. */
export function Details({ app, entry }: { app: App; entry: Entry }): JSX.Element {
  const [open, ...others] = actionsOn(app, entry);
  const change = (title: Partial<Title>): void => attempt(() => retitle(entry.id, title));
  return (
    <aside class="details" aria-label="Details">
      <CoverPicture entry={entry} />
      <input
        key={entry.name}
        type="text"
        aria-label="Name"
        defaultValue={entry.name}
        onChange={({ currentTarget }) => change({ name: currentTarget.value.trim() || entry.name })}
      />
      <textarea
        key={entry.description}
        rows={3}
        aria-label="Description"
        placeholder="Add a description"
        defaultValue={entry.description ?? ''}
        onChange={({ currentTarget }) => change({ description: currentTarget.value || undefined })}
      />
      <div class="row">
        <Button kind="primary" icon={open.icon} onClick={open.run}>
          {open.title}
        </Button>
        {others.map(({ title, icon, run }) => (
          <Button key={title} icon={icon} title={title} onClick={run} />
        ))}
      </div>
      <Statistics entry={entry} />
    </aside>
  );
}
