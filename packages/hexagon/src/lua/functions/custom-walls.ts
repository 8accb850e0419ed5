import type { Columns } from 'tickwork';
import { several } from 'tickwork/script/lua';
import type { HostFunction, LuaValue } from 'tickwork/script/lua';
import { rgba } from '../../rules/color.ts';
import type { Rgba } from '../../rules/color.ts';
import {
  clearCustomWalls,
  createCustomWall,
  CustomWall,
  destroyCustomWall,
  isCustomWall,
} from '../../rules/custom-walls.ts';
import { xsOf, ysOf } from '../../rules/quads.ts';
import { flagOf, numberOf, wholeOf } from '../context.ts';
import type { HostTable } from '../context.ts';

type Walls = Columns<typeof CustomWall.fields>;

/** It gets all the arguments, of which the first is the handle. */
type WallFunction = (wall: Walls, id: number, args: readonly LuaValue[]) => unknown;

const CORNERS = [0, 1, 2, 3];
const COLORS = ['color0', 'color1', 'color2', 'color3'] as const;

/** A channel that is out of range wraps round. */
function colorAt(args: readonly LuaValue[], at: number): Rgba {
  const channel = (offset: number): number => wholeOf(args[at + offset]) & 255;
  return rgba(channel(0), channel(1), channel(2), channel(3));
}

function place(wall: Walls, id: number, corner: number, x: LuaValue, y: LuaValue): void {
  xsOf(wall, corner)[id] = numberOf(x);
  ysOf(wall, corner)[id] = numberOf(y);
}

function move(wall: Walls, id: number, corner: number, x: LuaValue, y: LuaValue): void {
  xsOf(wall, corner)[id] += numberOf(x);
  ysOf(wall, corner)[id] += numberOf(y);
}

function positionOf(wall: Walls, id: number, corner: number): number[] {
  return [xsOf(wall, corner)[id], ysOf(wall, corner)[id]];
}

/** Those whose second argument is a corner. */
const OF_CORNER: Readonly<Record<string, WallFunction>> = {
  cw_setVertexPos: (wall, id, [, corner, x, y]) => place(wall, id, wholeOf(corner), x, y),
  cw_moveVertexPos: (wall, id, [, corner, x, y]) => move(wall, id, wholeOf(corner), x, y),
  cw_getVertexPos: (wall, id, [, corner]) => several(...positionOf(wall, id, wholeOf(corner))),
  cw_setVertexColor: (wall, id, args) => {
    wall[COLORS[wholeOf(args[1])]][id] = colorAt(args, 2);
  },
  cw_setKillingSide: (wall, id, [, corner]) => void (wall.killingSide[id] = wholeOf(corner)),
};

const OF_WALL: Readonly<Record<string, WallFunction>> = {
  cw_setVertexPos4(wall, id, args) {
    for (const each of CORNERS) place(wall, id, each, args[1 + 2 * each], args[2 + 2 * each]);
  },
  cw_moveVertexPos4Same(wall, id, [, x, y]) {
    for (const each of CORNERS) move(wall, id, each, x, y);
  },
  cw_getVertexPos4: (wall, id) => several(...CORNERS.flatMap((each) => positionOf(wall, id, each))),
  cw_setVertexColor4(wall, id, args) {
    for (const each of CORNERS) wall[COLORS[each]][id] = colorAt(args, 1 + 4 * each);
  },
  cw_setVertexColor4Same(wall, id, args) {
    wall.color0[id] = wall.color1[id] = wall.color2[id] = wall.color3[id] = colorAt(args, 1);
  },
  cw_setCollision: (wall, id, [, on]) => void (wall.collides[id] = Number(flagOf(on))),
  cw_setDeadly: (wall, id, [, on]) => void (wall.deadly[id] = Number(flagOf(on))),
  cw_getCollision: (wall, id) => wall.collides[id] === 1,
  cw_getDeadly: (wall, id) => wall.deadly[id] === 1,
  cw_getKillingSide: (wall, id) => wall.killingSide[id],
};

/** What reading a wall that is not there gives. Changing one does nothing. */
const OF_NOTHING: Readonly<Record<string, unknown>> = {
  cw_getVertexPos: several(0, 0),
  cw_getVertexPos4: several(0, 0, 0, 0, 0, 0, 0, 0),
  cw_getCollision: false,
  cw_getDeadly: false,
  cw_getKillingSide: 255,
};

/** The functions for custom walls. */
export const customWalls: HostTable = ({ world }) => {
  const wall = world.columns(CustomWall);
  const checked = (table: typeof OF_WALL, takesCorner: boolean): [string, HostFunction][] =>
    Object.entries(table).map(([name, act]) => [
      name,
      (...args) => {
        const id = wholeOf(args[0]);
        const isValid = isCustomWall(world, id) && !(takesCorner && wholeOf(args[1]) >>> 2);
        return isValid ? act(wall, id, args) : OF_NOTHING[name];
      },
    ]);
  return {
    ...Object.fromEntries([...checked(OF_CORNER, true), ...checked(OF_WALL, false)]),
    cw_create: () => createCustomWall(world),
    cw_createDeadly: () => createCustomWall(world, 'deadly'),
    cw_createNoCollision: () => createCustomWall(world, 'nonSolid'),
    cw_destroy: (handle) => destroyCustomWall(world, wholeOf(handle)),
    cw_clear: () => clearCustomWalls(world),
  };
};
