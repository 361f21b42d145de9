import { orUndefined } from "../../../math/errors";
import type { Document } from "../../../model/document";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import type { Problem } from "../../diagnostics";
import { ReadBack } from "../markdown/read-back";
import { FileReadBack } from "./file-read-back";
import { valuesReadBack } from "./values-read-back";

/** Every fix passes here before it is offered or applied. */
export class Gate {
  private readonly markdown?: ReadBack;
  private readonly tuningFile?: FileReadBack;

  constructor(
    private readonly document: Document,
    private readonly settings: Settings,
  ) {
    if (document.language === "markdown") this.markdown = new ReadBack(document.file);
    else this.tuningFile = new FileReadBack(document, settings);
  }

  /** Those that do what they say, and bring no error. */
  pass(fixes: Fix[], problem?: Problem): Fix[] {
    return this.passInPlace(fixes).filter((fix) => this.suitsFile(fix, problem));
  }

  /** The cheap half of the check, which reads only what each fix rewrites. */
  passInPlace(fixes: Fix[]): Fix[] {
    const placed = fixes.flatMap((fix) => this.markdown?.check(fix) ?? [fix]);
    return placed.filter((fix) => valuesReadBack(fix, this.document, this.settings));
  }

  suitsFile(fix: Fix, problem?: Problem): boolean {
    return this.tuningFile?.accepts(fix, problem) ?? true;
  }
}

/** A result past the digit limit is simply not offered. */
export function fixesOf(problem: Problem): Fix[] {
  return orUndefined(() => problem.fixes?.()) ?? [];
}
