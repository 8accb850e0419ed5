import { UsageError } from 'tickwork';
import { several } from 'tickwork/script/lua';
import type { HostFunction, LuaValue } from 'tickwork/script/lua';
import { MockShape, PolyLayer, PolyNode, WallShape } from '../components.ts';
import { PolyWall } from '../layer.ts';
import type { WallType } from '../layer.ts';
import { Mock, MockPlayer } from '../mock-player.ts';
import type { MockOptions } from '../mock-player.ts';
import { Part } from '../part.ts';
import { Activity } from '../tree.ts';
import { LayerWall } from '../wall.ts';
import type { WallOptions } from '../wall.ts';
import type { ScriptFunctions } from './functions.ts';
import { entityIn, numberIn, requiredNumber } from './script.ts';
import type { Script } from './script.ts';

const STEPS_PER_NODE = 15;

// Scripts give options by position, in these orders.
const PAINT = ['red', 'green', 'blue', 'alpha', 'pol', 'cart', 'col'];
const PIVOT = [...PAINT, 'originAngle', 'extentAngle', 'offset'];
const WALL = ['thickness', 'speed', 'position', ...PIVOT, 'originLimit', 'extentLimit'];
const MOCK = ['angle', 'offset', 'distance', 'height', 'width', ...PAINT];

type Methods<Layer> = Record<string, (layer: Layer, ...values: LuaValue[]) => unknown>;
type ReadOptions = (names: readonly string[], values: LuaValue[]) => WallOptions & MockOptions;

const orZero = (value: LuaValue): number => numberIn(value) ?? 0;
const isTrue = (value: LuaValue): boolean => value !== undefined && value !== false;
const indexIn = (value: LuaValue): number => requiredNumber(value, 'The index of a layer');
const countIn = (value: LuaValue): number => requiredNumber(value, 'The number of layers');
const framesIn = (value: LuaValue): number => requiredNumber(value, 'The frame time');

function wallMethods(options: ReadOptions): Methods<PolyWall> {
  return {
    construct: (layer, ...rest) => layer.construct(options(WALL, rest)),
    new: (layer, ...rest) => layer.new(options(WALL, rest)),
    add: (layer, index, ...rest) => layer.add(indexIn(index), options(WALL, rest)),
    radd: (layer, depth, index, ...rest) =>
      layer.radd(orZero(depth), indexIn(index), options(WALL, rest)),
    remove: (layer, index) => layer.remove(indexIn(index)),
    rremove: (layer, depth, index) => layer.rremove(orZero(depth), indexIn(index)),
    xremove: (layer, depth) => layer.xremove(orZero(depth)),
    wremove: (layer, key) =>
      layer.wremove(new LayerWall({ world: layer.world, entity: entityIn(key) })),
    wxremove: (layer, depth) => layer.wxremove(orZero(depth)),
    wall: (layer, depth, type, ...rest) =>
      layer.wall(
        orZero(depth),
        (typeof type === 'string' ? type : '') as WallType,
        options(WALL, rest),
      ),
    sWall: (layer, depth, ...rest) => layer.sWall(orZero(depth), options(WALL, rest)),
    nWall: (layer, depth, ...rest) => layer.nWall(orZero(depth), options(WALL, rest)),
    dWall: (layer, depth, ...rest) => layer.dWall(orZero(depth), options(WALL, rest)),
    pivotCap: (layer, depth, ...rest) => layer.pivotCap(orZero(depth), options(PIVOT, rest)),
    pivotBorder: (layer, depth, ...rest) => layer.pivotBorder(orZero(depth), options(PIVOT, rest)),
    hasWalls: (layer, depth) => layer.hasWalls(orZero(depth)),
    template: (layer, depth, count, ...rest) =>
      layer.template(orZero(depth), countIn(count), options(WALL, rest)),
    regularize: (layer, depth, sides, offset) =>
      layer.regularize(orZero(depth), countIn(sides), orZero(offset)),
    distribute: (layer, depth, count, offset) =>
      layer.distribute(orZero(depth), countIn(count), orZero(offset)),
    proportionalize: (layer, depth, offset, ...ratio) =>
      layer.proportionalize(orZero(depth), orZero(offset), ...ratio.map(orZero)),
    move: (layer, depth, frames) => layer.move(orZero(depth), framesIn(frames)),
    fill: (layer, depth) => layer.fill(orZero(depth)),
    run: (layer, depth, frames) => layer.run(orZero(depth), framesIn(frames)),
    sort: (layer, depth, descending) => layer.sort(orZero(depth), isTrue(descending)),
    players: (layer) => layer.P,
    ...commonMethods,
  };
}

