import { centsOf } from "./documents";

const equal = (size, period = 1200) =>
  Array.from({ length: size }, (_, index) => ((period * (index + 1)) / size).toFixed(3));

export const GOOD_SCALES = [
  "9/8 5/4 4/3 3/2 5/3 15/8 2/1",
  "8/7 21/16 3/2 7/4 2/1",
  "5/4 3/2 2/1",
  "193.157 5/4 503.422 696.578 889.735 1082.892 2/1",
  "90.225 192.180 294.135 390.225 498.045 588.270 696.090 792.180 888.270 996.090 1092.180 1200.000",
]
  .map((scale) => scale.split(" "))
  .concat([equal(5), equal(12), equal(4, 1901.955)]);

export function centsIn(pitch) {
  const [p, q] = pitch.split("/");
  return q ? centsOf(p / q) : Number(p);
}

const factorOf = (pitch) => 2 ** (centsIn(pitch) / 1200);
const isPlain = (line) => /^\d+[./]\d+$/.test(line);

/** Rewrites one pitch that is still as it was, and has this form. */
const onePitch = (form, rewrite) => (file, place) => {
  const places = [...file.body.keys()].filter((index) => form.test(file.body[index]) && file.isIntact(index));
  const index = places[place % places.length];
  if (places.length > 0) file.body[index] = rewrite(file.body[index]);
};
/** Rewrites every pitch, unless some are rewritten already. */
const everyPitch = (rewrite) => (file) => {
  if (file.isAllIntact()) file.body = file.body.map(rewrite);
};
const strayLine = (text) => (file, place) => file.body.splice(place % file.body.length, 0, text);
const onOneLine = (separator) => (file) => {
  if (file.body.every(isPlain)) file.body = [file.body.join(separator)];
};

const equalSteps = (mark) => (file) => {
  const size = file.body.length;
  if (file.body.join() === equal(size).join()) file.body = file.body.map((_, index) => `${index + 1}${mark}${size}`);
};

const RATIO = /\//;
const CENTS = /\./;

/** The mistakes that people make, each of which keeps enough to tell what was meant. */
export const DAMAGES = {
  "a decimal comma": onePitch(CENTS, (pitch) => pitch.replace(".", ",")),
  "a dropped period": onePitch(/\.000$/, (pitch) => pitch.slice(0, -4)),
  "a unit": onePitch(/\.000$/, (pitch) => `${pitch.slice(0, -4)}c`),
  "a comma between thousands": onePitch(/^1\d{3}\./, (pitch) => `1,${pitch.slice(1)}`),
  "an exponent": onePitch(CENTS, (pitch) => Number(pitch).toExponential().replace("+", "")),
  "steps and an offset": onePitch(CENTS, (pitch) => `${Math.floor(pitch / 100)}\\12 + ${(pitch % 100).toFixed(3)}`),
  "a ratio and an offset": onePitch(/^70\d\./, (pitch) => `4/3 + ${(pitch - centsOf(4 / 3)).toFixed(3)}`),
  "a colon": onePitch(RATIO, (pitch) => pitch.replace("/", ":")),
  "a proportion": onePitch(RATIO, (pitch) => pitch.split("/").reverse().join(":")),
  "a backslash": onePitch(RATIO, (pitch) => pitch.replace("/", "\\")),
  "a doubled slash": onePitch(RATIO, (pitch) => pitch.replace("/", "//")),
  "a spaced slash": onePitch(RATIO, (pitch) => pitch.replace("/", " / ")),
  "a minus": onePitch(RATIO, (pitch) => `-${pitch}`),
  "a factor with a comma": onePitch(RATIO, (pitch) => factorOf(pitch).toFixed(6).replace(".", ",")),
  "decimal commas": everyPitch((pitch) => centsIn(pitch).toFixed(3).replace(".", ",")),
  factors: everyPitch((pitch) => factorOf(pitch).toFixed(6)),
  "factors with commas": everyPitch((pitch) => factorOf(pitch).toFixed(6).replace(".", ",")),
  "whole cents": everyPitch((pitch) => pitch.replace(/\.000$/, "")),
  steps: equalSteps("\\"),
  "steps with a slash": equalSteps("/"),
  "offsets from 12-EDO": (file) => {
    const offsets = file.body.slice(0, -1).map((pitch, index) => (centsIn(pitch) - 100 * index - 100).toFixed(3));
    if (offsets.length === 11 && file.isAllIntact() && offsets.some(Number)) file.body = ["0.0", ...offsets];
  },
  "1/1 in place of the octave": (file) => {
    if (file.isAllIntact() && file.body.at(-1) === "2/1") file.body = ["1/1", ...file.body.slice(0, -1)];
  },
  "a list with semicolons": onOneLine("; "),
  "a blank line": strayLine(""),
  "an indented comment": strayLine("  ! a note"),
  "a low count": (file) => (file.count &&= file.count - 1),
  "a high count": (file) => (file.count &&= file.count + 1),
  "no count": (file) => (file.count = file.description ? undefined : file.count),
  "no description": (file) => (file.description = file.count ? undefined : file.description),
  "a listed 1/1": (file) => {
    if (!file.isAllIntact()) return;
    file.body.unshift("1/1");
    file.count &&= file.count + 1;
  },
  "numbered lines": everyPitch((pitch, index) => `${index + 1} ${pitch}`),
  "numbers with colons": everyPitch((pitch, index) => `${index + 1}: ${pitch}`),
  "pitches on one line": onOneLine(" "),
  "a list with commas": onOneLine(", "),
  "a comment with slashes": strayLine("// a note"),
  "a comment with a hash": strayLine("# a note"),
  frequencies: (file) => {
    if (!file.isAllIntact()) return;
    file.body = ["1/1", ...file.body].map((pitch) => `${(264 * factorOf(pitch)).toFixed(3)} Hz`);
    file.count &&= file.count + 1;
  },
};

export function damaged(pitches, mistakes) {
  const file = { description: "A good scale", count: pitches.length, body: [...pitches] };
  file.isIntact = (index) => pitches.includes(file.body[index]);
  file.isAllIntact = () => file.body.every((line) => pitches.includes(line));
  for (const { name, place } of mistakes) DAMAGES[name](file, place);
  return [file.description, file.count, ...file.body, ""].filter((line) => line !== undefined).join("\n");
}
