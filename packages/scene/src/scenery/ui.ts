import { component, service } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { Camera } from '../camera.ts';
import { anchorGroup, groupId } from '../groups/components.ts';
import { Groups } from '../groups/groups.ts';
import type { Box } from '../space/box.ts';
import type { Pose } from '../space/pose.ts';
import { Transform } from '../transform.ts';
import { GroupMarks } from './group-marks.ts';

/** A sprite of the interface is drawn this much above its own layer, and so above all others. */
export const UI_LAYER = 300;

/** Fixes a group to the screen, in front of everything else. Any entity can hold it. */
export const UiGroup = component(
  'UiGroup',
  {
    group: groupId,
    center: {
      ...anchorGroup,
      doc: "The object that stands for the centre of the screen. Without one, it is the level's origin.",
    },
    alignX: {
      type: 'enum',
      options: ['auto', 'center', 'left', 'right'],
      doc: 'What its objects keep their distance from on a wider screen. `auto` is the nearer edge.',
    },
    alignY: { type: 'enum', options: ['auto', 'center', 'bottom', 'top'] },
    relativeX: { type: 'bool', doc: 'Their places spread out with the width instead.' },
    relativeY: 'bool',
  },
  { sparse: true, freezes: true, cosmetic: true, doc: 'Fixes a group to the screen.' },
);

type Panel = Values<typeof UiGroup.fields> & {
  /** Where its centre was placed. */
  readonly x: number;
  readonly y: number;
  /** The member whose alignment all the others take, or 0. */
  readonly parent: EntityId;
};

function panelOf(world: World, holder: EntityId): Panel {
  const values = world.get(holder, UiGroup);
  const groups = world.service(Groups);
  const center = groups.anchorOf(values.center);
  const placed = center !== 0 && world.has(center, Transform);
  const { x, y } = placed ? world.get(center, Transform) : { x: 0, y: 0 };
  return { ...values, x, y, parent: groups.parentOf(values.group) };
}

const EDGES = { center: 0, left: -1, right: 1, bottom: -1, top: 1 };

/** How much of the room that a larger screen has to spare an object takes, from -1 to 1. */
function leaning(align: Panel['alignX' | 'alignY'], relative: boolean, share: number): number {
  if (relative) return share;
  return align === 'auto' ? Math.sign(share) : EDGES[align];
}

/** Says which entities belong to the interface, and where on the screen they are. */
export class UiLayout extends GroupMarks<Panel> {
  readonly #world: World;

  constructor(world: World) {
    super(world, UiGroup, (holder) => panelOf(world, holder));
    this.#world = world;
  }

  /** Takes a member's pose from the level to a screen that shows this box round its origin. */
  place(id: EntityId, pose: Pose, screen: Readonly<Box>): Pose {
    const panel = this.of(id);
    if (!panel) return pose;
    const { x, y } = this.#world.columns(Transform);
    const { width, height } = this.#world.resource(Camera);
    const guide = panel.parent || id;
    const leanX = leaning(panel.alignX, panel.relativeX, ((x[guide] - panel.x) / width) * 2);
    const leanY = leaning(panel.alignY, panel.relativeY, ((y[guide] - panel.y) / height) * 2);
    pose.x += leanX * (screen.right - width / 2) - panel.x;
    pose.y += leanY * (screen.top - height / 2) - panel.y;
    return pose;
  }
}

/** The layout of the world's interface. */
export const Ui = service('Ui', (world) => new UiLayout(world));
