import { defaultOf } from 'tickwork';
import { Emitter } from 'tickwork/scene';
import { choices, plainKeys, spellingOf, switchesCodec, toNumber } from './codec.ts';
import type { Codec, Spelling } from './codec.ts';

type Name = keyof typeof Emitter.fields;

/** The fields in key 145, in its order. A `~` also stands for the field's spread, which follows it. */
const ORDER = `count duration life~ rate angle~ speed~ spreadX spreadY gravityX gravityY outward~
  around~ startSize~ startSpin~ startRed~ startGreen~ startBlue~ startOpacity~ endSize~ endSpin~
  endRed~ endGreen~ endBlue~ endOpacity~ fadeIn~ fadeOut~ startRadius~ endRadius~ orbit~ mode anchor
  blending relativeSpin startsFacing keepsFacing image unused friction~ respawn~ ordered
  relativeSize relativeRadius linkStartColor linkEndColor sizeFriction~ spinFriction~`;

const NAMES = ORDER.split(/\s+/).flatMap((word) =>
  word.endsWith('~') ? [word.slice(0, -1), `${word.slice(0, -1)}Spread`] : [word],
);

/** The game's particles turn anticlockwise, unlike its objects. */
function negated(name: Name): Spelling {
  const plain = spellingOf(Emitter.fields[name]);
  return {
    parse: (text) => 0 - (plain.parse(text) as number),
    format: (value) => String(0 - (value as number)),
  };
}

/** The number of the game's picture that a particle's image stands for. 0 is the plain square. */
export function pictureNumberOf(image: string): number {
  return Number(/^particle (\d+)$/.exec(image)?.[1] ?? 0);
}

const OWN_SPELLINGS: Readonly<Record<string, Spelling>> = {
  angle: negated('angle'),
  orbit: negated('orbit'),
  anchor: choices({ 0: 'camera', 1: 'level', 2: 'emitter' }),
  image: {
    parse(text) {
      const picture = Math.min(Math.trunc(toNumber(text)), 9999);
      return picture > 0 ? `particle ${picture}` : '';
    },
    format: (image) => String(pictureNumberOf(image as string)),
  },
};

const SLOTS = NAMES.map((name) => {
  const spec = Emitter.fields[name as Name];
  return (
    spec && { name, spelling: OWN_SPELLINGS[name] ?? spellingOf(spec), fallback: defaultOf(spec) }
  );
});

const settingsCodec: Codec = {
  keys: [145],
  read(pairs, values) {
    const texts = (pairs.get('145') ?? '').split('a');
    SLOTS.forEach((slot, index) => {
      const value = slot?.spelling.parse(texts[index] ?? '');
      // Defaults are left out, but for one, which shows that the key was there.
      if (value !== undefined && (value !== slot.fallback || index === 0))
        values[slot.name] = value;
    });
  },
  write(values, pairs) {
    if (!NAMES.some((name) => values[name] !== undefined)) return;
    const texts = SLOTS.map(
      (slot) => slot?.spelling.format(values[slot.name] ?? slot.fallback) ?? '0',
    );
    pairs.set('145', texts.join('a'));
  },
};

export const emitterKeys: readonly Codec[] = [
  settingsCodec,
  switchesCodec('colors', { 146: 'atBirth', 147: 'live' }),
  ...plainKeys(Emitter.fields, { 211: 'quickStart' }),
];
