import type { Point } from '../../terrain/plane.ts';
import { type Face, fontOf, printable } from './fonts.ts';
import type { Box, Heading } from './geometry.ts';

/** Greys alone, so that the page is the same from any printer. */
export const INK = {
  black: '#000000',
  dark: '#3c3c3c',
  middle: '#777777',
  light: '#b8b8b8',
  wash: '#ebebeb',
  white: '#ffffff',
};

export interface TextStyle {
  size: number;
  face?: Face;
  ink?: string;
  align?: 'left' | 'center' | 'right';
}

export interface Stroke {
  width: number;
  ink?: string;
  /** The lengths of a dash and of a gap, in turn. */
  dash?: number[];
  cap?: 'butt' | 'round';
}

export interface Paint {
  fill?: string;
  stroke?: Stroke;
}

/** From the top of a line of DejaVu to the middle of its digits, in font sizes. */
const DIGIT_MIDDLE = 0.565;

const rounded = (length: number): number => Math.round(length * 100) / 100;

/** Draws on a PDF. All text passes through here, so no missing character goes unnoticed. */
export class Pen {
  readonly doc: PDFKit.PDFDocument;
  readonly missingCharacters = new Set<string>();

  constructor(doc: PDFKit.PDFDocument) {
    this.doc = doc;
  }

  widthOf(text: string, style: TextStyle): number {
    const { printed } = this.#prepare(text, style);
    return this.doc.widthOfString(printed);
  }

  heightOf(text: string, style: TextStyle, width: number): number {
    const { printed } = this.#prepare(text, style);
    return this.doc.heightOfString(printed, { width });
  }

  /** The text, without its middle if it would not fit: long names often differ only at the end. */
  shorten(text: string, style: TextStyle, width: number): string {
    if (this.widthOf(text, style) <= width) return text;
    const characters = [...text];
    const most = Math.min(characters.length - 1, Math.ceil((4 * width) / style.size));
    for (let kept = most; kept > 0; kept--) {
      const atEnd = Math.floor(0.4 * kept);
      const short = characters.toSpliced(kept - atEnd, characters.length - kept, '…').join('');
      if (this.widthOf(short, style) <= width) return short;
    }
    return '…';
  }

  /** Wraps within `width`, from the top left corner. */
  paragraph(text: string, style: TextStyle, { x, y, width }: Point & { width: number }): void {
    const printed = this.#take(text, style);
    // A height keeps PDFKit from turning the page by itself.
    this.doc.text(printed, x, y, { width, height: Infinity, align: style.align });
  }

  /** One line, with `at` halfway up its digits, at its start, middle or end as it is aligned. */
  text(text: string, style: TextStyle, at: Point): void {
    const printed = this.#take(text, style);
    const share = { left: 0, center: 0.5, right: 1 }[style.align ?? 'left'];
    const x = at.x - share * this.doc.widthOfString(printed);
    this.doc.text(printed, x, at.y - DIGIT_MIDDLE * style.size, { lineBreak: false });
  }

  /** Centred text on a white patch, which keeps a map's lines out of it. */
  label(text: string, style: TextStyle, at: Point | Heading): void {
    const [width, height] = [this.widthOf(text, style) + 2, style.size + 0.5];
    this.within(at, () => {
      this.box({ x: -width / 2, y: -height / 2, width, height }, { fill: INK.white }, 2);
      this.text(text, { ...style, align: 'center' }, { x: 0, y: 0 });
    });
  }

  lines(lines: readonly (readonly Point[])[], stroke: Stroke): void {
    if (lines.length > 0) this.#paint({ stroke }, () => lines.forEach((line) => this.#trace(line)));
  }

  /** A ring inside another is a hole. */
  shape(rings: readonly (readonly Point[])[], paint: Paint): void {
    this.#paint(paint, () => rings.forEach((ring) => this.#trace(ring).closePath()));
  }

  box({ x, y, width, height }: Box, paint: Paint, radius = 0): void {
    this.#paint(paint, () =>
      radius > 0
        ? this.doc.roundedRect(x, y, width, height, radius)
        : this.doc.rect(x, y, width, height),
    );
  }

  circle({ x, y }: Point, radius: number, paint: Paint): void {
    this.#paint(paint, () => this.doc.circle(x, y, radius));
  }

  /** Runs `draw` with the origin moved, and turned if it has a direction. */
  within(origin: Point | Heading, draw: () => void): void {
    this.doc.save().translate(origin.x, origin.y);
    if ('degrees' in origin) this.doc.rotate(origin.degrees);
    draw();
    this.doc.restore();
  }

  /** Runs `draw`, and keeps what falls inside the rings. */
  clipped(rings: readonly (readonly Point[])[], draw: () => void): void {
    this.doc.save();
    rings.forEach((ring) => this.#trace(ring).closePath());
    this.doc.clip('even-odd');
    draw();
    this.doc.restore();
  }

  #prepare(text: string, { face = 'regular', size }: TextStyle): ReturnType<typeof printable> {
    // PDFKit takes a fontkit font, though its type declarations do not say so.
    this.doc.font(fontOf(face) as unknown as Buffer).fontSize(size);
    return printable(text, face);
  }

  #take(text: string, style: TextStyle): string {
    const { printed, missing } = this.#prepare(text, style);
    missing.forEach((character) => this.missingCharacters.add(character));
    this.doc.fillColor(style.ink ?? INK.black);
    return printed;
  }

  /** PDFKit makes a buffer of each call, so a long line goes to it as one. */
  #trace(line: readonly Point[]): PDFKit.PDFDocument {
    const steps = line.map(({ x, y }, index) => `${rounded(x)} ${rounded(y)} ${index ? 'l' : 'm'}`);
    return this.doc.addContent(steps.join('\n'));
  }

  #paint({ fill, stroke }: Paint, trace: () => void): void {
    const { doc } = this;
    doc.save();
    if (fill) doc.fillColor(fill);
    if (stroke) {
      doc.lineWidth(stroke.width).strokeColor(stroke.ink ?? INK.black);
      doc.lineJoin('round').lineCap(stroke.cap ?? 'butt');
      if (stroke.dash) doc.addContent(`[${stroke.dash.join(' ')}] 0 d`);
    }
    trace();
    if (fill && stroke) doc.fillAndStroke('even-odd');
    else if (fill) doc.fill('even-odd');
    else doc.stroke();
    doc.restore();
  }
}
