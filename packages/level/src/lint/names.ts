import { describeField } from 'tickwork';
import type { FieldSpec } from 'tickwork';
import { file } from './finding.ts';
import type { Finding } from './finding.ts';
import type { Survey } from './survey.ts';

/** Anything else is a pattern or a list, which only the kit can read. */
const PLAIN_NAME = /^[\p{L}\p{N}_-]+$/u;

function mayHoldName(spec: FieldSpec): boolean {
  const field = describeField(spec);
  if (field.type === 'list') return mayHoldName(field.of);
  if (field.type === 'record') return Object.values(field.fields).some(mayHoldName);
  return field.type === 'text' && field.refers === 'name';
}

function namesIn(spec: FieldSpec, value: unknown): string[] {
  const field = describeField(spec);
  if (value === undefined) return [];
  if (field.type === 'list') return (value as unknown[]).flatMap((item) => namesIn(field.of, item));
  if (field.type !== 'record') return mayHoldName(field) ? [value as string] : [];
  return Object.entries(value as object).flatMap(([key, each]) => namesIn(field.fields[key], each));
}

/** Fields that refer to a name which no object has as its option `name`. */
export function* missingNames(survey: Survey): Iterable<Finding> {
  const { level, kit, byType } = survey;
  // A script can give names, and be named.
  if (Object.keys(level.files ?? {}).length > 0) return;
  const wanted = new Map<string, number[]>();
  for (const [type, indices] of byType) {
    const options = { type: 'record', fields: kit.objectType(type)?.options ?? {} } as const;
    if (!mayHoldName(options)) continue;
    for (const index of indices) {
      for (const name of new Set(namesIn(options, level.objects[index].options))) {
        if (PLAIN_NAME.test(name)) file(wanted, name, index);
      }
    }
  }
  if (wanted.size === 0) return;
  for (const { options } of level.objects) wanted.delete(options?.name as string);
  for (const [name, objects] of wanted) {
    const message = `No object is called "${name}", which is named by ${survey.describe(objects)}.`;
    yield { rule: 'missing-name', message, objects };
  }
}
