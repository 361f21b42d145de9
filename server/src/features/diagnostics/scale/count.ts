import { quoted, shortened } from "../../../math/decimal";
import type { Count } from "../../../notation/scl/header";
import type { ScaleFile } from "../../../notation/scl/scale";
import { replace } from "../../../notation/text";
import { pitchCount } from "../../../model/wording";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";

export function* countTooHigh({ count, entries }: ScaleFile): Generator<Finding> {
  if (count?.value === undefined || count.value <= entries.length) return;
  const message = `The count is ${shortened(count.text)}, but the file has ${pitchCount(entries.length)}, so a synth rejects it. Add the missing pitches, one a line, or set the count to ${entries.length}.`;
  yield finding(count, message, () => [setCount(count, entries.length)]);
}

export function* countTooLow({ count, entries, surplus }: ScaleFile): Generator<Finding> {
  // Lines of stray text among the pitches push as many out, and have their own diagnostics.
  const strays = entries.filter(({ fault }) => fault === "invalid-pitch").length;
  if (!count || surplus.length <= strays) return;
  const total = entries.length + surplus.length;
  const ignored = `${quoted(surplus[0]!.text)}${surplus.length > 1 ? " and all after it" : ""}`;
  const message = `The count is ${count.text}, but the file has ${pitchCount(total)}, so a synth ignores ${ignored}. Set the count to ${total}.`;
  yield finding(count, message, () => [setCount(count, total)]);
}

export function setCount(count: Count, value: number): Fix {
  return { title: `Set the count to ${value}`, edits: [replace(count, String(value))], confidence: "certain" };
}
