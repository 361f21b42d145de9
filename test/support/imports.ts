import { FORMATS } from "../../server/src/notation/formats";
import { keyTable } from "../../server/src/notation/formats/key-table";
import { readKeymap, toKeymap } from "../../server/src/notation/keymap";
import { readScale, wholeScale } from "../../server/src/notation/scl/scale";

function tableOf(scale, map) {
  const pitches = wholeScale(readScale(scale));
  return keyTable({ name: "test", description: "", pitches, map: toKeymap(readKeymap(map)), noteNames: [] });
}

/** Each key's hertz under an imported scale and map. */
export const keysOf = ({ scale, map }) => tableOf(scale, map).hertz;

/** The pitches and the map's values are each given on one line. */
export function exported(format, pitches, map = "0 0 127 60 60 264 0") {
  const lines = pitches.split(" ");
  const table = tableOf(["test", lines.length, ...lines].join("\n"), map.replaceAll(" ", "\n"));
  return FORMATS.find(({ id }) => id === format).write(table, { model: "minilogue" }).bytes;
}
