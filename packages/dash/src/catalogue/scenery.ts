import { Label, UiGroup, VisibilityLink } from 'tickwork/scene';
import { Counter } from 'tickwork/triggers';
import { choices, isOn, keyCodec, plainKeys, toNumber } from '../formats/codec.ts';
import type { Codec } from '../formats/codec.ts';
import type { KindEntry } from './kind.ts';

const { text, spacing, align } = Label.fields;
const textFields = { text, spacing } as const;
const counterFields = { ...Counter.fields, align, spacing } as const;

/** The game numbers them -1, -2 and -3. */
const SPECIAL_VARIABLES = ['mainTime', 'points', 'attempts'];

const variableKeys: Codec = {
  keys: [80, 390, 466],
  read(pairs, values) {
    const id = Math.trunc(toNumber(pairs.get('80')));
    const special = SPECIAL_VARIABLES[-1 - (toNumber(pairs.get('390')) || id)];
    const kind = isOn(pairs.get('466')) ? 'timer' : special;
    if (kind) values.kind = kind;
    if (id > 0) values.id = Math.min(id, Counter.fields.id.max);
  },
  write({ kind, id }, pairs) {
    const special = SPECIAL_VARIABLES.indexOf(kind as string);
    if (id) pairs.set('80', String(id));
    if (special >= 0) pairs.set('390', String(-1 - special));
    if (kind === 'timer') pairs.set('466', '1');
  },
};

const decoration = { category: 'decoration', role: 'decoration' } as const;
const trigger = { category: 'trigger', role: 'trigger' } as const;

/** Objects whose options are those of a `Label`, and perhaps of a `Counter`. */
export const labelKinds: readonly KindEntry[] = [
  {
    ...decoration,
    id: 914,
    name: 'text',
    options: textFields,
    keys: plainKeys(textFields, { 31: 'text', 488: 'spacing' }),
  },
  {
    ...decoration,
    id: 1615,
    name: 'counter',
    doc: Counter.doc,
    options: counterFields,
    keys: [
      variableKeys,
      ...plainKeys(counterFields, { 389: 'wholeSeconds', 391: 'align', 488: 'spacing' }),
    ],
  },
];

/** The triggers that act from the moment a level is loaded, wherever they are. */
export const standingKinds: readonly KindEntry[] = [
  {
    ...trigger,
    id: 3613,
    name: 'ui',
    doc: UiGroup.doc,
    options: UiGroup.fields,
    component: UiGroup,
    keys: [
      ...plainKeys(UiGroup.fields, {
        51: 'group',
        71: 'center',
        387: 'relativeX',
        388: 'relativeY',
      }),
      keyCodec(385, 'alignX', choices({ 1: 'auto', 2: 'center', 3: 'left', 4: 'right' })),
      keyCodec(386, 'alignY', choices({ 5: 'auto', 6: 'center', 7: 'bottom', 8: 'top' })),
    ],
  },
  {
    ...trigger,
    id: 3662,
    name: 'visibilityLink',
    doc: VisibilityLink.doc,
    options: VisibilityLink.fields,
    component: VisibilityLink,
    keys: plainKeys(VisibilityLink.fields, { 51: 'group' }),
  },
];
