import { take } from "../../math/work";
import { LIMITS } from "../../notation/limits";
import { isValid } from "../../notation/scl/pitch-line";
import type { ScaleFile } from "../../notation/scl/scale";
import { touches, type Span } from "../../notation/text";
import { attentionAt, scalesIn, type Document } from "../../model/document";
import { recognized } from "../../theory/recognition";
import { meantAt } from "../../model/meant";
import { showMeant } from "../../model/recipe";
import type { Settings } from "../../model/settings";
import { markdownSites, pitchSite, type Site } from "../../model/site";
import { showCents, showExact } from "../../model/wording";
import { alignedAfter, type Hint } from "./align";
import { keymapHints } from "./keymap";

/** Cents after a ratio, and after cents what they stand for. In a keyboard map, what each value does. */
export function inlayHints(document: Document, within: Span, settings: Settings): Hint[] {
  if (document.language === "keymap")
    return settings.hintsInScales ? keymapHints(document.file, document.paired, within, settings) : [];
  const scales = settings.hintsInScales ? scalesIn(document, settings, within) : [];
  const hints = scales.flatMap((scale) => alignedHints(scale, within, settings));
  if (document.language !== "markdown" || !settings.hintsInMarkdown) return hints;
  for (const site of take(markdownSites(document.file, within, settings, false), LIMITS.analysedPitches)) {
    const label = attentionAt(document.file, site.start, settings) === "full" && hintFor(site, settings);
    if (label) hints.push({ offset: site.end, label });
  }
  return hints;
}

function alignedHints(scale: ScaleFile, within: Span, settings: Settings): Hint[] {
  const pitches = scale.entries.filter(isValid);
  const labelWidth = showCents(12_000, settings).length;
  const visible = pitches.filter(({ line }) => touches(line, within)).slice(0, LIMITS.analysedPitches);
  const labelled = visible.map((entry) => ({
    line: entry.line,
    label: hintFor(pitchSite(scale, entry), settings)?.padStart(labelWidth),
  }));
  return alignedAfter(pitches, labelled);
}

function hintFor(site: Site, settings: Settings): string | undefined {
  const { interval, decimal } = site;
  if (decimal?.unit !== "cents") return interval && showCents(interval.cents, settings);
  const meant = meantAt(site);
  if (meant) return showMeant(meant);
  const match = recognized(decimal);
  if (match.verdict === "none") return undefined;
  return `${match.verdict === "exact" ? "" : "≈ "}${showExact(match.value, settings)}`;
}
