import * as fs from "node:fs";
import { dirname, join } from "node:path";

/** Writes a file all at once or not at all. Unless it `mayReplace` one that is there, the error's code is EEXIST. */
export function writeFile(path: string, bytes: Uint8Array, mayReplace: boolean): void {
  if (mayReplace && fs.existsSync(path)) return replaceFile(path, bytes);
  viaTemporary(path, bytes, undefined, (temporary) => {
    try {
      // Unlike a rename, a link fails where the name is taken.
      fs.linkSync(temporary, path);
    } catch {
      // The name is taken, or this is a disk without links, such as a synth's memory card.
      fs.closeSync(fs.openSync(path, "wx"));
      fs.renameSync(temporary, path);
    }
  });
}

/** Replaces a file's bytes all at once or not at all. Its mode stays, as do a link to it and, for root, its owner. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const target = fs.realpathSync(path);
  const stats = fs.statSync(target);
  if (!stats.isFile()) throw new Error("it is not an ordinary file");
  // Renaming over a file needs no permission on it, but a read-only file is meant to stay as it is.
  fs.accessSync(target, fs.constants.W_OK);
  viaTemporary(target, bytes, stats, (temporary) => fs.renameSync(temporary, target));
}

function viaTemporary(
  target: string,
  bytes: Uint8Array,
  like: fs.Stats | undefined,
  putInPlace: (temporary: string) => void,
): void {
  const temporary = join(dirname(target), `.ratio-lens-${process.pid}-${Date.now()}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", like ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (like && process.getuid?.() === 0) fs.fchownSync(descriptor, like.uid, like.gid);
      if (like) fs.fchmodSync(descriptor, like.mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    putInPlace(temporary);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
