// What comes before a level can be shared: a server, and an account on it.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Button } from '../ui/index.ts';
import { bound, Labelled } from './field.tsx';
import { Frame } from './frame.tsx';
import type { StepProps } from './frame.tsx';

export function ServerStep(props: StepProps): JSX.Element {
  const { sharer } = props;
  const action = (
    <Button type="submit" kind="primary" disabled={sharer.busy.value}>
      Connect
    </Button>
  );
  return (
    <Frame {...props} actions={action} onSubmit={() => void sharer.connect()}>
      <p class="muted">
        Levels are shared on a server, which anyone can run with <code>tickwork serve</code>.
      </p>
      <Labelled label="Server">
        <input type="text" required {...bound(sharer.address)} />
      </Labelled>
    </Frame>
  );
}

export function AccountStep(props: StepProps): JSX.Element {
  const { sharer } = props;
  const [name, password] = [useSignal(''), useSignal('')];
  const enter = (isNew: boolean): void => void sharer.signIn(name.value, password.value, isNew);
  const actions = (
    <>
      <Button kind="quiet" onClick={() => (sharer.connection.value = undefined)}>
        Another server
      </Button>
      <Button onClick={() => enter(true)}>Make an account</Button>
      <Button type="submit" kind="primary">
        Sign in
      </Button>
    </>
  );
  return (
    <Frame {...props} actions={actions} onSubmit={() => enter(false)}>
      <p class="muted">Sign in to {sharer.connection.value?.client.address.host}.</p>
      <Labelled label="Name">
        <input type="text" required autocomplete="username" {...bound(name)} />
      </Labelled>
      <Labelled label="Password">
        <input type="password" required autocomplete="current-password" {...bound(password)} />
      </Labelled>
    </Frame>
  );
}
