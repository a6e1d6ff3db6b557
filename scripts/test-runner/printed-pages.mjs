/** Prints a page to PDF with the browser's defaults, and reads it back: for each sheet, its pieces of text. */
export async function printedPages(page) {
  const { getDocument, OPS } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const pdf = await getDocument({ data: new Uint8Array(await page.pdf({ format: 'A4' })), verbosity: 0 }).promise;
  const sheets = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const sheet = await pdf.getPage(number);
    const [{ items }, { fnArray, argsArray }] = await Promise.all([sheet.getTextContent(), sheet.getOperatorList()]);
    sheets.push({
      texts: items.map(({ str }) => str.trim()).filter(Boolean),
      fills: fnArray.flatMap((operation, at) => (operation === OPS.setFillRGBColor ? argsArray[at][0] : [])),
    });
  }
  return sheets;
}
