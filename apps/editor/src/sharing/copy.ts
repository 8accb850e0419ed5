import type { Source } from 'tickwork/browser';
import { connect, SharingError } from 'tickwork/sharing';
import { askText } from '../ui/index.ts';
import { siteAddress } from './sharer.ts';

/** A shared level to import, if its author allows that. Undefined if the user gives up. */
export async function copyOfShared(id: number): Promise<Source | undefined> {
  const { client, account } = await connect(() => localStorage, siteAddress());
  if (!account)
    throw new SharingError(401, 'To copy a shared level, first sign in from the player.');
  const { name, author, copying } = await client.level(id);
  const isLocked = copying === 'password' && author !== account.name;
  const password = isLocked
    ? await askText(`Copy ${name}`, 'The password that its author set')
    : '';
  if (password === undefined) return undefined;
  return { name, verb: 'Downloading', read: () => client.copy(id, password) };
}
