import { existsSync, lstatSync, readFileSync, rmSync, statSync } from "node:fs";
import { causeOf } from "./inputs";
import { replaceFile, writeFile } from "./replace-file";

export interface Output {
  path: string;
  bytes: Uint8Array;
}

/** Writes all the files, each at once, or else leaves them all as they were and says why. */
export function writeTogether(outputs: Output[], mayReplace: boolean): string | undefined {
  const taken = outputs.find(({ path }) => !mayReplace && isTaken(path));
  if (taken) return `${taken.path}: already exists, so nothing is written. Add --force to replace it.`;
  const undoings: (() => void)[] = [];
  for (const { path, bytes } of outputs) {
    try {
      const earlier = existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined;
      writeFile(path, bytes, mayReplace);
      undoings.push(() => (earlier ? replaceFile(path, earlier) : rmSync(path)));
    } catch (error) {
      return `${path}: cannot be written: ${causeOf(error)}. ${undo(undoings)}`;
    }
  }
  return undefined;
}

/** A link takes up its name even where it leads nowhere. */
function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

function undo(undoings: (() => void)[]): string {
  try {
    for (const undoing of undoings) undoing();
    return "No file is changed.";
  } catch (error) {
    return `The file written before it could not be put back: ${causeOf(error)}.`;
  }
}
