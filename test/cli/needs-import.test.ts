import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { folderWith, ratioLens } from "../support/cli";

const TUN = "; Fifths\r\n;\r\n[Tuning]\r\nnote 0=0\r\nnote 1=702\r\n";
const FILES = {
  "plain.tun": Buffer.from(TUN),
  "wide.tun": Buffer.from(`\uFEFF${TUN}`, "utf16le"),
  "misnamed.scl": Buffer.from('[Scale Begin]\nFormat= "AnaMark-TUN"\n[Exact Tuning]\nnote 0=0\n'),
  "notes.syx": Buffer.from("f07f7f080200013c3c1403f7", "hex"),
  "song.mid": Buffer.from("4d546864000000060000000101e04d54726b0000000400ff2f00", "hex"),
  "korg.mnlgtuns": Buffer.from(zipSync({ "TunS_000.TunS_bin": new Uint8Array(384) })),
};
const NAMES = Object.keys(FILES);

test.for(["check", "show", "fix"])(
  "%s names import once for each instrument's file, and changes none",
  (command, context) => {
    const cwd = folderWith(FILES, context.onTestFinished);
    const { status, out, err } = ratioLens([command, ...NAMES], { cwd });
    const messages = (out + err).split("\n").filter((line) => NAMES.some((name) => line.startsWith(name)));
    expect(messages).toEqual(NAMES.map((name) => expect.stringMatching(`^${name}.*ratio-lens import`)));
    expect(status).toBe(1);
    for (const name of NAMES) expect(readFileSync(join(cwd, name))).toEqual(FILES[name]);
  },
);

test("a scale may have any description", (context) => {
  const descriptions = ["[Tuning]", "MThd", "PK", "🎹", "; remark"];
  const files = Object.fromEntries(descriptions.map((text, index) => [`${index}.scl`, `${text}\n 1\n 2/1\n`]));
  const { status, out } = ratioLens(["check", "."], { cwd: folderWith(files, context.onTestFinished) });
  expect([status, out.includes("needs-import")]).toEqual([0, false]);
});
