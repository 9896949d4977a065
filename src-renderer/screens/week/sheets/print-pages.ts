import type { PdfPages } from './pdf-pages.ts';

/** Enough for 6-point type and hairline contours. */
const PRINT_DOTS_PER_INCH = 300;

/** Hides the app from the printer, and gives each picture a page, at the size that its scale needs. */
function printStyle({ width, height }: PdfPages): HTMLStyleElement {
  const textContent = `
    @page { size: ${width}pt ${height}pt; margin: 0 }
    .printed-pages { display: none }
    @media print {
      html, body { width: auto !important; height: auto !important; overflow: visible !important }
      html, body { background: #fff !important; color-scheme: light !important }
      body > :not(.printed-pages) { display: none !important }
      .printed-pages { display: block }
      .printed-pages img { display: block; width: ${width}pt; height: ${height}pt }
    }`;
  return Object.assign(document.createElement('style'), { textContent });
}

/** Opens the system's print dialog. `onPage` hears of each page, and returns false to give up. */
export async function printPages(
  pages: PdfPages,
  onPage: (number: number) => boolean,
): Promise<void> {
  const sheaf = Object.assign(document.createElement('div'), { className: 'printed-pages' });
  sheaf.append(printStyle(pages));
  for (let number = 1; number <= pages.count; number++) {
    if (!onPage(number)) return;
    const image = Object.assign(new Image(), { alt: '' });
    image.src = await pages.picture(number, PRINT_DOTS_PER_INCH);
    await new Promise((resolve, reject) =>
      Object.assign(image, { onload: resolve, onerror: reject }),
    );
    sheaf.append(image);
  }
  document.querySelector('.printed-pages')?.remove();
  document.body.append(sheaf);
  window.addEventListener('afterprint', () => sheaf.remove(), { once: true });
  window.print();
}
