import { describe, expect, test } from "vitest";
import { siteAt } from "../../../server/src/model/site";
import { MarkdownFile } from "../../../server/src/notation/markdown/document";
import { ABOUT_TUNING, MARKDOWN, centsOf, open } from "../../support/documents";

function siteIn(marked) {
  const { document, span, settings } = open(marked.startsWith("# ") ? marked : ABOUT_TUNING + marked, MARKDOWN);
  return siteAt(document, { start: span.start + 1, end: span.start + 1 }, settings);
}

const FIFTH = centsOf(3 / 2);
const SHIFTS = "Offsets in cents:\n\n| C | D | E |\n|-|-|-|\n";

describe("a size", () => {
  test.each([
    ["Raise E by «+1.955» and lower F by -1.955.", 1.955, "form"],
    ["Raise E by +1.955 and lower F by «-1.955».", -1.955, "form"],
    [`${SHIFTS}| 0 | «+5.9» | 2 |`, 5.9, "introduction"],
    [`${SHIFTS}| 0 | 4 | «14» |`, 14, "introduction"],
    ["In cents, the gap is 400 - 386.3 = «13.7».", 13.7, "sentence"],
    ["The scale in cents is 0, «240», 480, 720, 960.", 240, "sentence"],
    ["It has steps of «150», 200 and 350 cents.", 150, "sharedUnit"],
    ["| note | C | D |\n|-|-|-|\n| cents | 0 | «204» |", 204, "heading"],
    ["| Ton | Cents |\n|-|-|\n| D | «203,9» |", 203.9, "heading"],
    ["| Интервал | Центы |\n|-|-|\n| квинта | «701,955» |", 701.955, "heading"],
    ["| a | b |\n|-|-|\n| 5/4 | «386» |", 386, "statedRatio"],
    ["| a | 12-TET |\n|-|-|\n| C | 0 |\n| D | «200» |\n| E | 400 |", 200, "series"],
    ["<table><tr><th>Note<th>Cents<tr><td>D<td>«204»</table>", 204, "heading"],
    ["<table>\n<tr><th>Step</th><th>Cents</th></tr>\n\n<tr><td>1</td><td>«63»</td></tr>\n</table>", 63, "heading"],
    ["```\nStep  Ratio  Cents\n1     9/8    «204»\n```", 204, "heading"],
    ["```\nName ET    Just\n0    0     0\n1    «100»   111.73\n2    200   203.91\n```", 100, "series"],
    ["!!! note\n\n    The fifth is $«2:3»$ here.", FIFTH, "form"],
    ["Fifth\n:   An interval.\n\n    It is $«2:3»$.", FIFTH, "form"],
    ["$$x \\implies «3/2» \\notag$$", FIFTH, "form"],
    ["```\n(3/2)¹²  = «129.746»\n```", centsOf(129.746), "statedRatio"],
    ['<script type="text/x-humdrum">\n«25/24»\n</script>', centsOf(25 / 24), "form"],
    ["| name | period |\n|-|-|\n| pelog | «1200» |", 1200, "form"],
    ["Example: «0», 203.9, 498.0, 702.0", 0, "series"],
    ["The fifth is «1.49535» ≈ 696.578 cents.", centsOf(1.49535), "sharedUnit"],
    ["```csv\nnote,cents\nD,«204»\n```", 204, "heading"],
    ["```js\nconst cents = [0, «150», 350];\n```", 150, "sentence"],
    ["It is **«702»** cents wide.", 702, "ownUnit"],
    ["The octave has «1,200 cents».", 1200, "ownUnit"],
    ["A step is «1200/31» = 38.71 cents.", 1200 / 31, "arithmetic"],
    ["# Mitteltönige Stimmung\n\nDie Quinte hat «696,6 Cent».", 696.6, "ownUnit"],
    ["# Le tempérament\n\nLe schisma est de «1,954&nbsp;cents».", 1.954, "ownUnit"],
    ["# 純正律\n\n五度の比は«3:2»です。", FIFTH, "form"],
    ["# 純正律\n\n長三度は約«386セント»です。", 386, "ownUnit"],
    ["# 律制\n\n纯五度约为 «702 音分»。", 702, "ownUnit"],
    ["# 순정률\n\n완전5도는 «702센트»이다.", 702, "ownUnit"],
    ["an octave has a frequency ratio of «2».", 1200, "label"],
    ["[«1», 5/4, 4/3]", 0, "amongRatios"],
    ["so (3/2)^12 = «129.746» in all", centsOf(129.746), "statedRatio"],
    ["It is «1.498», some 2 cents flat.", centsOf(1.498), "form"],
    ["the ratio «1.5:1»", FIFTH, "form"],
    ["the ratio «2^(1/12):1»", 100, "form"],
    ["the ratio «3 : 2»", FIFTH, "form"],
    ["a fifth is «2<sup>7/12</sup>» here", 700, "form"],
    ["two fifths are «(3/2)<sup>2</sup>»", 2 * FIFTH, "form"],
    ["the comma «3¹²/2¹⁹»", centsOf(3 ** 12 / 2 ** 19), "form"],
    ["$«^{12}\\sqrt{2}»$", 100, "form"],
    ["$r = «\\sqrt[12]{2}»$", 100, "form"],
    ["$«2^8 3^{-5}»$", centsOf(256 / 243), "form"],
    ["$$«\\frac{3^{12}}{2^{19}}» \\approx 1.0136$$", centsOf(3 ** 12 / 2 ** 19), "form"],
    ["$«\\left(\\frac{3}{2}\\right)^4 \\cdot \\frac{1}{4}»$", centsOf(81 / 64), "form"],
    ["$«701{,}96\\,\\text{Cent}»$", 701.96, "ownUnit"],
    ["so «3/2 × 4/3» closes", 1200, "form"],
    ["```js\n«Math.pow(2, 4/12)»\n```", 400, "form"],
    ["<p>The fifth is $$«3/2»$$ here.</p>", FIFTH, "form"],
    ['```\nlabel "«9/5»"\n```', centsOf(9 / 5), "form"],
    ["{L: 9/8, s:«256/243»}", centsOf(256 / 243), "form"],
    ["[^1]: «5/4» is pure.", centsOf(5 / 4), "form"],
    ["the «81/80» comma", centsOf(81 / 80), "form"],
  ])("%j is %d cents, by its %s", (text, cents, because) => {
    const site = siteIn(text);
    expect(site.interval.cents).toBeCloseTo(cents, 6);
    expect(site.text).toBe(/«(.*)»/.exec(text)[1]);
    expect([site.mention.verdict().because, Boolean(site.isUndecided)]).toEqual([because, false]);
  });
});

