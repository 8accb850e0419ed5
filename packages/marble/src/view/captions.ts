import { math, service, system } from 'tickwork';
import type { World } from 'tickwork';
import { color, Renderer } from 'tickwork/render';
import { modNames } from '../state/balls.ts';
import { Awarded, Focus } from '../state/game.ts';
import { Pill, Sign } from '../state/objects.ts';
import { Paint, Position, Power } from '../state/things.ts';
import { modLooks } from './mods.ts';
import { Stage, Taste } from './stage.ts';

/** Distances from the player at which a sign, or a pill's name, has faded away. */
const SIGN_RANGE = 10;
const PILL_RANGE = 4;
const AWARD_SECONDS = 1.2;

const ink = color(0xffffff);
const style = { size: 1, color: ink, outline: 0x10131f };
const onScreen = { x: 0, y: 0, z: 0 };

/** Writes upright text at a place in the world. Its size is in cells. */
function write(world: World, text: string, x: number, y: number, z: number, size: number): void {
  const pen = world.service(Renderer).screen;
  const { lens } = world.service(Stage).diorama.lighting;
  if (ink.opacity <= 0 || !lens.sees(x, y, z, 0.3 * size * text.length)) return;
  const place = lens.project(x, y, z, onScreen);
  if (place.z < 2) return;
  const { right, top } = pen.box;
  style.size = Math.max(13, (3 * size * Math.min(right, top)) / place.z);
  style.size *= Math.min(1, (1.9 * right) / pen.measure(text, style));
  pen.text(text, place.x * right, place.y * top, style);
}

function nearness(world: World, x: number, y: number, range: number): number {
  const focus = world.resource(Focus);
  return math.clamp((4 * (range - Math.hypot(x - focus.x, y - focus.y))) / range, 0, 1);
}

/** Signs face the camera and lie over everything, so that they can always be read. */
export const drawSigns = system('drawSigns', {
  stage: 'overlay',
  query: [Sign],
  run({ world, entities, columns }) {
    const { x, y, z } = columns(Position);
    const { primary, primaryAlpha } = columns(Paint);
    for (const id of entities) {
      ink.opacity =
        columns(Power).on[id] * primaryAlpha[id] * nearness(world, x[id], y[id], SIGN_RANGE);
      if (ink.opacity === 0) continue;
      const { text, scale } = world.get(id, Sign);
      ink.setPacked(primary[id]);
      style.outline = ink.red + 2 * ink.green + ink.blue < 0.9 ? 0xffffff : 0x10131f;
      write(world, text, x[id], y[id], z[id], 0.45 * scale);
    }
    style.outline = 0x10131f;
  },
});

/** Names the pills that are near. */
export const namePills = system('namePills', {
  stage: 'overlay',
  query: [Pill],
  run({ world, entities, columns }) {
    const { x, y, z } = columns(Position);
    for (const id of entities) {
      const look = modLooks[modNames[columns(Pill).mod[id]]];
      ink.setPacked(look.color);
      ink.opacity = columns(Power).on[id] * nearness(world, x[id], y[id], PILL_RANGE);
      write(world, look.label, x[id], y[id], z[id] + 0.8, 0.26);
    }
  },
});

const Awards = service(
  'Awards',
  (): { text: string; gain: boolean; x: number; y: number; z: number; age: number }[] => [],
);

function signed(amount: number, unit: string): string {
  return amount === 0 ? '' : `${amount > 0 ? '+' : '−'}${Math.abs(amount)}${unit} `;
}

/** Points and seconds rise from where they were won or lost. */
export const drawAwards = system('drawAwards', {
  stage: 'overlay',
  run({ world, events, dt }) {
    const awards = world.service(Awards);
    for (const { subject, points, seconds } of events(Awarded)) {
      const id = world.idOf(subject);
      const text = (signed(points, '') + signed(seconds, ' s')).trim();
      if (id) awards.push({ text, gain: points >= 0, ...world.get(id, Position), age: 0 });
    }
    while (awards[0]?.age > AWARD_SECONDS) awards.shift();
    const rise = world.service(Taste).preferences.reducedMotion ? 0 : 0.8;
    for (const award of awards) {
      ink.setPacked(award.gain ? 0xffe066 : 0xff8080);
      ink.opacity = Math.min(1, 3 * (AWARD_SECONDS - award.age));
      write(world, award.text, award.x, award.y, award.z + 1 + rise * award.age, 0.36);
      award.age += dt;
    }
  },
});
