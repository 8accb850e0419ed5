import { EAST, sidesOf, SOUTH } from '../board/directions.ts';
import type { Kind } from '../board/kind.ts';
import { bag } from '../families/items/bag.ts';
import { blockerSlot } from '../families/items/blocker-slot.ts';
import { bomb, dynamite, explosion, landmine } from '../families/items/bomb.ts';
import { brush, cross, litter, pencil } from '../families/items/brush.ts';
import { pin, weight } from '../families/items/burden.ts';
import { crack, debris } from '../families/items/crack.ts';
import { note } from '../families/items/document.ts';
import { flag } from '../families/items/flag.ts';
import { extinguisher, flame, fuel } from '../families/items/flame.ts';
import { bridgeWorker, floorChanger } from '../families/items/floor-worker.ts';
import { hazard, springboard } from '../families/items/hazard.ts';
import { hill, hollow, spade } from '../families/items/hollow.ts';
import { pipe } from '../families/items/pipe.ts';
import { drop, potion } from '../families/items/potion.ts';
import { puller } from '../families/items/puller.ts';
import { rubberItem } from '../families/items/rubber-item.ts';
import { seed } from '../families/items/seed.ts';
import { shogunDot } from '../families/items/shogun-dot.ts';
import { strip } from '../families/items/strip.ts';
import { coin, key, surprise, tool } from '../families/items/tool.ts';
import { relay, sensor, trigger } from '../families/items/trigger.ts';
import { vortex } from '../families/items/vortex.ts';
import { magnet, wormhole } from '../families/items/wormhole.ts';
import { ring, yinYang } from '../families/items/yin-yang.ts';
import { missingItem } from '../families/missing.ts';
import { stoneRemover } from '../families/modes.ts';
import { brakeItem } from '../families/stones/brake.ts';
import { facing, row } from './rows.ts';

const UNSEEN = { invisible: true };
const BURNS_UP = { lit: 'it-explosion1' };
const PIPES = {
  w: 'w',
  s: 's',
  e: 'e',
  n: 'n',
  h: 'we',
  v: 'ns',
  ne: 'ne',
  es: 'es',
  sw: 'sw',
  wn: 'wn',
};

