import { component } from 'tickwork';
import { CameraFollowing, cameraMode } from 'tickwork/triggers';
import type { Hitbox, KindEntry } from '../catalogue/kind.ts';
import { plainKeys } from '../formats/codec.ts';
import type { Body } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';
import { GROUND } from '../player/components.ts';
import { Corridor, placeCorridor } from '../player/corridor.ts';
import { endDual, startDual } from '../player/dual.ts';
import { setMini, setMode } from '../player/form.ts';
import { isLinked, setLinkedGravity, setUpsideDown } from '../player/orientation.ts';
import type { ModeName, SpeedName } from '../settings.ts';
import { box, family } from './gadget.ts';

const portal = family('portal');
/** These change what both players share, so one player's passing uses them up. */
const sharedPortal = family('portal', { shared: true });

const checked = { type: 'bool', doc: 'An editor shows its floor and ceiling.' } as const;
const corridorFields = { ...cameraMode.fields, checked };

const CorridorPortal = component('CorridorPortal', corridorFields, {
  sparse: true,
  freezes: true,
  doc: 'How a mode or dual portal places the corridor, or how the camera follows without one.',
});

const corridorOptions = {
  component: CorridorPortal,
  keys: plainKeys(CorridorPortal.fields, {
    13: 'checked',
    111: 'free',
    112: 'edit',
    113: 'easing',
    114: 'padding',
    370: 'offGrid',
  }),
};

function hangCorridor(body: Body, { id, pose }: Shape, anchors: boolean): void {
  const { world } = body;
  const { free, offGrid, edit, easing, padding } = world.get(id, CorridorPortal);
  if (edit) Object.assign(world.resource(CameraFollowing), { easing, padding });
  const corridor = Object.assign(world.resource(Corridor), { free, offGrid });
  if (anchors) corridor.anchor = pose.y - GROUND;
  placeCorridor(body);
}

function modePortal(id: number, mode: ModeName, hitbox = box(34, 86)): KindEntry {
  const ignores = ({ settings }: Body): boolean =>
    settings.platformer && (mode === 'wave' || mode === 'swing');
  const use = (body: Body, shape: Shape): void => {
    // Two players that become alike also become opposites.
    if (isLinked(body) && body.other.is(mode) && mode !== 'wave')
      setUpsideDown(body, !body.other.state.upsideDown);
    setMode(body, mode);
    hangCorridor(body, shape, !body.course.dual);
  };
  return portal(id, `${mode}Portal`, hitbox, { ignores, use }, corridorOptions);
}

function speedPortal(id: number, name: string, hitbox: Hitbox, speed: SpeedName): KindEntry {
  return sharedPortal(id, name, hitbox, ({ course }) => void (course.nextSpeed = speed));
}

function split(body: Body, shape: Shape): void {
  if (body.course.dual) return;
  startDual(body.world);
  hangCorridor(body, shape, true);
}

function merge(body: Body, shape: Shape): void {
  if (!body.course.dual) return;
  endDual(body);
  hangCorridor(body, shape, false);
}

const GRAVITY = box(25, 75);
const MIRROR = box(44, 92);
const SIZE = box(31, 90);
const DUAL = box(41, 91);

export const portals: readonly KindEntry[] = [
  modePortal(12, 'cube'),
  modePortal(13, 'ship'),
  modePortal(47, 'ball'),
  modePortal(111, 'ufo'),
  modePortal(660, 'wave'),
  modePortal(745, 'robot'),
  modePortal(1331, 'spider'),
  modePortal(1933, 'swing', { ...box(33.5, 85), approximate: true }),
  portal(10, 'gravityDownPortal', GRAVITY, (body) => setLinkedGravity(body, false)),
  portal(11, 'gravityUpPortal', GRAVITY, (body) => setLinkedGravity(body, true)),
  portal(2926, 'gravityTogglePortal', { ...GRAVITY, approximate: true }, (body) =>
    setLinkedGravity(body, !body.state.upsideDown),
  ),
  portal(99, 'fullSizePortal', SIZE, (body) => setMini(body, false)),
  portal(101, 'miniPortal', SIZE, (body) => setMini(body, true)),
  sharedPortal(45, 'mirrorPortal', MIRROR, ({ course }) => void (course.mirrored = true)),
  sharedPortal(46, 'unmirrorPortal', MIRROR, ({ course }) => void (course.mirrored = false)),
  sharedPortal(286, 'dualPortal', DUAL, split, corridorOptions),
  sharedPortal(287, 'singlePortal', DUAL, merge, corridorOptions),
  speedPortal(200, 'halfSpeedPortal', box(35, 44), '0.5x'),
  speedPortal(201, 'normalSpeedPortal', box(33, 56), '1x'),
  speedPortal(202, 'doubleSpeedPortal', box(51, 56), '2x'),
  speedPortal(203, 'tripleSpeedPortal', box(65, 56), '3x'),
  speedPortal(1334, 'quadrupleSpeedPortal', box(69, 56), '4x'),
];
