import { TickworkError } from 'tickwork';
import type * as Shapes from './shapes.ts';

/** Milliseconds between two looks at a job. Most are soon done, so the wait starts short. */
const FIRST_WAIT = 25;
const LONGEST_WAIT = 500;

/** A server refused a request, or could not be reached. Its message is fit to show. */
export class SharingError extends TickworkError {
  override readonly name = 'SharingError';
  /** The HTTP status, or 0 if there was no answer. */
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

function queryOf(values: object): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== '');
  return given.length === 0 ? '' : `?${new URLSearchParams(given)}`;
}

/** Talks to one sharing server, as the account whose token it holds or as a visitor. */
export class SharingClient {
  readonly address: URL;
  token: string | undefined;

  constructor(address: string | URL, token?: string) {
    this.address = new URL(String(address).replace(/\/*$/, '/'));
    this.token = token;
  }

  /** Fails unless a sharing server is there. */
  async about(): Promise<{ readonly engine: string }> {
    const about = await this.#json<{ service?: string; engine: string }>('GET', 'about');
    if (about.service === 'tickwork') return about;
    throw new SharingError(0, `${this.address.href} is not a Tickwork server.`);
  }

  /** Makes an account, and takes its first token. */
  signUp(name: string, password: string): Promise<Shapes.SignedIn> {
    return this.#enter('accounts', name, password);
  }

  signIn(name: string, password: string): Promise<Shapes.SignedIn> {
    return this.#enter('tokens', name, password);
  }

  /** Revokes this client's token. */
  async signOut(): Promise<void> {
    await this.#send('DELETE', 'tokens/current');
    this.token = undefined;
  }

  me(): Promise<Shapes.Account> {
    return this.#json('GET', 'me');
  }

  /** Revokes every other token too. */
  async changePassword(old: string, password: string): Promise<void> {
    await this.#send('PUT', 'me/password', { old, password });
  }

  tokens(): Promise<readonly Shapes.TokenInfo[]> {
    return this.#json('GET', 'tokens');
  }

  async revoke(token: number): Promise<void> {
    await this.#send('DELETE', `tokens/${token}`);
  }

  profile(name: string): Promise<Shapes.Profile> {
    return this.#json('GET', `users/${encodeURIComponent(name)}`);
  }

  /** The hundred accounts with the most creator points. */
  creators(): Promise<readonly Pick<Shapes.Profile, 'name' | 'creatorPoints'>[]> {
    return this.#json('GET', 'creators');
  }

  friends(): Promise<readonly Shapes.Friend[]> {
    return this.#json('GET', 'friends');
  }

  /** Asks to be someone's friend, or accepts if they have asked. */
  async befriend(name: string): Promise<void> {
    await this.#send('PUT', `friends/${encodeURIComponent(name)}`);
  }

  /** Ends a friendship, withdraws a request or declines one. */
  async unfriend(name: string): Promise<void> {
    await this.#send('DELETE', `friends/${encodeURIComponent(name)}`);
  }

  search(search: Shapes.Search = {}): Promise<Shapes.Page<Shapes.SharedLevel>> {
    return this.#json('GET', `levels${queryOf(search)}`);
  }

  level(id: number): Promise<Shapes.LevelDetails> {
    return this.#json('GET', `levels/${id}`);
  }

  versions(id: number): Promise<readonly Shapes.Version[]> {
    return this.#json('GET', `levels/${id}/versions`);
  }

  /** A level's native file, to play. */
  file(id: number, version?: number): Promise<Uint8Array> {
    return this.#bytes('GET', `levels/${id}/file${queryOf({ version })}`);
  }

  /** A level's native file, to edit, if its author allows that. */
  copy(id: number, password?: string): Promise<Uint8Array> {
    return this.#bytes('POST', `levels/${id}/copy`, { password });
  }

  /** Offers a new level, or with an id a new version. `settled` waits for the verdict. */
  publish(upload: Shapes.Upload, id?: number): Promise<Shapes.Job> {
    return this.#json('POST', id === undefined ? 'levels' : `levels/${id}/versions`, upload);
  }

  relist(id: number, listing: Shapes.Listing): Promise<Shapes.LevelDetails> {
    return this.#json('PATCH', `levels/${id}`, listing);
  }

  async remove(id: number): Promise<void> {
    await this.#send('DELETE', `levels/${id}`);
  }

  /** Offers a run for the leaderboards. `settled` waits for the verdict. */
  submitRun(id: number, version: number, proof: Shapes.Proof): Promise<Shapes.Job> {
    return this.#json('POST', `levels/${id}/runs`, { version, ...proof });
  }

  job(id: number): Promise<Shapes.Job> {
    return this.#json('GET', `jobs/${id}`);
  }

  /** Follows a job until it is accepted, and throws the reason if it is refused. */
  async settled(job: Shapes.Job, onProgress?: (job: Shapes.Job) => void): Promise<Shapes.Job> {
    let wait = FIRST_WAIT;
    for (let latest = job; ; latest = await this.job(job.id)) {
      onProgress?.(latest);
      if (latest.state === 'accepted') return latest;
      if (latest.state === 'refused') throw new SharingError(422, latest.message ?? 'Refused.');
      await new Promise((done) => setTimeout(done, wait));
      wait = Math.min(wait * 1.5, LONGEST_WAIT);
    }
  }

  leaderboard(
    id: number,
    by: 'time' | 'points' = 'time',
    version?: number,
  ): Promise<readonly Shapes.Run[]> {
    return this.#json('GET', `levels/${id}/leaderboard${queryOf({ by, version })}`);
  }

  /** The replay file of a leaderboard's run. */
  replay(run: number): Promise<Uint8Array> {
    return this.#bytes('GET', `runs/${run}/replay`);
  }

  /** From 1 to 10 stars, or from 1 to 5 for how hard a demon is. */
  vote(id: number, value: number): Promise<Shapes.LevelDetails> {
    return this.#json('PUT', `levels/${id}/vote`, { value });
  }

  comments(id: number, after?: string): Promise<Shapes.Page<Shapes.Comment>> {
    return this.#json('GET', `levels/${id}/comments${queryOf({ after })}`);
  }

  comment(id: number, text: string): Promise<Shapes.Comment> {
    return this.#json('POST', `levels/${id}/comments`, { text });
  }

  async removeComment(comment: number): Promise<void> {
    await this.#send('DELETE', `comments/${comment}`);
  }

  /** For moderators. */
  async suggest(id: number, rating: Shapes.Rating): Promise<void> {
    await this.#send('PUT', `levels/${id}/suggestion`, rating);
  }

  /** For moderators. */
  suggestions(): Promise<readonly Shapes.Suggestion[]> {
    return this.#json('GET', 'suggestions');
  }

  /** For admins. Null takes a rating away. */
  rate(id: number, rating: Shapes.Rating | null): Promise<Shapes.LevelDetails> {
    return this.#json(rating ? 'PUT' : 'DELETE', `levels/${id}/rating`, rating ?? undefined);
  }

  async #enter(path: string, name: string, password: string): Promise<Shapes.SignedIn> {
    const signedIn = await this.#json<Shapes.SignedIn>('POST', path, { name, password });
    this.token = signedIn.token;
    return signedIn;
  }

  async #bytes(method: string, path: string, body?: object): Promise<Uint8Array> {
    const response = await this.#send(method, path, body);
    return new Uint8Array(await response.arrayBuffer().catch(() => this.#garbled()));
  }

  async #json<T>(method: string, path: string, body?: object): Promise<T> {
    return (await this.#send(method, path, body)).json().catch(() => this.#garbled());
  }

  #garbled(): never {
    throw new SharingError(
      0,
      `The answer from ${this.address.href} is cut short, or is not Tickwork's.`,
    );
  }

  async #send(method: string, path: string, body?: object): Promise<Response> {
    const headers = new Headers(body && { 'Content-Type': 'application/json' });
    if (this.token) headers.set('Authorization', `Bearer ${this.token}`);
    const request = { method, headers, ...(body && { body: JSON.stringify(body) }) };
    const response = await fetch(new URL(`api/${path}`, this.address), request).catch(() => {
      throw new SharingError(0, `The server at ${this.address.href} cannot be reached.`);
    });
    if (response.ok) return response;
    const { error } = await response.json().catch(() => ({}));
    throw new SharingError(
      response.status,
      String(error ?? `The server answered ${response.status}.`),
    );
  }
}
