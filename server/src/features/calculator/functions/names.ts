import { RatioLensError } from "../../../math/errors";
import { intervalQuantity } from "../../../notation/expression/quantity";
import { color, fjs, fjsNote, heji, hejiNote, johnston, note } from "../../../theory/naming/by-name";
import { colorSpoken } from "../../../theory/naming";
import { fjsComma } from "../../../theory/naming/fjs";
import { hejiGlyphs, type HejiGlyphs } from "../../../theory/naming/heji";
import { upsAndDowns, upsAndDownsNote, upsAndDownsSpoken, type EdoSteps } from "../../../theory/naming/ups-and-downs";
import { stepsAsTyped } from "../edo-steps";
import { define, type CalculatorFunction, type Parameter } from "../function";
import { INTEGER, INTERVAL, TEXT, exactRatio, oneOf, optional } from "../parameters";
import { NOTHING, list, terms, text, type Value } from "../value";
import { parseText } from "./intervals";

const ratio = exactRatio("Only a ratio has a name in this notation. Try bestRatios, or upsAndDowns for a step.");

const steps: Parameter<EdoSteps> = {
  read(argument) {
    const { node, value } = argument;
    const interval = value.kind === "text" ? parseText(value.text).interval : INTERVAL.read(argument);
    const typed = stepsAsTyped(interval, node);
    if (typed) return typed;
    throw new RatioLensError("range", "Whole steps of one EDO are needed here, such as 7\\22.");
  },
};

const tonic = optional(TEXT, "C4");

function name(written: string | undefined): Value {
  return text(written ?? null);
}

function names(written: string[]): Value {
  return written.length > 0 ? list(written.map(text)) : NOTHING;
}

function codePoints(note: HejiGlyphs | undefined): Value {
  if (!note) return NOTHING;
  const signs = note.glyphs.map((glyph) => glyph.toString(16).toUpperCase());
  return text([...signs, note.letter].join(" "));
}

export const NAMES: CalculatorFunction[] = [
  define('interval("M3^5")', "The interval that a name stands for, written or spoken.", { name: TEXT }, ({ name }) =>
    parseText(name),
  ),
  define(
    'note("E4^5")',
    "The interval from the tonic to a note. Johnston's notes need system=johnston.",
    { name: TEXT, tonic, system: optional(oneOf("fjs", "heji", "johnston")) },
    ({ name, tonic, system }) => intervalQuantity(note(name, tonic, system), true),
  ),
  define("fjs(5/4)", "A ratio's name in the Functional Just System.", { ratio }, ({ ratio }) => name(fjs(ratio))),
  define("fjsNote(7/4)", "The FJS note that lies a ratio above the tonic.", { ratio, tonic }, ({ ratio, tonic }) =>
    name(fjsNote(ratio, tonic)),
  ),
  define("fjsComma(7)", "The comma of a prime in the FJS.", { prime: INTEGER }, ({ prime }) => terms(fjsComma(prime))),
  define("heji(5/4)", "A ratio's Helmholtz-Ellis name, as text.", { ratio }, ({ ratio }) => name(heji(ratio))),
  define("hejiNote(7/4)", "The Helmholtz-Ellis note, as text.", { ratio, tonic }, ({ ratio, tonic }) =>
    name(hejiNote(ratio, tonic)),
  ),
  define(
    "hejiGlyphs(7/4)",
    "The SMuFL code points of the note's signs, and its letter.",
    { ratio, tonic },
    ({ ratio, tonic }) => codePoints(hejiGlyphs(ratio, tonic)),
  ),
  define("johnston(21/16)", "The note in Ben Johnston's notation.", { ratio, tonic }, ({ ratio, tonic }) =>
    name(johnston(ratio, tonic)),
  ),
  define("color(7/5)", "A ratio's name in colour notation.", { ratio }, ({ ratio }) => name(color(ratio))),
  define("colorSpoken(7/5)", "The same name as it is said.", { ratio }, ({ ratio }) => name(colorSpoken(ratio))),
  define("upsAndDowns(7\\22)", "The names of a step of an EDO.", { steps }, ({ steps: { steps, edo } }) =>
    names(upsAndDowns(steps, edo)),
  ),
  define("upsAndDownsSpoken(7\\22)", "The same names as they are said.", { steps }, ({ steps: { steps, edo } }) =>
    names(upsAndDownsSpoken(steps, edo)),
  ),
  define(
    "upsAndDownsNote(7\\22)",
    "The notes that lie so many steps above the tonic.",
    { steps, tonic },
    ({ steps: { steps, edo }, tonic }) => names(upsAndDownsNote(steps, edo, tonic)),
  ),
];
