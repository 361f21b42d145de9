import { expect, test } from "vitest";
import { readReference } from "../../server/src/model/reference";

test.each([
  ["261.6256", 261.6256, undefined],
  [" 440 Hz ", 440, undefined],
  ["A4=440", 440, 69],
  ["a = 415.3hz", 415.3, 69],
  ["A 440", 440, 69],
  ["69=432", 432, 69],
  ["Bb3=233", 233, 58],
  ["b3=247", 247, 59],
  ["F♯2 92.5", 92.5, 42],
  ["C-1=8", 8, 0],
  ["G9=12544", 12544, 127],
])("%s is %d Hz on key %s", (text, frequency, referenceKey) =>
  expect(readReference(text)).toEqual({ frequency, referenceKey }),
);

test.each(["", "0", "-440", "A4", "A4=", "A4=0", "A440", "1 440", "440,5"])("%j asks for a frequency", (text) =>
  expect(() => readReference(text)).toThrow("Give a frequency above zero"),
);

test.each(["H4=440", "128=440", "A9=440", "Cb-1=8", "Infinity=440"])("%s asks for a key", (text) =>
  expect(() => readReference(text)).toThrow("Name a key"),
);
