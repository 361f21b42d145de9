/** A comment with which the writer turns us on or off from there on. */
export interface Switch {
  offset: number;
  on: boolean;
}

/** In order, and with those that stand in code. */
export function switchesIn(source: string): Switch[] {
  if (!source.includes("<!--") && !source.includes("{/*")) return [];
  const matches = [...source.matchAll(SWITCH)].slice(0, MAX_SWITCHES);
  return matches.map((match) => ({ offset: match.index, on: match[1]!.toLowerCase() === "on" }));
}

/** `<!-- ratio-lens: off -->`, or the same in a comment of MDX. */
const SWITCH = /(?:<!--|\{\/\*)\s*ratio-lens:\s*(on|off)\s*(?:-->|\*\/\})/gi;
const MAX_SWITCHES = 1000;
