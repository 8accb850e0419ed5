import * as fc from 'fast-check';

// The same cases on every run, unless someone wants to search further.
fc.configureGlobal({ seed: Number(process.env.TICKWORK_TEST_SEED ?? 1) });
