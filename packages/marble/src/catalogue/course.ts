import { recipes } from '../objects/make.ts';
import { modNames } from '../state/balls.ts';
import { Outlook, Track } from '../state/game.ts';
import { Goal, Lookout } from '../state/objects.ts';
import { translate } from '../state/translations.ts';
import type { MarbleType } from './kind.ts';
import { above, angles, power, radius, raised, seconds, thing, tint } from './thing.ts';

/** What a course is made of, and what the player collects on it. */
export const course: readonly MarbleType[] = [
  thing(
    'course',
    'start',
    'Where the player starts, and how the camera looks at first.',
    angles,
    (world, { x, y }, { turn, tilt }) => {
      Object.assign(world.resource(Track), { startX: x, startY: y });
      Object.assign(world.resource(Outlook), { turn, tilt, wantedTurn: turn, wantedTilt: tilt });
      return undefined;
    },
  ),
  thing(
    'course',
    'goal',
    'Wins the level.',
    { ...Goal.fields, ...power },
    (world, at, { turned, next }) => recipes.goal(world, at, { turned, next }),
  ),
  thing(
    'course',
    'diamond',
    'Once it is taken, the player comes back here after dying.',
    power,
    (world, at) => recipes.diamond(world, at),
  ),
  thing(
    'course',
    'flag',
    'Gives points.',
    { points: { type: 'i32', default: 100 }, ...tint('#8080ff'), ...power },
    (world, at, { points }) => recipes.flag(world, at, points, { radius: 0.1 }),
  ),
  thing(
    'course',
    'pill',
    'Gives the player a mod.',
    {
      mod: { type: 'enum', options: modNames },
      duration: { ...seconds, default: 30, min: -1, doc: 'Negative is for ever.' },
      regrows: { ...seconds, doc: 'How long it stays away once taken. With 0 it never returns.' },
    },
    recipes.pill,
  ),
  thing(
    'course',
    'sign',
    'Text in the air.',
    {
      text: { type: 'text', default: 'Hello' },
      above: { ...above, default: 2 },
      scale: { type: 'f64', default: 1, min: 0.1, max: 10 },
      spin: { type: 'f64', min: -720, max: 720, unit: 'degrees a second' },
      ...tint('#ffffff'),
      ...power,
    },
    (world, at, { text, above, scale, spin }) =>
      recipes.sign(world, raised(world, at, above), { text: translate(world, text), scale, spin }),
  ),
  thing(
    'course',
    'lookout',
    'Swings the camera, and the steering with it, when the player comes near.',
    { radius: { ...radius, default: 1.5 }, ...angles, ...power },
    (world, at, { radius, turn, tilt }) => {
      const zone = recipes.zone(world, at, { radius });
      world.addNow(zone, Lookout({ turn, tilt }));
      return zone;
    },
  ),
];
