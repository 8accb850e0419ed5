import { opposite } from '../../board/directions.ts';
import { itemFamily } from '../../board/family.ts';
import { push } from '../../board/pushing.ts';
import { asDirection, directionField } from '../attributes.ts';

const SECONDS = 1.6;

/** It pulls in its `direction`, and is `active` until then. */
export const puller = itemFamily('puller', {
  doc: 'Soon after it is dropped, it pulls the stone behind it onto itself and explodes.',
  attributes: { direction: directionField },
  stored: { direction: asDirection },
  fixed: (item) => item.state === 'active',
  dropped: (item) => item.enter('active', SECONDS),
  alarm(item) {
    push(item.stoneTo(opposite(item.direction)), item.direction, item);
    if (item.isPlaced) item.become('it-explosion1');
  },
});
