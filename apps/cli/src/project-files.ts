import { manifest } from './package.ts';

const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    module: 'preserve',
    strict: true,
    allowImportingTsExtensions: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src'],
};

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function packageName(folderName: string): string {
  const words = folderName.toLowerCase().match(/[a-z0-9]+/g) ?? ['game'];
  const name = words.join('-').slice(0, 100);
  return name === manifest.name ? `${name}-game` : name;
}

/** The files that make the starter a project of its own, by name. */
export function projectFiles(folderName: string, tickwork: string): Record<string, string> {
  const { typescript, vite, vitest } = manifest.devDependencies;
  return {
    'package.json': json({
      name: packageName(folderName),
      private: true,
      type: 'module',
      scripts: {
        dev: 'vite',
        edit: 'vite --open "/edit.html?level=/levels/first.json"',
        test: 'vitest run --testTimeout=30000',
        build: 'tsc && vite build --base=./',
      },
      dependencies: { tickwork },
      devDependencies: { typescript, vite, vitest },
      engines: manifest.engines,
    }),
    'tsconfig.json': json(TSCONFIG),
    '.gitignore': 'node_modules\ndist\n',
  };
}
