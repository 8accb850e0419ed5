import { signal } from '@preact/signals';
import { connect, lastAddress, remember } from 'tickwork/sharing';
import type { Account, Connection } from 'tickwork/sharing';

const memory = (): Storage => localStorage;

/** The server in use, once one has answered. */
export const connection = signal<Connection | undefined>(undefined);

/** The server that was used last, or else the one that may have served this page. */
export function likelyAddress(): string {
  return lastAddress(memory) ?? new URL('.', location.href).href;
}

export async function connectTo(address: string): Promise<void> {
  connection.value = await connect(memory, address);
}

/** Call it when the client has signed in or out. */
export function setAccount({ client }: Connection, account: Account | undefined): void {
  remember(memory, client);
  connection.value = { client, account };
}
