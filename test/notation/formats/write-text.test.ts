import { describe, expect, it } from "vitest";
import { attempt, RatioLensError } from "../../../server/src/math/errors";
import { FORMATS } from "../../../server/src/notation/formats";
import { hex, justMajor, tableOf, written } from "../../support/key-tables";

describe("the just major scale", () => {
  it("as .tun", () => {
    const { lines, text } = written("tun", justMajor());
    expect(text).toMatch(/^; just-major\r\n\[Tuning]\r\nnote 0=16\r\n/);
    expect(lines).toHaveLength(259);
    expect([lines[62], lines[130], lines[191]]).toEqual(["note 60=6016", "[Exact Tuning]", "note 60=6015.641287"]);
    expect(lines[192]).toBe("note 61=6015.641287");
  });

  it("as lists of frequencies", () => {
    const { lines, filled } = written("frequencies", justMajor());
    expect([lines.length, lines[60], lines[61], filled]).toEqual([128, "264.000000", "0.000000", []]);
    expect(written("coll", justMajor()).lines[60]).toBe("60, 264.000000;");
  });

  it("as note names", () => {
    const { lines } = written("reaper", justMajor());
    expect(lines.slice(0, 3)).toEqual(["# MIDI note / CC name map", "127 3/2", "125 4/3"]);
    expect(lines).toContain("64 5/4");
    expect(lines.at(-1)).toBe("0 1/1");
  });

  it("as a Kontakt script", () => {
    const { text } = written("kontakt", justMajor());
    expect(text).toContain("  %note[60] := 60\n  %tune[60] := 15641\n  %note[61] := -1\n");
    expect(text.match(/^end on$/gm)).toHaveLength(2);
  });

  it("as twelve offsets", () => {
    expect(written("offsets", justMajor()).lines.join(", ")).toBe(
      "C 15.641, C# 0.000, D 19.551, D# 0.000, E 1.955, F 13.686, F# 0.000, G 17.596, G# 0.000, A 0.000, A# 0.000, B 3.910",
    );
    const message = written("offsets", justMajor(), { sysex: true });
    expect(hex(message.bytes)).toBe("F0 7E 7F 08 08 03 7F 7F 50 40 54 40 42 4E 40 52 40 40 40 44 F7");
    expect(message.largestError).toBeCloseTo(20 - 19.551, 3);
  });
});

it("plays Kontakt's nearest sample, or each key's own", () => {
  const table = tableOf("240.0", { referenceNote: 69, frequency: 440 });
  expect(written("kontakt", table).text).toContain("%note[71] := 74\n  %tune[71] := -20000\n");
  expect(written("kontakt", table, { detuneOnly: true }).text).toContain("%note[71] := 71\n  %tune[71] := 280000\n");
});

describe("twelve offsets", () => {
  it("refuse a tuning that does not repeat at the octave every twelve keys", () => {
    expect(() => written("offsets", tableOf("100.1"))).toThrow(/keys 12 apart/);
    expect(() => written("offsets", tableOf("3/2 2/1"))).toThrow(/keys 12 apart/);
  });

  it("are found when the middle octave is silent", () => {
    expect(written("offsets", justMajor({ lastNote: 50 })).lines[0]).toBe("C 15.641");
  });

  it("refuse a message that cannot hold them", () => {
    expect(() => written("offsets", justMajor({ frequency: 415 }), { sysex: true })).toThrow(/C needs -86/);
  });
});

describe.each(FORMATS)("$id", ({ id, isBinary }) => {
  it("refuses a map that leaves every key silent", () => {
    expect(() => written(id, justMajor({ referenceNote: 61 }))).toThrow(/every key silent/);
  });

  if (isBinary) return;

  it.each(["1000000/1", "1/1000000", "1/1"])("writes plain numbers for a step of %s, or refuses", (step) => {
    const result = attempt(() => written(id, tableOf(step)));
    if (result instanceof RatioLensError) return expect(["ascl", "offsets"]).toContain(id);
    expect(result.text).not.toMatch(/NaN|Infinity|\de[-+]\d/);
    expect(result.largestError).toBeLessThan(0.001);
  });

  it("keeps the user's text as text", () => {
    const withText = (text: string) => justMajor({}, { name: text, description: text, noteNames: [text] });
    const plain = written(id, withText("plain"));
    const odd = written(id, withText('! @ABL x }" {\r\n[Tuning]\u2028\u0085'));
    for (const mark of [/[\r\n\u2028\u0085]/g, /^! @ABL/gm, /^!/gm, ...(id === "kontakt" ? [/[{}]/g] : [])]) {
      expect(odd.text.match(mark)).toEqual(plain.text.match(mark));
    }
  });
});
