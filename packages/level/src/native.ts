import { FileError, findProblem } from 'tickwork';
import { listFields, textFields } from './document.ts';
import type { Level } from './document.ts';
import type { KitRules } from './kit.ts';
import { checkObjectCount, limits } from './limits.ts';
import { FORMAT, migrate, VERSION } from './migrations.ts';

const LISTS = [...Object.keys(listFields), 'objects'];
const TEXT_TABLES = ['files', 'foreign'];
const KEYS = [
  '$schema',
  'format',
  'version',
  ...Object.keys(textFields),
  'settings',
  ...LISTS,
  ...TEXT_TABLES,
];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function refuse(path: string, problem: string | false | undefined): void {
  if (problem) throw new FileError(`The level is not valid: ${path}${problem}.`);
}

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > limits.nesting || Object.values(value).some((each) => isTooDeep(each, depth + 1));
}

function block(brackets: string, lines: readonly string[]): string {
  if (lines.length === 0) return brackets;
  return `${brackets[0]}\n    ${lines.join(',\n    ')}\n  ${brackets[1]}`;
}

function formatPart(value: unknown): string {
  if (Array.isArray(value))
    return block(
      '[]',
      value.map((item) => JSON.stringify(item)),
    );
  if (!isRecord(value)) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return block(
    '{}',
    entries.map(([key, each]) => `${JSON.stringify(key)}: ${JSON.stringify(each)}`),
  );
}

/** A level in the native format: JSON with one object per line, so that changes diff well. */
export function writeLevel(level: Level): string {
  const parts: Record<string, unknown> = { ...level, format: FORMAT, version: VERSION };
  const present = KEYS.filter((key) => parts[key] !== undefined);
  return `{\n${present.map((key) => `  "${key}": ${formatPart(parts[key])}`).join(',\n')}\n}\n`;
}

function parse(text: string): Record<string, unknown> {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new FileError(`The level is cut short or is not JSON: ${cause}.`);
  }
  if (isRecord(parsed) && parsed.format === FORMAT) return parsed;
  throw new FileError(`This is JSON, but not a Tickwork level: its "format" is not "${FORMAT}".`);
}

/** Reads and migrates a native level. `checkLevel` then checks the parts that its kit defines. */
export function readLevel(text: string): Level {
  const raw = migrate(parse(text));
  const stranger = Object.keys(raw).find((key) => !KEYS.includes(key));
  refuse('it', stranger !== undefined && ` has an unknown part, ${JSON.stringify(stranger)}`);
  const { $schema: _schema, format: _format, version: _version, ...given } = raw;
  const lists = Object.fromEntries(LISTS.map((name) => [name, []]));
  const level: Record<string, unknown> = { name: 'Untitled', settings: {}, ...lists, ...given };

  refuse('it', level.kit === undefined && ' does not say which kit plays it');
  for (const name of Object.keys(textFields)) {
    refuse(name, name in level && typeof level[name] !== 'string' && ' must be text');
  }
  for (const name of LISTS) refuse(name, !Array.isArray(level[name]) && ' must be a list');
  checkObjectCount((level.objects as unknown[]).length);
  for (const [name, fields] of Object.entries(listFields)) {
    const items = level[name] as unknown[];
    items.forEach((item, index) => refuse(`${name}[${index}]`, findProblem(fields, item)));
  }
  for (const name of TEXT_TABLES) {
    const { [name]: table = {} } = level;
    const allText =
      isRecord(table) && Object.values(table).every((each) => typeof each === 'string');
    refuse(name, !allText && ' must be an object of texts');
  }
  if (!('sliders' in given)) delete level.sliders;
  return level as unknown as Level;
}

function objectProblem(object: unknown, kit: KitRules): string | undefined {
  if (!isRecord(object)) return ' must be an object';
  const { type, options = {}, ...common } = object;
  if (typeof type !== 'string') return ' has no type';
  const problem = findProblem(kit.objectFields, common);
  if (problem) return problem;
  const known = kit.objectType(type);
  if (!known)
    return isTooDeep(options, 1) ? `.options nests over ${limits.nesting} deep` : undefined;
  const inOptions = findProblem(known.options, options);
  return inOptions && `.options${inOptions}`;
}

/** Throws a `FileError` that names the first setting or object that does not fit the kit. */
export function checkLevel(level: Level, kit: KitRules): void {
  refuse('settings', findProblem(kit.settings, level.settings));
  level.objects.forEach((object, index) => {
    const problem = objectProblem(object, kit);
    if (problem) refuse(`objects[${index}]`, problem);
  });
}
