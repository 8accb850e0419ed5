import { component } from 'tickwork';

const never = { type: 'f64', default: -9 } as const;

/** When a gadget works. These are options of every gadget. */
export const useFields = {
  multi: { type: 'bool', doc: 'It works each time that it is entered, or pressed.' },
  once: { type: 'bool', doc: 'In a platformer, where the default is `multi`, it works once.' },
  reverse: { type: 'bool', doc: 'A pad or orb also turns the player round.' },
} as const;

/** A pad, orb, portal or coin. Times are ticks, and negative for never. */
export const Usable = component(
  'Usable',
  {
    multi: useFields.multi,
    reverse: useFields.reverse,
    lane: { type: 'u16', doc: 'If it and the playhead are both in lanes, they must be the same.' },
    usedAt: { type: 'f64', default: -1, doc: 'The tick in which it was last used, or -1.' },
    usedBy1: never,
    usedBy2: never,
    touchedBy1: never,
    touchedBy2: never,
    enteredAt: never,
  },
  { sparse: true, doc: 'A pad, orb, portal or coin, and when it was touched and used.' },
);
