import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Bindings } from 'tickwork/browser';
import { kits } from 'tickwork/kits';
import type { Player } from '../player.ts';
import { changeSetting, settings } from '../settings/current.ts';
import { keyName } from '../settings/key-names.ts';
import { APP, assign, commands, rebound, rivalsFor, slotsOf, withKeys } from '../settings/keys.ts';
import type { Slot } from '../settings/keys.ts';
import { Icon } from './icon.tsx';
import { Button } from './parts.tsx';
import type { PlayerProps } from './parts.tsx';

/** Without these the menus could not be worked. */
const RESERVED = ['Escape', 'Tab', ''];

type Scoped = readonly [scope: string, bindings: Bindings];

/** The open level's controls, or at home those of every game that can be fetched. */
function useGameControls(player: Player): readonly Scoped[] {
  const game = player.session.value?.game;
  const [all, setAll] = useState<readonly Scoped[]>([]);
  useLayoutEffect(() => {
    if (game) return;
    const loads = kits.map(async (kit): Promise<Scoped> => [
      kit.name,
      (await kit.loadView()).controls,
    ]);
    void Promise.allSettled(loads).then((results) =>
      setAll(results.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []))),
    );
  }, [game]);
  return game ? [[game.kit.name, game.view.controls]] : all;
}

interface RowProps {
  readonly slot: Slot;
  onKey(code: string): void;
}

function Row({ slot, onKey }: RowProps): JSX.Element {
  const [listening, setListening] = useState(false);
  const remove = (code: string, { currentTarget }: Event): void => {
    // The focus would otherwise be lost with the button.
    ((currentTarget as Element).nextElementSibling as HTMLElement).focus();
    const left = slot.keys.filter((each) => each !== code);
    changeSetting('keys', withKeys(settings.keys.value, slot, left));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!listening || event.code === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat) return;
    if (!RESERVED.includes(event.code)) onKey(event.code);
    setListening(false);
  };
  const listen = ({ currentTarget }: Event): void => {
    // Safari does not focus a button that is clicked.
    (currentTarget as HTMLElement).focus();
    setListening(true);
  };
  return (
    <div class="setting" role="group" aria-label={slot.label}>
      <span class="setting-name">{slot.label}</span>
      <div class="keys">
        {slot.keys.map((code) => (
          <button
            key={code}
            type="button"
            aria-label={`Remove ${keyName(code)}`}
            onClick={(event) => remove(code, event)}
          >
            {keyName(code)} <Icon name="close" />
          </button>
        ))}
        <button
          key="add"
          type="button"
          class="add"
          aria-label={listening ? 'Press a key' : 'Add a key'}
          aria-pressed={listening}
          onClick={listen}
          onKeyDown={onKeyDown}
          onBlur={() => setListening(false)}
        >
          {listening ? 'Press a key' : <Icon name="plus" />}
        </button>
      </div>
    </div>
  );
}

export function KeySettings({ player }: PlayerProps): JSX.Element {
  const [news, setNews] = useState('');
  const choices = settings.keys.value;
  const groups = [...useGameControls(player), [APP, commands] as const].map(([scope, own]) => ({
    scope,
    slots: slotsOf(rebound(own, scope, choices), scope),
  }));
  const all = groups.flatMap(({ slots }) => slots);
  const give = (code: string, slot: Slot): void => {
    const losers = rivalsFor(code, slot, all).map(({ label }) => `“${label}”`);
    setNews(losers.length > 0 ? `${keyName(code)} was taken from ${losers.join(' and ')}.` : '');
    changeSetting('keys', assign(choices, code, slot, all));
  };
  const reset = (): void => {
    setNews('');
    changeSetting('keys', []);
  };
  return (
    <div class="settings">
      <p class="news" role="status">
        {news}
      </p>
      {groups.map(({ scope, slots }) => (
        <section key={scope}>
          <h2>{scope === APP ? 'Everywhere' : `In ${scope} levels`}</h2>
          {slots.map((slot) => (
            <Row key={slot.name} slot={slot} onKey={(code) => give(code, slot)} />
          ))}
        </section>
      ))}
      <Button icon="restart" onClick={reset}>
        Reset all keys
      </Button>
    </div>
  );
}
