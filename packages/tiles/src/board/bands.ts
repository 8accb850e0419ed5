import type { EntityId } from 'tickwork';
import { Actor } from './actor.ts';
import type { Piece } from './piece.ts';
import { RubberBand } from './state.ts';

/** How a rubber band pulls and pushes. */
export interface Elastic {
  /** The force for each tile of stretch. The default is 10. */
  readonly strength?: number;
  /** It pulls when longer than this. The default is 2. */
  readonly length?: number;
  /** It pushes when shorter than this. The default is 0. */
  readonly minimum?: number;
}

/** Ties an actor to another, or to a stone. */
export function tie(actor: Actor, anchor: Piece, elastic: Elastic): void {
  const { strength = 10, length = 2, minimum = 0 } = elastic;
  const shortest = anchor instanceof Actor ? actor.radius + anchor.radius : 0;
  const ends = { actor: actor.entity, anchor: anchor.entity };
  actor.board.world.spawnNow(
    RubberBand({ ...ends, strength, minimum, length: Math.max(length, shortest) }),
  );
}

/** The bands that end at a piece, each with what is at its other end. */
export function bandsOf({ board, entity }: Piece): { band: EntityId; other: Piece }[] {
  const { world } = board;
  return world.query(RubberBand).entities.flatMap((band) => {
    if (!world.isAlive(band)) return [];
    const { actor, anchor } = world.get(band, RubberBand);
    const other = actor === entity ? board.find(anchor) : anchor === entity && board.find(actor);
    return other ? [{ band, other }] : [];
  });
}

/** Cuts a piece's bands, or those whose other end passes a test. Says whether there were any. */
export function untie(piece: Piece, test: (other: Piece) => boolean = () => true): boolean {
  const cut = bandsOf(piece).filter(({ other }) => test(other));
  for (const { band } of cut) piece.board.world.destroy(band);
  return cut.length > 0;
}
