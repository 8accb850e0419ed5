import { TRANSFORMATIONS, VERTICES } from '../components.ts';
import type { TransformationKind } from '../parameters/transformation.ts';
import { Channel } from '../parameters/channel.ts';
import { DualAngle, DualLimit } from '../parameters/duals.ts';
import { NumberParameter } from '../parameters/parameter.ts';
import { TransformationParameter } from '../parameters/transformation.ts';
import { QuadVertex, Vertex } from '../parameters/vertex.ts';
import { mockShape, wallShape } from '../inheritance.ts';
import type { Aspect } from '../inheritance.ts';
import type { Owner, Part } from '../part.ts';

const CASCADE = ['set', 'get', 'rawget', 'define', 'freeze'];
const COLOR = ['setcolor', 'sethsv', 'setalpha', 'follow'];

/** The methods that scripts may call, by class. Lua also has `soft_freeze` for `softFreeze`. */
export const classes = {
  number: [...CASCADE, 'softFreeze', 'follow'],
  transformation: [...CASCADE, 'softFreeze'],
  channel: [...CASCADE, 'softFreeze', ...COLOR],
  angle: [...CASCADE, 'softFreeze', 'result'],
  limit: [...CASCADE, 'softFreeze', 'swap', 'order', 'dir'],
  vertex: ['result'],
  quad: [
    ...['ch', ...TRANSFORMATIONS].flatMap((prefix) => CASCADE.map((name) => prefix + name)),
    ...COLOR.map((name) => `ch${name}`),
    'softFreeze',
  ],
};

/** What a parameter's values are, which decides how functions for it cross. */
export type Role = 'number' | 'ch' | TransformationKind;

/** A parameter that any node may have. Lua knows one by its node and its place in `parts`. */
export interface PartType {
  readonly class: keyof typeof classes;
  readonly role: Role;
  /** The places of the parameters inside it, by name. */
  readonly inside: Readonly<Record<string, number>>;
  of(owner: Owner): Part;
}

export const parts: PartType[] = [];

function part(
  className: PartType['class'],
  of: PartType['of'],
  inside: PartType['inside'] = {},
  role: Role = 'number',
): number {
  return parts.push({ class: className, of, inside, role }) - 1;
}

function numbersOf(aspect: Aspect): Record<string, number> {
  const places = aspect.values.map(({ field }, index) => {
    return [field, part('number', (owner) => new NumberParameter(owner, aspect, index))];
  });
  return Object.fromEntries(places);
}

function vertexPart(index: number): number {
  const ch = part('channel', (owner) => new Channel(owner, index), {}, 'ch');
  const [pol, cart, col] = TRANSFORMATIONS.map((kind) =>
    part('transformation', (owner) => new TransformationParameter(owner, index, kind), {}, kind),
  );
  return part('vertex', (owner) => new Vertex(owner, index), { ch, pol, cart, col });
}

const shape = numbersOf(wallShape);
const vertex = part(
  'quad',
  (owner) => new QuadVertex(owner),
  Object.fromEntries(VERTICES.map((index) => [index, vertexPart(index)])),
);

/** The places of the parameters of a wall or a layer. */
export const wallParts = {
  thickness: shape.thickness,
  speed: shape.speed,
  position: shape.position,
  angle: part('angle', (owner) => new DualAngle(owner), {
    origin: shape.originAngle,
    extent: shape.extentAngle,
    offset: shape.offset,
  }),
  limit: part('limit', (owner) => new DualLimit(owner), {
    origin: shape.firstLimit,
    extent: shape.secondLimit,
  }),
  vertex,
};

/** The places of the parameters of a mock player or a layer of them. */
export const mockParts = { ...numbersOf(mockShape), vertex };
