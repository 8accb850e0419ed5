import { component, directory } from 'tickwork';

/** A field that holds the number of a group. 0 means none. */
export const groupId = { type: 'u16', max: 9999, refers: 'group' } as const;

/** A field for the group that a trigger acts on, and does nothing without. */
export const targetGroup = { ...groupId, use: 'target' } as const;

/** A field for a group that stands for one object: its parent, or else its only member. */
export const anchorGroup = { ...groupId, use: 'anchor' } as const;

/** A field for a group whose triggers are spawned. */
export const spawnedGroup = { ...groupId, use: 'spawn' } as const;

/** A numbered collection of entities that are switched, faded and moved together. */
export const Group = component(
  'Group',
  {
    id: groupId,
    enabled: { type: 'bool', default: true },
    opacity: { type: 'f32', default: 1, min: 0, max: 1 },
    parent: { type: 'entity', doc: 'The member that stands for the whole group.' },
  },
  { sparse: true, doc: 'A numbered collection of entities.' },
);

const zero = 'f64';
const one = { type: 'f64', default: 1 } as const;

/**
 * What all the entities with exactly the same groups share. Moving a group updates its few sets,
 * however many entities are in them. A point (px, py) goes to (a px + c py + x, b px + d py + y),
 * and `shape` turns and stretches each entity about its own centre in the same way.
 */
export const GroupSet = component(
  'GroupSet',
  {
    id: 'u32',
    groups: { type: 'list', of: groupId },
    groupsOff: { type: 'u16', doc: 'How many of its groups are switched off.' },
    x: zero,
    y: zero,
    a: one,
    b: zero,
    c: zero,
    d: one,
    shapeA: one,
    shapeB: zero,
    shapeC: zero,
    shapeD: one,
    stretchX: { ...one, doc: 'Scales each entity along its own axis, before the shape.' },
    stretchY: one,
    spin: { type: 'f64', unit: 'degrees', doc: 'How far its entities have turned in all.' },
    warped: { type: 'bool', doc: 'Whether it has ever been turned or scaled.' },
    movedAt: { type: 'f64', default: -1, doc: 'The tick in which it last moved.' },
    oldX: { type: zero, doc: 'This and the rest: as it was before that tick.' },
    oldY: zero,
    oldA: one,
    oldB: zero,
    oldC: zero,
    oldD: one,
    oldShapeA: one,
    oldShapeB: zero,
    oldShapeC: zero,
    oldShapeD: one,
    oldStretchX: one,
    oldStretchY: one,
    oldSpin: zero,
  },
  { sparse: true, doc: 'The state shared by all entities with exactly the same groups.' },
);

/** Puts an entity in groups. Make it with `inGroups`. */
export const Grouped = component(
  'Grouped',
  { set: { type: 'u32', doc: 'The id of its GroupSet.' } },
  { freezes: true, doc: 'Puts an entity in groups.' },
);

export const GroupDirectory = directory(Group);
export const SetDirectory = directory(GroupSet);
