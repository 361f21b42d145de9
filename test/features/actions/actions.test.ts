import { describe, expect, test } from "vitest";
import { ABOUT_TUNING, MARKDOWN, actionsAt, applyAction, scl } from "../../support/documents";

const quickFixes = (marked, options) => actionsAt(marked, { only: ["quickfix"], ...options });
const SCALE_KIND = "refactor.rewrite.scale";
const titles = (actions) => actions.map(({ title }) => title);
const inMarkdown = (marked, title) => applyAction(ABOUT_TUNING + marked, title, MARKDOWN).slice(ABOUT_TUNING.length);

describe("on one value", () => {
  test("only the value changes", () => {
    const [first, ...rest] = quickFixes("x\r\n1\r\n\t386.3$01371  ! E 5.4\r\n");
    expect(first).toMatchObject({
      title: "Replace with 5/4 · just major third",
      confidence: "certain",
      result: "x\r\n1\r\n\t5/4  ! E 5.4\r\n",
    });
    expect(rest).toEqual([]);
  });

  test("an approximation says how far the pitch moves, and is never preferred", () => {
    expect(quickFixes(scl("696.$0578"))[0]).toMatchObject({
      title: "Replace with 3/2 (pitch moves +5.377¢) · perfect fifth",
      confidence: undefined,
    });
    expect(quickFixes(scl("590.$02"))[0]).toMatchObject({
      title: "Replace with 45/32 (pitch moves +0.024¢) · just augmented fourth",
      confidence: undefined,
    });
  });

  test("a tempered pitch is offered the ladder", () => {
    const results = quickFixes(scl("696.$009000")).map(({ result }) => result);
    expect(results).toEqual(["3/2", "112/75", "136/91", "148/99"].map((ratio) => scl(ratio)));
  });

  test("a scale is offered only the forms that it has", () => {
    const results = actionsAt(scl("700.$00")).map(({ result }) => result.split("\n")[2]);
    expect(results.filter((value) => !/^(?:\d+\/\d+|-?\d+\.\d+)$/.test(value))).toEqual([]);
    expect(applyAction(scl("$02"), "Rewrite as cents")).toBe(scl("1200.0"));
  });

  test.each([
    ["**1.33$033**.", "Replace with 4/3", "**4/3**."],
    ["701.9$055 cents wide", "Replace with 3/2", "3/2 wide"],
    ["70$00c", "Replace with 7\\12", "7\\12"],
    ["23.4$060¢", "Replace with 531441/524288", "531441/524288"],
    ["3$0/2", "Rewrite as cents", "701.955¢"],
    ["`3$0/2`", "Rewrite as cents", "`701.955c`"],
    ["5$0/4", "Rewrite as a decimal", "1.25"],
    ["3$0/2", "Rewrite as steps: 7\\12 (pitch moves −1.955¢)", "7\\12"],
    ["81$0/80", "Rewrite as a monzo", "[-4 4 -1⟩"],
    ["6$0/4", "Reduce to lowest terms", "3/2"],
    ["9$0/4", "Reduce to the octave", "9/8"],
    ["1902.$00 cents", "Reduce to the octave", "702.0 cents"],
    ["$\\fr$0ac{3}{2}$", "Invert", "$\\frac{2}{3}$"],
  ])("%j: %s", (marked, title, expected) => expect(inMarkdown(marked, title)).toBe(expected));

  test("a column of cents, and a decimal in other prose, get a fraction only when asked", () => {
    for (const marked of ["| cents |\n| - |\n| 701.9$055 |", "Set it to 1.$05 now"]) {
      expect(quickFixes(marked, { ...MARKDOWN, asked: false })).toEqual([]);
      expect(quickFixes(marked, MARKDOWN)[0].title).toBe("Replace with 3/2 · perfect fifth");
    }
  });

  test("a value that is in doubt is offered only its corrections", () => {
    expect(titles(actionsAt(scl("9/8", "1.$025", "2/1")))).toEqual(["Replace with 5/4"]);
    expect(titles(actionsAt("5/4 (368.$03¢)", MARKDOWN))).toEqual(["Replace with 386.3"]);
  });

  test("the prime limit holds for approximations", () => {
    expect(titles(quickFixes(scl("968.$00"), { settings: { primeLimit: 3, tolerance: 30 } }))[0]).toMatch(
      /^Replace with 16\/9/,
    );
  });
});

