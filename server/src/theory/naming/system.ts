import type { Fraction } from "../../math/fraction";

/** A way to name just intervals and notes. A reader throws a `RatioLensError` that says which part is wrong. */
export interface NamingSystem {
  /** As the setting and the calculator's `system` spell it. */
  id: "fjs" | "heji" | "johnston" | "color";
  title: string;
  intervals?: Names;
  /** Notes as ratios over C4. */
  notes?: Names;
}

export interface Names {
  /** Undefined where the system has no name for it. */
  write(ratio: Fraction): string | undefined;
  read(name: string): Fraction;
}
