import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { accessibilityFaults, openApp } from '../support/browser.ts';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

it('maps the example, tries changes on it, adopts one and undoes that', async () => {
  await using app = await openApp();
  const { page } = app;
  const answer = page.getByRole('region', { name: 'Answer' });
  const stops = page.locator('.plan-badge.stop');
  await button(page, 'Plan').click();
  await page.getByText('Proven shortest').waitFor();
  await page.getByRole('tab', { name: 'What if' }).click();

  await button(page, 'Show where a new stop keeps the order').click();
  await page.getByText('Every cell is proven').waitFor();
  const download = page.waitForEvent('download');
  await button(page, 'Save as GeoTIFF').click();
  expect((await download).suggestedFilename()).toBe('stability-1.tif');
  const count = await stops.count();
  await page.getByLabel('At the site').selectOption({ index: 1 });
  await answer.getByRole('heading', { name: /^The order (holds|breaks)/ }).waitFor();
  expect(await stops.count()).toBe(count + 1);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByText('Drop a stop').click();
  await button(page, 'Show which stops can be dropped').click();
  await page.getByRole('columnheader', { name: 'If it is dropped' }).waitFor();
  expect(await page.locator('.plan-badge.drop').count()).toBe(count);

  await page.getByText('Move a stop').click();
  const { x, y } = (await page.locator('.stop-handle').first().boundingBox())!;
  await page.mouse.move(x + 15, y + 15);
  await page.mouse.down();
  await page.mouse.move(x + 35, y + 30, { steps: 4 });
  const glance = page.locator('.plan-badge.glance').filter({ hasText: /The order (holds|breaks)/ });
  await glance.waitFor();
  await page.mouse.up();
  await glance.waitFor({ state: 'detached' });
  await button(page, 'Use the patched plan').dblclick();
  await page.getByRole('region', { name: 'Plan 2' }).waitFor();
  expect(await page.locator('.el-message--error').count()).toBe(0);
  const newSite = page.getByLabel('Stop', { exact: false }).getByRole('option', { name: 'New 1' });
  await newSite.waitFor({ state: 'attached' });

  await page.keyboard.press('ControlOrMeta+z');
  await page.getByRole('region', { name: 'Plan 1' }).waitFor();
  await page.getByRole('option', { name: 'New 1' }).waitFor({ state: 'detached' });
  await page.getByText('Drag a stop on the map').waitFor();
});
