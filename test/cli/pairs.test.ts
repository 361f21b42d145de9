import { expect, onTestFinished, test } from "vitest";
import { folderWith, ratioLens } from "../support/cli";
import { kbm, scl } from "../support/documents";

const FILES = { "a.scl": scl("5/4", "3/2", "2/1").replace("Test scale", ""), "a.kbm": kbm({}, 0, "1 E", 2) };

test.each([[["a.scl"]], [["a.kbm"]], [["a.kbm", "./a.scl"]], [["."]]])(
  "check %j tells each failure of a pair once, on its own line",
  (paths) => {
    const cwd = folderWith(FILES, onTestFinished);
    const { out } = ratioLens(["check", ...paths, "--target", "surge", "--target", "tune"], { cwd });
    expect(out.match(/a\.scl:1:.*tune refuses the scale/g)).toHaveLength(1);
    expect(out.match(/a\.kbm:9:.*Surge XT.* refuses? the map/g)).toHaveLength(1);
  },
);
