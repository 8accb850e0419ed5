import { component, describeField, math, rangeOf, system } from 'tickwork';
import type { Component, EntityId, NumberField, Values, World } from 'tickwork';
import { ease, easingFields } from 'tickwork/motion';
import { Groups } from 'tickwork/scene';
import { Action, TIME_SLACK } from '../engine/action.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { distance } from '../transforms/fields.ts';
import { areaKinds } from './kinds.ts';

const setting = {
  type: 'enum',
  options: [
    'length',
    'lengthSpread',
    'offset',
    'offsetSpread',
    'offsetY',
    'offsetYSpread',
    'frontFactor',
    'backFactor',
    'deadzone',
    'distance',
    'distanceSpread',
    'angle',
    'angleSpread',
    'softRadius',
    'x',
    'xSpread',
    'y',
    'ySpread',
    'degrees',
    'degreesSpread',
    'scaleX',
    'scaleXSpread',
    'scaleY',
    'scaleYSpread',
    'fromOpacity',
    'toOpacity',
    'tint',
    'hue',
    'saturation',
    'value',
  ],
} as const;

type Setting = (typeof setting.options)[number];

const timing = { duration: seconds, ...easingFields } as const;

const fields = {
  target: {
    type: 'i32',
    refers: 'group',
    instead: { when: 'byEffectId', refers: 'effect' },
    doc: "The group of the areas' triggers, or their effect id.",
  },
  byEffectId: 'bool',
  changes: {
    type: 'list',
    of: {
      type: 'record',
      fields: { setting, to: { type: 'f64', min: distance.min, max: distance.max } },
    },
    doc: 'An area ignores those that its kind does not have.',
  },
  ...timing,
} as const;

/** Not an action: it is stopped and paused with its area, not by itself. */
const AreaEdit = component(
  'AreaEdit',
  { area: 'entity', setting, from: 'f64', to: 'f64', elapsed: seconds, ...timing },
  { sparse: true, doc: 'One setting of an area on its way to a new value.' },
);

function kindOf(world: World, area: EntityId): Component {
  return areaKinds.find((kind) => world.rowOf(area, kind) >= 0) as unknown as Component;
}

function write(world: World, area: EntityId, name: Setting, value: number): void {
  const kind = kindOf(world, area);
  const { min, max } = rangeOf(describeField(kind.fields[name]) as NumberField);
  world.columns(kind)[name][world.rowOf(area, kind)] = math.clamp(value, min, max);
}

const editAreas = system('editAreas', {
  stage: 'motion',
  query: [AreaEdit],
  writes: [AreaEdit],
  run({ world, entities, columns, dt }) {
    const edits = columns(AreaEdit);
    for (const id of entities) {
      const row = world.rowOf(id, AreaEdit);
      if (!world.isAlive(edits.area[row])) {
        world.destroy(id);
        continue;
      }
      const area = world.idOf(edits.area[row]);
      if (columns(Action).paused[world.rowOf(area, Action)]) continue;
      const elapsed = (edits.elapsed[row] += dt);
      const over = elapsed + TIME_SLACK >= edits.duration[row];
      const eased = over
        ? 1
        : ease(edits.easing[row], elapsed / edits.duration[row], edits.easingRate[row]);
      write(
        world,
        area,
        setting.options[edits.setting[row]],
        math.lerp(edits.from[row], edits.to[row], eased),
      );
      if (over) world.destroy(id);
    }
  },
});

function cancelEdit(world: World, area: EntityId, name: Setting): void {
  const edits = world.columns(AreaEdit);
  for (const id of world.query(AreaEdit).entities) {
    const row = world.rowOf(id, AreaEdit);
    const same =
      edits.area[row] === world.entityOf(area) && setting.options[edits.setting[row]] === name;
    if (same) world.destroy(id);
  }
}

function edit(world: World, id: EntityId, values: Values<typeof fields>): void {
  const { changes, duration, easing, easingRate } = values;
  const now = world.get(id, kindOf(world, id));
  for (const { setting: name, to } of changes) {
    if (!(name in now)) continue;
    cancelEdit(world, id, name);
    const change = { area: world.entityOf(id), setting: name, from: now[name] as number, to };
    if (duration > 0) world.spawnNow(AreaEdit({ ...change, duration, easing, easingRate }));
    else write(world, id, name, to);
  }
}

/** Changes the settings of running areas. */
export const editArea = trigger('editArea', {
  doc: 'Takes settings of running areas to new values, replacing any change that those settings were in. Firing an area again undoes it.',
  fields,
  systems: [editAreas],
  fire(values, { world }) {
    const { target, byEffectId } = values;
    const groups = world.service(Groups);
    for (const kind of areaKinds) {
      kind.each(world, ({ effectId }, id) => {
        const chosen = byEffectId
          ? effectId === target
          : groups.isMember(world.get(id, Action).source, target);
        if (chosen) edit(world, id, values);
      });
    }
  },
});
