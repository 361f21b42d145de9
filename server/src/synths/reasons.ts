/** Faults that several synths share, so that each is told in the same words. They follow "because". */
export const REASONS = {
  loneCr: "it does not end a line at a CR alone",
  byteOrderMark: "it takes the byte order mark for text",
  blankLine: "it takes a blank line for a value",
  indentedComment: "it takes an indented comment for a value",
  wideSpace: "it cannot read a value after a no-break or other wide space",
  touchingText: "it needs a blank between a value and the text after it",
  fewPitches: "it finds fewer pitches than the count",
  notAPitch: "it cannot read this as a pitch",
  periodInLabel: "it reads a ratio as cents when a period follows it",
  termPast31Bits: "it cannot hold a term of 2³¹ or more",
  shortHeader: "it needs all seven values of the header",
  shortMap: "it needs an entry for every key of the map",
  negativeDegree: "it leaves a key with a negative degree silent",
  ignoredOctave: "it ignores the formal octave, and repeats the map at the scale's period",
} as const;
