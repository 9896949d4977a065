// The legacy build also runs in the older browsers that `trapline serve` may meet.
import { getDocument, type PDFPageProxy, PDFWorker } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

/** One for all documents, which may then open and close in any order. */
const worker = PDFWorker.create({ port: new Worker(workerUrl, { type: 'module' }) });

export interface PdfPages {
  count: number;
  /** Of every page, in points. */
  width: number;
  height: number;
  /** A picture of a page, counted from 1, as an address that lasts until `close`. */
  picture(number: number, dotsPerInch: number): Promise<string>;
  close(): Promise<void>;
}

async function paint(page: PDFPageProxy, dotsPerInch: number): Promise<Blob> {
  const viewport = page.getViewport({ scale: dotsPerInch / 72 });
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [viewport.width, viewport.height];
  // Unlike drawing for display, this goes on while the window is hidden.
  await page.render({ canvas, viewport, intent: 'print' }).promise;
  // Chromium hands a JPEG to the printer as it is, but unpacks a PNG into some 35 MB a page.
  const blob = await new Promise<Blob | null>((resolve) =>
    canvas.toBlob(resolve, 'image/jpeg', 0.9),
  );
  canvas.width = 0;
  page.cleanup();
  if (!blob) throw new Error('the page could not be drawn');
  return blob;
}

/** Draws a PDF without a viewer plug-in, which neither the sandboxed window nor every browser has. */
export async function openPdf(bytes: Uint8Array): Promise<PdfPages> {
  const task = getDocument({
    worker,
    // PDF.js takes the buffer away from its caller.
    data: bytes.slice(),
    // As outlines, since the content security policy allows no font from memory.
    disableFontFace: true,
    isEvalSupported: false,
    useWasm: false,
  });
  const pdf = await task.promise;
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
  const addresses: string[] = [];
  return {
    count: pdf.numPages,
    width,
    height,
    async picture(number, dotsPerInch) {
      addresses.push(URL.createObjectURL(await paint(await pdf.getPage(number), dotsPerInch)));
      return addresses.at(-1)!;
    },
    close() {
      addresses.forEach((address) => URL.revokeObjectURL(address));
      return task.destroy();
    },
  };
}
