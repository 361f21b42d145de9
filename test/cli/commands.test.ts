import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { folderWith, linkOrSkip, ratioLens } from "../support/cli";
import { kbm, scl } from "../support/documents";

const within = (files) => ({ cwd: folderWith(files, onTestFinished) });

test("help and version succeed, and a wrong call exits with 2", () => {
  expect(ratioLens(["--version"])).toMatchObject({ status: 0, out: `${version}\n` });
  expect(ratioLens(["calc", "--help"])).toMatchObject({ status: 0, out: expect.stringContaining("Examples") });
  for (const args of [
    [],
    ["frob"],
    ["check"],
    ["calc", "--frob"],
    ["calc", "--format", "xml"],
    ["check", "-", "--target", "moog"],
  ]) {
    expect(ratioLens(args).status, args.join(" ")).toBe(2);
  }
});

describe("calc", () => {
  test("prints a table", () =>
    expect(ratioLens(["calc", "7:12:2"]).out).toMatch(/^cents +700\.000c\nfactor +1\.498307\n/));

  test("prints a line of JSON for each expression, and goes on past an error", () => {
    const result = ratioLens(["calc", "--format", "json"], { input: "2/1\r\n\n3/0\ndecode('RLL')" });
    expect(result.json()).toEqual([
      { input: "2/1", value: { cents: 1200, factor: 2, ratio: "2/1" } },
      { input: "3/0", error: { kind: "not-finite", message: expect.any(String) } },
      { input: "decode('RLL')", value: "4/3" },
    ]);
    expect(result.status).toBe(1);
  });

  test("takes an expression that starts with a minus", () => {
    expect(ratioLens(["calc", "-700c", "--format", "json"]).json()[0].value.cents).toBe(-700);
  });

  test("points at an error", () => expect(ratioLens(["calc", "1,5"]).err).toMatch(/comma[^]*\n {2}1,5\n {3}\^\n$/));
});

describe("check", () => {
  test("shows the place, the line and a caret, and hints only on request", () => {
    const folder = within({ "a.scl": scl("6/4", " 3/0 G") });
    const { status, out } = ratioLens(["check", "a.scl"], folder);
    expect(out).toMatch(
      /^a\.scl:4:2: error: "3\/0" divides by zero.*\n {4}4 \| {2}3\/0 G\n {6}\| {2}\^\^\^\nChecked 1 file: 1 error, 0 warnings\.\n$/,
    );
    expect(status).toBe(1);
    expect(ratioLens(["check", "a.scl", "--hints"], folder).out).toContain("[unreduced]");
    expect(ratioLens(["check", "a.scl"], { ...folder, env: { FORCE_COLOR: "1" } }).out).toContain("\x1b[31merror");
  });

  test("walks folders, skips node_modules and .git, and goes on past a missing path", () => {
    const bad = scl("0");
    const folder = within({
      "d/e/A.SCL": bad,
      "d/m.kbm": "",
      "d/n.md": "cents 3/0",
      "d/x.txt": bad,
      "d/node_modules/a.scl": bad,
      "d/.git/a.scl": bad,
    });
    const result = ratioLens(["check", "gone.scl", "d", "--format", "json"], folder);
    expect(result.json()[0].map(({ file }) => file)).toEqual(
      ["d/e/A.SCL", "d/m.kbm", "d/n.md"].map((path) => join(path)),
    );
    expect(result.json()[0][2]).toEqual({
      file: join("d/n.md"),
      line: 1,
      column: 7,
      severity: "warning",
      code: "zero-denominator",
      message: expect.any(String),
    });
    expect(result).toMatchObject({ status: 2, err: "gone.scl: cannot be read: no such file or directory\n" });
  });

  test("fails on a warning only with --strict", () => {
    const statusWith = (...flags) =>
      ratioLens(["check", "-", "--target", "yoshimi", ...flags], { input: scl("2/1") }).status;
    expect([statusWith(), statusWith("--strict")]).toEqual([0, 1]);
  });

  test("pairs a map with the scale beside it", () => {
    expect(
      ratioLens(["check", "a.kbm"], within({ "a.scl": scl("5/4", "3/2", "2/1"), "a.kbm": kbm({}, 0, 1) })).out,
    ).toContain("[map-mismatch]");
  });

  test("names a file for GitHub as git does, from wherever it is run", () => {
    const { cwd } = within({ "repo/.git/HEAD": "", "repo/my scales/a.scl": scl("3/0"), "plain/b.scl": scl("3/0") });
    const named = (path, from, env = {}) => {
      const { out } = ratioLens(["check", path, "--format", "github"], { cwd: join(cwd, from), env, input: scl("0") });
      return /file=(.*?),/.exec(out)[1];
    };
    expect(named(".", "repo")).toBe("my scales/a.scl");
    expect(named("a.scl", "repo/my scales")).toBe("my scales/a.scl");
    expect(named(join(cwd, "repo"), "plain")).toBe("my scales/a.scl");
    expect(named("repo", ".", { GITHUB_WORKSPACE: cwd })).toBe("my scales/a.scl");
    expect(named(".", "plain", { GITHUB_WORKSPACE: cwd })).toBe("plain/b.scl");
    expect(named(".", "plain")).toBe("b.scl");
    expect(named("-", "repo/my scales")).toBe("-");
  });

  test("escapes for GitHub", () => {
    const { out } = ratioLens(["check", "a,b.scl", "--format", "github"], within({ "a,b.scl": scl("a%0A::error::") }));
    expect(out).toMatch(
      /^::error file=a%2Cb\.scl,line=3,col=1,title=invalid-pitch::"a%250A::error::" is not a pitch[^\n]*\n$/,
    );
  });
});

