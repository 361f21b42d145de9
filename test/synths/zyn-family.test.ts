import { describe, expect, test } from "vitest";
import { applyEdits, linesOf } from "../../server/src/notation/text";
import type { Playing, Refused, Synth, SynthFile } from "../../server/src/synths/synth";
import { yoshimi } from "../../server/src/synths/yoshimi";
import { zynaddsubfx } from "../../server/src/synths/zynaddsubfx";

const file = (source: string, saved?: SynthFile["saved"]) => ({ source, lines: [...linesOf(source)], saved });
const scl = (...pitches: string[]) => `! t.scl\nTest\n${pitches.length}\n${pitches.join("\n")}\n`;
const kbm = (values: string) => `${values.replaceAll(" ", "\n")}\n`;
const load = (synth: Synth, scale: string, map?: string) => synth.load(file(scale), map ? file(map) : undefined);
const play = (synth: Synth, scale: string, map?: string) => load(synth, scale, map) as Playing;
const causesOf = (loaded: Playing | Refused) => ("refusals" in loaded ? loaded.refusals : loaded.departures);
const cents = (ratio: number) => 1200 * Math.log2(ratio);
const MAJOR = scl("9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1");

test("a period that is read as infinite leaves the keys below it in tune", () => {
  const { hertzOf } = play(zynaddsubfx, scl("3/2", "1.0e999"));
  expect(hertzOf(69)).toBe(440);
  expect(hertzOf(70)).toBeCloseTo(660, 9);
});

describe("a pitch line", () => {
  test.each([
    ["zynaddsubfx", "2 ! C/B#", 0, "! C/B#\n2"],
    ["zynaddsubfx", "700.0 G/Abb", 0, "! G/Abb\n700.0"],
    ["zynaddsubfx", "3 approx.", 3, "! approx.\n3"],
    ["zynaddsubfx", "\u00a03/2 G", 0, " 3/2 G"],
    ["zynaddsubfx", "3 / 2", 0, "3/2"],
    ["zynaddsubfx", "3145728/2097152", 1.5, "701.955001"],
    ["zynaddsubfx", "-30.0", 0, undefined],
    ["yoshimi", "3/2 ! 392.4 Hz", 3, "! 392.4 Hz\n3/2"],
    ["yoshimi", "3 ! not 3/2", cents(1.5), "! not 3/2\n3"],
    ["yoshimi", "6442450944/4294967296", 0, "701.955001"],
    ["yoshimi", "700.0G", "refused", "700.0 G"],
    ["yoshimi", "+700.0", "refused", "700.0"],
    ["yoshimi", "0.0", "refused", "1/1"],
    ["yoshimi", "-30.0", "refused", undefined],
  ] as const)("%s reads %j as %s", (name, line, read, respelled) => {
    const synth = { zynaddsubfx, yoshimi }[name];
    const source = scl(line, "2/1");
    const loaded = load(synth, source);
    if (read === "refused") expect(loaded).toHaveProperty("refusals");
    else expect((loaded as Playing).cents[0]).toBeCloseTo(read, 6);
    const [cause, ...others] = causesOf(loaded);
    expect([source.slice(cause!.start, cause!.end), others]).toEqual([line.trim(), []]);
    const mended = cause!.respelling && applyEdits(source, cause!.respelling.edits);
    expect(mended).toBe(respelled && source.replace(line, respelled));
    if (mended) expect(play(synth, mended).departures).toEqual([]);
  });
});

