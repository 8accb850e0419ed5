import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { kits } from 'tickwork/kits';
import { openLevels } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { writeReplay } from 'tickwork';
import { serve, tickwork } from './support/command.ts';
import { root, scratchFolder } from './support/paths.ts';

const SPIKE = 'kA2,0;1,8,2,315,3,15;1,88888,2,30,3,90;';
const entry = (name) =>
  `<d><k>k2</k><s>${name}</s><k>k4</k><s>${gzipSync(SPIKE).toString('base64url')}</s></d>`;

const cwd = scratchFolder();
const files = {
  'spike.txt': SPIKE,
  'misnamed.PNG': entry('Spike'),
  'save.xml': `<plist><dict><k>a</k>${entry('One')}<k>b</k>${entry('Two')}</dict></plist>`,
  'cut.gmd': entry('Spike').slice(0, 50),
  'stray.txt': `${SPIKE}1,901,2,60,3,45,51,7;`,
  'empty.gmd': '',
  'letter.gmd': '%PDF-1.7',
  'jump.json': writeReplay({
    tickRate: 240,
    seed: 4,
    ticks: 200,
    inputs: [
      [190, 'jump', 1],
      [199, 'jump', 0],
    ],
    tuning: [],
  }),
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
const run = (line) => tickwork(line.split(' '), { cwd });

describe('lint', () => {
  test('gives each problem with its place, and fails for one only if strict', () => {
    const { status, results } = run('lint spike.txt stray.txt --json');
    expect(status).toBe(0);
    expect(results.map(({ problems }) => problems)).toEqual([
      [],
      [{ rule: 'empty-group', message: expect.any(String), objects: [2], x: 60, y: 45 }],
    ]);
    expect(run('lint stray.txt --strict')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('60, 45  Group 7 is empty'),
    });
  });
});

describe('inspect', () => {
  test('goes by content, and carries on past a bad file', () => {
    const { status, results } = run('inspect cut.gmd misnamed.PNG --json');
    expect(status).toBe(1);
    expect(results).toEqual([
      { file: 'cut.gmd', error: expect.stringContaining('cut short') },
      {
        file: 'misnamed.PNG',
        kit: 'dash',
        name: 'Spike',
        objects: 2,
        unsupported: [{ what: expect.stringContaining('decoration'), count: 1 }],
        errors: [],
        details: expect.objectContaining({ mode: 'cube' }),
      },
    ]);
  });

  test.each([
    ['cut.gmd', 'cut short'],
    ['empty.gmd', 'The file is empty'],
    ['letter.gmd', 'a PDF document, not a level'],
    ['absent.gmd', 'there is no such file'],
    ['.', 'no pack or set of levels'],
  ])('%s gets one line that names the cause', (file, cause) => {
    const { status, stdout, stderr } = run(`inspect ${file}`);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(new RegExp(`^${file}: .*${cause}.*\n$`));
  });

  test('a save gives its first level and mentions the rest, or the one picked', () => {
    expect(run('inspect save.xml')).toMatchObject({
      stdout: expect.stringContaining('One'),
      stderr: expect.stringContaining('2 "Two"'),
    });
    for (const pick of ['2', 'Two'])
      expect(run(`inspect save.xml --json --pick ${pick}`).results[0].name).toBe('Two');
    expect(run('inspect save.xml --pick 3').stderr).toContain('no level "3"');
  });
});

describe('run', () => {
  test.each([
    ['', 'died'],
    [' --ticks 100', 'running'],
    [' --invincible', 'finished'],
    [' --replay jump.json', 'finished'],
  ])('spike.txt%s: %s', (options, outcome) => {
    const { status, results } = run(`run spike.txt --json${options}`);
    expect(status).toBe(0);
    expect(results).toMatchObject([
      { outcome, hash: expect.stringMatching(/^[\da-f]{16}$/), errors: [] },
    ]);
  });

  test("the seed is the replay's unless given, and a recorded run reproduces", () => {
    const hashOf = (options) => run(`run spike.txt --json ${options}`).results[0].hash;
    const recorded = hashOf('--replay jump.json --invincible --record again.json');
    expect(hashOf('--replay again.json')).toBe(recorded);
    expect(hashOf('--replay again.json --seed 4')).toBe(recorded);
    expect(hashOf('--replay again.json --seed 5')).not.toBe(recorded);
  });

  test('the trace has the state after each step', () => {
    run('run spike.txt --ticks 2 --trace trace.tsv');
    expect(readFileSync(join(cwd, 'trace.tsv'), 'utf8')).toBe(
      'tick\tx\ty\tx2\ty2\n0\t0\t15\t\t\n1\t1.29825044\t15\t\t\n2\t2.59650087\t15\t\t\n',
    );
  });

  test('a bad replay is named', () => {
    expect(run('run spike.txt --replay letter.gmd').stderr).toContain('letter.gmd: This is a PDF');
  });
});

