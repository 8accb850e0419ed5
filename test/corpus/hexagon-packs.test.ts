import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadLevel } from '../../apps/cli/src/open.ts';
import { begin } from '../../packages/hexagon/src/testing/game.ts';
import { pilot } from '../../packages/hexagon/src/testing/pilot.ts';
import { tickwork } from '../support/command.ts';
import { hexagonPacks } from '../support/paths.ts';

const MINUTE = 60 * 240;

/** `TICKWORK_HEXAGON` is `_RELEASE/Packs` of vittorioromeo/SSVOpenHexagon. */
describe.skipIf(!hexagonPacks)('the packs that Open Hexagon ships', () => {
  const levelsOf = (...packs) =>
    packs.flatMap((pack) => {
      const folder = join(hexagonPacks, pack, 'Levels');
      return readdirSync(folder).map((name) => join(folder, name));
    });
  const shipped = () => levelsOf('tutorial', 'cube', 'hypercube', 'orthoplex');

  test('all 22 levels run for a minute with no script error', () => {
    const args = ['run', '--json', '--invincible', '--ticks', `${MINUTE}`];
    const { results } = tickwork([...args, ...shipped()]);
    expect(results).toHaveLength(22);
    for (const result of results) {
      expect(result).toMatchObject({
        file: result.file,
        outcome: 'running',
        ticks: MINUTE,
        errors: [],
      });
    }
  });

  test('they lack nothing but Steam achievements', () => {
    const { results } = tickwork(['inspect', '--json', ...shipped()]);
    const lacking = new Set(
      results.flatMap(({ unsupported }) => unsupported.map(({ what }) => what)),
    );
    expect([...lacking]).toEqual(['Steam achievements: steam_unlockAchievement']);
  });

  test('a pack that is opened alone finds the base pack beside it', () => {
    const { results } = tickwork([
      'inspect',
      '--json',
      '--pick',
      'pointless',
      join(hexagonPacks, 'cube'),
    ]);
    expect(results).toMatchObject([{ kit: 'hexagon', name: 'pointless', errors: [] }]);
  });

  // Wrong speeds, gaps or collisions would leave no way through.
  test('each level but the tutorials kills an idle player, and has a way through 20 s', async () => {
    for (const file of shipped().filter((each) => !/babysteps|evotutorial/.test(each))) {
      const { level } = await loadLevel(file);
      const [idle, flown] = [await begin(level), await begin(level)];
      idle.frames(20 * 60);
      flown.world.play(await pilot(level, 20));
      flown.frames(20 * 60);
      expect([file, idle.isAlive(), flown.isAlive()]).toEqual([file, false, true]);
    }
  });
});
