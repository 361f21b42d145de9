import type { BrokenPitch, PitchFault } from "../../notation/scl/pitch-line";
import type { ScaleFile } from "../../notation/scl/scale";
import type { Span } from "../../notation/text";
import type { Fix } from "../../model/fix";
import type { Surroundings } from "../../model/document";
import type { Settings } from "../../model/settings";
import type { Code, Severity } from "../../model/codes";

export interface Finding extends Span {
  message: string;
  /** Worked out only when someone asks. */
  fixes?: () => Fix[];
}

export interface Problem extends Finding {
  code: Code;
  severity: Severity;
}

export interface RuleContext extends Surroundings {
  settings: Settings;
  isAbleton: boolean;
  /** Where earlier rules have found a mistake, so that a later one need not pile on. */
  flagged: ReadonlySet<number>;
}

export type Rule<File> = (file: File, context: RuleContext) => Iterable<Finding>;

export function finding({ start, end }: Span, message: string, fixes?: () => Fix[]): Finding {
  return { start, end, message, fixes };
}

/** A rule for one of the faults that the reader records. */
export function faultRule(
  fault: PitchFault,
  explain: (entry: BrokenPitch, scale: ScaleFile) => Finding,
): Rule<ScaleFile> {
  return function* (scale) {
    for (const entry of scale.entries) if (entry.fault === fault) yield explain(entry, scale);
  };
}
