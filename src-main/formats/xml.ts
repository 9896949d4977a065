import { type Document, DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { type Message, Refusal } from '../../src-shared/message.ts';
import { hasMoreThan } from './count-marks.ts';
import { decodeText } from './decode-text.ts';
import { type InputFile, readOpening, readWhole } from './input-file.ts';

const LARGEST_XML_BYTES = 60 * 2 ** 20;
/** Tags and attributes: enough for a track of 150,000 points with heights and times. */
const MOST_PARTS = 1_000_000;
/** A claim to be UTF-8 says nothing: programs make it whatever they write. */
const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i;

/** Scripts often write `<ns0:Placemark>`, and the readers know elements by their bare names. */
function withoutRootPrefix(text: string): string {
  const prefix = /<(?![?!])(?:(\w+):)?/.exec(text)?.[1];
  return prefix ? text.replaceAll(`<${prefix}:`, '<').replaceAll(`</${prefix}:`, '</') : text;
}

/** Entities are refused, so a document can neither expand nor name other files. */
export async function readXml(
  input: InputFile,
  encoding?: string,
): Promise<{ document: Document; warnings: Message[] }> {
  const file = input.name;
  const stated = encoding ?? DECLARED_ENCODING.exec(await readOpening(input))?.[1];
  const { text, warnings } = decodeText(file, await readWhole(input, LARGEST_XML_BYTES), stated);
  if (text.includes('<!ENTITY')) throw new Refusal('geofile.entities', { file });
  if (hasMoreThan(MOST_PARTS, ['<', '='], text)) throw new Refusal('geofile.tooDetailed', { file });
  const parser = new DOMParser({ onError: onErrorStopParsing, xmlns: UNDECLARED });
  return {
    document: parser.parseFromString(withoutRootPrefix(text.trimStart()), 'text/xml'),
    warnings,
  };
}

/** Prefixes that GIS programs are known to use without declaring them. */
const UNDECLARED = {
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  gx: 'http://www.google.com/kml/ext/2.2',
};
