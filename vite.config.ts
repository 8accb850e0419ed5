import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import type { TestSpecification } from 'vitest/node';

const packages = fileURLToPath(new URL('packages', import.meta.url));
const editor = fileURLToPath(new URL('apps/editor/src/index.ts', import.meta.url));
const noUrl = fileURLToPath(new URL('scripts/no-url.js', import.meta.url));

/** Packages import each other by their published names; here those lead to the source. */
export const alias = [
  { find: /^tickwork$/, replacement: `${packages}/core/src/index.ts` },
  { find: /^tickwork\/editor$/, replacement: editor },
  { find: /^tickwork\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
  { find: /^tickwork\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
];

/** Parts of Pixi that register themselves on import, and that the renderer never uses. */
const UNUSED_PIXI =
  /\/earcut\/|@pixi\/core\/lib\/(batch\/BatchRenderer|filters\/FilterSystem|transformFeedback\/|textures\/resources\/)/;

/** Large files go first by default. These are small but slow, and would leave a core idle at the end. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number =>
      Number(/test\/(corpus\/|install)/.test(moduleId));
    // oxlint-disable-next-line unicorn/no-array-sort -- This is the sequencer's, not an array's.
    return (await super.sort(files)).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  resolve: { alias: [...alias, { find: /^url$/, replacement: noUrl }] },
  build: {
    // The debugger and the editor need their renderer and panels at once, so splitting gains nothing.
    chunkSizeWarningLimit: 1000,
    // A small level or replay would otherwise join the first load, as a data address.
    assetsInlineLimit: (file) => (file.endsWith('.json') ? false : undefined),
    rolldownOptions: {
      treeshake: { moduleSideEffects: [{ test: UNUSED_PIXI, sideEffects: false }] },
    },
  },
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    sequence: { sequencer: SlowFirst },
    setupFiles: ['test/support/each-file.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{packages,apps}/*/src/**/*.test.ts'],
          testTimeout: 60_000,
          // Importing the engine afresh for each file would take longer than the tests.
          isolate: false,
          unstubGlobals: true,
        },
      },
      {
        extends: true,
        test: {
          name: 'whole',
          include: ['test/**/*.test.ts'],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
