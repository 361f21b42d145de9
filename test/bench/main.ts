import { cpus } from "node:os";
import { arithmeticRows } from "./arithmetic";
import { checkRows, exportRow, growthRows } from "./command";
import { leakRows } from "./leaks";
import { serverRows } from "./server";

function printTable(headings, rows) {
  console.log(`\n${[headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
}

async function main([archive]) {
  console.log(
    `Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0].model}. This takes some minutes.`,
  );
  printTable(
    ["work", "ours", "against", "ratio", "target", "met"],
    [...(await serverRows()), ...(await checkRows(archive)), await exportRow(), ...arithmeticRows()],
  );
  printTable(["work", "at the first size", "at ten times", "time grows"], await growthRows());
  printTable(["live heap during", "after a fifth", "after three fifths", "at the end"], await leakRows());
}

void main(process.argv.slice(2));
