import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Connection } from 'tickwork/sharing';
import { Button } from '../ui/parts.tsx';
import { Answer, submitting, useAsked, useDeed } from './asking.tsx';
import type { OnlineProps } from './asking.tsx';
import { connection, setAccount } from './connection.ts';
import { Name } from './name.tsx';
import { FriendButtons, ProfilePage } from './people.tsx';

export function SignIn(props: Connection): JSX.Element {
  const { client } = props;
  const { run, trouble } = useDeed();
  const enter = submitting(({ name, password, fresh }) =>
    run(async () =>
      setAccount(props, await client[fresh ? 'signUp' : 'signIn'](name.trim(), password)),
    ),
  );
  return (
    <form class="sheet narrow" onSubmit={enter}>
      <h2>Your account on {client.address.host}</h2>
      <label>
        Name <input name="name" required maxLength={20} autocomplete="username" />
      </label>
      <label>
        Password{' '}
        <input
          name="password"
          type="password"
          required
          minLength={8}
          autocomplete="current-password"
        />
      </label>
      {trouble}
      <div class="actions">
        <button class="button primary">Sign in</button>
        <button class="button" name="fresh" value="yes">
          Make an account
        </button>
      </div>
      <button type="button" class="link" onClick={() => (connection.value = undefined)}>
        Use another server
      </button>
    </form>
  );
}

function Friends({ player, client }: OnlineProps): JSX.Element {
  const friends = useAsked(() => client.friends(), []);
  const { run, trouble } = useDeed();
  const ask = submitting(({ name }, form) =>
    run(() => client.befriend(name.trim()).then(() => (form.reset(), friends.again()))),
  );
  return (
    <section class="sheet">
      <h2>Friends</h2>
      <form class="filters" onSubmit={ask}>
        <input
          name="name"
          aria-label="A friend's name"
          placeholder="Their name"
          required
          autocomplete="off"
        />
        <button class="button">Ask</button>
      </form>
      {trouble}
      <Answer of={friends}>
        {(list) => (
          <ul class="rows">
            {list.map(({ name, state }) => (
              <li key={name}>
                <Name player={player} name={name} />
                <FriendButtons client={client} name={name} state={state} onChange={friends.again} />
              </li>
            ))}
          </ul>
        )}
      </Answer>
    </section>
  );
}

function Security(props: OnlineProps): JSX.Element {
  const { client } = props;
  const { run, trouble } = useDeed();
  const [changed, setChanged] = useState(false);
  const change = submitting(({ old, password }, form) =>
    run(() => client.changePassword(old, password).then(() => (form.reset(), setChanged(true)))),
  );
  return (
    <form class="sheet" onSubmit={change}>
      <h2>Password</h2>
      <label>
        Old password <input name="old" type="password" required autocomplete="current-password" />
      </label>
      <label>
        New password{' '}
        <input name="password" type="password" required minLength={8} autocomplete="new-password" />
      </label>
      {changed && <p role="status">It is changed, and you are signed out everywhere else.</p>}
      {trouble}
      <div class="actions">
        <button class="button">Change it</button>
        <Button
          onClick={() => run(() => client.signOut().then(() => setAccount(props, undefined)))}
        >
          Sign out
        </Button>
      </div>
    </form>
  );
}

export function AccountPage(props: OnlineProps): JSX.Element {
  if (!props.account) return <SignIn {...props} />;
  return (
    <>
      <ProfilePage name={props.account.name} {...props} />
      <div class="columns">
        <Friends {...props} />
        <Security {...props} />
      </div>
    </>
  );
}
