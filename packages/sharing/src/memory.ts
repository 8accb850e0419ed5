import { SharingClient, SharingError } from './client.ts';
import type { Account } from './shapes.ts';

const KEY = 'tickwork-sharing';

/** Where a page keeps its server and token: `() => localStorage`, which may itself throw. */
export type Memory = () => Pick<Storage, 'getItem' | 'setItem'>;

/** A server that has answered, and who is signed in there. */
export interface Connection {
  readonly client: SharingClient;
  readonly account: Account | undefined;
}

function recall(memory: Memory): { address?: unknown; token?: unknown } {
  try {
    return JSON.parse(memory().getItem(KEY) ?? '{}') ?? {};
  } catch {
    return {};
  }
}

/** Keeps a client's server and token for the next visit, if the browser allows that. */
export function remember(memory: Memory, { address, token }: SharingClient): void {
  try {
    memory().setItem(KEY, JSON.stringify({ address, token }));
  } catch {
    // Signing in then lasts for this visit.
  }
}

/** The address of the server that was used last. */
export function lastAddress(memory: Memory): string | undefined {
  const { address } = recall(memory);
  return typeof address === 'string' ? address : undefined;
}

/** Reaches a server, signed in as last time if it was the same one. Throws a `SharingError` if it can't. */
export async function connect(memory: Memory, address: string): Promise<Connection> {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) {
    throw new SharingError(0, "A server's address begins with https:// or http://.");
  }
  const client = new SharingClient(address);
  await client.about();
  const { token } = recall(memory);
  // A token goes only to the server that gave it.
  if (typeof token === 'string' && lastAddress(memory) === client.address.href)
    client.token = token;
  const signedOut = (error: unknown): undefined => {
    if (!(error instanceof SharingError && error.status === 401)) throw error;
    return (client.token = undefined);
  };
  const account = client.token ? await client.me().catch(signedOut) : undefined;
  remember(memory, client);
  return { client, account };
}
