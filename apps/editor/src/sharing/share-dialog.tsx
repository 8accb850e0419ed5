import type { JSX } from 'preact';
import { showDialog } from '../ui/index.ts';
import type { StepProps } from './frame.tsx';
import { ListingStep } from './listing-step.tsx';
import { Sharer } from './sharer.ts';
import type { Offer } from './sharer.ts';
import { AccountStep, ServerStep } from './steps.tsx';

function ShareDialog(props: StepProps): JSX.Element {
  const connection = props.sharer.connection.value;
  if (!connection) return <ServerStep {...props} />;
  return connection.account ? (
    <ListingStep {...props} {...connection} />
  ) : (
    <AccountStep {...props} />
  );
}

/** Shares a level or updates it, after asking for a server and an account if need be. */
export async function showShare(offer: Offer): Promise<void> {
  const sharer = new Sharer(offer);
  void sharer.connect();
  await showDialog((close) => <ShareDialog sharer={sharer} close={close} />);
}
