import { COLOR } from "./color/written";
import { JOHNSTON } from "./johnston";
import type { NamingSystem } from "./system";

export const SYSTEMS: NamingSystem[] = [JOHNSTON, COLOR];

export { readColorSpoken } from "./color/read-spoken";
export { colorSpoken } from "./color/speak";
