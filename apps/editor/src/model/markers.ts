import type { LevelObject, ObjectLook, ObjectType } from 'tickwork/level';
import type { ImageDescription, PaintFunction } from 'tickwork/render';
import { inWords } from './words.ts';

/** Above all that a level draws. */
const MARKER_LAYER = 120;
const BADGE = 'badge\n';

/** A labelled square, for an object that has no picture. It also says what group or channel it aims at. */
export function badgeOf({ type: name, options = {} }: LevelObject, type?: ObjectType): ObjectLook {
  const target = options.group ?? options.channel;
  const caption = typeof target === 'number' && target !== 0 ? target : '';
  const title = type ? inWords(name.replace(/:\d+$/, '')) : 'Unknown';
  return { image: `${BADGE}${title}\n${caption}`, layer: MARKER_LAYER, marker: true };
}

/** Each name keeps a colour of its own, so that kinds can be told apart from afar. */
function hueOf(title: string): number {
  return [...title].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 360, 7);
}

function paintBadge(title: string, caption: string, size: number): PaintFunction {
  const words = title.split(' ');
  const lines = words.length > 2 ? [words[0], words.slice(1).join(' ')] : words;
  return (context) => {
    // In hundredths of a cell, since browsers round small font sizes.
    context.scale(size / 100, -size / 100);
    context.beginPath();
    context.roundRect(-45, -45, 90, 90, 18);
    context.fillStyle = `hsl(${hueOf(title)} 50% 26%)`;
    context.fill();
    context.strokeStyle = `hsl(${hueOf(title)} 85% 68%)`;
    context.lineWidth = 5;
    context.stroke();
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    const rows = caption ? [...lines, caption] : lines;
    const pitch = rows.length > 2 ? 25 : 31;
    rows.forEach((row, index) => {
      context.font = `700 ${pitch - 4}px system-ui, sans-serif`;
      context.fillStyle = index < lines.length ? '#fff' : '#ffe08a';
      context.fillText(row, 0, (index - (rows.length - 1) / 2) * pitch + 2, 78);
    });
  };
}

/** The images that the editor has for every kit, on a grid of that size. */
export function markerArt(name: string, size: number): ImageDescription | undefined {
  const square = { width: size, height: size };
  if (name === 'solid') {
    return { ...square, paint: (context) => context.fillRect(-size, -size, size * 2, size * 2) };
  }
  if (!name.startsWith(BADGE)) return undefined;
  const [, title, caption] = name.split('\n');
  return { ...square, color: 'fixed', paint: paintBadge(title, caption, size) };
}