test.each([
  ["The note sounds at «329.63 hertz».", 329.63],
  ["```\nNote   Hz\nE4     «330.5»\n```", 330.5],
  ["A4 = «440»", 440],
  ["frequency: «440.0»", 440],
  ["# Чистый строй\n\nЛя равно «432 Гц».", 432],
  ["$«440\\sqrt[12]{2}»$", 440 * 2 ** (1 / 12)],
])("%j is a pitch", (text, hz) => expect(siteIn(text).quantity.pitch.hz).toBeCloseTo(hz, 6));

test("rising decimals are a chord", () => expect(siteIn("so «1:1.26:1.5» sounds").quantity.kind).toBe("chord"));

test.each([
  "narrowed by «1/6» Pyth. comma",
  "«1/4» (5.38 cents) of a comma",
  "um «1/4» des Kommas",
  "a score under «0.4»",
  "```\nrelease=«0.25»\n```",
  "Voir le tableau «3.2»",
  "a waltz in «3/4» time",
  "MIDI note «69» is off by 2 cents.",
  "| Degree | Cents |\n|-|-|\n| «12» | 1200 |",
  "Sizes in cents:\n\n| a | b |\n|-|-|\n| x | «10» |\n| y | 11 |\n| z | 12 |",
  "$f / «2^{7/12}»$",
  "$2^{n/«12»}$",
  "f × «3/2»",
  "```\nx = pow(base, «7/12»)\n```",
  "(«3/2»)<sup>n</sup>",
])("%j is no interval", (text) => expect(siteIn(text)).toBeUndefined());

test("where nothing decides, a number has both readings", () => {
  const { isUndecided, interval, other } = siteIn("It comes to «1.955» there.");
  expect(isUndecided).toBe(true);
  expect(interval.cents).toBeCloseTo(centsOf(1.955), 6);
  expect(other.quantity.interval.cents).toBeCloseTo(1.955, 6);
});

test("a heading holds far down a long table", () => {
  expect(siteIn(`\`\`\`\nName  Cents\n${"x     17\n".repeat(5000)}y     «33»\n\`\`\``).interval.cents).toBe(33);
  const rows = "<tr><td>x</td><td>17</td></tr>\n".repeat(2000);
  expect(siteIn(`<table><tr><th>a</th><th>¢</th></tr>\n${rows}<tr><td>y</td><td>«33»</td></tr>`).interval.cents).toBe(
    33,
  );
});

describe("the subject", () => {
  test.each(["It is 702 cents.", "In 19edo", "El temperamento igual", "Semitones in an octave", "Een reine kwint"])(
    "%j is about tuning",
    (text) => expect(new MarkdownFile(text).isAboutTuning).toBe(true),
  );
  test.each(["Prices are stored in cents.", "Noise with one more octave", "The Edo period", "Il y a cent ans"])(
    "%j is not",
    (text) => expect(new MarkdownFile(text).isAboutTuning).toBe(false),
  );
  test("follows an edit", () => {
    const earlier = new MarkdownFile("On meanton");
    expect(earlier.isAboutTuning).toBe(false);
    expect(new MarkdownFile("On meantone", earlier).isAboutTuning).toBe(true);
  });
});

test("a count of octaves gets no hover", () => {
  expect(siteIn("Twelve fifths pass «7 octaves».")).toBeUndefined();
  expect(siteIn("It is «0.5 octaves» wide.").interval.cents).toBe(600);
});

test.each([
  "An octave has «12 semitones».",
  "The wolf is «7/4» commas sharp.",
  "See the journal, «29/2» (1991), 106.",
  "<script>\nconst width = «3/2»;\n</script>",
])("no hover in %j", (marked) => expect(siteIn(marked)).toBeUndefined());

test("MDX switches us off with its own kind of comment", () => {
  expect(siteIn("{/* ratio-lens: off */}\n\nThe fifth is «3/2».")).toBeUndefined();
});