describe("on a whole scale", () => {
  test.each([
    ["Recover 2 exact ratios", ["386.31371 E", "696.57843", "1200.0"], ["5/4 E", "696.57843", "2/1"]],
    ["Recover 1 exact ratio in 2 pitches", ["«386.31371", "696.57843»", "1200.0"], ["5/4", "696.57843", "1200.0"]],
    [
      "Approximate 2 pitches in the 15-odd-limit (largest change 3.686¢)",
      ["390.0", "699.0", "701.0", "2/1"],
      ["5/4", "699.0", "3/2", "2/1"],
    ],
    ["Convert the scale to cents", ["3/2 G", "2"], ["701.955001 G", "1200.0"]],
    ["Quantise the scale to 12-EDO (largest change 13.686¢)", ["5/4", "3/2", "2/1"], ["400.0", "700.0", "2/1"]],
    [
      "Sort the scale",
      ["! fifth", "3/2 G", "! third", "5/4 E", "2/1"],
      ["! third", "5/4 E", "! fifth", "3/2 G", "2/1"],
    ],
    ["Sort the scale", ["! all of them", "3/2", "5/4", "2/1"], ["! all of them", "5/4", "3/2", "2/1"]],
    ["Sort the scale (the period becomes 9/4)", ["9/4", "2/1"], ["2/1", "9/4"]],
    ["Sort 2 pitches", ["7/4", "«3/2", "5/4»", "2/1"], ["7/4", "5/4", "3/2", "2/1"]],
    ["Reduce the scale", ["3/1 G", "5/8", "3/2", "4/1", "1300.5", "2/1"], ["3/2 G", "5/4", "100.5", "2/1"]],
    ["Rotate to the mode on degree 2", ["5/4 E", "«3/2 G", "2/1 C»"], ["4/3 C", "5/3 E", "2/1 G"]],
    ["Rotate to the mode on degree 1", ["«400.0", "700.0»", "1200.0"], ["300.0", "800.0", "1200.0"]],
    [
      "Rotate",
      ["«3/2", "2/1»", '! @ABL NOTE_NAMES C "G 1"', "! @ABL REFERENCE_PITCH 3 1 440"],
      ["4/3", "2/1", '! @ABL NOTE_NAMES "G 1" C', "! @ABL REFERENCE_PITCH 3 0 440"],
    ],
  ])("%s", (title, before, after) => {
    const marked = /\$0|«/.test(before.join()) ? scl(...before) : `$0${scl(...before)}`;
    expect(applyAction(marked, title)).toBe(scl(...after));
  });

  test("a pitch's menu has none of them", () => {
    expect(titles(actionsAt(scl("$03/2", "5/4", "2/1")))).toEqual([
      "Rewrite as cents: 701.955001",
      "Invert: 2/3",
      "Octave complement: 4/3",
    ]);
  });

  test("nor has the menu of a broken pitch, or of one past the count", () => {
    for (const marked of [scl("5/4", "701,$0955", "2/1"), "x\n1\n3/2\n2$0/1\n"])
      expect(actionsAt(marked).filter(({ kind }) => kind === SCALE_KIND)).toEqual([]);
  });

  test("asked for by their kind, a pitch has those of the header, and the rotation to it", () => {
    const text = scl("3/2", "5/4", "2/1");
    const onPitch = actionsAt(text.replace("5/4", "5$0/4"), { only: [SCALE_KIND] });
    const [rotations, others] = [true, false].map((wanted) =>
      onPitch.filter(({ title }) => title.startsWith("Rotate") === wanted),
    );
    expect(titles(others)).toContain("Sort the scale");
    expect(titles(others)).toEqual(titles(actionsAt(`$0${text}`)));
    expect(rotations.map(({ result }) => result)).toEqual([scl("8/5", "12/5", "2/1")]);
  });

  test("an editor that lists every kind still gets a pitch's short menu", () => {
    const marked = scl("$03/2", "5/4", "2/1");
    expect(titles(actionsAt(marked, { only: ["refactor", SCALE_KIND] }))).toEqual(titles(actionsAt(marked)));
  });

  test("inside a quoted fence, the margins and line ends stay", () => {
    const fence = (...lines) => ["```scl", "x", "2", ...lines, "```", ""].map((line) => `> ${line}`).join("\r\n");
    expect(applyAction(fence("2/1", "3/2").replace("x", "$$0x"), "Sort", MARKDOWN)).toBe(fence("3/2", "2/1"));
  });

  test("lines are not moved while one is broken", () => {
    const offered = [scl("«3/2", "5/4»", "oops"), `$0${scl("3/2", "5/4", "oops")}`].flatMap((marked) =>
      titles(actionsAt(marked)),
    );
    expect(offered.filter((title) => /^(?:Sort|Rotate|Reduce the)/.test(title))).toEqual([]);
  });

  test("unasked, a pitch's menu has only its own actions", () => {
    expect(titles(actionsAt(scl("$03/2", "2/1"), { asked: false }))).toEqual([
      "Rewrite as cents: 701.955001",
      "Invert: 2/3",
      "Octave complement: 4/3",
    ]);
  });
});
