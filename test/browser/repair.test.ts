import { expect, it } from 'vitest';
import { saveRound } from '../../src-main/app/planning/current-round.ts';
import { currentPlan } from '../../src-main/app/planning/saved-plans.ts';
import { sheetsOwed } from '../../src-main/app/repair/printed-sheets.ts';
import { plain } from '../planning/plain.ts';
import { MONDAY, planAs, recordAt } from '../repair/midweek.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';

it('picks another plan, undoes that, and repairs the week when a team drops out', async () => {
  const { project, id, task, round } = await plain();
  const tasks = (['East', 'North', 'Far', 'South', 'West'] as const).map((name) =>
    task(name, 'check'),
  );
  const week = round({
    tasks,
    teams: [{}, { name: 'Ana' }],
    days: 2,
    dayHours: 8,
    start: MONDAY,
    spares: 0,
    searchSeconds: 2,
  });
  const plan = await planAs(project, week, [
    { team: 1, day: 1, visits: [id('East'), id('North'), id('Far')] },
    { team: 1, day: 2, visits: [id('South')] },
    { team: 2, day: 2, visits: [id('West')] },
  ]);
  saveRound(project, week);
  await using app = await openApp(project.path);
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const region = (name: string | RegExp) => page.getByRole('region', { name });

  await button('Compare plans…').click();
  await region(/Your plan/)
    .getByText(/^Never late/)
    .waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button('Use this plan').first().click();
  await region('Plan 2').waitFor();
  await page.keyboard.press('Control+z');
  await region('Plan 1').waitFor();

  recordAt(project, plan, 'East', 'done', '09:00');
  await page.reload();
  await region('Plan 1').getByRole('button', { name: 'Repair in mid-week…' }).click();
  const first = page.getByRole('group', { name: 'Team 1' });
  expect(await first.getByLabel('Can set off at').inputValue()).toBe('09:10');
  await page.getByRole('group', { name: 'Ana' }).getByLabel('Drops out').selectOption({ index: 2 });
  expect(await accessibilityFaults(page)).toEqual([]);
  await button('Plan the rest').click();
  await region('Best plan').waitFor();
  expect(await region('Least change').innerText()).toMatch(/1: West[^]*No longer walked: Ana/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await region('Least change').getByRole('button', { name: 'Use this plan' }).click();
  await region('Plan 3').waitFor();
  await region('Plan 3')
    .getByText(/^The rest of plan 1/)
    .waitFor();
  expect(currentPlan(project)!.repair!.reprint).toHaveLength(1);

  await page.getByRole('tab', { name: 'Round' }).click();
  await page.getByRole('button', { name: /^Plan afresh from/ }).waitFor();
  expect(await button('Plan').count()).toBe(0);

  await button('Print route sheets').click();
  await page
    .getByRole('dialog')
    .getByText(/^[12] pages?,/)
    .waitFor();
  const owed = () => sheetsOwed(project, currentPlan(project)!, 1).reprint;
  expect(owed()).toHaveLength(1);
  await page.getByRole('button', { name: /^Save .*PDF/ }).click();
  await expect.poll(owed).toEqual([]);
  await page.keyboard.press('Escape');
  await page.goto(page.url().replace('#week', '#record'));
  await page.getByText('Recorded: 1 of 5').waitFor();
});
