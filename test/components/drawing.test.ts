import { inScreen, standInApi } from './stand-in-api.ts';
import { expect, it } from 'vitest';
import { TOOLS } from '../../src-renderer/screens/area/tools.ts';
import { useEditor } from '../../src-renderer/screens/area/use-editor.ts';
import { redo, undo, undoable } from '../../src-renderer/state/history.ts';
import { Refusal } from '../../src-shared/text/message.ts';

const [A, B, C, D] = [1, 2, 3, 4].map((lon) => [lon, lon ** 2]);

async function drawing(name, ...clicks) {
  const asked = standInApi({ 'area/edit': () => ({ put: [], remove: [1], rasters: [] }) });
  const [editor, screen] = await inScreen(useEditor, { hasProject: true });
  editor.takeTool(TOOLS.find((tool) => tool.name === name));
  for (const place of clicks) await editor.click(place);
  const saved = () =>
    asked.flatMap(({ input }) => input.put ?? []).map(({ geometry }) => geometry.coordinates);
  return { editor, screen, saved };
}

it.each([
  ['river', [A, B, C, 'first'], [[A, B, C, A]]],
  ['river', [A, B, C, 'last'], [[A, B, C]]],
  ['river', [A, B, 'first'], [[A, B]]],
  ['river', [A, 'last'], []],
  ['lake', [A, B, C, 'first'], [[[A, B, C, A]]]],
  ['lake', [A, B, 'first'], []],
  ['ford', [A, 'last', B], [[A, B]]],
  ['gate', [A], [A]],
])('finishes a %s after the clicks %j', async (name, clicks, shapes) => {
  expect((await drawing(name, ...clicks)).saved()).toEqual(shapes);
});

it('takes back points while a shape is drawn, and the whole shape once it is saved', async () => {
  const { editor, saved } = await drawing('trail', A, B, C);
  await undo();
  await undo();
  await redo();
  await editor.click(D);
  await editor.finish();
  expect(saved()).toEqual([[A, B, D]]);
  expect(undoable.map(({ what }) => what.key)).toEqual(['area.did.draw']);
});

it('leaves nothing to undo of a drawing on a screen that was left', async () => {
  const { screen } = await drawing('trail', A, B);
  expect(undoable).toHaveLength(2);
  screen.unmount();
  expect(undoable).toHaveLength(0);
});

it('waits with Finish for typed points, and saves nothing if they cannot be read', async () => {
  const { editor, saved } = await drawing('trail', A, B);
  editor.sketch(Promise.reject(new Refusal('area.onePoint'))).catch(() => {});
  await expect(editor.finish()).rejects.toThrow('area.onePoint');
  expect(saved()).toEqual([]);

  const { promise, resolve } = Promise.withResolvers();
  const done = Promise.all([editor.sketch(promise), editor.finish()]);
  resolve([B, C, D]);
  await done;
  expect(saved()).toEqual([[B, C, D]]);
});
