import type { Likeness } from "./compare";

/** What B is to A, as a sentence without its full stop. The names are plain text. */
export function describeLikeness({ relation, degree, degreeOfB }: Likeness, a: string, b: string): string {
  const mode = degree === 0 ? a : `the mode of ${a} on degree ${degree}`;
  switch (relation) {
    case "same":
      return `${b} has the same pitches as ${a}`;
    case "mode":
      return `${b} is ${mode}`;
    case "near":
      return `${b} is near ${mode}`;
    case "subset":
      return `${b} lies within ${mode}`;
    case "superset":
      return degreeOfB ? `${b}, from its degree ${degreeOfB}, holds ${a}` : `${b} holds ${mode}`;
    case "different":
      return `${b} differs from ${a}`;
  }
}