/** Everything that lies on the floor. */
export const itemKinds: readonly Kind[] = [
  // Things to carry
  row(tool, 'magicwand floppy wrench odometer glasses-broken'),
  row(tool, 'hammer', { lit: 'it-sword' }),
  row(tool, 'sword', { lit: 'it-hammer' }),
  row(tool, 'extralife', { lit: 'it-glasses' }),
  row(tool, 'glasses', { crushed: 'it-glasses-broken' }),
  row(tool, 'banana', { lit: 'it-cherry', crushed: 'it-squashed' }),
  row(tool, 'coffee', BURNS_UP),
  row(coin, 'coin1', { value: 3, lit: 'it-umbrella', crushed: 'it-coin2' }),
  row(coin, 'coin2', { value: 6, lit: 'it-hammer', crushed: 'it-coin4' }),
  row(coin, 'coin4', { value: 12, lit: 'it-extralife' }),
  row(key, 'key key_a', { keycode: 1 }, 'key_a'),
  row(key, 'key_b', { keycode: 2 }),
  row(key, 'key_c', { keycode: 3 }),
  row(potion, 'umbrella', { sends: 'shield', ...BURNS_UP }),
  row(potion, 'cherry', { sends: 'invisibility', crushed: 'it-squashed' }),
  row(potion, 'spring1', { sends: 'jump', after: 'keep' }),
  row(potion, 'spring2', { sends: 'jump', after: 'drop' }),
  row(potion, 'booze', { sends: 'booze', after: 'drop', crushed: 'it-booze-broken' }),
  row(potion, 'spoon', { sends: 'suicide', after: 'drop' }),
  row(drop, 'drop'),
  row(surprise, 'surprise'),
  row(weight, 'weight'),
  row(pin, 'pin'),
  row(note, 'document'),
  row(yinYang, 'yinyang'),
  row(ring, 'ring'),
  row(flag, 'flagblack', { only: 'black' }),
  row(flag, 'flagwhite', { only: 'white' }),
  row(spade, 'spade'),
  row(brush, 'brush', BURNS_UP),
  row(pencil, 'pencil'),
  row(bag, 'bag'),
  row(brakeItem, 'brake'),
  row(rubberItem, 'rubberband'),
  row(seed, 'seed seed_wood', { into: 'st-wood-growing' }, 'seed'),
  row(seed, 'seed_nowood', { into: 'st-greenbrown-growing' }),
  row(seed, 'seed_volcano', { into: 'st-volcano-growing' }),
  facing(puller, 'puller', 'direction'),
  Object.entries(PIPES).flatMap(([name, sides]) =>
    row(pipe, `pipe-${name}`, { connections: 1 + sidesOf(sides) }),
  ),

  // The lie of the land
  row(hollow, 'hollow'),
  row(hollow, 'tinyhollow', { tiny: true }),
  row(hill, 'hill'),
  row(hill, 'tinyhill', { tiny: true }),
  row(strip, 'hstrip', { direction: EAST }),
  row(strip, 'vstrip', { direction: SOUTH }),
  [0, 1, 2, 3].flatMap((type) => row(crack, `crack${type}`, { type })),
  row(debris, 'debris'),
  row(springboard, 'springboard'),
  row(hazard, 'death', { sends: 'shatter' }),
  row(hazard, 'booze-broken', { sends: 'shatter', sweepable: true }),
  row(hazard, 'abyss', { sends: 'fall', ...UNSEEN }),
  row(wormhole, 'wormhole', { on: true }),
  row(wormhole, 'wormhole-off'),
  row(magnet, 'magnet magnet-off', {}, 'magnet'),
  row(magnet, 'magnet-on', { on: true }, 'magnet'),
  row(vortex, 'vortex-open', { open: true }),
  row(vortex, 'vortex-closed', { open: false, autoclose: true }),
  row(blockerSlot, 'blocker'),
  row(blockerSlot, 'blocker-new', { fresh: true }, 'blocker'),

  // Explosives and fire
  row(dynamite, 'dynamite'),
  row(bomb, 'blackbomb'),
  row(bomb, 'blackbomb_burning', { burning: true }),
  row(bomb, 'whitebomb', { white: true }),
  row(landmine, 'landmine'),
  row(explosion, 'explosion1'),
  row(explosion, 'explosion2', { leaves: 'it-hollow' }),
  row(explosion, 'explosion3', { leaves: 'it-debris' }),
  row(fuel, 'burnable', UNSEEN),
  row(fuel, 'burnable_oil'),
  row(flame, 'burnable_ignited burnable_burning'),
  row(litter, 'burnable_ash burnable_fireproof squashed'),
  row(extinguisher, 'extinguisher', { load: 2 }),
  row(extinguisher, 'extinguisher_medium', { load: 1 }),
  row(extinguisher, 'extinguisher_empty', { load: 0 }),

  // Things that signal, or are signalled
  row(trigger, 'trigger'),
  row(sensor, 'sensor', UNSEEN),
  row(sensor, 'inversesensor', { ...UNSEEN, inverse: true }),
  row(relay, 'signalfilter1', UNSEEN),
  row(relay, 'signalfilter0', { ...UNSEEN, inverse: true }),
  row(cross, 'cross'),
  ['s', 'm', 'l'].flatMap((size, index) => row(shogunDot, `shogun-${size}`, { size: index + 1 })),
  row(bridgeWorker, 'bridge-oxyd', UNSEEN),
  row(bridgeWorker, 'bridge-oxyd_active', { ...UNSEEN, closed: true }),
  row(floorChanger, 'changefloor', UNSEEN),
  row(stoneRemover, 'easykillstone', { when: 'easy' }),
  row(stoneRemover, 'easykeepstone', { when: 'hard' }),
  row(stoneRemover, '1pkillstone', { when: 'always' }),
  row(stoneRemover, '2pkillstone', { when: 'never' }),
  row(missingItem, 'dummy oxyd5f'),
].flat();
