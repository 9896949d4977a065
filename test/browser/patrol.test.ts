import { expect, it } from 'vitest';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { button, downloadAfter, press } from '../support/gestures.ts';

it('plans the example as a flight, saves it, and knows when it is out of date', async () => {
  await using app = await openApp();
  const { page } = app;
  const set = async (label: string, value: string) => {
    await page.getByLabel(label, { exact: true }).fill(value);
    await page.keyboard.press('Enter');
  };
  await page.getByText('More settings').click();
  await page.getByText('Patrol flights').click();
  await press(page, 'Go by air');
  await page.getByText('More settings').click();
  await set('Search for, seconds', '1');
  await set('Turning radius, m', '100');
  await press(page, 'Plan flights');
  await page.getByRole('img', { name: /^Flight 1: altitude and ground/ }).waitFor();
  expect(await page.locator('.plan-badge.stop').count()).toBe(12);
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, 'Save flight 1');
  const file = await downloadAfter(page, () =>
    page.getByRole('menuitem', { name: /QGround/ }).click(),
  );
  expect([file.name, JSON.parse(String(file.bytes)).fileType]).toEqual(['flight-1.plan', 'Plan']);

  await page.getByRole('tab', { name: 'What if' }).click();
  await page.getByLabel('At the site').selectOption({ index: 1 });
  await button(page, 'Use the patched plan').dblclick();
  await page.getByText('13 sites from').waitFor();
  await press(page, /^Undo/);
  await page.getByText('12 sites from').waitFor();

  await page.getByRole('tab', { name: 'Round' }).click();
  await set('Above ground, m', '60');
  await page.getByText('Plan them again before').waitFor();
  await page.getByRole('tab', { name: 'Flights' }).click();
  expect(await button(page, 'Save flight 1').isDisabled()).toBe(true);
  await press(page, /^Undo/);
  await page.getByRole('heading', { name: /^1 flight/ }).waitFor();
  await press(page, 'Go by land');
  await button(page, 'Plan').waitFor();
});
