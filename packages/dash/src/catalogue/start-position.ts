import { component } from 'tickwork';
import { activationFields } from 'tickwork/triggers';
import { plainKeys } from '../formats/codec.ts';
import { startKeys } from '../formats/header.ts';
import { startFields } from '../settings.ts';
import type { KindEntry } from './kind.ts';

export const StartPosition = component(
  'StartPosition',
  {
    ...startFields,
    disabled: 'bool',
    order: { ...activationFields.order, doc: 'The highest is used, and then the furthest.' },
    lane: { ...activationFields.lane, doc: 'The lane in which the playhead starts.' },
  },
  { sparse: true, freezes: true, doc: 'Starts the level from here, for testing.' },
);

export const startPosition: KindEntry = {
  id: 31,
  name: 'startPosition',
  category: 'trigger',
  role: 'trigger',
  doc: StartPosition.doc,
  options: StartPosition.fields,
  component: StartPosition,
  keys: [
    ...startKeys,
    ...plainKeys(StartPosition.fields, { kA19: 'order', kA21: 'disabled', kA26: 'lane' }),
  ],
};
