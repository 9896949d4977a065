import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../src-main/installation.ts';

const read = (file: string) => readFileSync(join(ROOT, 'src-renderer', file), 'utf8');

it('loads the styles of just the Element Plus widgets that the screens use', () => {
  const source = globSync('**/*.{ts,vue}', { cwd: join(ROOT, 'src-renderer') })
    .map(read)
    .join();
  const used = source.match(/(?<=\bEl)[A-Z]\w+/g)!.map((name) => name.toLowerCase());
  const styled = read('styles/widgets.ts').match(/(?<=components\/)[\w-]+/g)!;
  expect(new Set(styled.map((name) => name.replace('-', '')))).toEqual(new Set(used));
});
