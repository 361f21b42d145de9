import { COLOR } from "./color/written";
import { FJS } from "./fjs";
import { HEJI } from "./heji";
import { JOHNSTON } from "./johnston";
import type { NamingSystem } from "./system";

export const SYSTEMS: NamingSystem[] = [FJS, HEJI, JOHNSTON, COLOR];

export { readColorSpoken } from "./color/read-spoken";
export { colorSpoken } from "./color/speak";
