import { spawnedGroup } from 'tickwork/scene';

/** A field that lists groups, each with a whole number that is its share of something. */
export const sharesField = {
  type: 'list',
  of: { type: 'record', fields: { group: spawnedGroup, share: { type: 'u32', default: 1 } } },
} as const;

type Shares = readonly { readonly group: number; readonly share: number }[];

export function totalOf(shares: Shares): number {
  return shares.reduce((total, { share }) => total + share, 0);
}

/** With the shares laid end to end from 0, the group that a place falls in. 0 past the end. */
export function groupAt(shares: Shares, place: number): number {
  let end = 0;
  for (const { group, share } of shares) {
    end += share;
    if (place < end) return group;
  }
  return 0;
}
