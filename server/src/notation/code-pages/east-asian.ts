import { isAscii, type Piece } from "./characters";

/** Each of these code pages keeps its everyday characters in one block. */
export interface EverydayBlock {
  leads: [first: number, last: number];
  lowestTrail: number;
  kana?: boolean;
}

export function eastAsianCost(block: EverydayBlock): (pieces: Piece[]) => number {
  return (pieces) => {
    let cost = 0;
    pieces.forEach((piece, index) => {
      if (isAscii(piece)) return;
      cost += characterCost(piece, block);
      // Of these scripts, only Korean has blanks between words.
      const followsBlank = pieces[index - 1]?.text === " " && index > 1;
      if (followsBlank && !HANGUL.test(piece.text)) cost += 5;
      // An accent and the letter after it often spell some ideograph, in the middle of a Latin word.
      if (ENDS_IN_LETTER.test(pieces[index - 1]?.text ?? "")) cost += 4;
      if (STARTS_IN_SMALL_LETTER.test(pieces[index + 1]?.text ?? "")) cost += 6;
    });
    return cost;
  };
}

/** The `Gr` of `Größe`. */
const ENDS_IN_LETTER = /[a-z]$/i;
/** The `e` of `Größe`. */
const STARTS_IN_SMALL_LETTER = /^[a-z]/;
/** `の`, `セ` */
const KANA = /[ぁ-ヶー]/;
/** `음` */
const HANGUL = /[가-힣]/;
/** `。`, `（`, `♯` */
const PUNCTUATION = /[\u3000-〕・！-～“”♯♭]/;

/** The same bytes are everyday characters in several code pages, but seldom words of music in more than one. */
const OF_MUSIC =
  "音阶階律调調平均纯純正声聲一二三四五六七八九十分度损損益法相生琴古筝箏笛琵琶弦絃乐樂楽曲式旋宫宮商角徵羽吕呂" +
  "黄黃钟鐘雅清燕民謡谣都節陰陽琉球日本中国國全半大小長长短和自然等程高基準准子的之" +
  "음계평조율균순정악국면선법도의";

/** Frequent in any text: simplified Chinese, traditional Chinese and Japanese, and Korean. */
const FREQUENT =
  "是不了在有人这为以个上下到用与或从对可能使将于作成名新数表示类型第每由" +
  "這為個與從對將於數類會無変換値前後" +
  "이다는에을를하가고지기로한서은스리사자어수대시일인나니아있없개트해된할";

function characterCost({ text, bytes, isStray }: Piece, { leads, lowestTrail, kana }: EverydayBlock): number {
  if (isStray) return 22;
  // Half-width kana, which any single byte may spell.
  if (bytes.length === 1) return 12;
  if (OF_MUSIC.includes(text)) return 5;
  if (FREQUENT.includes(text)) return 7;
  if (KANA.test(text)) return kana ? 6 : 16;
  if (PUNCTUATION.test(text)) return 8;
  const isEveryday = bytes[0]! >= leads[0] && bytes[0]! <= leads[1] && bytes[1]! >= lowestTrail;
  return isEveryday ? 12 : 19;
}
