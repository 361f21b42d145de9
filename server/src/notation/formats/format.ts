import type { KeyTable } from "./key-table";

/** One kind of file that an instrument reads. */
export interface Format {
  /** As `--to` spells it. */
  id: string;
  title: string;
  /** In their users' words: "Serum, Omnisphere". */
  instruments: string;
  isBinary: boolean;
  /** The options that it heeds. */
  options: (keyof FormatOptions)[];
  /** One line on how to load the file. */
  loading: string;
  /** Throws a `RatioLensError` where the format cannot hold the tuning at all. */
  write(table: KeyTable, options: FormatOptions): Written;
}

export interface FormatOptions {
  /** 0 to 127, where 127 means every device. */
  device?: number;
  /** 0 to 127. */
  program?: number;
  model?: KorgModel;
  detuneOnly?: boolean;
  /** Twelve offsets as a MIDI message, in place of text. */
  sysex?: boolean;
}

export const KORG_MODELS = ["monologue", "minilogue", "minilogue xd", "prologue"] as const;

export type KorgModel = (typeof KORG_MODELS)[number];

export interface Written {
  bytes: Uint8Array;
  /** Without its period. */
  extension: string;
  /** Silent keys that had to be given a pitch. */
  filled: number[];
  /** Keys outside the format's range. */
  clamped: number[];
  /** In cents, over the other keys. */
  largestError: number;
}
