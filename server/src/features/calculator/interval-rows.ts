import type { Interval } from "../../math/interval";
import { edoStep, nearestStep } from "../../theory/scale/edo";
import { writeFactor, writeMonzo, writeScl, writeSclCents } from "../../notation/write";
import type { Row } from "../../protocol";
import { nameOf } from "../../theory/names";
import { recognized, type TypedDecimal } from "../../theory/recognition";
import { temperedValue } from "../../theory/tempered";
import type { Settings } from "../../model/settings";
import * as say from "../../model/wording";

/** Every form of an interval. */
export function intervalRows(interval: Interval, decimal: TypedDecimal | undefined, settings: Settings): Row[] {
  const { ratio } = interval;
  const scl = writeScl(interval);
  const nearest = say.nearestFraction(interval, settings);
  const { steps, deviation } = nearestStep(interval.cents, settings.referenceEdo);
  const monzo = ratio && writeMonzo(ratio);
  const recognition = decimal && recognitionRow(decimal, interval, settings);
  const isNearestListed = ratio?.equals(nearest.ratio) || recognition?.text === nearest.ratio.toString();
  const step = `${steps}\\${settings.referenceEdo}`;
  const rows: (Row | undefined | false | "")[] = [
    ratio && { text: ratio.toString(), label: "ratio", detail: nameOf(interval), scl },
    { text: `${interval.formatCents(settings.decimals)}c`, label: "cents", scl: writeSclCents(interval) },
    { text: writeFactor(interval), label: "factor", scl },
    recognition,
    !isNearestListed && {
      text: nearest.ratio.toString(),
      label: "nearest fraction",
      detail: say.dotted(
        `${say.showDeviation(nearest.deviation, settings)} in the ${settings.oddLimit}-odd-limit`,
        nameOf(nearest),
      ),
      scl: nearest.ratio.toString(),
    },
    {
      text: say.showOddLimit(ratio ?? nearest.ratio),
      label: "odd limit",
      detail: ratio ? undefined : `of ${say.showRatio(nearest.ratio)}`,
    },
    ratio && { text: say.showPrimeLimit(ratio), label: "prime limit" },
    monzo && { text: monzo, label: "monzo", scl },
    recognition?.text !== step && {
      text: step,
      label: "nearest step",
      detail: say.showDeviation(deviation, settings),
      scl: Math.abs(interval.octaves) < 1000 ? writeScl(edoStep(steps, settings.referenceEdo)) : undefined,
    },
  ];
  return rows.filter((row) => !!row) as Row[];
}

function recognitionRow(decimal: TypedDecimal, typed: Interval, settings: Settings): Row | undefined {
  const tempered = temperedValue(decimal);
  if (tempered) {
    return { text: tempered.meant, label: "recognised", detail: tempered.words, scl: writeScl(tempered.interval) };
  }
  const match = recognized(decimal);
  if (match.verdict === "none" || (typed.ratio && match.value.compare(typed) === 0)) return undefined;
  const { value, verdict } = match;
  return {
    text: say.showExact(value, settings)!,
    label: verdict === "exact" || value.compare(typed) === 0 ? "recognised" : "could be",
    detail:
      say.dotted(value.compare(typed) !== 0 && say.showDeviation(typed.cents - value.cents, settings), nameOf(value)) ||
      undefined,
    scl: writeScl(value),
  };
}
