import { isUtf8 } from 'node:buffer';
import { detect } from 'chardet';
import iconv from 'iconv-lite';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';

export interface DecodedText {
  text: string;
  /** Says so if the encoding had to be worked out from the letters. */
  warnings: Message[];
}

const SAMPLE_BYTES = 20_000;

const BYTE_ORDER_MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** What spreadsheets write for the six languages of the headers; the likelier first. */
const CODE_PAGES = ['windows-1252', 'windows-1251', 'macintosh', 'cp850', 'koi8-r', 'cp866'];

const USUAL_LETTER = /[áàâãäçéèêëíîïñóôõöúùûüßœåøæоеаинтсрвлкмдпуяы]/i;
const USUAL_SIGN = /[°º´’‘“”–—«»№\u00a0]/;
const ONE_SCRIPT =
  /^(\p{Script=Latin}+|\p{Script=Cyrillic}+|[^\p{Script=Latin}\p{Script=Cyrillic}]+)$/u;
const DASH_IN_WORD = /\p{L}[–—]+\p{Ll}/gu;
const ODD_CASE = /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-zß]\p{Lu}{2}/u;
const ACCENT_RUN = /[^\P{Script=Latin}a-zA-Z]{3}/u;

/** UTF-16 without a mark shows in the zero bytes of its digits and separators. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function wordScore(word: string): number {
  const foreign = [...word].filter((letter) => letter > '\x7f');
  if (!ONE_SCRIPT.test(word) || ODD_CASE.test(word) || ACCENT_RUN.test(word))
    return -foreign.length;
  // The letter of a code such as "К1" is Cyrillic sooner than an accented Latin one.
  if (/^[À-Þ]$/.test(word)) return 0.6;
  return foreign.reduce((score, letter) => score + (USUAL_LETTER.test(letter) ? 1 : 0.4), 0);
}

/** Scores each run of letters, and each sign, that is not plain ASCII. */
function plausibility(text: string): number {
  let score = -2 * (text.match(DASH_IN_WORD)?.length ?? 0);
  for (const [piece] of text.matchAll(/[^\P{L}ºª]+|[^\0-\x7f]/gu)) {
    if (USUAL_SIGN.test(piece)) score += 1;
    else score += /\p{L}/u.test(piece) ? wordScore(piece) : -2;
  }
  return score;
}

/**
 * A table is mostly digits, which leaves chardet too little to go on. So its answer is only one of
 * the candidates, and the one in which the text reads most like words is taken.
 */
function likeliestCodePage(bytes: Buffer): string {
  const pieces = bytes.toString('latin1').matchAll(/[a-z]{0,20}[\x80-\xff][a-z\x80-\xff]*/gi);
  let words = '';
  for (const [piece] of pieces) {
    words += `${piece} `;
    if (words.length > SAMPLE_BYTES) break;
  }
  const sample = Buffer.from(words, 'latin1');
  const candidates = [...CODE_PAGES, detect(sample) ?? ''].filter(iconv.encodingExists);
  const scores = candidates.map((encoding) => plausibility(iconv.decode(sample, encoding)));
  return candidates[scores.indexOf(Math.max(...scores))]!;
}

export function decodeText(file: string, bytes: Buffer, encoding?: string): DecodedText {
  const known = markedEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : encoding);
  const taken: string = known ?? likeliestCodePage(bytes);
  if (!iconv.encodingExists(taken)) throw new Refusal('table.badEncoding', { encoding: taken });
  const text = iconv.decode(bytes, taken).replace(/(?<![\0\x1a])[\0\x1a]+$/, '');
  if (/[\0-\x08]/.test(text.slice(0, SAMPLE_BYTES))) throw new Refusal('table.notTable', { file });
  if (known) return { text, warnings: [] };
  const example = /\p{L}{0,20}[^\P{L}a-zA-Z]\p{L}{0,20}/u.exec(text)?.[0];
  const warnings = example ? [say('table.encoding', { file, encoding: taken, example })] : [];
  return { text, warnings };
}
