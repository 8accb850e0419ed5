import type { Actor } from '../../board/actor.ts';
import { actorFamily } from '../../board/family.ts';
import type { Behaviour, Handler } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { NOWHERE, TICK_RATE } from '../../board/state.ts';
import type { Happening, State } from '../../board/state.ts';

const SECONDS = {
  appearing: 0.25,
  jumping: 0.56,
  breaking: 0.3,
  falling: 0.6,
  drowning: 0.5,
  launch: 0.03,
} as const;
const SPELL_SECONDS = { shield: 10, invisible: 8, drunk: 5 } as const;

/** What every actor has. */
export const actorFields = {
  mouseforce: { type: 'f64', doc: 'Its adhesion: how strongly it is steered.' },
  controllers: { type: 'u8', max: 3, doc: 'Who steers it: 1 black, 2 white, 3 both.' },
  player: {
    type: 'i8',
    default: -1,
    min: -1,
    max: 1,
    doc: 'Whose inventory and lives it uses: 0 black, 1 white.',
  },
  essential: {
    type: 'i8',
    min: -1,
    max: 1,
    doc: 'Losing it ends the attempt: always for -1, and for 1 unless a spare of its kind is left.',
  },
} as const;

/** A handler that works only in some states. */
function when(states: readonly State[], handle: (marble: Actor) => void): Handler {
  return (piece) => {
    if (states.includes(piece.state)) handle(piece as Actor);
  };
}

function perish(marble: Actor, state: 'breaking' | 'falling' | 'drowning', sound: Happening): void {
  marble.announce(sound);
  marble.setVelocity(0, 0);
  marble.enter(state, SECONDS[state]);
}

function harm(
  state: 'breaking' | 'falling' | 'drowning',
  sound: Happening,
): (marble: Actor) => void {
  return (marble) => {
    if (!marble.isShielded) perish(marble, state, sound);
  };
}

function spell(name: keyof typeof SPELL_SECONDS): Handler {
  return (piece) => {
    const { bodies, row } = piece as Actor;
    if (piece.state !== 'dead') bodies[name][row] += SPELL_SECONDS[name];
  };
}

/** A trigger is let go when a marble takes off, and pressed when it lands. */
function changeFooting(marble: Piece, state: State, seconds?: number): void {
  marble.enter(state, seconds);
  marble.board.markChanged(marble.cell);
}

function appear(marble: Actor): void {
  marble.announce('appear');
  marble.enter('appearing', SECONDS.appearing);
}

/** Puts a marble back at its flag, or where it started. */
export function respawn(marble: Actor): void {
  const { bodies, row, board } = marble;
  const flag = bodies.flag[row];
  if (flag === NOWHERE) marble.warp(bodies.homeX[row], bodies.homeY[row]);
  else marble.warp(board.columnOf(flag) + 0.5, board.rowOf(flag) + 0.5);
  bodies.depth[row] = 0;
  appear(marble);
}

function jump(marble: Actor): void {
  marble.announce('jump');
  changeFooting(marble, 'jumping', SECONDS.jumping);
}

function alarm(piece: Piece): void {
  const marble = piece as Actor;
  const { bodies, row, board, state } = marble;
  if (state === 'waiting') respawn(marble);
  else if (state === 'active') jump(marble);
  else if (state === 'rising') {
    board.itemAt(marble.cell)?.send('arrival');
    marble.enter('active', SECONDS.launch);
  } else if (state === 'appearing' || state === 'jumping') {
    if (state === 'jumping') marble.announce('land');
    changeFooting(marble, 'idle');
  } else {
    bodies.shield[row] = bodies.invisible[row] = bodies.drunk[row] = 0;
    marble.enter('dead');
  }
}

/** Lets the umbrella, the cherry and the bottle wear off. */
export function wearOff({ bodies, row }: Actor): void {
  bodies.shield[row] = Math.max(0, bodies.shield[row] - 1 / TICK_RATE);
  bodies.invisible[row] = Math.max(0, bodies.invisible[row] - 1 / TICK_RATE);
  bodies.drunk[row] = Math.max(0, bodies.drunk[row] - 1 / TICK_RATE);
}

const mortal: Omit<Behaviour, 'doc'> = {
  attributes: actorFields,
  placed: (marble) => marble.enter('appearing', SECONDS.appearing),
  alarm,
  think: wearOff,
  messages: {
    shatter: when(['idle', 'jumping', 'appearing'], harm('breaking', 'shatter')),
    laserhit: when(['idle', 'active'], harm('breaking', 'shatter')),
    fall: when(['idle'], harm('falling', 'fall')),
    drown: when(['idle'], harm('drowning', 'splash')),
    suicide: when(['idle', 'jumping'], (marble) => perish(marble, 'breaking', 'shatter')),
    jump: when(['idle'], jump),
    appear: when(['idle', 'swallowed'], appear),
    rise: when(['swallowed'], (marble) => marble.enter('rising', SECONDS.appearing)),
    shield: spell('shield'),
    invisibility: spell('invisible'),
    booze: spell('drunk'),
  },
};

/** It is `waiting`, unseen, between losing a life and coming back. */
export const marble = actorFamily('marble', {
  doc: 'The black or the white marble, which a player steers.',
  ...mortal,
});

/** The balls of meditation levels. */
export const smallBall = actorFamily('smallBall', {
  doc: 'A small white ball. The level is won when each rests in a hollow of its own.',
  ...mortal,
});

/** Whether an actor can break, fall and drown. */
export function isMortal({ family }: Piece): boolean {
  return family === marble || family === smallBall;
}
