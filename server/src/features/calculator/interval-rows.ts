import type { Fraction } from "../../math/fraction";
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
  const monzo = ratio && writeMonzo(ratio);
  const recognition = decimal && recognitionRow(decimal, interval, settings);
  const isNearestListed = ratio?.equals(nearest.ratio) || recognition?.text === nearest.ratio.toString();
  const step = nearestStepRow(interval, settings);

  const rows: Row[] = [];
  if (ratio) rows.push({ text: ratio.toString(), label: "ratio", detail: nameOf(interval), scl });
  rows.push({ text: `${interval.formatCents(settings.decimals)}c`, label: "cents", scl: writeSclCents(interval) });
  rows.push({ text: writeFactor(interval), label: "factor", scl });
  if (recognition) rows.push(recognition);
  if (!isNearestListed) rows.push(nearestFractionRow(nearest, settings));
  rows.push(...limitRows(ratio, nearest.ratio));
  if (monzo) rows.push({ text: monzo, label: "monzo", scl });
  if (recognition?.text !== step.text) rows.push(step);
  return rows;
}

function nearestFractionRow(nearest: say.NearestFraction, settings: Settings): Row {
  const text = nearest.ratio.toString();
  const deviation = `${say.showDeviation(nearest.deviation, settings)} in the ${settings.oddLimit}-odd-limit`;
  return { text, label: "nearest fraction", detail: say.dotted(deviation, nameOf(nearest)), scl: text };
}

/** An irrational interval is given the odd limit of its nearest fraction. */
function limitRows(ratio: Fraction | undefined, nearest: Fraction): Row[] {
  if (!ratio) return [{ text: say.showOddLimit(nearest), label: "odd limit", detail: `of ${say.showRatio(nearest)}` }];
  return [
    { text: say.showOddLimit(ratio), label: "odd limit" },
    { text: say.showPrimeLimit(ratio), label: "prime limit" },
  ];
}

function nearestStepRow({ cents, octaves }: Interval, settings: Settings): Row {
  const edo = settings.referenceEdo;
  const { steps, deviation } = nearestStep(cents, edo);
  return {
    text: `${steps}\\${edo}`,
    label: "nearest step",
    detail: say.showDeviation(deviation, settings),
    scl: Math.abs(octaves) < 1000 ? writeScl(edoStep(steps, edo)) : undefined,
  };
}

function recognitionRow(decimal: TypedDecimal, typed: Interval, settings: Settings): Row | undefined {
  const tempered = temperedValue(decimal);
  if (tempered) {
    return { text: tempered.meant, label: "recognised", detail: tempered.words, scl: writeScl(tempered.interval) };
  }
  const match = recognized(decimal);
  if (match.verdict === "none") return undefined;
  const { value, verdict } = match;
  const isSame = value.compare(typed) === 0;
  if (isSame && typed.ratio) return undefined;
  const deviation = !isSame && say.showDeviation(typed.cents - value.cents, settings);
  return {
    text: say.showExact(value, settings)!,
    label: verdict === "exact" || isSame ? "recognised" : "could be",
    detail: say.dotted(deviation, nameOf(value)) || undefined,
    scl: writeScl(value),
  };
}
