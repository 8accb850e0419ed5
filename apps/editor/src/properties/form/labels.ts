const WORDS = new Map(
  Object.entries({
    x: 'X',
    y: 'Y',
    id: 'ID',
    hsv: 'HSV',
    rgb: 'RGB',
    bpm: 'BPM',
    sfx: 'SFX',
    ufo: 'UFO',
    ui: 'UI',
    color: 'colour',
    colors: 'colours',
    center: 'centre',
  }),
);

const UNITS = new Map(
  Object.entries({ seconds: 's', degrees: '°', percent: '%', units: 'u', semitones: 'st' }),
);

/** A name from a schema as words: `easingRate` is "Easing rate". */
export function labelOf(name: string): string {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .split(/[\s_]+/)
    .map((word) => WORDS.get(word.toLowerCase()) ?? (word.length > 1 ? word.toLowerCase() : word))
    .join(' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A unit short enough to sit in a box, or nothing. Its tooltip has it in full. */
export function shortUnit(unit = ''): string {
  const [measure, per] = unit.split(' per ');
  const short = UNITS.get(measure) ?? (measure.length <= 5 ? measure : '');
  if (!short || per === undefined) return short;
  return per.startsWith('second') ? `${short}/${per.replace('second', 's')}` : short;
}

/** A schema's sentence for people who see labels: the names in it become words. */
export function readable(doc = ''): string {
  return doc
    .replace(
      /`([a-z]\w*)`|\b([a-z]+[A-Z]\w*)/g,
      (_, quoted, bare) => `“${labelOf(quoted ?? bare)}”`,
    )
    .replaceAll('`', '');
}
