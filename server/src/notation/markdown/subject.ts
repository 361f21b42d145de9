/** Whether a text is about tuning. "Scale", "interval", "ratio" and "tuning" have too many other uses to count. */
export function isAboutTuning(text: string): boolean {
  return TUNING_WORDS.test(text) || TUNING_NOTATION.test(text);
}

/** In a text about the Stern–Brocot tree, 0/1 and 1/0 are its proper ends. */
export function isAboutMediants(text: string): boolean {
  return /mediant|farey|brocot/i.test(text);
}

const TUNING_WORDS =
  /\b(?:cents|just intonation|temperaments?|microtonal|xenharmonic|meantone|semitones?|perfect (?:fifth|fourth)s?|(?<!gnu )octaves?|\d+-?(?:edo|tet)s?)\b/i;

const TUNING_NOTATION =
  /¢|\bEDOs?\b|(?<![\w\\.:/])\d{1,3}\\[1-9]\d{0,2}(?![\w\\]|\.\w)|[[|]-?\d+(?:,? -?\d+){1,30}[>⟩]/;
