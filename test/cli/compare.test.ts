import { afterAll, describe, expect, test } from "vitest";
import { folderWith, ratioLens } from "../support/cli";

const scale = (description, pitches) =>
  `${description}\n${pitches.split(" ").length}\n${pitches.replaceAll(" ", "\n")}\n`;
const cwd = folderWith(
  {
    "lib/major.scl": scale("Major triad", "5/4 3/2 2/1"),
    "lib/equal.scl": scale("Equal triad", "400.0 700.0 1200.0"),
    "lib/deep/sixth.scl": scale("First inversion", "6/5 8/5 2/1"),
    "lib/fifth.scl": Buffer.from(scale("\xd0\xdd\xec\xf0\xf4\xe7", "3/2 2/1"), "latin1"),
    "lib/broken.scl": scale("Broken", "5/4 3/0 2/1"),
    "map.kbm": "0\n0\n127\n60\n60\n440\n0\n",
  },
  afterAll,
);
const run = (line, input) => ratioLens(line.split(" "), { cwd, input });
const name = (file) => file.split(/[\\/]/).at(-1);

describe("compare", () => {
  test("gives the differences in cents", () => {
    const { status, json } = run("compare lib/major.scl lib/equal.scl --tolerance 15c --format json");
    const near = (value) => expect.closeTo(value, 3);
    expect(status).toBe(0);
    expect(json()[0]).toEqual({
      relation: "near",
      degree: 0,
      maxError: near(13.6863),
      pitches: [
        { a: near(386.3137), b: 400, difference: near(13.6863) },
        { a: near(701.955), b: 700, difference: near(-1.955) },
        { a: 1200, b: 1200, difference: 0 },
      ],
    });
  });

  test("says in words which mode it is", () => {
    const { out } = run("compare - lib/deep/sixth.scl", scale("Piped", "5/4 3/2 2/1"));
    expect(out).toContain("B is the mode of A on degree 1.");
    expect(out).toMatch(/315\.641¢ +315\.641¢\n/);
  });

  test.each([
    ["lib/major.scl lib/broken.scl", 1, "line 4"],
    ["lib/major.scl none.scl", 2, "cannot be read"],
    ["lib lib/major.scl", 2, "is a folder"],
    ["map.kbm lib/major.scl", 2, "is not a scale"],
    ["lib/major.scl lib/equal.scl --tolerance -1", 2, "no tolerance"],
  ])("refuses %s", (line, status, cause) => {
    expect(run(`compare ${line}`)).toMatchObject({ status, out: "", err: expect.stringContaining(cause) });
  });
});

describe("similar", () => {
  test("lists each other scale once, best first, and counts the broken", () => {
    const { status, json, err } = run("similar lib/major.scl lib lib/deep --tolerance 15 --format json");
    expect(json()[0].map(({ file, relation, degree }) => [name(file), relation, degree])).toEqual([
      ["sixth.scl", "mode", 1],
      ["equal.scl", "near", 0],
      ["fifth.scl", "subset", 0],
    ]);
    expect(err).toMatch(/Passed over 1 broken or unreadable file:\n.*broken\.scl: line 4/);
    expect(status).toBe(0);
  });

  test("prints descriptions in the named encoding, and goes on past a wrong path", () => {
    const { status, out, err } = run("similar lib/major.scl none lib --encoding windows-1253");
    expect(out).toContain("Πέμπτη");
    expect(out).toContain("with 3 scales: 2 like it.");
    expect(err).toContain("none: cannot be read");
    expect(status).toBe(2);
  });
});
