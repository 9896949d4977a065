import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { findRoute } from '../../src-main/api/find-route.ts';
import { createProgram } from '../../src-main/cli/program.ts';
import { commandLines, declaredEndpoints, endpointLines } from './surface.ts';

// A release adds its new lines to this file. No line is ever taken out.
const released = readFileSync(new URL('released.txt', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/);
const endpoints = await declaredEndpoints();

it('keeps every command, option, endpoint and field that has been released', () => {
  const present = new Set([...commandLines(createProgram()), ...endpoints.flatMap(endpointLines)]);
  expect(released.length).toBeGreaterThan(300);
  expect(released.filter((line) => !present.has(line))).toEqual([]);
});

it('has a route for every endpoint of a project', async () => {
  for (const endpoint of endpoints.filter(({ name }) => !name.startsWith('workspace/'))) {
    expect((await findRoute(endpoint.name))?.endpoint, endpoint.name).toBe(endpoint);
  }
});
