import { getDocumentProxy } from "unpdf";

/** Each page's size in points, its pieces of text with their positions, and all of them joined. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const pieces = (await page.getTextContent()).items
      .filter(({ str }) => str.trim() !== "")
      .map(({ str, transform, width }) => ({
        text: str,
        left: transform[4],
        right: transform[4] + width,
        baseline: transform[5],
      }));
    const text = pieces.map((piece) => piece.text).join(" ");
    pages.push({ width: page.view[2], height: page.view[3], pieces, text });
  }
  return { pages, text: pages.map((page) => page.text).join(" ") };
}
