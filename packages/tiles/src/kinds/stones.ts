import { NORTH } from '../board/directions.ts';
import type { Family } from '../board/family.ts';
import type { Kind } from '../board/kind.ts';
import { missingStone } from '../families/missing.ts';
import { easyStone } from '../families/modes.ts';
import { block } from '../families/stones/block.ts';
import { blocker } from '../families/stones/blocker.ts';
import { bolder } from '../families/stones/bolder.ts';
import { bombStone } from '../families/stones/bomb-stone.ts';
import { brake } from '../families/stones/brake.ts';
import * as breaks from '../families/stones/breakable.ts';
import { bumper, flash } from '../families/stones/bumper.ts';
import { charge } from '../families/stones/charge.ts';
import { chess } from '../families/stones/chess.ts';
import { coinSlot } from '../families/stones/coin-slot.ts';
import { deathStone, knight } from '../families/stones/death.ts';
import { disguise, surpriseStone } from '../families/stones/disguise.ts';
import { door, gate } from '../families/stones/door.ts';
import { fakeOxyd, quake } from '../families/stones/fake-oxyd.ts';
import { fourSwitch } from '../families/stones/four-switch.ts';
import { glass, polarSwitch } from '../families/stones/glass.ts';
import { chameleon, grate, hollowStone, narrowGrate } from '../families/stones/grate.ts';
import { hollowImpulse, impulse, movableImpulse } from '../families/stones/impulse.ts';
import { jamb } from '../families/stones/jamb.ts';
import { laser } from '../families/stones/laser.ts';
import { lightPassenger } from '../families/stones/light-passenger.ts';
import { drive, lock } from '../families/stones/lock.ts';
import { mail } from '../families/stones/mail.ts';
import { planeMirror, prism } from '../families/stones/mirror.ts';
import { oneway } from '../families/stones/oneway.ts';
import { oxyd } from '../families/stones/oxyd.ts';
import { passage, yinYangStone } from '../families/stones/passage.ts';
import * as grey from '../families/stones/plain.ts';
import { explodingStone, puzzle } from '../families/stones/puzzle.ts';
import { rotator } from '../families/stones/rotator.ts';
import { rubberStone, scissors } from '../families/stones/rubber.ts';
import { shade } from '../families/stones/shade.ts';
import { shogun } from '../families/stones/shogun.ts';
import { spitter } from '../families/stones/spitter.ts';
import { pull, swap } from '../families/stones/swap.ts';
import { switchStone } from '../families/stones/switch.ts';
import { thief } from '../families/stones/thief.ts';
import { laserSwitch, laserTimeSwitch, timeSwitch } from '../families/stones/time-switch.ts';
import { timer } from '../families/stones/timer.ts';
import { turnstile, turnstileArm } from '../families/stones/turnstile.ts';
import { volcano } from '../families/stones/volcano.ts';
import { bigWall, movable, wall } from '../families/stones/wall.ts';
import { pane } from '../families/stones/window.ts';
import { sprout, wood } from '../families/stones/wood.ts';
import { facing, joining, row } from './rows.ts';

const UNSEEN = { invisible: true };
const COLORS = ['black', 'white'];

/** A name such as `st-mirror-p/tm`: the shape, then `t` for transparent and `m` for movable. */
function mirrors(family: Family, letter: string, shapes: string): Kind[] {
  return [...shapes].flatMap((shape, index) =>
    ['', 't', 'm', 'tm'].flatMap((traits) => {
      const attributes = {
        orientation: index + 1,
        transparent: traits.includes('t'),
        movable: traits.includes('m'),
      };
      return row(family, `mirror-${letter}${shape}${traits}`, attributes, `${letter}mirror`);
    }),
  );
}

