import type { Base64 } from "./bytes";

/** What the palette shows and asks. */

export interface Row {
  /** What is copied or inserted. */
  text: string;
  /** What it is: "cents", "left child". */
  label: string;
  detail?: string;
  /** The same interval as an `.scl` file writes it. */
  scl?: string;
  /** The heading that it stands under. */
  group?: string;
}

export interface Suggestion {
  signature: string;
  help: string;
  /** The input with this suggestion taken. */
  completed: string;
}

export interface Listing {
  rows: Row[];
  /** That the list is cut off, or empty, and why. */
  note?: string;
  /** `pointer` is the input with the offending place marked. */
  error?: { kind: string; message: string; pointer?: string };
  suggestions?: Suggestion[];
}

export interface ApproximateOptions {
  method?: string;
  order?: string;
  tolerance?: number;
  /** 0 for none, like `oddLimit`. */
  primeLimit?: number;
  oddLimit?: number;
}

export interface Approximations extends Listing {
  options: Required<ApproximateOptions>;
  methods: Choice[];
  orders: Choice[];
  markdown?: string;
}

export type TreeRangeName = "sternBrocot" | "farey" | "octaveReduced";

export interface Choice {
  value: string;
  label: string;
  detail?: string;
}

/** The texts of an `.scl` and a `.kbm` file, and what the user should know about them. */
export interface ImportedTuning {
  scale: string;
  map: string;
  notes: string[];
}

export interface Question {
  prompt: string;
  /** The answer to start from. */
  initial?: string;
  choices?: Choice[];
  /** A selection in the editor is a better start than `initial`. */
  takesSelection?: boolean;
  /** The last answer given under this name is a better start too. */
  memory?: string;
}

export type InterviewStep<Result> = { question: Question } | { error: string } | Result;

/** `caveats` say which synths cannot take the file, and why. */
export type WizardStep = InterviewStep<{ text: string; caveats: string[] }>;

export interface ExportedFile {
  /** The file name to offer. */
  name: string;
  bytes: Base64;
  /** How to load it, and what was lost. */
  report: string;
}
