import { collectable, CollisionBlock } from 'tickwork/triggers';
import { plainKeys } from '../formats/codec.ts';
import { collectableKeys } from '../formats/triggers/items.ts';
import { idsIn } from './kind.ts';
import type { KindEntry } from './kind.ts';

function collectables(ids: string, width: number, height: number): KindEntry[] {
  return idsIn(ids).map((id) => ({
    id,
    category: 'collectable',
    role: 'decoration',
    doc: collectable.doc,
    hitbox: { width, height },
    options: collectable.fields,
    trigger: collectable,
    keys: collectableKeys,
  }));
}

/** The objects that triggers count and watch. */
export const logicKinds: readonly KindEntry[] = [
  ...collectables('1275 1587 1589 1598 1614 3601', 25, 20),
  ...collectables('4401-4539', 30, 30),
  {
    id: 1816,
    name: 'collisionBlock',
    category: 'trigger',
    role: 'trigger',
    doc: CollisionBlock.doc,
    options: CollisionBlock.fields,
    component: CollisionBlock,
    keys: plainKeys(CollisionBlock.fields, { 80: 'id', 94: 'dynamic' }),
  },
];
