import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** What a reader finds on each page. A piece of text is placed by the left end of its baseline. */
export async function readPdf(bytes: Uint8Array) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  const pdf = await task.promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const pieces = (await page.getTextContent()).items.flatMap((item) =>
      'str' in item && item.str.trim()
        ? {
            text: item.str,
            x: item.transform[4] as number,
            y: height - item.transform[5],
            width: item.width,
            isLevel: item.transform[1] === 0,
          }
        : [],
    );
    const { fnArray } = await page.getOperatorList();
    pages.push({
      width,
      height,
      pieces,
      text: pieces.map(({ text }) => text.trim()).join(' '),
      images: fnArray.filter((operator) => operator === OPS.paintImageXObject).length,
    });
  }
  await task.destroy();
  return pages;
}
