import { expect, test } from "vitest";
import { fraction } from "../../../server/src";
import { bestRationals } from "../../../server/src/features/actions/value/best-rationals";
import { siteHover } from "../../../server/src/features/hover/site";
import { siteAt } from "../../../server/src/model/site";
import { NAMED_RATIOS } from "../../../server/src/theory/names";
import { escapeMarkdown } from "../../../server/src/model/wording";
import { ABOUT_TUNING, KEYMAP, MARKDOWN, hoverText, kbm, open, scl } from "../../support/documents";

const inMarkdown = (text, settings) => hoverText(ABOUT_TUNING + text, { ...MARKDOWN, settings });

test("a ratio shows its size, limits, forms and place", () => {
  expect(hoverText(scl("45/32", "3$0/2", "2/1"), { settings: { notation: "none" } }).split("\n")).toEqual([
    "3/2",
    "701.955¢ · perfect fifth",
    "limits: odd limit 3 · prime limit 3",
    "factor: 1.5 · monzo [-1 1⟩",
    "12-EDO: 7\\12 +1.955¢",
    "degree 2 of 3: step 16/15 · 392.44 Hz",
  ]);
});

test("a ratio outside the odd limit has a nearest fraction", () =>
  expect(hoverText(scl("81$0/64"))).toContain("odd limit 81 · prime limit 3\nnearest fraction: 14/11 −9.688¢\n"));

test("a chord's odd limit is its largest, even where that is too long to show whole", () => {
  const [lower, higher] = [10n ** 31n - 1n, 2n * 10n ** 31n + 1n];
  expect(inMarkdown(`The chord 1$0:3:${lower}:${higher}`)).toContain("odd limit 20000");
});

test("a tempered pitch shows the nearest fraction, and the closer rungs of the ladder", () => {
  expect(hoverText(scl("588.270", "696.$0090", "2/1")).split("\n")).toEqual([
    "696.090¢",
    "this is 3/2 less 1/4 Pythagorean comma",
    "nearest fraction: 3/2 −5.865¢ · odd limit 3 · perfect fifth",
    "closer: 112/75 +1.85¢ · 136/91 +0.49¢ · 148/99 −0.03¢",
    "12-EDO: 7\\12 −3.910¢",
    "degree 2 of 3: step 107.820¢ · 391.11 Hz",
  ]);
});

test.each([
  ["1.33$033", "4/3"],
  ["70$02c", "3/2"],
  ["7$0/4", "7/4"],
  ["70$00c", "7\\12"],
  ["590.$02c", "45/32"],
])("%s says %s once", (text, fact) => expect(inMarkdown(text).split(fact)).toHaveLength(2));

test("a period means cents in a scale, and a factor in Markdown", () => {
  expect(hoverText(scl("1.$05"))).toMatch(/^1\.500¢/);
  expect(inMarkdown("1.$05")).toMatch(/^3\/2\n701\.955¢/);
});

test.each([
  ["701.9$055c", "this is 3/2"],
  ["590.$02c", "could be 45/32"],
  ["400.$00c", "this is 4\\12"],
  ["70$00c", "this is 7\\12"],
  ["1.33$033", "this is 4/3"],
  ["4:$05:6", "notes: 1/1, 5/4, 3/2\ncents: 0.000¢, 386.314¢, 701.955¢\nsteps: 5/4, 6/5"],
  ["1:$02:3", "as a power: 950.978¢"],
  ["`702c$0/3`", "with its size divided: 234.000¢"],
])("%s says %j", (text, expected) => expect(inMarkdown(text)).toContain(expected));

test("where nothing decides the unit, both readings are given", () => {
  const { document, span, settings } = open(`${ABOUT_TUNING}386.3$014c`, MARKDOWN);
  const other = { how: "as a factor", quantity: { kind: "number", value: fraction("386.314") } };
  const site = { ...siteAt(document, span, settings), isUndecided: true, other };
  expect(siteHover(site, settings).rows).toEqual([
    { label: "as cents", text: "386.314¢ · 5/4 · odd limit 5 · just major third" },
    { label: "as a factor", text: expect.stringMatching(/^10312\.35\d¢ · 384\/1/) },
  ]);
  expect(bestRationals(site, settings, true).map(({ confidence }) => confidence)).toEqual([undefined]);
});

test("the settings reach the hover", () => {
  const settings = { oddLimit: 5, decimals: 1, referenceEdo: 31, baseFrequency: 400 };
  expect(hoverText(scl("7$0/4"), { settings })).toMatch(
    /968\.8¢[^]*nearest fraction: 5\/3 \+84\.5¢[^]*25\\31 \+1\.1¢[^]*700\.00 Hz/,
  );
});

test("a broken line leaves the others their hovers, and comments have none", () => {
  expect(hoverText(scl("fifth", "5$0/4"))).toContain("degree 2 of 2");
  expect(hoverText(scl("! 3$0/2", "5/4"))).toBeUndefined();
});

test("Ableton's names and reference pitch show", () => {
  const text = scl("3$0/2", "2/1", '! @ABL NOTE_NAMES C "G natural"', "! @ABL REFERENCE_PITCH 3 1 300");
  expect(hoverText(text)).toContain("note G natural · the reference pitch · 300.00 Hz");
});

test("a keyboard map names its values, and gives an entry's keys and frequency", () => {
  const pitches = open(scl("3/2", "2/1")).document.file.entries.map(({ interval }) => interval);
  const options = { ...KEYMAP, paired: { name: "fifth.scl", pitches } };
  expect(hoverText(kbm({ middle: "6$00" }, 0, 1), options)).toMatch(/^middle note\nkey 60 \(C4\) · 440\.00 Hz/);
  expect(hoverText(kbm({}, 0, "$01"), options)).toMatch(
    /^degree 1\n3\/2 · 701\.955¢.*\nkey 61 \(C♯4\): 660\.00 Hz\nkeys: 1, 3, 5/,
  );
});

test("text from a file cannot become a link, an image or HTML", () => {
  expect(escapeMarkdown("[a](command:x) <b> www.a.b https://a \\* 7\\12")).toBe(
    "\\[a\\](command:x) \\<b\\> www\\.a.b https\\://a \\\\\\* 7\\12",
  );
});

test("the names are in rising order, in lowest terms, and each used once", () => {
  const ratios = NAMED_RATIOS.map(({ ratio }) => fraction(ratio));
  expect(ratios.toSorted((a, b) => a.compare(b)).map(String)).toEqual(NAMED_RATIOS.map(({ ratio }) => ratio));
  const names = NAMED_RATIOS.flatMap((entry) => entry.names);
  expect(new Set(names).size).toBe(names.length);
});
