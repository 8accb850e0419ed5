function factor(doc: string): { value: number; min: number; max: number; doc: string } {
  return { value: 1, min: 0, max: 3, doc };
}

/** The physics that can be tuned while the game runs. Time is in frames, 60 to the second. */
export const physicsTunables = {
  gravity: factor("A factor on every mode's gravity."),
  jump: factor('A factor on jumps and orbs.'),
  speed: factor('A factor on running speed.'),
  thrust: factor("A factor on the ship's thrust."),
  fastestFall: { value: 15, min: 1, max: 50, doc: 'For the modes that do not fly.' },
  fastestFlight: { value: 8, min: 1, max: 30, doc: 'For the ship, UFO and swing.' },
  padVelocity: { value: 16, min: 0, max: 50, doc: 'What a yellow pad gives.' },
  ufoHop: { value: 7, min: 0, max: 20, doc: 'The velocity that a press gives the UFO.' },
  robotLift: { value: 15, min: 0, max: 60, doc: "The frames of a robot's longest jump." },
  slopeLaunch: { value: 1.4, min: 0, max: 3, doc: 'A factor on the climb, on leaving a slope.' },
  ledge: { value: 10, min: 0, max: 15, doc: 'How far below its top a block catches the player.' },
  flyingLedge: { value: 6, min: 0, max: 15, doc: 'The same, in flight.' },
  walkingLedge: { value: 5, min: 0, max: 15, doc: 'The same, in a platformer.' },
  core: { value: 0.3, min: 0, max: 1, doc: 'The share of the player that a wall must not touch.' },
  traction: { value: 0.75, min: 0.01, max: 5, doc: 'Walking velocity gained per frame.' },
  braking: { value: 0.75, min: 0.01, max: 5, doc: 'Walking velocity lost per frame.' },
  invincible: { value: false, doc: 'Nothing kills the player.' },
};

type Specs = typeof physicsTunables;

export type Tuning = { readonly [Name in keyof Specs]: Specs[Name]['value'] };
