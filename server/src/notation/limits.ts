import { grouped } from "../math/errors";

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  tuningFileSize: 4 * MEGABYTE,
  markdownSize: 16 * MEGABYTE,
  markdownLines: 500_000,
  markdownMarks: 1_000_000,
  pitches: 100_000,
  /** Searches and pictures that cover a whole scale stop here, so that no request takes long. */
  analysedPitches: 5000,
  tuningFileLines: 500_000,
  diagnostics: 1000,
  expressionLength: 20_000,
  expressionDepth: 100,
} as const;

/** Why a whole file is not read. */
export interface Refusal {
  code: "too-large" | "rich-text" | "not-a-tuning" | "needs-import";
  message: string;
}

export function tooManyBytes(limit: number): Refusal {
  return { code: "too-large", message: `This file is past the limit of ${limit / MEGABYTE} MB, so it is not read.` };
}

export function tooMany(limit: number, things: string): Refusal {
  return {
    code: "too-large",
    message: `This file is past the limit of ${grouped(limit)} ${things}, so it is not read.`,
  };
}
