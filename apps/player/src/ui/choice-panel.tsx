import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FoundLevel } from 'tickwork/level';
import { CancelButton } from './opening-panels.tsx';
import { Panel } from './parts.tsx';
import type { PlayerProps } from './parts.tsx';

/** Fewer levels than this are taken in at a glance. */
const SEARCH_FROM = 12;

function grouped(levels: readonly FoundLevel[], search: string): Map<string, FoundLevel[]> {
  const words = search.toLowerCase().split(/\s+/);
  const groups = new Map<string, FoundLevel[]>();
  for (const level of levels) {
    const { name, group = '' } = level;
    if (!words.every((word) => `${group} ${name}`.toLowerCase().includes(word))) continue;
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)?.push(level);
  }
  return groups;
}

/** The levels of a save file, a pack or a folder. */
export function ChoicePanel({ player }: PlayerProps): JSX.Element | null {
  const [search, setSearch] = useState('');
  if (!player.choice.value) return null;
  const { file, levels, pick } = player.choice.value;
  const groups = [...grouped(levels, search)];
  return (
    <Panel eyebrow={file} title={`Choose one of ${levels.length} levels`}>
      {levels.length >= SEARCH_FROM && (
        <input
          type="search"
          class="search"
          placeholder="Search"
          aria-label="Search"
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      )}
      <div class={levels.length >= SEARCH_FROM ? 'choices many' : 'choices'}>
        {groups.map(([group, members]) => (
          <section key={group}>
            {group && <h2>{group}</h2>}
            <ol>
              {members.map((level, index) => (
                <li key={index}>
                  <button type="button" onClick={() => pick(level)}>
                    {level.name}
                  </button>
                </li>
              ))}
            </ol>
          </section>
        ))}
        {groups.length === 0 && <p class="message">No level has that in its name.</p>}
      </div>
      <CancelButton player={player} />
    </Panel>
  );
}
