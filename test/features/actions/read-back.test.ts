import fc from "fast-check";
import { expect, test } from "vitest";
import { siteAt } from "../../../server/src/model/site";
import { ABOUT_TUNING, MARKDOWN, actionsAt, applyAction, centsOf, open } from "../../support/documents";
import { forAll } from "../../support/random";

const edited = (marked, title) => applyAction(ABOUT_TUNING + marked, title, MARKDOWN).slice(ABOUT_TUNING.length);

test.each([
  String.raw`$440\sqrt[12]{$02}$`,
  String.raw`$f / 2^{7$0/12}$`,
  String.raw`$$02^8 3^{-5}$`,
  String.raw`$x \cdot 1.$05 y$`,
  String.raw`$$ a\frac{$03}{2} $$`,
  "f / 1.$05 is lower",
  "```js\nf = Math.pow(2, 4$0/12)\n```",
  "```\nratio = 1.$05 ** n\n```",
])("a part of the formula %j is not rewritten", (marked) => {
  const { text } = open(ABOUT_TUNING + marked, MARKDOWN);
  const isWholeFormula = ({ start, end }) => text[start - 1] === "$" && text[end] === "$";
  const edits = actionsAt(ABOUT_TUNING + marked, MARKDOWN).flatMap((action) => action.edits);
  expect(edits.filter((edit) => !isWholeFormula(edit))).toEqual([]);
});

test("the base of a power is not rewritten", () => {
  const results = actionsAt(ABOUT_TUNING + "(3$0/2)<sup>2</sup>", MARKDOWN).map(({ result }) => result);
  expect(results.filter((result) => result.includes("<sup>2</sup>"))).toEqual([]);
});

test.each([
  [String.raw`$r = \dfrac{$06}{4}$`, "Reduce to lowest terms", String.raw`$r = \dfrac{3}{2}$`],
  ["$2^{7$0/12}$", "Octave complement", "$2^{5/12}$"],
  ["9$0⁄4", "Reduce to the octave", "9⁄8"],
  ["the ratio 9$0:4", "Reduce to the octave", "the ratio 9:8"],
  ["2<sup>7$0/12</sup>", "Octave complement", "2<sup>5/12</sup>"],
  ["Die Quinte hat 696,$06 Cent.", "Octave complement", "Die Quinte hat 503,4 Cent."],
  ["Die Quinte 3$0/2 und 386,3 Cent", "Rewrite as cents", "Die Quinte 701,955¢ und 386,3 Cent"],
  ["五度は70$02セントです。", "Octave complement", "五度は498セントです。"],
  ["| Cents |\n| - |\n| 203,$09 |", "Invert", "| Cents |\n| - |\n| -203,9 |"],
  ["1902$0 cents", "Reduce to the octave", "702 cents"],
  ["| cents |\n| - |\n| 3$0/2 |", "Rewrite as cents", "| cents |\n| - |\n| 701.955 |"],
  ["the factor 0.$05", "Invert", "the factor 2.0"],
])("%j keeps its notation: %s", (marked, title, expected) => expect(edited(marked, title)).toBe(expected));

test("a corrected figure keeps its decimal comma", () => {
  expect(edited("Die Terz 5/4 (368,$03 Cent)", "Replace with 386,3")).toBe("Die Terz 5/4 (386,3 Cent)");
});

test("a factor is not written where it would be read as cents", () => {
  const titles = actionsAt(ABOUT_TUNING + "Die Quinte 3$0/2 und 386,3 Cent", MARKDOWN).map(({ title }) => title);
  expect(titles).toContain("Invert: 2/3");
  expect(titles.join()).not.toContain("a decimal");
});

test.each(["The scale in cents is 0, 24$00, 480.", "Raise E by +1.9$055."])("%j gets no fraction unasked", (marked) => {
  const results = actionsAt(ABOUT_TUNING + marked, { ...MARKDOWN, asked: false }).map(({ result }) => result);
  expect(results.length).toBeGreaterThan(0);
  expect(results.join()).not.toMatch(/[/\\]/);
});

