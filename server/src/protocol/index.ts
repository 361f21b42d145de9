import type { Base64 } from "./bytes";
import type {
  ApproximateOptions,
  Approximations,
  Choice,
  ExportedFile,
  ImportedTuning,
  InterviewStep,
  Listing,
  TreeRangeName,
  WizardStep,
} from "./palette";
import type { ComparisonView, EntropyCurve, Piano, ScaleFocus, ScaleView, SimilarScales } from "./views";

/** All that client and server share. Names and fields here are public: add to them, and never change them. */

export * from "./bytes";
export type * from "./palette";
export type * from "./views";

export const LANGUAGES = { scale: "scala-tuning", keymap: "scala-keymap" } as const;

/** Quarto, R Markdown and MDX, which are read as Markdown: the ids that their editors give them, and their files. */
export const MARKDOWN_DIALECTS = {
  languages: ["quarto", "rmd", "rmarkdown", "mdx"],
  extensions: ["qmd", "Rmd", "rmd", "mdx"],
};

export const TUNING_FILES = "**/*.{scl,SCL,ascl,ASCL,kbm,KBM}";

export const COMMANDS = {
  calculate: "ratioLens.calculate",
  approximate: "ratioLens.approximate",
  continuedFraction: "ratioLens.continuedFraction",
  exploreTree: "ratioLens.exploreTree",
  showScale: "ratioLens.showScale",
  newScale: "ratioLens.newScale",
  newKeymap: "ratioLens.newKeymap",
  transformScale: "ratioLens.transformScale",
  compareScales: "ratioLens.compareScales",
  findSimilar: "ratioLens.findSimilar",
  exportTuning: "ratioLens.export",
  importTuning: "ratioLens.import",
  pairScale: "ratioLens.pairScale",
  pickTargets: "ratioLens.pickTargets",
  checkAll: "ratioLens.checkAll",
  restartServer: "ratioLens.restartServer",
  play: "ratioLens.play",
  saveAsPlainText: "ratioLens.saveAsPlainText",
  reopenAsEightBit: "ratioLens.reopenAsEightBit",
} as const;

/** The kind of the code actions that change a whole scale. Asked for alone, they are offered on any of its lines. */
export const SCALE_ACTION_KIND = "refactor.rewrite.scale";

export const SYNTHS = {
  surge: "Surge XT",
  tune: "tune",
  zynaddsubfx: "ZynAddSubFX",
  yoshimi: "Yoshimi",
  sfizz: "sfizz",
  vital: "Vital",
  lmms: "LMMS",
} as const;

export interface InitializationOptions {
  /** The client has the commands above, and answers `ratioLens/readFile`. */
  hasRatioLensCommands?: boolean;
  /** Where docs/diagnostics.md is. */
  manualUri?: string;
  /** The fragment for each code, where the code itself will not do. */
  manualAnchors?: Record<string, string>;
  /** The scale that the user picked for each keyboard map, by address, the latest last. */
  pairings?: Record<string, string>;
}

export function isUntitled(uri: string): boolean {
  return uri.startsWith("untitled:");
}

/** From server to client, with `{ uri }`: this scale's map, or this map's scale, has changed. */
export const PARTNER_CHANGED = "ratioLens/partnerChanged";

/** Requests from client to server, as [parameters, result]. */
export interface Requests {
  "ratioLens/valueAt": [{ uri: string; range: Range }, ValueAt];
  "ratioLens/calculate": [{ expression: string }, Listing];
  "ratioLens/approximate": [{ expression: string; options?: ApproximateOptions }, Approximations];
  "ratioLens/continuedFraction": [{ expression: string }, Listing];
  "ratioLens/treeNode": [{ expression: string; range: TreeRangeName }, Listing];
  "ratioLens/newScale": [{ answers: string[] }, WizardStep];
  "ratioLens/newKeymap": [ScaleAddress & { answers: string[] }, WizardStep];
  "ratioLens/scaleView": [ScaleAddress, ScaleView | null];
  "ratioLens/mapView": [{ uri: string }, Piano | null];
  "ratioLens/scaleFocus": [ScaleAddress & { degree: number }, ScaleFocus | null];
  "ratioLens/scaleEntropy": [ScaleAddress, EntropyCurve | null];
  "ratioLens/exportScale": [ScaleAddress & { format: "markdown" | "csv" }, string | null];
  /** For an instrument. The address may be that of a paired keyboard map. */
  "ratioLens/exportTuning": [ScaleAddress & { answers: string[] }, InterviewStep<ExportedFile>];
  "ratioLens/pairScale": [{ uri: string; scaleUri: string }, null];
  /** An instrument's file, as it is saved. If it holds several tunings, ask again with one's value as `program`. */
  "ratioLens/importTuning": [
    { uri: string; program?: number },
    ImportedTuning | { programs: Choice[] } | { error: string },
  ];
  /** The diagnostics of a file as it is saved, as LSP `Diagnostic`s; null if it cannot be read. */
  "ratioLens/checkFile": [{ uri: string }, unknown[] | null];
  /** What these synths make of an open scale or map, in a sentence; null where there is nothing sure to say. */
  "ratioLens/synthVerdict": [{ uri: string; targets: string[] }, string | null];
  /** A saved file's text without a BOM or UTF-16; null if that would lose bytes. */
  "ratioLens/plainBytes": [{ uri: string }, Base64 | null];
  /** The other scale is read from the disk unless it is open. */
  "ratioLens/compareScales": [ScaleAddress & { other: ScaleAddress }, ComparisonView | { error: string }];
  /** When it is cancelled, it answers with what it has found. `search` comes back with each report of progress. */
  "ratioLens/findSimilar": [ScaleAddress & { files: string[]; search: number }, SimilarScales | { error: string }];
}

/** From server to client, while `ratioLens/findSimilar` runs. */
export const SEARCH_PROGRESS = "ratioLens/searchProgress";

export interface SearchProgress {
  search: number;
  /** How many files have been looked at. */
  done: number;
}

/** From server to client: gives the saved bytes, or null. */
export const READ_FILE = "ratioLens/readFile";

export interface ReadFileParams {
  uri: string;
  /** The server refuses a longer file unread, so any bytes will do for it, as long as they are more than this. */
  mostBytes: number;
}

/** The server's own command, which stands for a code action in a client without code-action literals. */
export const APPLY_EDITS = "ratioLens.applyEdits";

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface ValueAt {
  /** In an `.scl` file or fence, where only a row's `scl` form may be inserted. */
  inScale: boolean;
  value?: { range: Range; expression: string };
}

/** In Markdown, `line` tells which fence. */
export interface ScaleAddress {
  uri: string;
  line: number;
}