describe.each(Object.entries({ zynaddsubfx, yoshimi }))("%s", (_, synth) => {
  test("starts a scale with no map on A4", () => {
    const { hertzOf, departures } = play(synth, MAJOR);
    expect([hertzOf(69), hertzOf(62), departures]).toEqual([440, 220, []]);
    expect(hertzOf(73)).toBeCloseTo(660);
  });

  test.each([
    ["counts keys to the reference", "12 0 127 60 69 440 7 0 0 1 1 2 3 3 4 4 5 5 6", 440 / 2.5, 264],
    ["counts upward to a reference below", "7 0 127 60 59 240 7 0 1 2 3 4 5 6", 270, 256],
    ["ignores a linear map's middle note", "0 0 127 60 62 330 7", 275, 264],
  ])("%s", (_, values, plays, meant) => {
    const loaded = play(synth, MAJOR, kbm(values));
    expect(loaded.hertzOf(60)).toBeCloseTo(plays);
    const mended = play(synth, MAJOR, applyEdits(kbm(values), loaded.departures[0]!.respelling!.edits));
    expect([mended.hertzOf(60), mended.departures]).toEqual([meant, []]);
  });

  test("ignores the formal octave, and silences x and negative degrees", () => {
    const { hertzOf, departures } = play(synth, MAJOR, kbm("3 0 127 60 60 200 4 0 x -1"));
    expect([61, 62, 63].map(hertzOf)).toEqual([null, null, 400]);
    expect(departures.map(({ reason }) => reason).join()).toMatch(/negative degree.*formal octave/);
  });

  test("refuses CR line ends, shown or hidden", () => {
    const source = MAJOR.replaceAll("\n", "\r");
    const [cause] = (load(synth, source) as Refused).refusals;
    expect(applyEdits(source, cause!.respelling!.edits)).toBe(MAJOR);
    const hidden = synth.load(file(MAJOR, { name: "utf-8", hasBom: false, hasLoneCr: true }));
    expect(hidden).toMatchObject({ refusals: [{ reason: cause!.reason }] });
  });

  test("holds 128 pitches and no more", () => {
    const steps = (count: number) => scl(...Array.from({ length: count }, (_, step) => `${step + 1}.0`));
    expect(play(synth, steps(128)).cents).toHaveLength(128);
    expect(load(synth, steps(129))).toHaveProperty("refusals");
  });
});

test("only ZynAddSubFX needs every entry", () => {
  const map = kbm("4 0 127 60 60 200 7 0 1");
  const [cause] = (load(zynaddsubfx, MAJOR, map) as Refused).refusals;
  expect(applyEdits(map, cause!.respelling!.edits)).toBe(`${map}x\nx\n`);
  expect([61, 62].map(play(yoshimi, MAJOR, map).hertzOf)).toEqual([expect.closeTo(225), null]);
});

test("only Yoshimi needs degrees below the map's size", () => {
  const map = kbm("3 0 127 60 60 200 7 0 2 4");
  expect(load(yoshimi, MAJOR, map)).toMatchObject({ refusals: [{ file: "map", start: map.length - 2 }] });
  expect(play(zynaddsubfx, MAJOR, map).hertzOf(62)).toBeCloseTo(300);
});

test.each([
  ["a blank line", file(MAJOR.replace("5/4", "\n5/4"))],
  ["an indented comment", file(MAJOR.replace("5/4", " ! third\n5/4"))],
  ["byte order mark", file(MAJOR, { name: "utf-8", hasBom: true })],
  ["499 bytes", file(`!${"é".repeat(260)}\n${MAJOR}`)],
])("only ZynAddSubFX stumbles on %s", (words, scale) => {
  expect(causesOf(zynaddsubfx.load(scale)).map(({ reason }) => reason)).toEqual([expect.stringContaining(words)]);
  expect(yoshimi.load(scale)).toHaveProperty("departures", []);
});

test.each(["", "Гамма"])("Yoshimi loses the description %j", (description) => {
  const source = MAJOR.replace("Test", description);
  const [cause] = (load(yoshimi, source) as Refused).refusals;
  expect(play(yoshimi, applyEdits(source, cause!.respelling!.edits)).cents).toHaveLength(7);
});

test.each(Object.entries({ zynaddsubfx, yoshimi }))("%s reads ordinary lines as they are meant", (_, synth) => {
  const loaded = play(synth, scl(" 0.5", "100. 2nd", "\t386.31371!E 5", "3/2 5th", "2/3", "999999/500000", "2"));
  const meant = [0.5, 100, 386.31371, cents(1.5), -cents(1.5), cents(1.999998), 1200];
  expect(loaded).toMatchObject({ cents: meant.map((value) => expect.closeTo(value, 9)), departures: [] });
});
