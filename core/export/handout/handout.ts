import { classifyConfiguration } from "../../classifier/fast";
import type { HandoutOptions } from "../options";
import { BLACK_AND_WHITE, LIGHT } from "../../figures/palette";
import type { Graph } from "../../graph/graph";
import { ignoreProgress, type Progress } from "../../progress";
import type { Run } from "../../radio/run";
import { displayName, shortened } from "../../support/text";
import { classSection } from "./class-section";
import { graphSection } from "./graph-section";
import { checkPageCount, paginate, paperOf, type Block, type PositionedBlock } from "./pages";
import { summarySection } from "./summary-section";
import { tilingOf } from "./tiling";
import { timelineSection } from "./timeline-section";
import { lineHeightOf, STYLES, Typesetter } from "./typesetter";

const LONGEST_TITLE = 200;

export interface HandoutContent {
  readonly title: string;
  readonly notes: string;
  /** The run's configuration. It is laid out here if it has no positions. */
  readonly graph: Graph;
  readonly run: Run;
}

/** The PDF. Every page is laid out, and the page limit checked, before the first is drawn. */
export async function writeHandout(
  { title, notes, graph, run }: HandoutContent,
  options: HandoutOptions,
  progress: Progress = ignoreProgress,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const tiling = tilingOf(run, options);
  checkPageCount(
    tiling.pageCount,
    `${options.folded ? "" : "fold the silent rounds, "}export fewer rounds or rows, or export CSV`,
  );

  const paper = paperOf(options.paper);
  const heading = displayName(shortened(title.trim(), LONGEST_TITLE)) || "Leader election";
  const writer = new (await import("./pdf-writer")).PdfWriter(paper, heading);
  const palette = options.blackAndWhite ? BLACK_AND_WHITE : LIGHT;
  const typesetter = new Typesetter(paper, palette, writer.measure);
  const classification = classifyConfiguration(run.configuration, progress);
  const drawing = await graphSection(graph, classification, typesetter, progress);

  function* blocks(): Generator<Block> {
    yield* typesetter.paragraph(heading, STYLES.title);
    yield* typesetter.paragraph("Leader election in an anonymous radio network", STYLES.caption, 3);
    yield* notesSection(notes, typesetter, progress);
    yield* drawing;
    yield* summarySection(run, classification, typesetter);
    yield* classSection(run.configuration, classification, typesetter);
    yield* timelineSection(run, tiling, typesetter);
  }
  const pages = paginate(blocks(), paper);
  pages.forEach((page, index) => {
    progress("Drawing pages", index / pages.length);
    writer.addPage([...page, footer(heading, index + 1, pages.length, typesetter)]);
  });
  return writer.finish();
}

/** Line ends are kept, and a blank line starts a paragraph. */
function* notesSection(
  notes: string,
  typesetter: Typesetter,
  progress: Progress,
): Generator<Block> {
  let spaceAbove = 10;
  for (const line of notes.trim().split(/\r\n?|\n/)) {
    if (line.trim() === "") {
      spaceAbove = 6;
      continue;
    }
    for (const block of typesetter.paragraph(
      line.replaceAll("\t", "    "),
      STYLES.body,
      spaceAbove,
    )) {
      progress("Setting the notes", null);
      yield block;
    }
    spaceAbove = 0;
  }
}

function footer(
  title: string,
  page: number,
  pageCount: number,
  typesetter: Typesetter,
): PositionedBlock {
  const { bodyWidth, bodyHeight } = typesetter.paper;
  const [firstLine, ...rest] = typesetter.wrap(title, STYLES.caption, 0.75 * bodyWidth);
  const shapes = [
    typesetter.line(rest.length > 0 ? `${firstLine}…` : firstLine, 0, 0, STYLES.caption),
    typesetter.line(`Page ${page} of ${pageCount}`, bodyWidth, 0, STYLES.caption, "end"),
  ];
  return {
    top: bodyHeight + 16,
    block: { height: lineHeightOf(STYLES.caption), shapes: () => shapes },
  };
}
