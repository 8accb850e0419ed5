import { resource } from 'tickwork';

/** The switches of the Options trigger. Those about sight and sound are for a view to read. */
export const PlayOptions = resource(
  'PlayOptions',
  {
    lockPlayer1: { type: 'bool', doc: 'Player 1 ignores its buttons.' },
    lockPlayer2: 'bool',
    unlinkGravity: { type: 'bool', doc: 'A dual player no longer flips when the other does.' },
    boostSlide: { type: 'bool', doc: 'A sideways push wears off slowly.' },
    hideAttempts: 'bool',
    additiveStreak: { type: 'bool', default: true },
    audioOnDeath: { type: 'bool', doc: 'The music plays on after a death.' },
    silentDeath: 'bool',
    respawnTime: { type: 'f64', unit: 'seconds', doc: "0 leaves it to the player's settings." },
  },
  { doc: 'The switches of the Options trigger.' },
);
