import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { difficultyName } from 'tickwork/sharing';
import type { Audience, Connection, Listing, SharedLevel } from 'tickwork/sharing';
import { isVerified } from '../storage/levels.ts';
import { Button, confirm } from '../ui/index.ts';
import { bound, Labelled } from './field.tsx';
import { Frame } from './frame.tsx';
import type { StepProps } from './frame.tsx';
import type { Offer, Sharer } from './sharer.ts';

const AUDIENCES = {
  public: 'Everyone',
  unlisted: 'Anyone with its id',
  friends: 'Only my friends',
};
const COPYING = { no: 'Not allowed', yes: 'Allowed', password: 'With a password' };
const STARS = Object.fromEntries(
  Array.from({ length: 11 }, (_, stars) => [
    stars,
    stars ? `${stars} · ${difficultyName({ difficulty: stars, demon: 0 })}` : 'None',
  ]),
);

function optionsOf(labels: Readonly<Record<string, string>>): JSX.Element[] {
  return Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

/** Why the level cannot be uploaded yet. */
function obstacleIn({ entry, runs }: Offer): string | undefined {
  if (runs.length > 0 && isVerified(entry)) return undefined;
  return `To upload it, beat it in a playtest from the start${entry.coins > 0 ? ', taking every coin' : ''}.`;
}

function Published({ sharer, level }: { sharer: Sharer; level: SharedLevel }): JSX.Element {
  const { id, name, version } = level;
  const link = new URL(`?shared=${id}`, sharer.connection.value?.client.address).href;
  const unshare = async (): Promise<void> => {
    const message = `"${name}" will be gone from the server, with its runs and comments. Your copy stays.`;
    if (await confirm('Stop sharing this level?', message, 'Delete', 'danger'))
      await sharer.unshare(id);
  };
  return (
    <div class="row published">
      <span class="grow">
        {name}, version {version}
        <br />
        <a href={link} target="_blank" rel="noopener">
          {link}
        </a>
      </span>
      <Button kind="quiet" onClick={() => (sharer.published.value = undefined)}>
        Share as new
      </Button>
      <Button kind="quiet" onClick={() => void unshare()}>
        Delete
      </Button>
    </div>
  );
}

export function ListingStep(props: StepProps & Connection): JSX.Element {
  const { sharer, account, client } = props;
  const { offer } = sharer;
  const published = sharer.published.value;
  const description = useSignal(published?.description ?? offer.level.description ?? '');
  const audience = useSignal<Audience>(published?.audience ?? 'public');
  const stars = useSignal(String(published?.requestedStars ?? 0));
  const copying = useSignal<SharedLevel['copying']>(published?.copying ?? 'no');
  const password = useSignal('');
  const longest = Math.min(...offer.runs.map(({ seconds }) => Math.floor(seconds)));
  const goal = useSignal(String(offer.runs.length > 0 ? longest : ''));
  const keepsPassword = published?.copying === 'password' && password.value === '';

  const listing = (): Listing => ({
    description: description.value,
    audience: audience.value,
    requestedStars: Number(stars.value),
    ...(copying.value !== 'password'
      ? { copying: copying.value }
      : !keepsPassword && { copying: { password: password.value } }),
  });
  const obstacle = obstacleIn(offer);
  const publish = (): void => {
    if (!obstacle) void sharer.publish(listing(), offer.kit.survived && Number(goal.value));
  };
  const actions = (
    <>
      <Button
        kind="quiet"
        title={`${account?.name} on ${client.address.host}`}
        onClick={() => void sharer.signOut()}
      >
        Sign out {account?.name}
      </Button>
      {published && (
        <Button onClick={() => void sharer.relist(published.id, listing())}>
          Save the listing
        </Button>
      )}
      <Button type="submit" kind="primary" disabled={sharer.busy.value || obstacle !== undefined}>
        {published ? `Upload version ${published.version + 1}` : 'Share'}
      </Button>
    </>
  );
  return (
    <Frame {...props} actions={actions} onSubmit={publish}>
      {published && <Published sharer={sharer} level={published} />}
      <Labelled label="Description">
        <textarea rows={3} maxLength={1000} {...bound(description)} />
      </Labelled>
      <Labelled label="Who can play">
        <select {...bound(audience)}>{optionsOf(AUDIENCES)}</select>
      </Labelled>
      <Labelled label={offer.kit.isTimed?.(offer.level) ? 'Moons to ask for' : 'Stars to ask for'}>
        <select {...bound(stars)}>{optionsOf(STARS)}</select>
      </Labelled>
      <Labelled label="Copying">
        <select {...bound(copying)}>{optionsOf(COPYING)}</select>
      </Labelled>
      {copying.value === 'password' && (
        <Labelled label="Copy password">
          <input
            type="text"
            minLength={4}
            required={!keepsPassword}
            placeholder={keepsPassword ? 'As before' : ''}
            {...bound(password)}
          />
        </Labelled>
      )}
      {offer.kit.survived && !obstacle && (
        <Labelled label="Seconds to beat it">
          <input type="number" required min={1} max={longest} {...bound(goal)} />
        </Labelled>
      )}
      {obstacle && <p class="muted">{obstacle}</p>}
    </Frame>
  );
}
