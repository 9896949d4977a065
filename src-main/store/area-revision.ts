import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Project } from './project.ts';
import { defineSetting } from './settings.ts';

const areaSetting = defineSetting('area', z.object({ revision: z.string().default('') }));

/** Changes whenever any layer does. It is random, so it does not repeat after a restore. */
export function areaRevision(project: Project): string {
  return areaSetting.read(project).revision;
}

export function markAreaChanged(project: Project): void {
  areaSetting.write(project, { revision: randomUUID() });
}