function mockMethods(options: ReadOptions): Methods<MockPlayer> {
  const painterIn = (layer: MockPlayer, value: LuaValue): Mock => {
    const painter = new Mock({ world: layer.world, entity: entityIn(value) });
    return painter.isAlive() ? painter : layer;
  };
  return {
    construct: (layer, from, ...rest) =>
      layer.construct(painterIn(layer, from), options(MOCK, rest)),
    new: (layer, from, ...rest) => layer.new(painterIn(layer, from), options(MOCK, rest)),
    create: (layer, depth, ...rest) => layer.create(orZero(depth), options(MOCK, rest)),
    wremove: (layer, key) => layer.wremove(new Mock({ world: layer.world, entity: entityIn(key) })),
    wxremove: (layer, depth) => layer.wxremove(orZero(depth)),
    move: (layer, depth, focus) => layer.move(orZero(depth), isTrue(focus)),
    fill: (layer, depth) => layer.fill(orZero(depth)),
    run: (layer, depth, focus) => layer.run(orZero(depth), isTrue(focus)),
    ...commonMethods,
  };
}

/** These stand behind `layer[index]`, `layer.L` and `layer.W`. */
const commonMethods: Methods<PolyWall | MockPlayer> = {
  at: (layer, index) => layer.at(indexIn(index)),
  sublayers: (layer) => [...layer.L].map(([index, { entity }]) => [index, entity]),
  members: (layer) => layer.W.map(({ entity }) => entity),
};

/** What the Lua half needs for layers. Each method takes a node first, and nodes come back. */
export function layerHost({ world, lua }: Script, functions: ScriptFunctions): object {
  const activity = world.service(Activity);

  const options: ReadOptions = (names, values) => {
    const entries = values.slice(0, names.length).map((value, index) => {
      const name = names[index];
      const transforms = name === 'pol' || name === 'cart' || name === 'col';
      return [name, transforms ? functions.transformation(value, name) : numberIn(value)];
    });
    return Object.fromEntries(entries);
  };

  function host<Layer extends Part>(
    Kind: new (owner: Pick<Part, 'world' | 'entity'>) => Layer,
    shape: typeof WallShape | typeof MockShape,
    methods: Methods<Layer>,
  ): Record<string, HostFunction> {
    const entries = Object.entries(methods).map(([name, method]): [string, HostFunction] => [
      name,
      (node, ...values) => {
        const entity = entityIn(node);
        if (!world.has(entity, PolyLayer) || !world.has(entity, shape)) {
          throw new UsageError('This is no layer, or one that has been removed.');
        }
        const before = activity.work;
        try {
          const result = method(new Kind({ world, entity }), ...values);
          return result instanceof Part ? result.entity : (result ?? several());
        } finally {
          if (!lua.stopped) lua.charge((activity.work - before) * STEPS_PER_NODE);
        }
      },
    ]);
    return Object.fromEntries(entries);
  }

  return {
    wallLayer: host(PolyWall, WallShape, wallMethods(options)),
    mockLayer: host(MockPlayer, MockShape, mockMethods(options)),
    isAlive: (node: LuaValue) => world.has(entityIn(node), PolyNode),
    describeKey(node: LuaValue): unknown {
      const wall = new LayerWall({ world, entity: entityIn(node) });
      return wall.isAlive() ? several(wall.handle, wall.collides, wall.deadly) : several();
    },
  };
}
