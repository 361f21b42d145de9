import { edoStep, nearestStep } from "../../../theory/scale/edo";
import { replace } from "../../../notation/text";
import { writeFactor, writeMonzo } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import { isBareCents, type Site } from "../../../model/site";
import { isInCentsColumn, movement, writeCentsAt } from "./write-at";

/** The same interval as cents, a decimal, steps or a monzo, as far as the language has those forms. */
export function rewriteForms(site: Site, settings: Settings): Fix[] {
  const { interval, decimal, mention } = site;
  if (!interval) return [];
  const rewrite = (form: string, text: string | undefined | false, remark: string = ""): Fix[] =>
    text && text !== site.text ? [{ title: `Rewrite as ${form}: ${text}${remark}`, edits: [replace(site, text)] }] : [];
  const asCents = rewrite("cents", decimal?.unit !== "cents" && writeCentsAt(site, interval, settings));
  if (!mention || mention.place === "math" || isInCentsColumn(site)) return asCents;

  const { steps, deviation } = nearestStep(interval.cents, settings.referenceEdo);
  const moves =
    Math.abs(deviation) > 1e-9 ? ` (${movement(interval, edoStep(steps, settings.referenceEdo), settings)})` : "";
  // A bare decimal of 20 or more would be read back as cents, and a whole number not at all.
  const factor =
    decimal?.unit !== "factor" && !isBareCents(interval.factor) && writeFactor(interval).replace(/^\d+$/, "$&.0");
  return [
    ...asCents,
    ...rewrite("a decimal", factor),
    ...rewrite("steps", `${steps}\\${settings.referenceEdo}`, moves),
    ...rewrite(
      "a monzo",
      !decimal && mention.expression.kind !== "monzo" && interval.ratio && writeMonzo(interval.ratio),
    ),
  ];
}
