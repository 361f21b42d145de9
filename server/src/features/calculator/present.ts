import { cfExact, cfFormat } from "../../math/continued-fraction-values";
import { orUndefined } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { formatTerms, nearestDouble, type Terms } from "../../math/terms";
import { finishSoon } from "../../math/work";
import { toInterval } from "../../notation/expression/quantity";
import { otherReading } from "../../notation/expression/readings";
import { writeScl } from "../../notation/write";
import type { Row } from "../../protocol";
import { nameOf } from "../../theory/names";
import { nameOfNote } from "../../model/notes";
import { ratioRow } from "../../model/ratio-list";
import type { Settings } from "../../model/settings";
import { typedDecimal } from "../../model/site";
import { dotted, showCents } from "../../model/wording";
import type { Calculation } from "./calculate";
import { wholeNumberRow } from "./chord-row";
import { intervalRows } from "./interval-rows";
import { termsShown, toJson, type Json } from "./json";
import { nameRows } from "./name-rows";
import { evaluateWithNames, otherNamed } from "./named";
import { plainRows } from "./plain";
import { tuningRows } from "./tuning";
import { toQuantity, type Value } from "./value";

/** A result as rows that can each be copied, followed by any second fair reading of the text. */
export function present({ expression, value }: Calculation, settings: Settings): Row[] {
  const rows =
    value.kind === "interval"
      ? [
          ...intervalRows(value.interval, typedDecimal(expression), settings),
          ...nameRows(value.interval, expression, settings),
        ]
      : rowsOf(value, settings);
  const other = otherNamed(expression) ?? otherReading(expression, evaluateWithNames);
  const otherRows = other && orUndefined(() => rowsOf(other.quantity, settings));
  if (value.kind === "chord") rows.unshift(...wholeNumberRow(value.notes, expression));
  return [...rows, ...(otherRows ?? []).map((row) => ({ ...row, group: other!.how }))];
}

/** A value on one line. */
export function inline(value: Value): string {
  const flat = (json: Json | undefined): string => {
    if (Array.isArray(json)) return `[${json.map(flat).join(", ")}]`;
    if (json === null || typeof json !== "object") return String(json ?? "none");
    if ("cents" in json && !("chord" in json) && !("octaves" in json))
      return flat(json.ratio ?? `${Number(json.cents).toFixed(3)}c`);
    return Object.entries(json)
      .map(([name, field]) => `${name} ${flat(field)}`)
      .join(", ");
  };
  return value.kind === "continued" ? cfFormat(value.fraction, termsShown(value)) : flat(toJson(value));
}

function rowsOf(value: Value, settings: Settings): Row[] {
  switch (value.kind) {
    case "terms":
      return [termsRow(value.terms, settings)];
    case "pitch":
      return [
        {
          text: `${Number(value.pitch.hz.toPrecision(10))}Hz`,
          label: "pitch",
          detail: nameOfNote(value.pitch, settings),
        },
      ];
    case "plain":
      return plainRows(value, settings);
    case "beat":
      return [
        {
          text: `${Number(value.hz.toPrecision(10))}Hz`,
          label: "beating",
          detail: "the difference of the two pitches",
        },
        ...intervalRows(value.interval, undefined, settings),
      ];
    case "tuning":
      return tuningRows(value, settings);
    case "chord":
      return chordRows(value.notes, settings);
    case "ratios":
      return value.ratios.map((terms) => ratioRow(terms, value.target, settings));
    case "record":
      return Object.entries(value.fields).map(([label, field]) => ({
        ...rowsOf(field, settings)[0]!,
        label,
        detail: undefined,
      }));
    case "list": {
      const isNumbers = value.items.every(({ kind }) => kind === "integer");
      return isNumbers ? [{ text: inline(value), label: "" }] : value.items.map((item) => itemRow(item, settings));
    }
    case "continued": {
      const exact =
        value.fraction.ending === "finite" ? orUndefined(() => finishSoon(cfExact(value.fraction, 1000))) : undefined;
      const isWhole = exact && !value.fraction.term(1000);
      return [{ text: inline(value), label: "continued fraction" }, ...(isWhole ? [termsRow(exact, settings)] : [])];
    }
    case "integer":
    case "double":
    case "truth":
    case "text":
      return [{ text: inline(value), label: "", scl: sclOfText(value) }];
    default:
      return intervalRows(toInterval(toQuantity(value)), undefined, settings);
  }
}

function itemRow(item: Value, settings: Settings): Row {
  return item.kind === "terms" ? termsRow(item.terms, settings) : { text: inline(item), label: "" };
}

export function termsRow(terms: Terms, settings: Settings): Row {
  const text = formatTerms(terms);
  const interval =
    terms.p > 0n && terms.q > 0n ? orUndefined(() => Interval.fromRatio(Fraction.reduce(terms))) : undefined;
  if (!interval) return { text, label: terms.q === 0n ? "infinity" : String(nearestDouble(terms)) };
  const label = dotted(
    showCents(interval.cents, settings),
    String(Number(interval.factor.toPrecision(10))),
    nameOf(interval),
  );
  return { text, label, scl: writeScl(interval) };
}

function chordRows(notes: Fraction[], settings: Settings): Row[] {
  return notes.map((note, index) => {
    const row = termsRow(note.div(notes[0]!), settings);
    return { ...row, detail: index > 0 ? `step ${note.div(notes[index - 1]!).toString()}` : undefined };
  });
}

function sclOfText(value: Value): string | undefined {
  return value.kind === "text" && /^[1-9]\d*\/[1-9]\d*$/.test(value.text) ? value.text : undefined;
}
