const RATIO = String.raw`(?:ratio|interval)s?`;

export const CALLS_NEXT_A_RATIO = new RegExp(
  String.raw`\b${RATIO}(?: of| [^,;\d]{0,30}\b(?:is|are)| is| are)? ?[:=(]?\s*$`,
  "iu",
);
export const CALLS_IT_A_RATIO = new RegExp(String.raw`^ (?:is (?:an?|the) (?:\w+ )?)?${RATIO}\b`, "iu");
export const NAMES_A_MEASURE = /^[ -]?(?:of|commas?|tones?|syntonic|Pyth\w*|schisma|[SP]C?)\b/i;
export const NAMES_A_FAULT = /invalid|illegal|reject|refuse|throws|undefined|infinit|∞|\bNaN\b|by zero/i;
export const NAMES_A_TEMPERAMENT = /temper|meantone|(?:edo|tet|\bet)\b/i;
export const COMPARES =
  /^ (?:sharp|flat|wide|narrow|above|below|high|low|away|from|off|short|larger|smaller|less|more|error)/;
export const STATES_SIZE = /^ ?(?:[(（=≈]|\\approx|is) ?(?:[=≈~] ?|about )?$/;
export const ROUGHLY = /[≈~]|approx|about/;
