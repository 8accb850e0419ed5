import * as fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratchFolders } from './paths.ts';

// The same cases on every run, unless someone wants to search further.
fc.configureGlobal({ seed: Number(process.env.TICKWORK_TEST_SEED ?? 1) });

afterAll(removeScratchFolders);
