import type { Listing } from 'tickwork/sharing';
import { hashPassword } from '../accounts/passwords.ts';
import type { Queries } from '../database/database.ts';
import { sql } from '../database/sql.ts';

/** A listing that is safe to store. */
export interface SealedListing extends Omit<Listing, 'copying'> {
  readonly copyable?: boolean;
  readonly copyPassword?: string;
}

export async function seal({ copying, ...rest }: Listing): Promise<SealedListing> {
  if (copying === undefined) return rest;
  if (typeof copying === 'string') return { ...rest, copyable: copying === 'yes' };
  return { ...rest, copyable: true, copyPassword: await hashPassword(copying.password) };
}

/** The words of a text, as both the index and a search see them, whatever the database's locale. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replaceAll(/\p{M}/gu, '').toLowerCase();
  return [...new Set(plain.match(/[\p{L}\p{N}]{1,40}/gu))];
}

/** Changes what the listing gives, and leaves the rest. Call it in a transaction. */
export async function applyListing(
  { all, first }: Queries,
  id: number,
  listing: SealedListing,
): Promise<void> {
  const { description, audience, requestedStars, copyable, copyPassword } = listing;
  const row = await first<{ text: string }>(sql`
    UPDATE levels SET
      description = coalesce(${description}, description),
      audience = coalesce(${audience}, audience),
      requested_stars = coalesce(${requestedStars}, requested_stars),
      copyable = coalesce(${copyable}, copyable),
      copy_password = ${copyable === undefined ? sql`copy_password` : copyPassword}
    FROM accounts WHERE levels.id = ${id} AND accounts.id = author
    RETURNING concat_ws(' ', levels.name, accounts.name, description) AS text`);
  await all(
    sql`UPDATE levels SET words = array_to_tsvector(${wordsOf(row?.text ?? '')}::text[]) WHERE id = ${id}`,
  );
}
