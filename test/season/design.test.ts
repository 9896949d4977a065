import { beforeAll, describe, expect, it } from 'vitest';
import { currentRound, saveRound } from '../../src-main/app/planning/current-round.ts';
import { acceptLayout, layOutSites } from '../../src-main/app/season/lay-out-sites.ts';
import { siteBlocks } from '../../src-main/app/season/site-groups.ts';
import { listSites, putSites } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { distanceMetres } from '../../src-shared/terrain/geo.ts';
import { english, refusalOf } from '../support/refusal.ts';
import { flatSeason } from './flat-season.ts';

const VIEW = { west: -1, south: -1, east: 1, north: 1 };
const USUAL = {
  pattern: 'grid',
  spacingMetres: 400,
  count: null,
  maxSlope: 30,
  maxHours: null,
  prefix: 'T',
  seed: 1,
};
let project;

beforeAll(async () => (project = await flatSeason(12)));

const layOut = (layout) => layOutSites(project, { ...USUAL, ...layout }, VIEW, quietJob());
const gaps = (sites) =>
  sites.map((site) =>
    Math.min(
      ...sites.filter((other) => other !== site).map((other) => distanceMetres(site, other)),
    ),
  );
const isInPond = ({ lon, lat }) => lon > 0.001 && lon < 0.012 && lat > 0.02 && lat < 0.029;

it('lays a grid over the land and not the water, with names that are free', async () => {
  const { sites } = await layOut({});
  expect(sites.length).toBeGreaterThan(50);
  expect(sites.filter(isInPond)).toEqual([]);
  expect(Math.min(...gaps(sites)) / 400).toBeCloseTo(1, 1);
  expect(sites.map(({ name }) => name)).not.toContain('T12');
});

it('draws the same random sites for a seed, apart from each other and from the old ones', async () => {
  const layout = { pattern: 'random', count: 15, spacingMetres: 300 };
  const [{ sites }, again, other] = await Promise.all([
    layOut(layout),
    layOut(layout),
    layOut({ ...layout, seed: 2 }),
  ]);
  expect([sites.length, again.sites]).toEqual([15, sites]);
  expect(other.sites).not.toEqual(sites);
  expect(Math.min(...gaps([...sites, ...listSites(project).slice(1)]))).toBeGreaterThan(297);
});

it('leaves out ground that is too far, and says when too few sites fit', async () => {
  const { sites, warnings } = await layOut({ maxHours: 0.25, count: 40 });
  expect(
    Math.max(...sites.map((site) => distanceMetres(site, listSites(project)[0]))),
  ).toBeLessThan(830);
  expect(warnings.map(english.tell).join()).toMatch(/Only \d+ of the 40 sites fit/);
});

it('counts the hours from the nearest station or hut', async () => {
  const round = currentRound(project);
  const [base, ...others] = listSites(project);
  const hut = others.toSorted((a, b) => distanceMetres(b, base) - distanceMetres(a, base))[0];
  saveRound(project, { ...round, hutIds: [hut.id] });
  const { sites } = await layOut({ maxHours: 0.25 }).finally(() => saveRound(project, round));
  const near = (bed) => sites.filter((site) => distanceMetres(site, bed) < 830);
  expect(near(hut).length * near(base).length).toBeGreaterThan(0);
  expect(near(hut).length + near(base).length).toBe(sites.length);
});

it('refuses a layout past the limit of sites', async () => {
  expect(await refusalOf(() => layOut({ spacingMetres: 20 }))).toMatch(/more than 5,000 sites/);
});

it('puts each site in one block, and none over its size', async () => {
  const blocks = await siteBlocks(project, 4, quietJob());
  expect(blocks.flat().sort((a, b) => a - b)).toEqual(
    listSites(project)
      .slice(1)
      .map(({ id }) => id),
  );
  expect(Math.max(...blocks.map((block) => block.length))).toBeLessThanOrEqual(4);
});

describe('a layout over sites that are there', () => {
  async function laidOut(layout = {}) {
    const own = await flatSeason(0);
    const again = (more = {}) =>
      layOutSites(own, { ...USUAL, count: 19, ...layout, ...more }, VIEW, quietJob());
    const { sites } = await again();
    return { own, again, proposal: sites, added: acceptLayout(own, sites) };
  }

  it('adds only the points of a grid that have no site yet', async () => {
    const { own, again, added } = await laidOut();
    saveRound(own, { ...currentRound(own), hutIds: [added[0].id] });
    expect(await again()).toMatchObject({
      sites: [],
      warnings: [{}, { key: 'design.nothingNew' }],
    });
    const wider = await again({ count: 25 });
    expect(wider.sites).toHaveLength(6);
    expect(wider.warnings.map(english.tell)).toEqual([expect.stringMatching(/^19 points/)]);
    const shifted = await again({ count: null, seed: 2 });
    expect(Math.min(...gaps([...shifted.sites, ...added.slice(1)]))).toBeGreaterThan(98);
    expect(shifted.warnings.at(-1).key).toBe('design.crowded');
  });

  it.each(['grid', 'random'])('puts no %s site on a retired one', async (pattern) => {
    const { own, again, added } = await laidOut({ pattern, spacingMetres: 300 });
    putSites(own, [{ ...added[0], retired: true }]);
    const { sites, warnings } = await again({ count: 25 });
    expect(Math.min(...gaps([...sites, ...added]))).toBeGreaterThan(5);
    if (pattern === 'grid') expect(english.tell(warnings[1])).toContain(added[0].name);
  });

  it('takes a proposal once, whatever its sites are called', async () => {
    const { own, proposal } = await laidOut();
    const renamed = proposal.map((site) => ({ ...site, name: `${site.name} again` }));
    for (const sites of [proposal, renamed])
      expect(await refusalOf(() => acceptLayout(own, sites))).toMatch(/already/);
  });
});
