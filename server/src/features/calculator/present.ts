import { cfExact } from "../../math/continued-fraction-values";
import { orUndefined } from "../../math/errors";
import { finishSoon } from "../../math/work";
import { toInterval } from "../../notation/expression/quantity";
import { otherReading } from "../../notation/expression/readings";
import type { Expression } from "../../notation/expression/syntax";
import type { Row } from "../../protocol";
import { nameOfNote } from "../../model/notes";
import { ratioRow } from "../../model/ratio-list";
import type { Settings } from "../../model/settings";
import { typedDecimal } from "../../model/site";
import type { Calculation } from "./calculate";
import { chordRows, wholeNumberRow } from "./chord-rows";
import { inline } from "./inline";
import { intervalRows } from "./interval-rows";
import { nameRows } from "./name-rows";
import { evaluateWithNames, otherNamed } from "./named";
import { plainRows } from "./plain";
import { termsRow } from "./terms-row";
import { tuningRows } from "./tuning";
import { toQuantity, type List, type Value, type ValueOf } from "./value";

/** A result as rows that can each be copied, followed by any second fair reading of the text. */
export function present(calculation: Calculation, settings: Settings): Row[] {
  return [...resultRows(calculation, settings), ...otherReadingRows(calculation.expression, settings)];
}

/** An interval and a chord have more to show where it is known how they were typed. */
function resultRows({ expression, value }: Calculation, settings: Settings): Row[] {
  if (value.kind === "interval") {
    const forms = intervalRows(value.interval, typedDecimal(expression), settings);
    return [...forms, ...nameRows(value.interval, expression, settings)];
  }
  const rows = rowsOf(value, settings);
  return value.kind === "chord" ? [...wholeNumberRow(value.notes, expression), ...rows] : rows;
}

function otherReadingRows(expression: Expression, settings: Settings): Row[] {
  const other = otherNamed(expression) ?? otherReading(expression, evaluateWithNames);
  if (!other) return [];
  const rows = orUndefined(() => rowsOf(other.quantity, settings)) ?? [];
  return rows.map((row) => ({ ...row, group: other.how }));
}

function rowsOf(value: Value, settings: Settings): Row[] {
  switch (value.kind) {
    case "terms":
      return [termsRow(value.terms, settings)];
    case "pitch":
      return [{ text: writeHertz(value.pitch.hz), label: "pitch", detail: nameOfNote(value.pitch, settings) }];
    case "plain":
      return plainRows(value, settings);
    case "beat":
      return [
        { text: writeHertz(value.hz), label: "beating", detail: "the difference of the two pitches" },
        ...intervalRows(value.interval, undefined, settings),
      ];
    case "tuning":
      return tuningRows(value, settings);
    case "chord":
      return chordRows(value.notes, settings);
    case "ratios":
      return value.ratios.map((terms) => ratioRow(terms, value.target, settings));
    case "record":
      return Object.entries(value.fields).map(([label, field]) => fieldRow(label, field, settings));
    case "list":
      return listRows(value, settings);
    case "continued":
      return continuedRows(value, settings);
    case "integer":
    case "double":
    case "truth":
    case "text":
      return [{ text: inline(value), label: "", scl: sclOfText(value) }];
    default:
      return intervalRows(toInterval(toQuantity(value)), undefined, settings);
  }
}

function fieldRow(label: string, field: Value, settings: Settings): Row {
  return { ...rowsOf(field, settings)[0]!, label, detail: undefined };
}

/** Whole numbers share a row, and any other item has its own. */
function listRows(list: List, settings: Settings): Row[] {
  if (list.items.every(({ kind }) => kind === "integer")) return [{ text: inline(list), label: "" }];
  return list.items.map((item) =>
    item.kind === "terms" ? termsRow(item.terms, settings) : { text: inline(item), label: "" },
  );
}

const MOST_TERMS_SUMMED = 1000;

/** The terms, and the value too if they end soon enough. */
function continuedRows(value: ValueOf<"continued">, settings: Settings): Row[] {
  const { fraction } = value;
  const terms = { text: inline(value), label: "continued fraction" };
  if (fraction.ending !== "finite") return [terms];
  const exact = orUndefined(() => finishSoon(cfExact(fraction, MOST_TERMS_SUMMED)));
  return exact && !fraction.term(MOST_TERMS_SUMMED) ? [terms, termsRow(exact, settings)] : [terms];
}

/** `3/2`, and not `0/1` or `1/0`. */
const POSITIVE_RATIO = /^[1-9]\d*\/[1-9]\d*$/;

function sclOfText(value: Value): string | undefined {
  return value.kind === "text" && POSITIVE_RATIO.test(value.text) ? value.text : undefined;
}

function writeHertz(hz: number): string {
  return `${Number(hz.toPrecision(10))}Hz`;
}
