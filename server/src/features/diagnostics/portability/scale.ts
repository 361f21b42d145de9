import type { ScaleFile } from "../../../notation/scl/scale";
import type { Span } from "../../../notation/text";
import type { Pair } from "../../../synths/pair";
import type { Target } from "../../../synths/targets";
import type { Finding, RuleContext } from "../rule";
import { failuresOn, findingsOf, onlyRefuses, relayed } from "./findings";
import { mapOf, scaleAlone } from "./pairs";
import type { TargetFailure } from "./wording";

export function scalePortability(file: ScaleFile, { saved, pairedMap, settings }: RuleContext): Finding[] {
  const alone = scaleAlone(file, saved);
  if (!alone) return [];
  const map = pairedMap && mapOf(pairedMap.file, pairedMap.saved);
  const failures = settings.targets.flatMap((target) => failuresWith(map, alone, target));
  if (failures.length === 0) return [];
  const placeOf = ({ effect }: TargetFailure): Span =>
    effect.kind === "pitch" ? file.entries[effect.index]! : file.count!;
  const own = failures.filter((failure) => failure.file === "scale");
  const inMap = failures.filter((failure) => failure.file === "map");
  return [...findingsOf(own, file, placeOf), ...(pairedMap?.isUnseen ? relayed(inMap, pairedMap, file) : [])];
}

/** A map that is refused must not hide what is wrong with the scale. */
function failuresWith(map: Pair["map"], alone: Pair, target: Target): TargetFailure[] {
  if (!map) return failuresOn(target, alone);
  const failures = failuresOn(target, { ...alone, map });
  return onlyRefuses("map", failures) ? [...failures, ...failuresOn(target, alone)] : failures;
}
