import { resource } from 'tickwork';
import type { Values } from 'tickwork';

const number = (value: number, doc: string) => ({ type: 'f64', default: value, doc }) as const;

const SOURCES = ['fixed', 'hue', 'darkHue', 'addedHue', 'main'] as const;

function colorField(source: (typeof SOURCES)[number], value: string, doc: string) {
  const fields = {
    source: {
      type: 'enum',
      options: SOURCES,
      default: source,
      doc: 'Its value; the hue; the hue over the divisor; that plus the value; or the main colour.',
    },
    value: { type: 'color', default: value },
    alpha: { type: 'u8', default: 255 },
    hueShift: { type: 'f64', unit: '°', doc: "Added to the style's hue." },
    divisor: number(1, 'Darkens the hue.'),
    pulse: {
      type: 'record',
      fields: { red: 'f64', green: 'f64', blue: 'f64', alpha: 'f64' },
      doc: "Added to each channel, times the style's pulse.",
    },
  } as const;
  return { type: 'record', fields, doc } as const;
}

const sectorColor = colorField('fixed', '#000000', 'One of the sectors.');

/** How one of a style's colours is made. */
export type ColorRecipe = Readonly<Values<typeof sectorColor.fields>>;

/** How a level looks. Its settings give the first values, and its script may change any of them. */
export const Style = resource(
  'Style',
  {
    main: colorField('fixed', '#ffffff', "The centre's border, and whatever has no other colour."),
    player: colorField('main', '#ffffff', 'The player.'),
    wall: colorField('main', '#ffffff', 'Plain walls.'),
    text: colorField('main', '#ffffff', 'Messages and tracked values.'),
    background: { type: 'list', of: sectorColor, doc: 'The sectors take these in turn.' },
    capMode: {
      type: 'enum',
      options: ['background', 'main', 'darkMain', 'own'],
      doc: 'Where the centre gets its colour.',
    },
    capIndex: { type: 'i32', doc: "Which of the background's colours the centre has." },
    cap: colorField('fixed', '#ffffff', "The centre's own colour."),

    hueMin: { type: 'f64', unit: '°', doc: 'Where the hue starts.' },
    hueMax: { type: 'f64', unit: '°', default: 360, doc: 'Where the hue starts again.' },
    hueIncrement: number(0, 'How far the hue moves in a frame.'),
    huePingPong: { type: 'bool', doc: 'The hue turns back at its limits.' },
    pulseMin: number(0, "The least of the colours' pulse."),
    pulseMax: number(0, "The greatest of the colours' pulse."),
    pulseIncrement: number(0, "How far the colours' pulse moves in a frame."),
    swapTime: { ...number(100, 'The sectors change colours twice in this time.'), unit: 'frames' },
    backgroundRadius: number(10_000, 'How far the sectors reach.'),
    backgroundOffset: { type: 'i32', doc: "Shifts the sectors' colours by this many places." },
    backgroundRotation: { type: 'f64', unit: '°', doc: 'Turns the sectors against the walls.' },

    depth: number(15, 'How many copies under the walls make the 3D look.'),
    depthSkew: number(0.18, 'How far the field tilts.'),
    depthSpacing: number(1, 'Multiplies the distance between copies.'),
    depthPerspective: number(1, 'Also multiplies the distance between copies.'),
    depthDarken: number(1.5, "Divides the copies' colour."),
    depthAlphaDivisor: number(0.5, "Divides the copies' opacity."),
    depthAlphaFalloff: number(3, "What each copy loses of the last one's opacity."),
    depthPulseMin: number(0, 'The least that multiplies the tilt.'),
    depthPulseMax: number(3.2, 'The most that multiplies the tilt.'),
    depthPulseSpeed: number(0.01, 'How much that changes in a frame.'),
    depthColor: colorField('main', '#ffffff', 'The copies, before they are darkened.'),
  },
  { doc: 'How a level looks.' },
);

/** Where the style's animations have got to. */
export const StylePhase = resource(
  'StylePhase',
  { hue: { type: 'f64', unit: '°' }, pulse: 'f64', swap: { type: 'f64', unit: 'frames' } },
  { doc: "Where the style's animations have got to." },
);
