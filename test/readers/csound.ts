import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder } from "./exported";

const PRINT_TABLE = `<CsoundSynthesizer>
<CsInstruments>
giHertz ftgen 1, 0, 128, -23, "hertz.txt"
instr 1
  iKey = 0
  while iKey < 128 do
    fprints "table.txt", "%.9f\\n", table:i(iKey, giHertz)
    iKey += 1
  od
endin
</CsInstruments>
<CsScore>
i 1 0 0.01
</CsScore>
</CsoundSynthesizer>
`;

/** What Csound holds for each key, once GEN23 has loaded a list of frequencies. */
export function readByCsound(bytes) {
  return inFolder({ "hertz.txt": bytes, "print.csd": PRINT_TABLE }, (cwd) => {
    execFileSync("csound", ["-n", "-d", "-m0", "print.csd"], { cwd, stdio: "pipe" });
    return readFileSync(join(cwd, "table.txt"), "utf8").trim().split("\n").map(Number);
  });
}
