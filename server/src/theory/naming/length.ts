import { RatioLensError } from "../../math/errors";

/** In characters, for every system. Nobody reads a longer name. */
export const MAX_NAME_LENGTH = 100;

export function ifShort(name: string): string | undefined {
  return name.length <= MAX_NAME_LENGTH ? name : undefined;
}

export function requireShort(name: string): void {
  if (!ifShort(name)) throw new RatioLensError("range", `A name is limited to ${MAX_NAME_LENGTH} characters.`);
}
