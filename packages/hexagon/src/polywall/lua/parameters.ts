import { several } from 'tickwork/script/lua';
import type { HostFunction, LuaValue } from 'tickwork/script/lua';
import { UsageError } from 'tickwork';
import { CHANNELS, PolyNode, TRANSFORMATIONS } from '../components.ts';
import { polyWall } from '../layer.ts';
import type { ScriptFunctions } from './functions.ts';
import { classes, mockParts, parts } from './parts.ts';
import type { PartType, Role } from './parts.ts';
import { entityIn, makeRoom, numberIn } from './script.ts';
import type { Script } from './script.ts';
import { bindingSource } from './sliders.ts';

/** About what resolving a parameter costs. */
const STEPS_PER_CALL = 300;

const READS = /get$|^(result|order|dir)$/;

type Methods = Record<string, (...values: readonly unknown[]) => unknown>;

/** `follow(slider, scale, offset)`, with a channel's name ahead of that for a colour. */
function followArguments(script: Script, role: Role, values: LuaValue[]): unknown[] {
  const name = role === 'ch' ? values.splice(0, 1) : [];
  if (!name.every((each) => CHANNELS.some((channel) => channel === each))) {
    throw new UsageError(`A slider drives one of ${CHANNELS.join(', ')}. Name that first.`);
  }
  const [slider, scale, offset] = values;
  makeRoom(script);
  const options = { scale: numberIn(scale), offset: numberIn(offset) };
  return [...name, bindingSource(script.world, slider), options];
}

function hostMethod(
  script: Script,
  functions: ScriptFunctions,
  className: PartType['class'],
  name: string,
): HostFunction {
  const { world, lua } = script;
  const named = (['ch', ...TRANSFORMATIONS] as const).find((prefix) => name.startsWith(prefix));
  const reads = READS.test(name);
  const follows = name.endsWith('follow');

  function decode(role: Role, values: LuaValue[]): unknown[] {
    if (follows) return followArguments(script, role, values);
    if (name.endsWith('define')) return values.map((value) => functions.definition(value, role));
    if (name.endsWith('hsv')) return [0, 1, 2].map((index) => numberIn(values[index]) ?? 0);
    if (role === 'number' || role === 'ch') return values.map(numberIn);
    return values.map((value) => functions.transformation(value, role));
  }

  return (node, place, ...values) => {
    const type = parts[numberIn(place) ?? -1];
    if (type?.class !== className) throw new UsageError(`Call ${name} with a colon, on its owner.`);
    lua.charge(STEPS_PER_CALL);
    let part = type.of({ world, entity: entityIn(node) });
    // A script cannot tell when a wall is culled, so it may go on using one.
    if (!part.isAlive()) {
      if (!reads) return several();
      const base = polyWall(world);
      part = type.of(Object.values(mockParts).includes(place as number) ? base.P : base);
    }
    const result = (part as unknown as Methods)[name](...decode(named ?? type.role, values));
    if (!reads) return several();
    return several(...[result].flat().map((each) => functions.forLua(each)));
  };
}

/** What the Lua half needs for parameters. Each method takes a node and a place in `parts` first. */
export function parameterHost(script: Script, functions: ScriptFunctions): object {
  const { world } = script;
  const methods = Object.entries(classes).map(([className, names]) => {
    const entries = names.map((name) => [
      name.replace('softFreeze', 'soft_freeze'),
      hostMethod(script, functions, className as PartType['class'], name),
    ]);
    return [className, Object.fromEntries(entries)];
  });
  return {
    methods: Object.fromEntries(methods),
    types: Object.fromEntries(
      parts.map((type, place) => [place, { class: type.class, inside: type.inside }]),
    ),
    isSwapped(node: LuaValue): boolean {
      const entity = entityIn(node);
      return world.has(entity, PolyNode) && world.get(entity, PolyNode).swapped;
    },
  };
}