const scenery = [
  row(wall, 'rock1 rock2 rock3 rock4 rock5 rock6 rock7 rock8 rock9 rock10 redrock stone1 stone2'),
  row(
    wall,
    'blue-sand bluegray brick bumps camouflage greenbrown marble metal wood_001 woven yellow',
  ),
  [...'abcd'].flatMap((flavor) =>
    row(wall, `likeoxyd${flavor} likeoxyd${flavor}-open`, { flavor }),
  ),
  row(wall, 'invisible', UNSEEN),
  row(bigWall, 'bigbrick'),
  joining(bigWall, 'bigbrick'),
  joining(bigWall, 'bigbluesand'),
  row(
    hollowStone,
    'rock1_hole rock2_hole rock3_hole bluegray_hole camouflage_hole greenbrown_hole',
  ),
  row(hollowStone, 'marble_hole metal_hole glass1_hole glass2_hole'),
  row(hollowStone, 'invisible_hole', UNSEEN),
  row(chameleon, 'chameleon'),
  row(shade, 'disco-light disco-medium disco-dark'),
  row(grate, 'grate1 grate2'),
  row(narrowGrate, 'grate3'),
  row(glass, 'glass glass1'),
  row(glass, 'glass2 beads', { transparent: false }),
  row(glass, 'glass3', { porous: false }),
  row(pane, 'window'),
];

const loose = [
  row(movable, 'brownie camouflage_move greenbrown_move marble_move rock1_move rock3_move'),
  row(movable, 'invisible_move', UNSEEN),
  row(glass, 'glass_move', { movable: true }),
  row(glass, 'glass1_move', { movable: true, porous: false }),
  row(glass, 'glass2_move', { movable: true, porous: false, transparent: false }),
  row(block, 'block'),
  ['', '1', '2'].flatMap((grain) => row(wood, `wood${grain}`, { floor: `fl-stwood${grain}` })),
  row(wood, 'flhay', { floor: 'fl-hay' }),
  row(wood, 'flrock', { floor: 'fl-rock', fireproof: true }),
  row(swap, 'swap'),
  row(pull, 'pull'),
  row(brake, 'brake'),
  row(shogun, 'shogun'),
  ['s', 'm', 'sm', 'l', 'sl', 'ml', 'sml'].flatMap((rings, index) =>
    row(shogun, `shogun-${rings}`, { holes: index + 1 }, 'shogun'),
  ),
  row(puzzle, 'puzzle puzzle-hollow', {}, 'puzzle'),
  row(puzzle, 'puzzle2-hollow', { oxyd: true }, 'puzzle'),
  joining(puzzle, 'puzzle'),
  joining(puzzle, 'puzzle2', { oxyd: true }, 'puzzle'),
  row(chess, 'chess chess_black', {}, 'chess'),
  row(chess, 'chess_white', { color: 1 }, 'chess'),
  row(turnstile, 'turnstile'),
  row(turnstile, 'turnstile-green', { green: true }),
  facing(turnstileArm, 'turnstile', 'direction'),
];

const changing = [
  row(breaks.breakable, 'stone_break rock3_break break_gray plain_break'),
  COLORS.flatMap((only) => row(breaks.breakable, `break_ac${only}`, { only })),
  row(breaks.laserBreakable, 'laserbreak'),
  row(breaks.bolderBreakable, 'break_bolder'),
  row(breaks.looseBreakable, 'rock3_movebreak'),
  row(breaks.bugBreakable, 'bug'),
  row(breaks.crumbling, 'breaking plain_breaking plain_falling'),
  row(breaks.dongle, 'magic'),
  row(grey.plain, 'plain'),
  row(grey.plainHollow, 'plain_hole'),
  row(grey.plainCracked, 'plain_cracked'),
  row(grey.plainMovable, 'plain_move'),
  row(grey.fireBreakable, 'firebreak'),
  row(grey.fireBreakable, 'firebreak_move', { movable: true }),
  row(disguise, 'brick_magic', { tool: 'it-magicwand', into: 'st-glass' }),
  row(disguise, 'invisible_magic', {
    tool: 'it-magicwand',
    into: 'st-greenbrown',
    transparent: true,
    ...UNSEEN,
  }),
  row(disguise, 'stonebrush', { tool: 'it-brush', into: 'st-rock4', ...UNSEEN }),
  row(disguise, 'break_invisible', { tool: 'it-brush', into: 'st-stone_break', ...UNSEEN }),
  row(disguise, 'coffee', { into: 'st-glass_move' }),
  row(disguise, 'fakeoxyda', { into: 'st-glass1_move' }),
  row(surpriseStone, 'surprise'),
  row(yinYangStone, 'yinyang1', { black: 'st-white1', white: 'st-black1' }),
  row(yinYangStone, 'yinyang2', { black: 'st-black1', white: 'st-white1' }),
  row(yinYangStone, 'yinyang3', { black: 'st-white4', white: 'st-black4', needsTool: true }),
  row(sprout, 'wood-growing', { into: 'st-wood' }),
  row(sprout, 'greenbrown-growing', { into: 'st-greenbrown' }),
  row(sprout, 'volcano-growing', { into: 'st-volcano_active' }),
  row(volcano, 'volcano volcano_inactive', {}, 'volcano'),
  row(volcano, 'volcano_active', { active: true }, 'volcano'),
  row(explodingStone, 'explosion'),
  row(easyStone, 'easymode'),
];

