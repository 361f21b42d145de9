import { createHash } from "node:crypto";
import { strFromU8, unzipSync } from "fflate";
import { parseMidi } from "midi-file";
import { describe, expect, it } from "vitest";
import { pitchOfWord, wordOfPitch } from "../../../server/src/notation/formats/mts-words";
import { hex, justMajor, tableOf, written } from "../../support/key-tables";

const wordOf = (dump: Uint8Array, key: number) => hex(dump.subarray(22 + 3 * key, 25 + 3 * key));

describe("a tuning dump", () => {
  it("holds the just major scale", () => {
    const { bytes, filled, clamped, largestError } = written("syx", justMajor());
    const words = [0, 60, 61, 64, 69, 127].map((key) => wordOf(bytes, key));
    expect(words).toEqual(["00 14 03", "3C 14 03", "3C 14 03", "40 02 40", "45 00 00", "7F 16 43"]);
    expect(bytes).toHaveLength(408);
    expect(hex(bytes.slice(-5))).toBe("7F 16 43 7A F7");
    expect(createHash("sha256").update(bytes).digest("hex")).toMatch(/^c06da414b7e7882b/);
    expect([filled.length, clamped]).toEqual([53, []]);
    expect(largestError).toBeGreaterThan(0.001);
    expect(largestError).toBeLessThan(0.0031);
  });

  it("keeps the carry of a rounded word, and reads a word back", () => {
    expect(hex(wordOfPitch(6099.999))).toBe("3D 00 00");
    expect([pitchOfWord([0x45, 0x40, 0]), pitchOfWord([0x7f, 0x7f, 0x7f])]).toEqual([6950, null]);
  });

  it("clamps short of the word that leaves a key alone", () => {
    const { bytes, clamped } = written("syx", tableOf("2/1"));
    expect([wordOf(bytes, 0), wordOf(bytes, 127)]).toEqual(["00 00 00", "7F 7F 7E"]);
    // 264 Hz / 32 and 264 Hz · 32 are the last octaves within the range.
    expect(clamped).toHaveLength(128 - 11);
  });

  it("clamps no key of twelve equal steps", () => {
    expect(written("syx", tableOf("100.0", { frequency: 261.625565 })).clamped).toEqual([]);
  });

  it("fills from above where no key below sounds", () => {
    expect(wordOf(written("syx", justMajor({ firstNote: 63 })).bytes, 0)).toBe("40 02 40");
  });

  it("takes a device and a program of seven bits, and a name of ASCII", () => {
    const { bytes, text } = written("syx", justMajor({}, { name: "Çargâh\n♯ and much more" }), {
      device: 0,
      program: 5,
    });
    expect(hex(bytes.slice(0, 6))).toBe("F0 7E 00 08 01 05");
    expect(text.slice(6, 22)).toBe("Cargah ? and muc");
    expect(() => written("syx", justMajor(), { program: 128 })).toThrow(/program must be .* 0 to 127/);
    expect(() => written("mid", justMajor(), { device: -1 })).toThrow(/device must be/);
  });
});

describe("single notes", () => {
  it("come in two messages of 64 keys", () => {
    const { bytes } = written("syx-notes", justMajor());
    expect(bytes).toHaveLength(2 * 264);
    expect(hex(bytes.slice(0, 11))).toBe("F0 7F 7F 08 02 00 40 00 00 14 03");
    expect(hex(bytes.slice(263, 275))).toBe("F7 F0 7F 7F 08 02 00 40 40 40 02 40");
  });

  it("open a MIDI file", () => {
    expect(hex(written("mid", justMajor()).bytes)).toContain("F0 82 07 7F 7F 08 02 00 40 00 00 14 03");
  });

  it("are selected on every channel but the drums'", () => {
    const { header, tracks } = parseMidi(written("mid", justMajor(), { program: 9 }).bytes);
    expect(header).toMatchObject({ format: 0, ticksPerBeat: 480 });
    const changes = tracks[0]!.filter((event) => event.type === "controller");
    for (let channel = 0; channel < 16; channel++) {
      const pairs = changes.filter((c) => c.channel === channel).map((c) => `${c.controllerType}=${c.value}`);
      expect(pairs.join(" ")).toBe(channel === 9 ? "" : "101=0 100=4 6=0 101=0 100=3 6=9 101=127 100=127");
    }
  });
});

describe("a Korg scale", () => {
  it.each([
    ["monologue", "molgtuns", "monologue"],
    ["minilogue", "mnlgtuns", "minilogue"],
    ["minilogue xd", "mnlgxdtuns", "miniloguexd"],
    ["prologue", "prlgtuns", "prologue"],
  ] as const)("is made for the %s", (model, extension, root) => {
    const file = written("korg", justMajor({}, { description: "</Comment>\0\n& co" }), { model });
    const entries = unzipSync(file.bytes);
    expect(file.extension).toBe(extension);
    expect(Object.keys(entries)).toHaveLength(3);
    expect(entries["TunS_000.TunS_bin"]).toHaveLength(384);
    expect(hex(entries["TunS_000.TunS_bin"]!.slice(180, 183))).toBe("3C 14 03");
    expect(strFromU8(entries["FileInformation.xml"]!)).toContain(`<Product>${model}</Product>`);
    const info = strFromU8(entries["TunS_000.TunS_info"]!);
    expect(info).toContain(`<${root}_TuneScaleInformation>`);
    expect(info).toContain("<Comment>&lt;/Comment&gt; &amp; co</Comment>");
  });
});
