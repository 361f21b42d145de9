import { closeSync, openSync, readSync, readdirSync, statSync } from "node:fs";
import { sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { languageOf, type Language } from "../model/document";
import { sizeLimitOf } from "../model/saved-file";

export const STANDARD_INPUT = "-";

export interface Input {
  path: string;
  language: Language;
  /** Set for a folder that cannot be listed. */
  failure?: string;
  /** True where it is known to be no pipe or device. */
  isFile?: boolean;
}

/** The files that the paths name. A folder gives those of the wanted languages, in order, at any depth. */
export function findInputs(paths: string[], wanted: Language[], fallback: Language): Input[] {
  const inputs: Input[] = [];
  const walk = (folder: string): void => {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = folder.endsWith(sep) ? folder + entry.name : folder + sep + entry.name;
        const language = languageOf(entry.name);
        // A link to a folder is not followed, since it may lead in a circle. `._x.scl` is macOS metadata.
        if (entry.isDirectory()) {
          if (!SKIPPED_FOLDERS.has(entry.name)) walk(path);
        } else if (language && wanted.includes(language) && !entry.name.startsWith("._")) {
          if (entry.isFile() || (entry.isSymbolicLink() && ["file", "missing"].includes(kindOf(path))))
            inputs.push({ path, language, isFile: entry.isFile() });
        }
      }
    } catch (error) {
      inputs.push({ path: folder, language: fallback, failure: causeOf(error) });
    }
  };
  for (const path of new Set(paths)) {
    if (path !== STANDARD_INPUT && kindOf(path) === "folder") walk(path);
    else inputs.push({ path, language: languageOf(path) ?? fallback });
  }
  return inputs;
}

/** The bytes, up to one past the limit; or else why they cannot be read. */
export function readInput({ path, language, failure, isFile = false }: Input): Uint8Array | string {
  if (failure) return failure;
  try {
    const descriptor = path === STANDARD_INPUT ? 0 : openSync(path, "r");
    try {
      return readUpTo(descriptor, sizeLimitOf(language) + 1, isFile);
    } finally {
      if (descriptor !== 0) closeSync(descriptor);
    }
  } catch (error) {
    return causeOf(error);
  }
}

export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

const SKIPPED_FOLDERS = new Set(["node_modules", ".git"]);
const chunk = Buffer.allocUnsafe(65_536);

function readUpTo(descriptor: number, most: number, isFile: boolean): Uint8Array {
  const chunks: Buffer[] = [];
  for (let total = 0; total < most;) {
    const length = readWhenReady(descriptor);
    if (length === 0) break;
    const copy = Buffer.allocUnsafe(length);
    chunk.copy(copy, 0, 0, length);
    chunks.push(copy);
    // A file gives less than was asked only at its end, so asking again would double the reads.
    if (isFile && length < chunk.length) break;
    total += length;
  }
  return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
}

/** A pipe that another program has made non-blocking answers EAGAIN until its writer has something. */
function readWhenReady(descriptor: number): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function kindOf(path: string): "folder" | "file" | "other" | "missing" {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "other";
  } catch {
    return "missing";
  }
}
