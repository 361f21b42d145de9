import { LETTER } from "../words/patterns";

/** Dates, times, hashes and the like, told by the text alone. */
export function isLookalike(text: string): boolean {
  return LOOKALIKES.test(text) || isTimeOfDay(text);
}

/** Paths, prices, versions and names, told by the characters that touch the number. */
export function isPartOfWord(before: string, after: string): boolean {
  const isInches = INCH_MARK.test(after) && !before.includes('"');
  return isInches || JOINED_BEFORE.test(before.slice(-3)) || JOINED_AFTER.test(after);
}

const LOOKALIKES = new RegExp(
  [
    String.raw`^\d+/\d+/\d+$`, // 3/2/2024
    String.raw`^\d\d?/(?:19\d\d|20[0-3]\d)$|^(?:19\d\d|20[0-3]\d)/\d\d?$`, // 12/2024
    String.raw`^24/7$|^50/50$|^4:[124]:[124]$`, // two idioms, and the 4:2:2 of video
    String.raw`(?:^|[/:])0\d`, // 03/04, 12:05
    String.raw`:0(?![.\d])|^0:\d+$`, // 4:2:0, 128:0
    String.raw`^[-−]?\d{5,}c$|^\d+e\d+c?$`, // pieces of hashes
    String.raw`^\d*1st$`, // 21st
    String.raw`\.\d+:\d{2,5}$`, // an address and its port
  ].join("|"),
);

/** The rest of `3/4"`. */
const INCH_MARK = /^["″]/;
/** `v1.5`, `docs/3`, `$1.50`, `UTF-8`, `>=1.5` */
const JOINED_BEFORE = new RegExp(
  String.raw`(?:${LETTER}|[\d/\\#$€£¥§@%&^]|(?<!\.)\.|\w_|\d:|${LETTER}{2}[-+]|[$€£¥§] |[<>]=)$`,
);
/** `3rd`, `50%`, `1.2.3`, `12-tone`, `1,000,000` */
const JOINED_AFTER = new RegExp(
  String.raw`^(?:${LETTER}|[\d%％/\\^°€$£]|[._]\w|:\d|,\d{3},\d{3}(?![\d,.])|-${LETTER}|-\d+[a-bd-z]{2}|-[\da-f]*[a-f][\da-f]*-| %)`,
);

/** `12:30`, `10:12:15` */
const CLOCK_TIME = /^(?:[01]?\d|2[0-4])(?::[0-5]\d){1,2}$/;

/** 16:15 and 10:12:15 read as times too, but are in lowest terms and within an octave, as few times are. */
function isTimeOfDay(text: string): boolean {
  if (!CLOCK_TIME.test(text)) return false;
  const parts = text.split(":").map(Number);
  const sharesFactor = [2, 3, 5, 7, 11].some((prime) => parts.every((part) => part % prime === 0));
  return sharesFactor || Math.max(...parts) > 2 * Math.min(...parts);
}