describe('convert', () => {
  test('goes through every format and back', () => {
    for (const step of ['spike.txt a.json', 'a.json b.GMD', 'b.GMD c.txt'])
      expect(run(`convert ${step}`).status).toBe(0);
    expect(readFileSync(join(cwd, 'c.txt'), 'utf8')).toBe(SPIKE);
  });

  test('a failure leaves the output as it was', () => {
    expect(run('convert cut.gmd spike.txt').status).toBe(1);
    expect(readFileSync(join(cwd, 'spike.txt'), 'utf8')).toBe(SPIKE);
    expect(run('convert spike.txt absent/a.json').stderr).toContain(
      'absent/a.json cannot be written',
    );
    expect(readdirSync(cwd).filter((name) => name.endsWith('.part'))).toEqual([]);
  });
});

test.each([
  'dance',
  'run',
  'run spike.txt --ticks soon',
  'run spike.txt spike.txt --trace two.tsv',
  'convert spike.txt out.xyz',
  'play --replay jump.json',
])('"%s" is bad usage', (line) => {
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('error:') });
  expect(existsSync(join(cwd, 'out.xyz'))).toBe(false);
});

describe('play', () => {
  test('serves the level that was named, to this machine only, and no other file', async () => {
    const address = await serve(['play', 'spike.txt'], { cwd });
    const level = new URL(address.searchParams.get('level'), address);
    expect(address.hostname).toBe('127.0.0.1');
    expect(await (await fetch(level)).text()).toBe(SPIKE);
    expect((await fetch(new URL('jump.json', level))).status).toBe(404);
    const renamed = await new Promise((resolve) =>
      get(level, { headers: { host: 'elsewhere.test' } }, resolve),
    );
    expect(renamed.resume().statusCode).toBe(403);
    expect(run(`play --no-open --port ${address.port}`).stderr).toContain('it is in use');
  });

  test('hands the page a folder of levels whole', async () => {
    const folder = scratchFolder();
    const script = (name) => `-- ${name}\ncreate_world(20, 13)\nset_actor("ac-blackball", 2, 2)\n`;
    for (const name of ['one', 'two']) writeFileSync(join(folder, `${name}.lua`), script(name));
    const address = await serve(['play', folder]);
    const response = await fetch(new URL(address.searchParams.get('level'), address));
    const bytes = new Uint8Array(await response.arrayBuffer());
    const { levels } = await openLevels({ name: 'folder', bytes }, kits);
    expect(levels.map(({ name }) => name)).toEqual(['one', 'two']);
  });

  test('refuses a bad level before serving', () => {
    expect(run('play cut.gmd --no-open')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^cut.gmd: .*cut short/),
    });
  });
});

describe('profile', () => {
  test("gives run's fields, and each system's cost in run order", () => {
    const [profiled] = run('profile spike.txt --replay jump.json --json').results;
    const [plain] = run('run spike.txt --replay jump.json --json').results;
    const { outcome, ticks, hash, errors } = plain;
    expect(profiled).toMatchObject({ file: 'spike.txt', outcome, ticks, hash, errors });
    const names = profiled.systems.map(({ name }) => name);
    const physics = profiled.systems[names.indexOf('physics')];
    expect(names.indexOf('physics')).toBeLessThan(names.indexOf('reachEnd'));
    expect(physics).toMatchObject({ entities: ticks, runs: ticks, meanEntities: 1 });
    expect(physics.ms).toBeGreaterThan(0);
    const sum = profiled.systems.reduce((ms, system) => ms + system.ms, 0);
    expect(sum).toBeCloseTo(profiled.tick.ms, 6);
  });

  test('prints a table, and writes a trace with a slice for each tick', () => {
    const { stdout } = run('profile spike.txt --ticks 50 --chrome-trace trace.json');
    expect(stdout).toMatch(/^ {2}physics +[\d.]+% /m);
    expect(stdout).toMatch(/^ {2}Transform +3 +[\d.]+ k?B/m);
    const { traceEvents } = JSON.parse(readFileSync(join(cwd, 'trace.json'), 'utf8'));
    expect(traceEvents.filter(({ name }) => name === 'tick')).toHaveLength(50);
  });

  test('reports a bad level as the other commands do', () => {
    expect(run('profile cut.gmd --json')).toMatchObject({
      status: 1,
      results: [{ file: 'cut.gmd', error: expect.stringContaining('cut short') }],
    });
  });
});

test('run takes a difficulty that the level offers, and its replay holds it', () => {
  const level = join(root, 'apps/player/levels/gyre.json');
  const replay = join(scratchFolder(), 'hard.json');
  const [hard] = tickwork([
    'run',
    '--json',
    '--difficulty',
    '1.50',
    '--record',
    replay,
    level,
  ]).results;
  expect(hard).toMatchObject({ outcome: 'died', difficulty: '1.5' });
  expect(hard.survived).toBeCloseTo(hard.seconds - 0.1);
  const [again] = tickwork(['run', '--json', '--replay', replay, level]).results;
  expect(again).toMatchObject({ difficulty: '1.5', hash: hard.hash });
  const refused = tickwork(['run', '--difficulty', '9', level]);
  expect([refused.status, refused.stderr]).toEqual([
    1,
    expect.stringContaining('It offers 0.6, 1, 1.5.'),
  ]);
});
