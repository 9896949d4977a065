import { expect, it } from 'vitest';
import { accessibilityFaults, openApp } from '../support/browser.ts';

it('opens the example at a first start, and creates a project from the start screen', async () => {
  await using app = await openApp();
  const { page } = app;
  await page.getByRole('button', { name: /example.*open another project/ }).click();
  await page.getByLabel('Name of the project').fill('Ridge survey');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('button', { name: 'New project' }).click();
  await page.getByRole('heading', { name: 'Sites', exact: true }).waitFor();
  expect(await page.title()).toBe('Ridge survey – Trapline');
});

it('changes language and colours from the settings', async () => {
  await using app = await openApp();
  const { page } = app;
  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  await page.getByLabel('Colours').selectOption('Dark');
  await page.locator('html.dark').waitFor();
  await page.getByLabel('Language').selectOption('Русский');
  await page.getByRole('link', { name: 'Неделя' }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});