const ways = [
  row(door, 'door door-h', {}, 'door'),
  row(door, 'door-v', { type: 'v' }, 'door'),
  ['h', 'v'].flatMap((type) => row(door, `door-${type}-open`, { type, open: true }, 'door')),
  row(gate, 'door_a door_c', { seconds: 0.12 }),
  row(gate, 'door_b', { seconds: 0.48 }),
  row(blocker, 'blocker'),
  row(blocker, 'blocker-growing', { growing: true }, 'blocker'),
  row(oneway, 'oneway'),
  facing(oneway, 'oneway', 'orientation', {}, 'oneway'),
  COLORS.flatMap((only) => [
    ...row(oneway, `oneway_${only}`, { only }),
    ...facing(oneway, `oneway_${only}`, 'orientation', { only }, `oneway_${only}`),
    ...row(passage, `${only}1 ${only}2 ${only}3 ${only}4`, { only }),
    ...row(jamb, `${only}balls`, { only }),
  ]),
];

const switches = [
  row(oxyd, 'oxyd'),
  row(fakeOxyd, 'fakeoxyd'),
  row(quake, 'fart'),
  row(switchStone, 'switch'),
  COLORS.flatMap((only) => row(switchStone, `switch_${only}`, { only })),
  row(fourSwitch, 'fourswitch', { direction: NORTH }),
  row(laserSwitch, 'laserswitch'),
  row(timeSwitch, 'timeswitch'),
  row(laserTimeSwitch, 'lasertimeswitch'),
  row(timer, 'timer'),
  row(coinSlot, 'coinslot'),
  ['key', 'key_a', 'key_b', 'key_c'].flatMap((name, keycode) => row(lock, name, { keycode })),
  row(drive, 'floppy'),
];

const machines = [
  row(laser, 'laser'),
  facing(laser, 'laser', 'dir', {}, 'laser'),
  row(planeMirror, 'pmirror', { orientation: 4 }),
  mirrors(planeMirror, 'p', '-\\|/'),
  row(prism, '3mirror'),
  mirrors(prism, '3', 'v<^>'),
  row(polarSwitch, 'polarswitch'),
  row(lightPassenger, 'lightpassenger'),
  row(lightPassenger, 'lightpassenger_off', { on: false }, 'lightpassenger'),
  row(bolder, 'bolder'),
  facing(bolder, 'bolder', 'direction', {}, 'bolder'),
  row(impulse, 'stoneimpulse'),
  row(hollowImpulse, 'stoneimpulse-hollow'),
  row(movableImpulse, 'stoneimpulse_movable'),
  row(rotator, 'rotator-right', { clockwise: true }, 'rotator'),
  row(rotator, 'rotator-left', {}, 'rotator'),
  row(rotator, 'rotator_move-right', { clockwise: true, movable: true }, 'rotator'),
  row(rotator, 'rotator_move-left', { movable: true }, 'rotator'),
  row(bumper, 'actorimpulse'),
  row(bumper, 'actorimpulse_invisible', UNSEEN),
  row(flash, 'flash'),
  row(charge, 'chargeplus', { charge: 1 }),
  row(charge, 'chargeminus', { charge: -1 }),
  row(charge, 'chargezero'),
  row(rubberStone, 'rubberband'),
  row(scissors, 'scissors'),
  facing(mail, 'mail', 'direction'),
  row(spitter, 'spitter'),
  row(bombStone, 'bombs'),
  row(deathStone, 'death'),
  row(deathStone, 'death_invisible', UNSEEN),
  row(knight, 'knight'),
  row(thief, 'thief'),
  row(missingStone, 'dummy oxyd-0x18 peroxyd-0xb8 peroxyd-0xb9'),
];

/** Everything that stands on the floor. */
export const stoneKinds: readonly Kind[] = [
  scenery,
  loose,
  changing,
  ways,
  switches,
  machines,
].flat(2);
