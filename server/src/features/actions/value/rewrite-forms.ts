import type { Interval } from "../../../math/interval";
import { edoStep, nearestStep } from "../../../theory/scale/edo";
import { replace } from "../../../notation/text";
import { writeMonzo } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import type { Site } from "../../../model/site";
import { isInCentsColumn, movement, writeCentsAt, writeDecimal } from "./write-at";

/** The same interval as cents, a decimal, steps or a monzo, as far as the language has those forms. */
export function rewriteForms(site: Site, settings: Settings): Fix[] {
  const { interval, decimal, mention } = site;
  if (!interval) return [];
  const rewrite = (form: string, text: string | undefined | false, meant: Interval = interval): Fix[] => {
    if (!text || text === site.text) return [];
    const moves = Math.abs(meant.cents - interval.cents) > 1e-9 ? ` (${movement(interval, meant, settings)})` : "";
    return [{ title: `Rewrite as ${form}: ${text}${moves}`, edits: [replace(site, text)], meant }];
  };
  const asCents = rewrite("cents", decimal?.unit !== "cents" && writeCentsAt(site, interval, settings));
  if (!mention || mention.place === "math" || isInCentsColumn(site)) return asCents;

  const { steps } = nearestStep(interval.cents, settings.referenceEdo);
  const monzo = !decimal && mention.expression.kind !== "monzo" && interval.ratio && writeMonzo(interval.ratio);
  return [
    ...asCents,
    ...rewrite("a decimal", decimal?.unit !== "factor" && writeDecimal(interval)),
    ...rewrite("steps", `${steps}\\${settings.referenceEdo}`, edoStep(steps, settings.referenceEdo)),
    ...rewrite("a monzo", monzo),
  ];
}
