import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { diagnose } from "../../server/src/features/diagnostics";
import { asPairedMap, asPairedScale, readSavedFile } from "../../server/src/model/saved-file";
import { readSettings } from "../../server/src/model/settings";
import { MODELS } from "../../server/src/synths";

const OBSERVED = ["surge", "zynaddsubfx", "yoshimi"];

export function observedFailuresAreNamed({ observations }) {
  const cases = casesIn(observations);
  const failing = cases.filter(({ seen }) => seen.outcome !== "right");
  const working = cases.filter(({ seen }) => seen.outcome === "right");
  const missed = failing.filter((each) => !isWarned(each));
  const warned = working.filter(isWarned);
  const score = `${failing.length - missed.length} of ${failing.length} failures named, ${warned.length} of ${working.length} working pairs warned`;
  const isGood = missed.length <= 0.01 * failing.length && warned.length <= 0.01 * working.length;
  assert(isGood, `${score}; missed: ${labels(missed)}; warned: ${labels(warned)}`);
  return score;
}

export function observedKeysArePlayed({ observations }) {
  const keyed = casesIn(observations).filter(({ seen }) => seen.plays > 0);
  const off = keyed.filter(({ target, scale, map, seen }) => {
    const loaded = MODELS[target].load({ ...scale.file, saved: scale.saved }, { ...map.file, saved: map.saved });
    const hertz = loaded.hertzOf?.(seen.key) ?? NaN;
    // The observations are rounded to a hundredth of a hertz.
    return !(Math.abs(1200 * Math.log2(hertz / seen.plays)) < 1 || Math.abs(hertz - seen.plays) <= 0.005);
  });
  assert(keyed.length > 0 && off.length === 0, `off by a cent or more: ${labels(off)}`);
  return `${keyed.length} keys within a cent`;
}

function casesIn(path) {
  return JSON.parse(readFileSync(path, "utf8")).flatMap((pair, index) => {
    const scale = readSavedFile("scale", Buffer.from(pair.scl), "s.scl");
    const map = readSavedFile("keymap", Buffer.from(pair.kbm), "s.kbm");
    scale.pairedMap = asPairedMap(map, "s.kbm");
    map.paired = asPairedScale(scale, "s.scl");
    return OBSERVED.map((target) => ({ index, target, scale, map, seen: pair[target] }));
  });
}

function isWarned({ target, scale, map }) {
  const settings = readSettings({ targets: [target] });
  return [scale, map].some((document) => diagnose(document, settings).some(({ code }) => code === "not-portable"));
}

function labels(cases) {
  return cases.map(({ target, index }) => `${target} ${index}`).join(", ");
}
