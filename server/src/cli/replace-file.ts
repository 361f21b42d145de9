import * as fs from "node:fs";
import { dirname, join } from "node:path";

/** Replaces a file's bytes all at once or not at all. Its mode stays, as do a link to it and, for root, its owner. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const target = fs.realpathSync(path);
  const stats = fs.statSync(target);
  if (!stats.isFile()) throw new Error("it is not an ordinary file");
  // Renaming over a file needs no permission on it, but a read-only file is meant to stay as it is.
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.ratio-lens-${process.pid}-${Date.now()}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (process.getuid?.() === 0) fs.fchownSync(descriptor, stats.uid, stats.gid);
      fs.fchmodSync(descriptor, stats.mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
