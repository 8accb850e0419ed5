import type { EntityId } from 'tickwork';
import { Hidden } from 'tickwork/scene';
import type { KindEntry } from '../catalogue/kind.ts';
import type { Body } from '../player/body.ts';
import { family } from './gadget.ts';

const coin = family('coin');

function collect({ world, course }: Body, object: EntityId): void {
  course.coins++;
  world.add(object, Hidden);
}

export const coins: readonly KindEntry[] = [
  coin(1329, 'coin', [40, 40], collect),
  coin(142, 'secretCoin', [40, 40], collect),
];
