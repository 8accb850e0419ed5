import { createWorld, FileError, fixedAtStart, plugin, UsageError, withDefaults } from 'tickwork';
import type {
  AnyComponent,
  Attachment,
  Component,
  EntityId,
  PartialValues,
  Plugin,
  Resource,
  World,
} from 'tickwork';
import { motion } from 'tickwork/motion';
import { Pose, Poses, setChannel, Sprite, Transform } from 'tickwork/scene';
import {
  activationFields,
  attachTrigger,
  Avatar,
  builtInTriggers,
  songSettings,
  startSong,
  triggers,
} from 'tickwork/triggers';
import type { AnyTrigger } from 'tickwork/triggers';
import { objectFields } from './document.ts';
import type { Level, LevelObject } from './document.ts';
import type { Inspection, Kit, ObjectType, StartOptions } from './kit.ts';
import { checkLevel } from './native.ts';
import { inBatches } from './progress.ts';
import { spawnSliders } from './sliders/spawn.ts';
import { spawnPlaced } from './spawn-placed.ts';

/** What the objects of one type are made of. */
export interface ObjectDescription {
  readonly doc?: string;
  /** The palette tab that it belongs in. The default is `objects`. */
  readonly category?: string;
  /** How it looks, where the object itself does not say. */
  readonly sprite?: PartialValues<typeof Sprite.fields>;
  /** The component whose fields are its `options`. */
  readonly options?: AnyComponent;
  /** Its other components. */
  readonly parts?: readonly (AnyComponent | Attachment)[];
  /** It can move by itself and be destroyed. Other objects are frozen, and move with their groups. */
  readonly loose?: boolean;
}

/** All that sets a small game's kit apart. */
export interface KitDescription {
  /** The game's systems. The `triggers` and `motion` plugins come with the kit. */
  readonly rules: Plugin;
  /** The default is 60. */
  readonly tickRate?: number;
  /** The resource that receives a level's `settings`. */
  readonly settings?: Resource;
  /** The types of object, by name. */
  readonly objects?: Readonly<Record<string, ObjectDescription>>;
  /** Its own triggers, besides the built-in ones. The kit runs their systems. */
  readonly triggers?: readonly AnyTrigger[];
  /** Runs once the level is in the world and frozen. */
  setup?(world: World): void;
}

/** A kit made by `defineKit`. */
export interface DefinedKit extends Kit {
  /** The plugin that its worlds are made from. */
  readonly plugin: Plugin;
}

const kitObjectFields = {
  ...objectFields,
  activation: { type: 'record', fields: activationFields, doc: 'When a trigger fires.' },
} as const;

type KitObject = LevelObject<typeof kitObjectFields>;
type Types = ReadonlyMap<string, ObjectDescription>;

function listTypes({ objects = {}, triggers: own = [] }: KitDescription): Types {
  const types = new Map(Object.entries(objects));
  for (const each of [...own, ...builtInTriggers]) {
    if (types.has(each.name)) {
      throw new UsageError(`Two objects or triggers are named ${each.name}. Rename yours.`);
    }
    types.set(each.name, { doc: each.doc, category: 'triggers', options: each });
  }
  return types;
}

function spawnObject(world: World, object: KitObject, type: ObjectDescription = {}): EntityId {
  const id = spawnPlaced(world, object);
  const { sprite, options, parts = [] } = type;
  world.add(id, ...parts);
  if (sprite && !object.hidden) {
    const { layer, order, channel, detailChannel, hsv, detailHsv } = object;
    world.add(id, Sprite(sprite), Sprite({ layer, order, channel, detailChannel, hsv, detailHsv }));
  }
  if (!options) return id;
  const values = (options as Component)(object.options ?? {});
  if ('fire' in options) attachTrigger(world, id, values, object.activation);
  else world.add(id, values);
  return id;
}

async function load(
  world: World,
  level: Level,
  types: Types,
  options: StartOptions,
): Promise<void> {
  const { objects, channels } = level;
  for (const { id, foreign: _, ...settings } of channels) if (id) setChannel(world, id, settings);
  const ids: EntityId[] = [];
  const loose: number[] = [];
  const spawn = (index: number): void => {
    ids[index] = spawnObject(world, objects[index], types.get(objects[index].type));
  };
  await inBatches(objects.length, options.progress, (index) => {
    if (types.get(objects[index].type)?.loose) loose.push(index);
    else spawn(index);
  });
  world.freeze();
  loose.forEach(spawn);
  spawnSliders(world, level, (index) => ids[index]);
}

function makeInvincible(world: World): void {
  const switches = world.tunables.filter(({ name }) => name.endsWith('.invincible'));
  if (switches.length === 0) {
    throw new UsageError('This game cannot be invincible. Give a system a tunable of that name.');
  }
  for (const { name } of switches) world.tune(name, true);
}

function inspect({ objects }: Level, types: Types): Inspection {
  const unknown = new Map<string, number>();
  for (const { type } of objects) {
    if (!types.has(type)) unknown.set(type, (unknown.get(type) ?? 0) + 1);
  }
  const unsupported = [...unknown].map(([type, count]) => ({
    what: `unknown type ${type}`,
    count,
  }));
  return { objects: objects.length, unsupported, errors: [], details: {} };
}

/** Makes the kit of a game whose levels are native files. Its players are those with an `Avatar`. */
export function defineKit(name: string, description: KitDescription): DefinedKit {
  const { rules, tickRate = 60, settings, setup } = description;
  fixedAtStart(`kit ${name}`, description);
  const types = listTypes(description);
  const objectTypes = [...types].map(
    ([type, { doc, category = 'objects', options, sprite }]): ObjectType => {
      const trigger = options && 'fire' in options ? (options as AnyTrigger) : undefined;
      return { name: type, category, doc, options: options?.fields ?? {}, trigger, sprite };
    },
  );
  const typesByName = new Map(objectTypes.map((type) => [type.name, type]));
  const systems = [...new Set(description.triggers?.flatMap((each) => each.systems))];

  const kit: DefinedKit = {
    name,
    tickRate,
    plugin: plugin(`${name} kit`, { requires: [triggers, motion, rules], systems }),
    settings: { ...songSettings, ...settings?.fields },
    objectFields: kitObjectFields,
    objectTypes,
    exporters: [],
    objectType: (type) => typesByName.get(type),
    findLevels: () => undefined,
    importReplay: () => undefined,
    inspect: (level) => Promise.resolve(inspect(level, types)),
    async start(level, options = {}) {
      if (level.kit !== name) {
        throw new FileError(
          `This level is for the kit ${JSON.stringify(level.kit.slice(0, 40))}, not ${name}.`,
        );
      }
      checkLevel(level, kit);
      const plugins = [kit.plugin, ...(options.plugins ?? [])];
      const world = createWorld({ tickRate, seed: options.seed, plugins });
      if (settings) {
        Object.assign(world.resource(settings), withDefaults(settings.fields, level.settings));
      }
      await load(world, level, types, options);
      startSong(world, level.settings);
      setup?.(world);
      if (options.invincible) makeInvincible(world);
      return world;
    },
    players(world) {
      const poses = world.service(Poses);
      return world.query(Avatar, Transform).entities.map((id) => {
        const { x, y } = poses.read(id, new Pose());
        return { x, y };
      });
    },
  };
  return kit;
}
