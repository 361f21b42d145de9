import { refusalOfTun } from "./instrument-file";
import type { Refusal } from "./limits";
import type { Line } from "./text";

/** For text that only has the name of a scale or a map. */
export function refusalOfText(lines: Line[]): Refusal | undefined {
  if (lines[0]?.text.startsWith("{\\rtf")) {
    const remedy = "Save it as plain text; in TextEdit, choose Format > Make Plain Text first.";
    return { code: "rich-text", message: `This file is rich text (RTF), which no synth reads. ${remedy}` };
  }
  if (isPlcSource(lines)) {
    const remedy =
      'To open it in another language, map it in the "files.associations" setting, such as "*.scl": "plaintext".';
    return { code: "not-a-tuning", message: `This looks like Siemens PLC source, not a tuning. ${remedy}` };
  }
  return refusalOfTun(lines);
}

/** Blanks, `// a comment`, `(* a comment *)`, a comment as in C, or `{ an attribute }`. */
const PLC_FILLER = /\s+|\/\/.*|\(\*[^]*?\*\)|\/\*[^]*?\*\/|\{[^}]*\}/y;
/** `FUNCTION_BLOCK Motor` */
const PLC_OPENING = /^(?:FUNCTION_BLOCK|FUNCTION|ORGANIZATION_BLOCK|DATA_BLOCK|TYPE)\b/i;
/** ` 12`, `! remark` */
const COUNT_OR_COMMENT = /^\s*(?:\d+\s*$|!)/;

function isPlcSource(lines: Line[]): boolean {
  if (!lines[0] || lines[0].text.startsWith("!")) return false;
  const head = lines.slice(0, 2000).map(({ text }) => text);
  const text = head.join("\n");
  let position = 0;
  // The match that fails sets `lastIndex` back to 0.
  while (PLC_FILLER.test(text)) position = PLC_FILLER.lastIndex;
  const startsAsCode = PLC_OPENING.test(text.slice(position, position + 20));
  // A description may well begin "Type A pelog"; then a count follows it.
  return startsAsCode && !COUNT_OR_COMMENT.test(head[1] ?? "");
}
