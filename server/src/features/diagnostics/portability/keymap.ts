import type { KeymapFile } from "../../../notation/keymap";
import type { Pair } from "../../../synths/pair";
import type { Target } from "../../../synths/targets";
import type { Finding, RuleContext } from "../rule";
import { failuresOn, findingsOf, onlyRefuses, relayed } from "./findings";
import { mapOf, scaleAlone } from "./pairs";
import { likelyFailures } from "./without-scale";
import type { TargetFailure } from "./wording";

export function keymapPortability(file: KeymapFile, { saved, paired, settings }: RuleContext): Finding[] {
  const map = mapOf(file, saved);
  if (!map) return [];
  const scale = paired && scaleAlone(paired.file, paired.saved);
  const failures = settings.targets.flatMap((target) => failuresWith(scale, map, target));
  const own = failures.filter((failure) => failure.file === "map");
  const inScale = failures.filter((failure) => failure.file === "scale");
  return [
    ...findingsOf(own, file, () => file.header.size!),
    ...(paired?.isUnseen ? relayed(inScale, paired, file) : []),
  ];
}

/** A scale that is missing, or refused, must not hide what is wrong with the map. */
function failuresWith(scale: Pair | undefined, map: NonNullable<Pair["map"]>, target: Target): TargetFailure[] {
  if (!scale) return likelyFailures(target, map);
  const failures = failuresOn(target, { ...scale, map });
  return onlyRefuses("scale", failures) ? [...failures, ...likelyFailures(target, map)] : failures;
}