test("deep in a long table, a cell is offered what it is in a short one", () => {
  const rows = (count) => "| 9/8 | 203.91 |\n".repeat(count);
  const titles = (count) =>
    actionsAt(`${ABOUT_TUNING}| ratio | cents |\n| - | - |\n${rows(count)}| | 5.$09 |\n${rows(count)}`, MARKDOWN).map(
      ({ title }) => title,
    );
  expect(titles(500)).toEqual(titles(1));
  expect(titles(1)).toContain("Invert: -5.9");
});

const SPELLINGS = [
  (p, q) => `${p}/${q}`,
  (p, q) => `${p}:${q}`,
  (p, q) => `\\frac{${p}}{${q}}`,
  (p, q) => (p / q).toFixed(4),
  (p, q) => (p / q).toFixed(4).replace(".", ","),
  (p, q) => centsOf(p / q).toFixed(2),
  (p, q) => `${centsOf(p / q).toFixed(3)}¢`,
  (p, q) => `${centsOf(p / q).toFixed(1)} cents`,
  (p, q) => `${centsOf(p / q).toFixed(1)} Cent`.replace(".", ","),
  (p, q) => `${p}\\${q + 11}`,
  (p) => `2^{${p}/12}`,
  (p) => `2<sup>${p}/12</sup>`,
];
const PLACES = [
  "The ratio @ is sweet.",
  "- **@**, then more",
  "> Try `@`.",
  "So $x = @$ holds.",
  "$f / @$",
  "$440 @$",
  "(@)<sup>2</sup>",
  "In cents, it is @.",
  "音程は@です。",
  "| name | cents |\n| - | - |\n| a | @ |",
  "| ratio |\n| - |\n|@|",
  "<table><tr><th>Cents</th></tr><tr><td>@</td></tr></table>",
  "```\nstep @\n```",
  "[^1]: @ is pure.",
];

/** What a title promises, worked out from the size that the value had. */
function promised(title, cents) {
  const moves = /pitch moves ([-+−]?[\d.]+)/.exec(title)?.[1];
  if (moves) return cents + Number(moves.replace("−", "-"));
  if (title.startsWith("Invert")) return -cents;
  if (title.startsWith("Octave complement")) return 1200 - cents;
  return title.startsWith("Reduce to the octave") ? ((cents % 1200) + 1200) % 1200 : cents;
}

test("every offered edit leaves the promised value in its place, and every other byte as it was", () => {
  const terms = fc.tuple(fc.integer({ min: 1, max: 16 }), fc.integer({ min: 1, max: 20 }));
  const filler = fc.constantFrom("", "A fifth is 3/2.\n\n".repeat(150));
  const parts = [
    fc.constantFrom(...SPELLINGS),
    fc.constantFrom(...PLACES),
    terms,
    filler,
    fc.constantFrom("\n", "\r\n"),
  ];
  let applied = 0;
  forAll(parts, (spell, place, [q, more], padding, lineEnd) => {
    const value = spell(q + more, q);
    const [before, after] = `${ABOUT_TUNING}${padding}${place}\n\n${padding}`.replaceAll("\n", lineEnd).split("@");
    const marked = `${before}«${value}»${after}`;
    const { text, document, span, settings } = open(marked, MARKDOWN);
    const old = siteAt(document, span, settings, true);
    for (const { title, result } of actionsAt(marked, MARKDOWN)) {
      const [head, tail] = [text.slice(0, old.start), text.slice(old.end)];
      expect(old.start <= span.start && span.end <= old.end, `all of ${value} in ${place}`).toBe(true);
      expect(result.startsWith(head) && result.endsWith(tail)).toBe(true);
      const written = { start: head.length, end: result.length - tail.length };
      const site = siteAt(open(result, MARKDOWN).document, written, settings, true);
      expect(site, `${title} in ${place}`).toMatchObject(written);
      const error = Math.abs(site.interval.cents - promised(title, old.interval.cents));
      expect(error, `${title} on ${value} in ${place}`).toBeLessThan(0.11);
      applied++;
    }
  });
  expect(applied).toBeGreaterThan(500);
});
