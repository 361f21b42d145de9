/** The many things in prose that look like intervals and are not. */

/** Dates, times, versions, hashes and the like, told by the text alone. */
export function isLookalike(text: string): boolean {
  return LOOKALIKES.test(text) || isTimeOfDay(text);
}

/** Paths, prices, measures, versions and section numbers, told by the words around them. */
export function isRuledOutByContext(text: string, before: string, after: string): boolean {
  if (JOINED_BEFORE.test(before) || JOINED_AFTER.test(after) || OTHER_UNIT.test(after)) return true;
  if (/^\d*1st$/.test(text) || /^\d+\/\d+ ?[a-z¢]/i.test(text) !== /^\d+\/\d+ ?hz$/i.test(text)) return true;
  if (/^\d+\/\d+$/.test(text) && FRACTION_OF.test(after)) return !isAboveOne(text);
  if (
    /^\d{1,2}:\d\d/.test(text) &&
    (/\b(?:at|until|by|around) $/i.test(before) || /^ ?(?:[ap]\.?m\b|UTC|GMT)/i.test(after))
  ) {
    return true;
  }
  return /^\d+\.\d+$/.test(text) && (isVersion(before) || isSectionNumber(before, after));
}

const LOOKALIKES = new RegExp(
  [
    String.raw`^\d+/\d+/\d`, // 3/2/2024
    String.raw`^\d\d?/(?:19\d\d|20[0-3]\d)$|^(?:19\d\d|20[0-3]\d)/\d\d?$`, // 12/2024
    String.raw`^24/7$|^50/50$|^4:[124]:[124]$`,
    String.raw`(?:^|[/:])0\d`, // 03/04, 12:05
    String.raw`:0(?![.\d])|^0:\d+$`, // 4:2:0, 128:0
    String.raw`^[-−]?\d{5,}c$|^\d+e\d+c?$`, // pieces of hashes
    String.raw`\.\d+:\d{2,5}$`, // an address and its port
  ].join("|"),
);

const JOINED_BEFORE = /(?:[\p{L}\d./\\#$€£¥§@%&^]|[\p{L}\d][_:]|\p{L}[-+]|\d,|[$€£¥§] |[<>]=?)$/u;
const JOINED_AFTER =
  /^(?:[\p{L}\d%/\\^°€$£"″]|[._:][\p{L}\d]|,\d{3}(?![\d/.\\:])|-[\p{L}]|-\d+\p{L}{2}|-[\da-f]+-| %)/u;

const OTHER_UNIT = new RegExp(
  String.raw`^[ \u00a0](?:[kKMGT]i?[Bb]|[kMG]Hz|dB|[mµn]?s|[kcm]?m|k?g|m?l|[mk]?[VW]|px|pt|r?em|bpm|BPM|fps|ft|lbs?|oz|tb?sp|USD|EUR|GBP|€` +
    String.raw`|(?:byte|bit|cup|(?:tea|table)spoon|inch(?:e)?|mile|met(?:er|re)|lit(?:er|re)|gram|pound|ounce|dollar|euro|sec|second` +
    String.raw`|min|minute|hour|day|week|month|year|degree|star|million|billion)s?|percent|time|beats?)(?![\p{L}\d])`,
  "u",
);

/** "1/4 comma" is a share of a comma, while "81/80 comma" is one. */
const FRACTION_OF = /^ (?:commas?|tones?|of|notes?)\b/;

function isAboveOne(fraction: string): boolean {
  const [p = 0, q = 0] = fraction.split("/").map(Number);
  return p > q;
}

/** 16:15 and 10:12:15 read as times too, but are in lowest terms and within an octave, as few times are. */
function isTimeOfDay(text: string): boolean {
  if (!/^(?:[01]?\d|2[0-4])(?::[0-5]\d){1,2}$/.test(text)) return false;
  const parts = text.split(":").map(Number);
  const sharesFactor = [2, 3, 5, 7, 11].some((prime) => parts.every((part) => part % prime === 0));
  return sharesFactor || Math.max(...parts) > 2 * Math.min(...parts);
}

const NUMBERED_THING =
  /^(?:v|ver|versions?|release|rev|build|sections?|chapter|part|figure|fig|table|page|example|exercise|step|item|scala|python|node|java|live|logic|surge|windows|android|ubuntu|reaper|cubase|dorico|sibelius|finale|bitwig|pianoteq|csound)$/i;
const MUSICAL_WORD =
  /^(?:[A-G][b#]?|Pythagorean|Ptolemaic|Just|Ratio|Factor|Cents|Fifth|Fourth|Third|Sixth|Octave|Interval|JI)$/;

function isVersion(before: string): boolean {
  const [, lead = "", word = ""] = /^([^]*?)(\p{L}[\p{L}.]*) $/u.exec(before) ?? [];
  if (word.endsWith(".")) return /^(?:v|ver|fig|sec|ch|no|p)\.$/i.test(word);
  if (NUMBERED_THING.test(word)) return true;
  if (MUSICAL_WORD.test(word) || !/\p{Lu}/u.test(word)) return false;
  const opensSentence = /(?:^|\n|[.!?:] )[\s>#*_+(-]*$/.test(lead);
  return !opensSentence || /.\p{Lu}/u.test(word);
}

function isSectionNumber(before: string, after: string): boolean {
  const opensHeading = /(?:^|\n)#+ +[*_]*$/.test(before) && !/^ *(?:$|\n|is\b|as\b|vs\b|=|≈)/.test(after);
  return opensHeading || (/(?:^|\n)[\s>*_[]*$/.test(before) && /^(?:[.)] | \p{Lu}\p{Ll})/u.test(after));
}
