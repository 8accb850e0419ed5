import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run, serve } from './support/command.ts';
import { root, scratchFolder } from './support/paths.ts';

const GAME = `
import { component, createWorld, plugin, system } from 'tickwork';
import { dash } from 'tickwork/dash';
import { Transform, scene } from 'tickwork/scene';
import { loadLua } from 'tickwork/script/lua';

const Velocity = component('Velocity', { y: 'f64' });

const fall = system('fall', {
  stage: 'physics',
  query: [Transform, Velocity],
  writes: [Velocity],
  tunables: { gravity: { value: 30, min: 0, max: 100 } },
  run({ entities, columns, tunables, dt }) {
    const { y } = columns(Velocity);
    for (const id of entities) y[id] -= tunables.gravity * dt;
    // @ts-expect-error: Transform is not among the system's writes.
    columns(Transform).x[0] = 0;
  },
});

const world = createWorld({ tickRate: 4, plugins: [scene, plugin('game', { systems: [fall] })] });
const ball = world.spawn(Transform, Velocity({ y: 10 }));
world.step(4);
const speed: number = world.get(ball, Velocity).y;
const [name] = (await loadLua()).create().run('return "' + dash.name + '"', 'game.lua');
console.log(speed, name);

// @ts-expect-error: there is no such field.
export const misspelt = () => Velocity({ z: 1 });
`;

/** A copy of the working tree as a fresh clone would have it, so that uncommitted work is tested too. */
function freshRepository() {
  const folder = scratchFolder();
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '--all');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@test.invalid',
    'commit',
    '--no-gpg-sign',
    '-qm',
    'Test',
  );
  return folder;
}

const sources = {
  'npm pack'() {
    // Packing rebuilds, which must not happen under the feet of the other tests.
    const folder = freshRepository();
    run(folder, 'npm', 'ci', '--prefer-offline', '--ignore-scripts');
    return join(folder, run(folder, 'npm', 'pack', '--silent').trim().split('\n').at(-1));
  },
  'a git URL': () => `git+${pathToFileURL(freshRepository())}`,
};

test.each(Object.keys(sources))(
  'installed from %s, the command and the library work',
  async (source) => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module", "private": true }');
    run(cwd, 'npm', 'install', '--prefer-offline', sources[source]());

    writeFileSync(join(cwd, 'level.txt'), 'kA2,0;1,8,2,315,3,15;');
    const result = run(cwd, 'npx', '--no', 'tickwork', 'run', 'level.txt', '--json');
    expect(JSON.parse(result).outcome).toBe('died');

    const address = await serve(['play'], {
      cwd,
      command: join(cwd, 'node_modules/tickwork/dist/apps/cli/src/main.js'),
    });
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())[1];
    expect((await fetch(new URL(script, address))).headers.get('content-type')).toContain(
      'javascript',
    );

    // Every entry point is imported, so that all the shipped types are checked.
    const entries = run(
      root,
      'git',
      'ls-files',
      'packages/*/src/index.ts',
      'packages/*/src/view/index.ts',
      'packages/*/src/rules/index.ts',
      'packages/script/src/*/index.ts',
    )
      .trim()
      .split('\n')
      .map((path) =>
        path.replace('packages', 'tickwork').replace(/\/(core\/)?src|\/index.ts/g, ''),
      );
    writeFileSync(
      join(cwd, 'entries.ts'),
      entries.map((name, i) => `export * as e${i} from '${name}';\n`).join(''),
    );
    writeFileSync(join(cwd, 'game.ts'), GAME);
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    run(
      cwd,
      'node',
      tsc,
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'game.ts',
      'entries.ts',
    );
    expect(run(cwd, 'node', 'game.js')).toBe('-20 dash\n');

    run(cwd, 'npx', '--no', 'tickwork', 'create', 'my game');
    for (const file of ['.gitignore', 'README.md', 'levels/first.json', 'src/game.test.ts']) {
      expect(existsSync(join(cwd, 'my game', file))).toBe(true);
    }

    const schema = readFileSync(join(cwd, 'node_modules/tickwork/docs/level.schema.json'), 'utf8');
    expect(JSON.parse(schema).title).toBe('Tickwork level');
  },
);
