import { quoted } from "../../../math/decimal";
import { firstEightBitLetter } from "../../../notation/encoding";
import { isValid, labelText, type ValidPitch } from "../../../notation/scl/pitch-line";
import { descriptionOf, type ScaleFile } from "../../../notation/scl/scale";
import { caret, replace, trimmed } from "../../../notation/text";
import { isBlank, isComment } from "../../../notation/tuning-file";
import { writeSclCents } from "../../../notation/write";
import { insertLine } from "../../../model/scale-edits";
import { pitchCount } from "../../../model/wording";
import type { Finding, RuleContext } from "../rule";
import { replacement, type Fix } from "../../../model/fix";
import { FAILS, unportable } from "./unportable";
import type { Target } from "../../../synths/targets";

export function* scalePortability(scale: ScaleFile, context: RuleContext): Generator<Finding> {
  const { targets } = context.settings;
  if (targets.length === 0) return;
  yield* checkHeader(scale, targets);
  yield* checkBytes(scale, context);
  for (const entry of scale.entries.filter(isValid)) {
    yield* checkValue(entry, targets);
    yield* checkLabel(entry, scale, targets);
  }
}

function* checkHeader(scale: ScaleFile, targets: Target[]): Generator<Finding> {
  const { description, count, entries, trailingText, lines } = scale;
  if (description && descriptionOf(scale) === "") {
    const fix = (): Fix => ({ title: "Insert a description", edits: [replace(description, "Untitled scale")] });
    yield* unportable(
      targets,
      description,
      "The description is empty",
      { tune: FAILS, yoshimi: FAILS },
      "Write one.",
      fix,
    );
  }
  const size = entries.length;
  if (count?.value === size) {
    const effects = {
      surge: size === 0 && FAILS,
      zynaddsubfx: size > 128 && FAILS,
      yoshimi: (size < 2 || size > 128) && FAILS,
    };
    const remedy = size > 128 ? "The most that will load is 128." : "Add pitches.";
    yield* unportable(targets, count, `The scale has ${pitchCount(size)}`, effects, remedy);
  }
  if (trailingText) {
    const text = lines.filter((line) => line.start >= trailingText.start && !isBlank(line) && !isComment(line));
    const fix = (): Fix => ({
      title: "Make it a comment",
      edits: text.map(({ start }) => replace(caret(start), "! ")),
    });
    yield* unportable(
      targets,
      trimmed(trailingText),
      "Text follows the last pitch",
      { tune: FAILS },
      'Start it with "!".',
      fix,
    );
  }
}

function* checkBytes(
  { source, lines, start, end }: ScaleFile,
  { saved, settings: { targets } }: RuleContext,
): Generator<Finding> {
  const eightBit = firstEightBitLetter(source.slice(start, end), saved);
  if (eightBit >= 0) {
    const letter = { start: start + eightBit, end: start + eightBit + 1 };
    yield* unportable(targets, letter, "This letter is not saved as UTF-8", { tune: FAILS }, "Save the file as UTF-8.");
  }
  const endedByCr = lines.filter((line) => source.slice(line.end, line.next) === "\r");
  // An editor shows every line end as one kind, so there only the bytes can tell.
  if (endedByCr.length === 0 && !saved?.hasLoneCr) return;
  const edits = endedByCr.map((line) => ({ start: line.end, end: line.next, text: "\n" }));
  const fix = edits.length > 0 ? (): Fix => ({ title: "End lines with LF", edits }) : undefined;
  const first = endedByCr[0] ?? lines[0] ?? caret(start);
  yield* unportable(targets, first, "Lines end with CR alone", { tune: FAILS }, "Save with LF or CRLF.", fix);
}

function checkValue(entry: ValidPitch, targets: Target[]): Finding[] {
  const { text, interval } = entry;
  if (entry.form === "cents") {
    const effects = { zynaddsubfx: interval.cents < 0 && FAILS, yoshimi: interval.cents <= 0 && FAILS };
    return unportable(
      targets,
      entry,
      `${quoted(text)} is not above 0 cents`,
      effects,
      "Write it as a ratio, or raise it by a period.",
    );
  }
  // As typed, not reduced: that is what a synth has to hold.
  const largest = text.split("/").reduce((most, term) => (BigInt(term) > most ? BigInt(term) : most), 0n);
  const overflows = (bits: bigint): string | false => largest >= 1n << bits && "overflow";
  const effects = {
    surge: overflows(63n),
    tune: largest >= 1n << 32n && FAILS,
    zynaddsubfx: largest >= 1n << 21n && "read it as cents",
    sfizz: overflows(31n),
    vital: overflows(31n),
    lmms: overflows(31n),
  };
  const fix = (): Fix => replacement(entry, writeSclCents(interval), undefined, "cents");
  return unportable(targets, entry, `${quoted(text)} has a large term`, effects, "Write it in cents.", fix);
}

function* checkLabel(entry: ValidPitch, scale: ScaleFile, targets: Target[]): Generator<Finding> {
  const { label, form, line } = entry;
  const words = label.trim();
  if (words === "") return;
  const span = trimmed({ ...line, start: entry.end, text: label });
  const moveUp = (): Fix => ({
    title: "Move the text to a comment line above",
    edits: [insertLine(scale, `! ${labelText(entry)}`, line), { start: entry.end, end: line.end, text: "" }],
  });
  const remedy = "Move the text to a comment line.";
  if (form === "cents") {
    const effects = { zynaddsubfx: label.includes("/") && "read the line as a ratio" };
    yield* unportable(targets, span, `${quoted(words)} puts a slash after cents`, effects, remedy, moveUp);
  } else if (label.includes(".")) {
    const asCents = `read the pitch as ${parseInt(entry.text)} cents`;
    const effects = { surge: label.split("!", 1)[0]!.includes(".") && asCents, yoshimi: asCents, sfizz: asCents };
    yield* unportable(targets, span, `${quoted(words)} puts a period after a ratio`, effects, remedy, moveUp);
  }
  const separate = (): Fix => ({
    title: "Insert a blank",
    edits: [replace(caret(entry.end), " ")],
    confidence: "certain",
  });
  const effects = { tune: /^\S/.test(label) && FAILS };
  yield* unportable(
    targets,
    span,
    `${quoted(words)} stands directly against the value`,
    effects,
    "Put a blank between them.",
    separate,
  );
}
