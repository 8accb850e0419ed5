// Unseen blocks that act for as long as the player is inside them.
import { component, math, service } from 'tickwork';
import type { Cursor } from 'tickwork';
import { Transform } from 'tickwork/scene';
import type { KindEntry } from '../catalogue/kind.ts';
import { plainKeys } from '../formats/codec.ts';
import type { Body, Letter } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';
import { cutDashShort } from '../player/dashing.ts';
import { box, family } from './gadget.ts';

const zone = family('zone', { continuous: true });
const BLOCK = box(30, 30);

const Force = component(
  'Force',
  {
    force: { type: 'f32', doc: 'Velocity gained per frame, the way that it points.' },
    radial: { type: 'bool', doc: 'It pushes away from its centre, or flipped, towards it.' },
    ranged: { type: 'bool', doc: 'It grows from its far side, or its rim, to the opposite.' },
    least: 'f32',
    most: 'f32',
    id: { type: 'i32', doc: 'Of the forces that share an id above 0, only one pushes at a time.' },
  },
  { sparse: true, freezes: true, doc: 'What a force block or circle does.' },
);

const Forces = service('Forces', (world): Cursor<typeof Force.fields> => world.cursor(Force));

const forceOptions = {
  component: Force,
  keys: plainKeys(Force.fields, {
    149: 'force',
    526: 'least',
    527: 'most',
    528: 'radial',
    529: 'ranged',
    530: 'id',
  }),
};

function push({ world, state, contacts, influences }: Body, shape: Shape): void {
  const { force, radial, ranged, least, most, id } = world.service(Forces).at(shape.id);
  if (id > 0 && contacts.forces.includes(id)) return;
  contacts.forces.push(id);

  const dx = state.x - shape.centerX;
  const dy = state.y - shape.centerY;
  const outward = world.columns(Transform).scaleY[shape.id] < 0 ? -1 : 1;
  const wayX = radial ? dx * outward : shape.pose.c;
  const wayY = radial ? dy * outward : shape.pose.d;
  const length = math.hypot(wayX, wayY);
  if (length === 0) return;

  const reach = Math.max(shape.right - shape.left, shape.top - shape.bottom) / 2;
  const depth = radial ? 1 - length / reach : (1 - (dx * wayX + dy * wayY) / length / reach) / 2;
  const strength = ranged ? math.lerp(least, most, math.clamp(depth, 0, 1)) : force;
  influences.forceX += (wayX / length) * strength;
  influences.forceY += (wayY / length) * strength;
}

function letter(id: number, name: Letter, doc: string): KindEntry {
  const use = ({ influences, world }: Body): void => void (influences[name] = world.tick);
  return { ...zone(id, `${name}Block`, BLOCK, use), doc };
}

export const zones: readonly KindEntry[] = [
  letter(1755, 'waveSlide', 'D: the wave slides on blocks.'),
  letter(1813, 'noBufferedJump', 'J: a press held through an orb does not jump on landing.'),
  letter(1859, 'safeHead', 'H: hitting a ceiling does not kill.'),
  letter(2866, 'headFlip', 'F: hitting a ceiling turns gravity over.'),
  { ...zone(1829, 'stopDashBlock', BLOCK, cutDashShort), doc: 'S: ends a dash.' },
  zone(2069, 'forceBlock', BLOCK, push, forceOptions),
  zone(3645, 'forceCircle', { ...BLOCK, round: true }, push, forceOptions),
];
