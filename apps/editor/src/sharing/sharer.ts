import { signal } from '@preact/signals';
import { writeReplay } from 'tickwork';
import { writeLevel } from 'tickwork/level';
import type { Kit, Level } from 'tickwork/level';
import { connect, lastAddress, remember } from 'tickwork/sharing';
import type { Connection, Job, Listing, SharedLevel } from 'tickwork/sharing';
import type { Entry, Run } from '../storage/database.ts';
import { amend } from '../storage/levels.ts';

const memory = (): Storage => localStorage;

/** A server that serves this editor has it in a folder of its own. */
export function siteAddress(): string {
  return new URL('..', location.href).href;
}

/** A stored level, with the runs that beat it as it stands. */
export interface Offer {
  readonly kit: Kit;
  readonly entry: Entry;
  readonly level: Level;
  readonly runs: readonly Run[];
}

/** The steps of sharing one level. The dialog only shows this and calls it. */
export class Sharer {
  readonly offer: Offer;
  readonly address = signal(lastAddress(memory) ?? siteAddress());
  readonly connection = signal<Connection | undefined>(undefined);
  /** What is already on the server, and would be updated. */
  readonly published = signal<SharedLevel | undefined>(undefined);
  readonly job = signal<Job | undefined>(undefined);
  readonly busy = signal(false);
  readonly error = signal('');
  /** What has just been achieved, in words. */
  readonly success = signal('');

  constructor(offer: Offer) {
    this.offer = offer;
  }

  connect(): Promise<void> {
    return this.#try(async () => this.#enter(await connect(memory, this.address.value.trim())));
  }

  signIn(name: string, password: string, isNew: boolean): Promise<void> {
    return this.#try(async ({ client }) => {
      const account = await client[isNew ? 'signUp' : 'signIn'](name.trim(), password);
      await this.#enter({ client, account });
    });
  }

  signOut(): Promise<void> {
    return this.#try(async ({ client }) => {
      await client.signOut();
      await this.#enter({ client, account: undefined });
    });
  }

  /** Uploads the level with its runs, and follows the server's checking of them. */
  publish(listing: Listing, goal: number | undefined): Promise<void> {
    const { level, runs, entry } = this.offer;
    const proofs = runs.map(({ replay, hash }) => ({ replay: writeReplay(replay), hash }));
    return this.#try(async ({ client }) => {
      const upload = { ...listing, level: writeLevel(level), proofs, goal };
      const queued = await client.publish(upload, this.published.value?.id);
      const { level: id } = await client.settled(queued, (job) => (this.job.value = job));
      const { version } = (this.published.value = await client.level(id as number));
      this.success.value = `Shared as level ${id}, version ${version}.`;
      const shared = { address: client.address.href, id: id as number, version };
      // Without this note, the next update finds the level by its name.
      await amend(entry.id, () => ({ shared })).catch(() => undefined);
    });
  }

  relist(id: number, listing: Listing): Promise<void> {
    return this.#try(async ({ client }) => {
      this.published.value = await client.relist(id, listing);
      this.success.value = 'The listing is saved.';
    });
  }

  unshare(id: number): Promise<void> {
    return this.#try(async ({ client }) => {
      await client.remove(id);
      this.published.value = undefined;
      this.success.value = 'The level is gone from the server.';
      await amend(this.offer.entry.id, () => ({ shared: undefined }));
    });
  }

  async #enter(connection: Connection): Promise<void> {
    remember(memory, connection.client);
    this.published.value = await this.#findPublished(connection);
    this.connection.value = connection;
  }

  /** The one that this level was last shared as, or else one of the account's with its name. */
  async #findPublished({ client, account }: Connection): Promise<SharedLevel | undefined> {
    if (!account) return undefined;
    const { entry, level } = this.offer;
    const own = async (text: string): Promise<SharedLevel[]> =>
      (await client.search({ text: text.slice(0, 200), author: account.name })).items.filter(
        ({ author, kit }) => author === account.name && kit === level.kit,
      );
    const id = entry.shared?.address === client.address.href ? entry.shared.id : undefined;
    const linked =
      id === undefined ? undefined : (await own(String(id))).find((each) => each.id === id);
    return linked ?? (await own(level.name)).find(({ name }) => name === level.name.trim());
  }

  async #try(step: (connection: Connection) => Promise<void>): Promise<void> {
    if (this.busy.value) return;
    this.busy.value = true;
    this.error.value = this.success.value = '';
    try {
      await step(this.connection.value as Connection);
    } catch (error) {
      this.error.value = (error as Error).message;
    }
    this.busy.value = false;
    this.job.value = undefined;
  }
}
