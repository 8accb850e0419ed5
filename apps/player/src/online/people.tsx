import type { JSX } from 'preact';
import type { Friend } from 'tickwork/sharing';
import { counted } from '../format.ts';
import { Button, Figures } from '../ui/parts.tsx';
import { Answer, useAsked, useDeed } from './asking.tsx';
import type { OnlineProps } from './asking.tsx';
import { LevelList } from './browse.tsx';
import { Name } from './name.tsx';
import { capitalised, dateOf } from './words.ts';

const UNDOING = { friend: 'End friendship', asked: 'Withdraw request', asking: 'Decline' };

interface FriendProps extends Pick<OnlineProps, 'client'> {
  readonly name: string;
  readonly state: Friend['state'] | undefined;
  onChange(): void;
}

export function FriendButtons({ client, name, state, onChange }: FriendProps): JSX.Element {
  const { run, trouble } = useDeed();
  return (
    <div class="actions">
      {(state === undefined || state === 'asking') && (
        <Button icon="plus" onClick={() => run(() => client.befriend(name).then(onChange))}>
          {state ? 'Accept' : 'Add as a friend'}
        </Button>
      )}
      {state && (
        <Button onClick={() => run(() => client.unfriend(name).then(onChange))}>
          {UNDOING[state]}
        </Button>
      )}
      {trouble}
    </div>
  );
}

function Friendship({ client, name }: Pick<FriendProps, 'client' | 'name'>): JSX.Element | null {
  const { answer, again } = useAsked(() => client.friends(), [name]);
  if (!answer) return null;
  const state = answer.find((friend) => friend.name === name)?.state;
  return <FriendButtons client={client} name={name} state={state} onChange={again} />;
}

export function ProfilePage({
  name,
  ...props
}: OnlineProps & { readonly name: string }): JSX.Element {
  const { client, account } = props;
  const profile = useAsked(() => client.profile(name), [name]);
  return (
    <Answer of={profile}>
      {({ role, joined, stars, moons, coins, completed, creatorPoints }) => (
        <>
          <section class="sheet">
            <div>
              <h3>{name}</h3>
              <p class="message">
                {capitalised(role)} since {dateOf(joined)}
              </p>
            </div>
            <Figures
              of={{
                Stars: stars,
                Moons: moons,
                Coins: coins,
                Beaten: completed,
                'Creator points': creatorPoints,
              }}
            />
            {account && account.name !== name && <Friendship client={client} name={name} />}
          </section>
          <LevelList {...props} query={{ author: name }} />
        </>
      )}
    </Answer>
  );
}

export function Creators({ player, client }: OnlineProps): JSX.Element {
  const creators = useAsked(() => client.creators(), []);
  return (
    <Answer of={creators}>
      {(list) =>
        list.length === 0 ? (
          <p class="empty">Creators earn points when their levels are rated. None has been yet.</p>
        ) : (
          <ol class="sheet rows ranked">
            {list.map(({ name, creatorPoints }) => (
              <li key={name}>
                <Name player={player} name={name} />
                <b>{counted(creatorPoints, 'point')}</b>
              </li>
            ))}
          </ol>
        )
      }
    </Answer>
  );
}
