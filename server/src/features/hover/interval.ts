import type { Fraction } from "../../math/fraction";
import type { Interval } from "../../math/interval";
import { deviationInCents } from "../../math/search/criteria";
import { ladderFor } from "../../model/best-ratios";
import { meantAt } from "../../model/meant";
import { showMeant } from "../../model/recipe";
import type { Settings } from "../../model/settings";
import type { Site } from "../../model/site";
import * as say from "../../model/wording";
import { writeFactor, writeMonzo } from "../../notation/write";
import { nameOf } from "../../theory/names";
import { recognized, type TypedDecimal } from "../../theory/recognition";
import { nearestStep } from "../../theory/scale/edo";
import { applicable, type Content, type HoverRow } from "./hover";
import { nameRow, temperingRow } from "./names";

export function describeInterval(interval: Interval, site: Site, settings: Settings): Content {
  // As a fraction 1.3333 is 13333/10000, which is true and of no use.
  const isLongDecimal = site.decimal?.unit === "factor" && interval.ratio!.q > 72n;
  return interval.ratio && !isLongDecimal
    ? describeRatio(interval, interval.ratio, site, settings)
    : describeSize(interval, site, settings);
}

/** "3/2 −5.865¢ · odd limit 3 · perfect fifth". */
export function showNearestFraction({ ratio, deviation }: say.NearestFraction, settings: Settings): string {
  const oddLimit = `odd limit ${say.showOddLimit(ratio)}`;
  return say.dotted(say.showOffset(say.showRatio(ratio), deviation, settings), oddLimit, nameOf({ ratio }));
}

function describeRatio(interval: Interval, ratio: Fraction, site: Site, settings: Settings): Content {
  return {
    title: say.showRatio(ratio),
    summary: applicable(say.showCents(interval.cents, settings), nameOf(interval)),
    rows: applicable(
      nameRow({ ratio }, site, settings),
      ...fractionRows(ratio, say.nearestFraction(interval, settings), settings),
      otherFormsRow(interval, ratio, site),
      edoRow(interval, settings),
      temperingRow(ratio),
    ),
  };
}

/** The factor, unless that is what was typed, and the monzo. */
function otherFormsRow(interval: Interval, ratio: Fraction, { decimal }: Site): HoverRow | undefined {
  const monzo = writeMonzo(ratio, 12);
  if (decimal?.unit === "factor") return monzo ? { label: "monzo", text: monzo } : undefined;
  return { label: "factor", text: say.dotted(writeFactor(interval), monzo && `monzo ${monzo}`) };
}

/** Cents, steps, powers and long decimals: whatever is known by its size rather than its terms. */
function describeSize(interval: Interval, site: Site, settings: Settings): Content {
  const { decimal, pitch } = site;
  const claim = meantClaim(site, interval, settings) ?? (decimal && claimAbout(decimal, interval, settings));
  const claimed = claim?.value.ratio;
  const sureRatio = claim?.isSure ? claimed : undefined;
  const identity = claim?.isSure ? { ratio: claimed, isRounded: true, step: claim.name } : {};
  const nearest = say.nearestFraction(interval, settings);
  const errorSoFar = Math.min(Math.abs(nearest.deviation), claimed ? errorOf(interval, claimed) : Infinity);
  const ladder = sureRatio ? [] : ladderFor(interval, decimal, settings);
  const closer = ladder.filter((rung) => !rung.equals(nearest.ratio) && errorOf(interval, rung) < errorSoFar);
  const claimsStep = claim && !claimed && claim.name.endsWith(`\\${settings.referenceEdo}`);
  return {
    title: say.showCents(interval.cents, settings),
    summary: applicable(claim?.text, claim && nameOf(claim.value)),
    rows: applicable(
      nameRow(identity, site, settings),
      ...fractionRows(claimed, nearest, settings),
      closer.length > 0 && closerRow(interval, closer, settings),
      !pitch && decimal?.unit !== "factor" && { label: "factor", text: writeFactor(interval) },
      !claimsStep && edoRow(interval, settings),
      sureRatio && temperingRow(sureRatio),
    ),
  };
}

/** What a decimal is recognised as. */
interface Claim {
  value: Interval;
  name: string;
  isSure: boolean;
  text: string;
}

function meantClaim(site: Site, typed: Interval, settings: Settings): Claim | undefined {
  const meant = meantAt(site);
  const name = meant && showMeant(meant);
  if (!meant || !name) return undefined;
  const value = meant.interval;
  // After words, a deviation would read as part of the recipe.
  const text = value.ratio || !meant.words ? say.showOffset(name, typed.cents - value.cents, settings) : name;
  return { value, name, isSure: true, text: `this is ${text}` };
}

function claimAbout(decimal: TypedDecimal, typed: Interval, settings: Settings): Claim | undefined {
  const match = recognized(decimal);
  if (match.verdict === "none") return undefined;
  const { value, verdict, truncated } = match;
  const name = value.ratio ? say.showRatio(value.ratio) : say.showExact(value, settings)!;
  const isSure = verdict === "exact" || value.compare(typed) === 0;
  const offset = say.showOffset(name, typed.cents - value.cents, settings);
  return { value, name, isSure, text: `${isSure ? "this is" : "could be"} ${offset}${truncated ? ", cut short" : ""}` };
}

/** `own` is the ratio in the title. Within the odd limit it is its own nearest fraction, and is not said again. */
function fractionRows(own: Fraction | undefined, nearest: say.NearestFraction, settings: Settings): HoverRow[] {
  const label = "nearest fraction";
  if (!own) return [{ label, text: showNearestFraction(nearest, settings) }];
  // A second name and a second odd limit would be taken for the title's.
  const text = say.showOffset(say.showRatio(nearest.ratio), nearest.deviation, settings);
  return applicable({ label: "limits", text: say.showLimits(own) }, !own.equals(nearest.ratio) && { label, text });
}

function closerRow(interval: Interval, rungs: Fraction[], settings: Settings): HoverRow {
  // Up to four share the row, and a hundredth of a cent tells them apart.
  const brief = { decimals: Math.min(settings.decimals, 2) };
  const shown = rungs.map(
    (rung) => `${say.showRatio(rung)} ${say.showDeviation(deviationInCents(interval, rung), brief)}`,
  );
  return { label: "closer", text: say.dotted(...shown) };
}

function edoRow({ cents }: Interval, settings: Settings): HoverRow {
  const edo = settings.referenceEdo;
  const { steps, deviation } = nearestStep(cents, edo);
  return { label: `${edo}-EDO`, text: say.showOffset(`${steps}\\${edo}`, deviation, settings) };
}

function errorOf(interval: Interval, ratio: Fraction): number {
  return Math.abs(deviationInCents(interval, ratio));
}
