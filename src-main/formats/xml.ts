import { type Document, DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { Refusal } from '../../src-shared/message.ts';
import { decodeText } from './input-file.ts';

/** A parsed document takes some twenty times the memory of its text. */
export const LARGEST_XML_BYTES = 60 * 2 ** 20;

/** Entities are refused, so a document can neither expand nor name other files. */
export function parseXml(bytes: Uint8Array, file: string): Document {
  try {
    const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeText(bytes.subarray(0, 200)));
    const text = decodeText(bytes, declared?.[1]).trimStart();
    if (text.includes('<!ENTITY')) throw new Refusal('geofile.entities', { file });
    const parser = new DOMParser({ onError: onErrorStopParsing, xmlns: UNDECLARED });
    return parser.parseFromString(text, 'text/xml');
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('geofile.damaged', { file });
  }
}

/** Prefixes that GIS programs are known to use without declaring them. */
const UNDECLARED = {
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  gx: 'http://www.google.com/kml/ext/2.2',
};
