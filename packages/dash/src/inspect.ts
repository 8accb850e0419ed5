import { withDefaults } from 'tickwork';
import type { Inspection, Level, LevelObject } from 'tickwork/level';
import { kindByName, NAMELESS } from './catalogue/catalogue.ts';
import { lookOf } from './catalogue/looks.ts';
import { particleImages } from './catalogue/looks/particles.ts';
import { particlesKind } from './catalogue/particles.ts';
import { pictureNumberOf } from './formats/particle-keys.ts';
import { settingsFields } from './settings.ts';
import type { Settings } from './settings.ts';

/** Why objects of a type do not do what they do in the original, if they don't. */
function shortfallOf(type: string): string | undefined {
  const kind = kindByName(type);
  if (!kind) return `unknown type ${type}`;
  if (kind.role === 'decoration' && !kind.component)
    return lookOf(kind) ? undefined : 'decoration that is not drawn';
  return kind.hitbox || kind.trigger || kind.component ? undefined : kind.doc;
}

function hasStandInParticles({ type, options }: LevelObject): boolean {
  const picture = type === particlesKind.name ? pictureNumberOf(String(options?.image)) : 0;
  return picture > 0 && !(picture in particleImages);
}

export function inspect(level: Level): Promise<Inspection> {
  const byType = new Map<string, number>();
  for (const { type } of level.objects)
    if (type !== NAMELESS) byType.set(type, (byType.get(type) ?? 0) + 1);

  const settings = withDefaults(settingsFields, level.settings as Settings);
  const shortfalls = new Map<string, number>();

  let [objects, triggers, coins] = [0, 0, 0];
  for (const [type, count] of byType) {
    const what = shortfallOf(type);
    if (what) shortfalls.set(what, (shortfalls.get(what) ?? 0) + count);
    objects += count;
    if (kindByName(type)?.role === 'trigger') triggers += count;
    if (kindByName(type)?.category === 'coin') coins += count;
  }
  const standIns = level.objects.filter(hasStandInParticles).length;
  if (standIns > 0) shortfalls.set('particle picture that is drawn as a dot', standIns);
  const { mode, speed, platformer } = settings;
  return Promise.resolve({
    objects,
    unsupported: [...shortfalls]
      .map(([what, count]) => ({ what, count }))
      .toSorted((a, b) => b.count - a.count),
    errors: [],
    details: { mode, speed, platformer, triggers, coins, channels: level.channels.length },
  });
}
