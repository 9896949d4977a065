import { type Message, Refusal } from '../../src-shared/message.ts';
import { hasMoreThan } from './count-marks.ts';
import { decodeText } from './decode-text.ts';
import { type InputFile, parsing, readWhole } from './input-file.ts';

const LARGEST_JSON_BYTES = 200 * 2 ** 20;
/** Values, arrays and objects: enough for lines of two million points. */
const MOST_PARTS = 6_000_000;

export async function readJson(
  input: InputFile,
  encoding?: string,
): Promise<{ json: unknown; warnings: Message[] }> {
  const file = input.name;
  const { text, warnings } = decodeText(file, await readWhole(input, LARGEST_JSON_BYTES), encoding);
  if (hasMoreThan(MOST_PARTS, [',', '[', '{'], text)) {
    throw new Refusal('geofile.tooDetailed', { file });
  }
  return { json: await parsing(file, (): unknown => JSON.parse(text)), warnings };
}
