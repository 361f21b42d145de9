import { grouped } from "../../math/errors";
import { MAX_EXACT, abs } from "../../math/integers";
import type { Interval } from "../../math/interval";
import { formatTerms } from "../../math/terms";
import { take } from "../../math/work";
import { toInterval } from "../../notation/expression/quantity";
import { fitsOf } from "./tuning";
import { termValue, toQuantity, type Value, type ValueOf } from "./value";

export type Json = string | number | boolean | null | Json[] | Fields;

type Fields = { [field: string]: Json | undefined };

/** The shapes of `calc --format json`, which scripts depend on. */
export function toJson(value: Value): Json {
  switch (value.kind) {
    case "terms":
      return formatTerms(value.terms);
    case "number":
      return value.value.toString();
    case "infinite":
      return "1/0";
    case "integer":
      return value.asText || abs(value.value) > MAX_EXACT ? String(value.value) : Number(value.value);
    case "double":
    case "plain":
    case "truth":
      return value.value;
    case "text":
      return value.text;
    case "pitch":
      return value.pitch.hz;
    case "beat":
      return { beatHz: value.hz, ...intervalJson(value.interval) };
    case "tuning":
      return {
        ...intervalJson(value.step),
        divisions: value.divisions,
        equave: value.equave.toString(),
        fits: fitsOf(value),
      };
    case "list":
      return value.items.map(toJson);
    case "ratios":
      return value.ratios.map(formatTerms);
    case "record":
      return Object.fromEntries(Object.entries(value.fields).map(([name, field]) => [name, toJson(field)]));
    case "continued": {
      const terms = [...take(value.fraction.terms(), termsShown(value))];
      return terms.map((term) => toJson(termValue(term, value.fraction.isSimple)));
    }
    case "chord":
      return { chord: value.notes.map((note) => note.div(value.notes[0]!).toString()), ...asPower(value) };
    default:
      return intervalJson(toInterval(toQuantity(value)));
  }
}

/** Says so where a value is cut off or empty. */
export function noteOn(value: Value): string | undefined {
  if (value.kind !== "continued") return "note" in value ? value.note : undefined;
  const shown = termsShown(value);
  return value.fraction.term(shown) ? `The terms are cut off after ${grouped(shown)}. cfTerms gives more.` : undefined;
}

export function termsShown({ fraction }: ValueOf<"continued">): number {
  return fraction.ending === "finite" ? 10_000 : 10;
}

function intervalJson({ cents, factor, ratio }: Interval): Fields {
  return { cents, factor, ratio: ratio?.toString() };
}

/** Where a single interval is needed, `1:2:3` is a power; a script may be such a place. */
function asPower(chord: ValueOf<"chord">): Fields {
  return chord.asPower ? intervalJson(toInterval(chord)) : {};
}
