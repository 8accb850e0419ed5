import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { applyPreset, currentPreset, presetAsCode, PresetShelf } from '../presets.ts';
import type { Preset } from '../presets.ts';
import { Button, IconButton } from './parts.tsx';
import type { Props } from './parts.tsx';

export function Presets({ session }: Props): JSX.Element {
  const { world, options } = session;
  const shelf = useMemo(() => new PresetShelf(options.name ?? document.title), []);
  const [name, setName] = useState('');
  const current = currentPreset(world);
  const code = presetAsCode(current);
  const changes = Object.keys(current).length;

  function load(preset: Preset): void {
    const unused = applyPreset(world, preset, (tunable, value) => session.tune(tunable, value));
    if (unused.length > 0) session.notice = `These no longer fit the game: ${unused.join(', ')}.`;
  }
  function save(): void {
    const kept = shelf.put(name.trim() || `Preset ${shelf.all.size + 1}`, current);
    if (!kept)
      session.notice = 'This browser refuses to store it, so it lasts until the page closes.';
    setName('');
  }
  async function copy(): Promise<void> {
    const copied = await navigator.clipboard?.writeText(code).then(
      () => true,
      () => false,
    );
    session.act(
      () => (session.notice = copied ? 'Copied.' : 'Select the code and copy it by hand.'),
    );
  }

  return (
    <details class="card">
      <summary>
        Presets{' '}
        <span class={changes > 0 ? 'gold' : 'quiet'}>
          {changes > 0 ? `${changes} changed` : 'all at their defaults'}
        </span>
      </summary>
      <pre>{code || '// What you change appears here.'}</pre>
      <div class="row">
        <input
          type="text"
          aria-label="Preset name"
          placeholder="Name"
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
        <Button session={session} disabled={changes === 0} act={save}>
          Save
        </Button>
        <Button session={session} disabled={changes === 0} act={copy}>
          Copy as code
        </Button>
        <Button session={session} disabled={changes === 0} act={() => load({})}>
          Defaults
        </Button>
      </div>
      {[...shelf.all].map(([saved, preset]) => (
        <div key={saved} class="row">
          <span class="grow" title={presetAsCode(preset)}>
            {saved}
          </span>
          <Button session={session} aria-label={`Load ${saved}`} act={() => load(preset)}>
            Load
          </Button>
          <IconButton
            session={session}
            icon="close"
            title={`Delete ${saved}`}
            act={() => shelf.put(saved, undefined)}
          />
        </div>
      ))}
    </details>
  );
}