test("control characters from a file never reach the terminal", () => {
  const nasty = "\x1b]0;x\x07\x9b2J\u202E";
  const folder = within({ "bad.scl": scl(nasty), "good.scl": `${nasty}\n1\n6/4 ${nasty}\n` });
  for (const args of [
    ["check", "."],
    ["check", ".", "--format", "json"],
    ["check", ".", "--format", "github"],
    ["show", "."],
    ["fix", ".", "--dry-run"],
    ["calc", nasty],
  ]) {
    const { out, err } = ratioLens(args, folder);
    expect(out + err).toContain("]0;x");
    expect((out + err).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202E]/u);
  }
});

describe("show", () => {
  const files = { "a.scl": scl("700.0", "2"), "a.kbm": kbm({ octave: 2 }, 0, "x", 1), "bad.scl": scl("3/0") };

  test("prints a table, and the keys of a map", () => {
    expect(ratioLens(["show", "a.scl", "--map", "a.kbm"], within(files)).out).toMatch(
      / 1 +700\.0 +700\.000[^]* 63 +E♭4 +2 +880\.0000\n/,
    );
  });

  test("prints a line of JSON a file", () => {
    const result = ratioLens(["show", ".", "--map", "a.kbm", "--format", "json"], within(files));
    const [good, bad] = result.json();
    expect(good.pitches).toEqual([
      { text: "700.0", cents: 700 },
      { text: "2", cents: 1200, ratio: "2/1" },
    ]);
    expect([good.keys.length, good.keys[60], good.keys[61]]).toEqual([
      128,
      { note: 60, hz: 440 },
      { note: 61, hz: null },
    ]);
    expect(bad.error).toContain("divides by zero");
    expect(result.status).toBe(1);
  });
});

describe("fix", () => {
  const latin1 = (text) => Buffer.from(text, "latin1");
  const [before, after] = [
    "F\xfcr \x80\x81\r\n2\n\r\n6 / 4\t\xe9 \r2/1\x1a",
    "F\xfcr \x80\x81\r\n2\n3/2\t\xe9 \r2/1\x1a",
  ].map(latin1);

  test("leaves every other byte and the mode as they were", () => {
    const folder = within({ "a.scl": before });
    const path = join(folder.cwd, "a.scl");
    fs.chmodSync(path, 0o640);
    // Windows keeps only a part of what chmod asks for.
    const { mode } = fs.statSync(path);
    expect(ratioLens(["fix", "a.scl"], folder)).toMatchObject({ status: 0, out: "Fixed 1 of 1 file.\n" });
    expect([fs.readFileSync(path), fs.statSync(path).mode]).toEqual([after, mode]);
    expect(fs.readdirSync(folder.cwd)).toEqual(["a.scl"]);
  });

  test("writes through a link, which stays a link", ({ skip }) => {
    const folder = within({ "real.scl": before });
    const [real, link] = ["real.scl", "link.scl"].map((name) => join(folder.cwd, name));
    linkOrSkip("real.scl", link, skip);
    expect(ratioLens(["fix", "link.scl"], folder)).toMatchObject({ status: 0, out: "Fixed 1 of 1 file.\n" });
    expect([fs.readFileSync(real), fs.readlinkSync(link)]).toEqual([after, "real.scl"]);
    expect(fs.readdirSync(folder.cwd)).toEqual(["link.scl", "real.scl"]);
    expect(ratioLens(["fix", "."], folder).out).toBe("Fixed 0 of 2 files.\n");
  });

  test("filters standard input", () => expect(ratioLens(["fix", "-"], { input: before }).bytes).toEqual(after));

  test("prints a diff and changes nothing in a dry run", () => {
    const folder = within({ "a.scl": scl("6/4") });
    expect(ratioLens(["fix", "a.scl", "--dry-run"], folder).out).toBe(
      "--- a.scl\n+++ a.scl\n@@ -1,3 +1,3 @@\n Test scale\n 1\n-6/4\n+3/2\n",
    );
    expect(fs.readFileSync(join(folder.cwd, "a.scl"), "utf8")).toBe(scl("6/4"));
  });

  test("turns UTF-16 into UTF-8, unless that would lose bytes", () => {
    const wide = Buffer.from("\uFEFFFür\n0\n", "utf16le");
    expect(ratioLens(["fix", "-"], { input: wide }).out).toBe("Für\n0\n");
    expect(ratioLens(["fix", "-"], { input: Buffer.concat([wide, Buffer.of(0x21)]) })).toMatchObject({
      status: 1,
      err: expect.stringContaining("damaged"),
    });
  });

  test("reports the errors that remain", () =>
    expect(ratioLens(["fix", "-"], { input: scl("3/0") })).toMatchObject({ status: 1, out: scl("3/0") }));
});
