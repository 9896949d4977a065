import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratch, scratchFolder } from './scratch.ts';

// SEED=7 npm test tries other random cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

// No test may touch the settings or the projects of whoever runs it.
process.env.TRAPLINE_HOME = scratchFolder();

afterAll(removeScratch);
