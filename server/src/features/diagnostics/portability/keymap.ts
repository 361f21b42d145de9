import { quoted } from "../../../math/decimal";
import { toKeymap, type KeymapFile, type MapValue } from "../../../notation/keymap";
import { labelText } from "../../../notation/scl/pitch-line";
import { caret } from "../../../notation/text";
import { isBlank } from "../../../notation/tuning-file";
import { insertLine, removeLine } from "../../../model/scale-edits";
import { counted } from "../../../model/wording";
import type { Finding, RuleContext } from "../rule";
import { replacement, type Fix } from "../../../model/fix";
import { FAILS, unportable } from "./unportable";
import type { Target } from "../../../synths/targets";

export function* keymapPortability(file: KeymapFile, context: RuleContext): Generator<Finding> {
  const { targets } = context.settings;
  if (targets.length === 0) return;
  yield* checkShape(file, context);
  const values = [...Object.values(file.header), ...file.entries];
  for (const value of values) yield* checkLine(value, file, targets);
  for (const entry of file.entries) yield* checkEntry(entry, targets);
  for (const line of file.lines.filter(isBlank)) {
    // Those among the values have a warning of their own.
    if (line.start < (values.at(-1)?.start ?? 0)) continue;
    const fix = (): Fix => ({ title: "Remove the blank line", edits: [removeLine(line)], confidence: "certain" });
    yield* unportable(targets, line, "This line is blank", { surge: FAILS }, "Remove it.", fix);
  }
}

/** A size can be any number, and a fix has to write out that many lines. */
const MOST_ENTRIES_TO_ADD = 1000;

function* checkShape(file: KeymapFile, { paired, settings: { targets } }: RuleContext): Generator<Finding> {
  const map = toKeymap(file);
  if (!map || map.size === 0) return;
  const missing = map.size - file.entries.length;
  if (missing > 0) {
    const last = (file.entries.at(-1) ?? file.header.formalOctave!).line;
    const text = (): string => `${file.lineEnd}x`.repeat(missing);
    const fix = (): Fix => ({
      title: 'Add "x" for each',
      edits: [{ ...caret(last.end), text: text() }],
      confidence: "certain",
    });
    const subject = `The map leaves out ${counted(missing, "entry", "entries")}`;
    const remedy = 'Write "x" for each unmapped key.';
    yield* unportable(
      targets,
      file.header.size!,
      subject,
      { surge: FAILS },
      remedy,
      missing <= MOST_ENTRIES_TO_ADD ? fix : undefined,
    );
  }
  // Without its scale, a formal octave is evidently not the period only where an entry lies beyond it.
  const isPeriod = paired
    ? map.formalOctave === paired.pitches.length
    : map.degrees.every((degree) => (degree ?? 0) <= map.formalOctave);
  if (isPeriod) return;
  const ignores = "ignore it, and repeat at the period";
  const subject = `The formal octave, ${map.formalOctave}, is not the scale's period`;
  yield* unportable(targets, file.header.formalOctave!, subject, { vital: ignores, lmms: ignores }, "");
}

function checkLine(value: MapValue, file: KeymapFile, targets: Target[]): Finding[] {
  const { line, label, text } = value;
  const comment = labelText(value);
  const subject = comment
    ? `Text follows ${quoted(text)}`
    : line.text.includes("\t")
      ? "This line has a tab"
      : value.value === null && label !== ""
        ? `A blank follows ${quoted(text)}`
        : undefined;
  const fix = (): Fix => ({
    title: comment ? "Move the text to a comment line above" : "Remove the white space",
    edits: [
      { start: line.start, end: line.end, text: (comment ? insertLine(file, `! ${comment}`, line).text : "") + text },
    ],
    confidence: "certain",
  });
  return subject ? unportable(targets, line, subject, { surge: FAILS }, "Leave the value alone on its line.", fix) : [];
}

function checkEntry(entry: MapValue, targets: Target[]): Finding[] {
  const { value, text } = entry;
  if (value === null) {
    const capital = unportable(targets, entry, '"X" is a capital', { surge: text === "X" && FAILS }, 'Write "x".', () =>
      replacement(entry, "x", "certain"),
    );
    return [
      ...capital,
      ...unportable(targets, entry, "This key is unmapped", { vital: "repeat the degree before it" }, ""),
    ];
  }
  const effect = value !== undefined && value < 0 && FAILS;
  return unportable(
    targets,
    entry,
    `The degree ${text} is negative`,
    { surge: effect, lmms: effect },
    "Start the map from a lower middle note.",
  );
}
