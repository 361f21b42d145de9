import { expect, test } from "vitest";
import { BlockList } from "../../../server/src/notation/markdown/blocks";

const PROSE = "A line.\n\n".repeat(200);

test.each([
  ["a rule under a row", "a | b\n--", "-", "\n", "a | b\n***\n"],
  ["blanks after a table's rule", "|a|\n|-|", " ", "\n", "|a|\n|- |\n"],
  ["deep nesting", ">".repeat(39), ">", "x\n", `${".".repeat(40)}x\n`],
  ["the first of 100 empty quoted lines", "", ">", "\n>".repeat(99) + "\n", `${".".repeat(199)}\n`],
  ["the last of them", ">\n".repeat(99), ">", "\n", `${".".repeat(199)}\n`],
])("a keystroke that completes %s has it rewritten, and it stays so", (_, before, typed, after, rewritten) => {
  const first = new BlockList(PROSE + before + after + PROSE);
  const second = new BlockList(PROSE + before + typed + after + PROSE, first);
  expect(second.text).toBe(PROSE + rewritten + PROSE);
  expect(new BlockList(`${PROSE}${before}${typed}${after}${PROSE}x`, second).text).toBe(`${second.text}x`);
});
