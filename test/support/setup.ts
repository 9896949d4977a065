import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratch, scratchFolder } from './scratch.ts';

// SEED=7 npm test tries other random cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

// No test may touch the settings or the projects of whoever runs it.
process.env.TRAPLINE_HOME = scratchFolder();

// Nor may a request for a stand-in on this computer go to their proxy.
for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name];

afterAll(removeScratch);
