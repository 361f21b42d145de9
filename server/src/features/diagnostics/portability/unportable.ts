import { SYNTHS } from "../../../protocol";
import type { Span } from "../../../notation/text";
import type { Target } from "../../../synths/targets";
import { listed } from "../../../model/wording";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";

/** What each synth does with one construct, as the end of a sentence that starts with its name. */
export type Effects = Partial<Record<Target, string | false>>;

/** One finding that names the chosen synths which fail, or none. */
export function unportable(
  targets: Target[],
  span: Span,
  subject: string,
  effects: Effects,
  remedy: string,
  fix?: () => Fix,
): Finding[] {
  const byEffect = new Map<string, string[]>();
  for (const target of targets) {
    const effect = effects[target];
    if (effect) byEffect.set(effect, [...(byEffect.get(effect) ?? []), SYNTHS[target]]);
  }
  if (byEffect.size === 0) return [];
  const clauses = [...byEffect].map(([effect, synths]) => `${listed(synths)} will ${effect}`);
  return [finding(span, `${subject}: ${clauses.join("; ")}. ${remedy}`.trimEnd(), fix && (() => [fix()]))];
}

export const FAILS = "fail on it";
