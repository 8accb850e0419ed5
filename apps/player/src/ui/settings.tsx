import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { changeSetting, settings, systemReducesMotion } from '../settings/current.ts';
import type { Settings } from '../settings/stored.ts';
import { audio } from '../sound.ts';
import { KeySettings } from './key-settings.tsx';
import { Button, Panel, Segments } from './parts.tsx';
import type { PlayerProps } from './parts.tsx';

const OUTFITS: Readonly<Record<string, readonly string[]>> = {
  Mint: ['#5cf2a5', '#ffffff'],
  Coral: ['#ff6b6b', '#ffe66d'],
  Orchid: ['#c77dff', '#7dffea'],
  Ocean: ['#3c9bff', '#ffffff'],
};

/** What the colour pickers show until they are used. */
const FIRST_COLORS = ['#ffc83c', '#3ce6ff'];

function Name({ children, note }: { children: ComponentChildren; note?: string }): JSX.Element {
  return (
    <span class="setting-name">
      {children}
      {note && <small>{note}</small>}
    </span>
  );
}

function Volume({ name, label }: { name: 'music' | 'effects'; label: string }): JSX.Element {
  const percent = Math.round(settings[name].value * 100);
  return (
    <label class="setting">
      <Name note={`${percent}%`}>{label}</Name>
      <input
        type="range"
        aria-label={label}
        step={5}
        value={percent}
        onInput={({ currentTarget }) => changeSetting(name, currentTarget.valueAsNumber / 100)}
        onChange={() => name === 'effects' && audio.play('coin')}
      />
    </label>
  );
}

function MouseSpeed(): JSX.Element {
  const speed = settings.mouseSpeed.value;
  return (
    <label class="setting">
      <Name note={`${Math.round(speed * 100)}%, in games that it steers.`}>Mouse speed</Name>
      <input
        type="range"
        aria-label="Mouse speed"
        min={0.25}
        max={3}
        step={0.05}
        value={speed}
        onInput={({ currentTarget }) => changeSetting('mouseSpeed', currentTarget.valueAsNumber)}
      />
    </label>
  );
}

interface SwitchProps {
  readonly name: 'lowDetail' | 'autoCheckpoints';
  readonly label: string;
  readonly note: string;
}

function Switch({ name, label, note }: SwitchProps): JSX.Element {
  return (
    <label class="setting">
      <Name note={note}>{label}</Name>
      <input
        type="checkbox"
        role="switch"
        checked={settings[name].value}
        onChange={({ currentTarget }) => changeSetting(name, currentTarget.checked)}
      />
    </label>
  );
}

function Colors(): JSX.Element {
  const chosen = settings.playerColors.value;
  const shown = chosen.length === 2 ? chosen : FIRST_COLORS;
  const wear = (colors: readonly string[]): void => changeSetting('playerColors', colors);
  return (
    <div class="setting">
      <Name>Player colours</Name>
      <div class="outfits" role="group" aria-label="Player colours">
        <button
          type="button"
          class="own"
          aria-pressed={chosen.length === 0}
          onClick={() => wear([])}
        >
          Default
        </button>
        {Object.entries(OUTFITS).map(([name, colors]) => (
          <button
            key={name}
            type="button"
            title={name}
            aria-label={name}
            aria-pressed={colors.join() === chosen.join()}
            style={{ '--main': colors[0], '--trim': colors[1] }}
            onClick={() => wear(colors)}
          />
        ))}
      </div>
      <div class="pickers">
        {['Main', 'Trim'].map((part, index) => (
          <label key={part}>
            {part}
            <input
              type="color"
              value={shown[index]}
              onInput={({ currentTarget }) => wear(shown.with(index, currentTarget.value))}
            />
          </label>
        ))}
      </div>
    </div>
  );
}

function General(): JSX.Element {
  const system = systemReducesMotion.value ? 'on' : 'off';
  return (
    <div class="settings">
      <Volume name="music" label="Music" />
      <Volume name="effects" label="Sound effects" />
      <MouseSpeed />
      <Colors />
      <div class="setting">
        <Name note={`No shake or flashes. Your system has it ${system}.`}>Reduced motion</Name>
        <Segments<Settings['motion']>
          label="Reduced motion"
          options={[
            ['system', 'System'],
            ['reduced', 'On'],
            ['full', 'Off'],
          ]}
          value={settings.motion.value}
          onChange={(motion) => changeSetting('motion', motion)}
        />
      </div>
      <Switch name="lowDetail" label="Low detail" note="Leaves out a level's extras." />
      <Switch name="autoCheckpoints" label="Automatic checkpoints" note="In practice." />
    </div>
  );
}

/** Every change takes effect at once. */
export function SettingsPanel({ player }: PlayerProps): JSX.Element {
  const [page, setPage] = useState('general');
  return (
    <Panel tone="form" title="Settings">
      <Segments
        label="Page"
        options={[
          ['general', 'General'],
          ['keys', 'Keys'],
        ]}
        value={page}
        onChange={setPage}
      />
      {page === 'keys' ? <KeySettings player={player} /> : <General />}
      <div class="actions">
        <Button primary onClick={() => player.dismiss()}>
          Done
        </Button>
      </div>
    </Panel>
  );
}
