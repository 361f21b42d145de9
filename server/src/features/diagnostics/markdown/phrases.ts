// The wording that makes a warning certain, or rules it out.

const RATIO = String.raw`\b(?:ratio|interval)s?`;
const IS = String.raw`(?:is|are)\b`;

/** Before a value: `the ratio`, `an interval of`, `the ratio for the fifth is`. */
export const CALLS_NEXT_A_RATIO = new RegExp(String.raw`${RATIO}(?: of| (?:[^,;\d]{0,30} )?${IS})? ?[:=(]?\s*$`, "iu");
/** After a value: ` ratio`, ` is a pure interval`. */
export const CALLS_IT_A_RATIO = new RegExp(String.raw`^ (?:is (?:an?|the) (?:\w+ )?)?${RATIO}\b`, "iu");
/** After a fraction of something: ` comma`, ` of`, ` PC`. */
export const NAMES_A_MEASURE = /^[ -]?(?:of|commas?|tones?|syntonic|Pyth\w*|schisma|[SP]C?)\b/i;
/** `The parser rejects 3/0.` */
export const NAMES_A_FAULT = /invalid|illegal|reject|refuse|throws|undefined|infinit|∞|\bNaN\b|by zero/i;
/** `tempered`, `in 19edo`. */
export const NAMES_A_TEMPERAMENT = /temper|meantone|(?<![a-z])(?:edo|tet)\b/i;
/** Between a ratio and its size: ` (`, ` = `, ` is about `. */
export const STATES_SIZE = new RegExp(String.raw`^ ?(?:[(（=≈]|\\approx|${IS}) ?(?:[=≈~] ?|about )?$`, "u");
/** There too, where the size is not meant to be exact. */
export const ROUGHLY = /[≈~]|approx|about/;
/** After a distance from somewhere else: ` flat`, ` above`. */
export const COMPARES =
  /^ (?:sharp|flat|wide|narrow|above|below|high|low|away|from|off|short|larger|smaller|less|more|error)/;
