import { closest, distance } from "fastest-levenshtein";

export function didYouMean(typed: string, names: string[]): string | undefined {
  if (names.length === 0 || typed.length > 40) return undefined;
  const lower = names.map((name) => name.toLowerCase());
  const nearest = closest(typed.toLowerCase(), lower);
  const isNear = distance(typed.toLowerCase(), nearest) <= typed.length / 3;
  return isNear ? `Did you mean ${names[lower.indexOf(nearest)]}?` : undefined;
}
