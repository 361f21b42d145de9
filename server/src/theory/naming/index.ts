import type { NamingSystem } from "./system";

export const SYSTEMS: NamingSystem[] = [];
