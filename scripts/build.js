// Builds what the npm package ships: the library and command with tsc, and the web apps with Vite.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'vite';
import { BUILD_STAMP, root, sourceStamp } from './project.js';

const stamp = sourceStamp();
rmSync(join(root, 'dist'), { recursive: true, force: true });

const tsc = join(root, 'node_modules/typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });
const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
chmodSync(join(root, bin.tickwork), 0o755);

// Where a page that is served unbundled looks for Lua: see packages/script/src/lua/load.ts.
const { resolve } = createRequire(import.meta.url);
for (const file of ['wasmoon/dist/glue.wasm', 'wasmoon/LICENSE']) {
  cpSync(resolve(file), join(root, 'dist/packages/script/src/lua', file));
}

const webApps = readdirSync(join(root, 'apps')).filter((app) =>
  existsSync(join(root, 'apps', app, 'index.html')),
);
for (const app of webApps) {
  await build({
    configFile: join(root, 'vite.config.ts'),
    root: join(root, 'apps', app),
    base: './',
    logLevel: 'warn',
    build: { outDir: join(root, 'dist/web', app), emptyOutDir: true },
  });
}

// `tickwork/editor` holds its interface libraries, so that a game need not install them.
await build({
  configFile: false,
  root: join(root, 'apps/editor'),
  base: './',
  logLevel: 'warn',
  build: {
    outDir: join(root, 'dist/editor'),
    emptyOutDir: true,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index', cssFileName: 'index' },
    rolldownOptions: {
      external: /^tickwork(\/|$)/,
      output: { banner: ({ isEntry }) => (isEntry ? "import './index.css';" : '') },
    },
  },
});
cpSync(join(root, 'apps/editor/src/api.d.ts'), join(root, 'dist/editor/index.d.ts'));
writeFileSync(BUILD_STAMP, stamp);
