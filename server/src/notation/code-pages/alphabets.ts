/** Lone accents and usual signs, where Western languages have them. Such text needs no other reading. */
export function isPlainWestern(text: string): boolean {
  return !TWO_BEYOND_ASCII.test(text) && westernCost(text) <= count(text, BEYOND_ASCII) * ACCENT_COST;
}

export function westernCost(text: string): number {
  return latinCost(text, WESTERN_ALPHABETS) + 8 * count(text, NOT_WESTERN);
}

export function centralCost(text: string): number {
  return latinCost(text, CENTRAL_ALPHABETS) + 8 * count(text, NOT_CENTRAL);
}

export function cyrillicCost(text: string): number {
  const letterCost = (letter: string): number => CYRILLIC.find(([letters]) => letters.includes(letter))?.[1] ?? 16;
  return spellingCost(text, letterCost) + 10 * count(text, NOT_CYRILLIC);
}

const ACCENT_COST = 6;

/** French, German, Spanish, Portuguese, Italian, Catalan, Nordic, Icelandic and Dutch. */
const WESTERN_ALPHABETS =
  "àâçéèêëîïôœùûü äöüßé áéíóúñü áàâãçéêíóôõúü àèéìòóù àçéèíïòóúü åäöæøé áðéíóúýþæö éèëïöü".split(" ");
/** Czech, Slovak, Polish, Hungarian, Croatian, Romanian and German. */
const CENTRAL_ALPHABETS = "áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ äöüß".split(" ");
/** By how often they occur. The last are Ukrainian, Belarusian and Serbian. */
const CYRILLIC: [letters: string, cost: number][] = [
  ["оеаинтср", 3.5],
  ["влкмдпуя", 5],
  ["ыьгзбчйі", 6],
  ["хжшюцщэфъёїєўјљњћђџґ", 8],
];

/** Central European words read as Western: `Pøirozené`, `ladìní`, `èeský`, `elsõ`, `piêæ`, `œredni`, `Petroviæ`. */
const NOT_WESTERN =
  /ø[aeiáí]|ì(?!ng?\b)\p{L}|è[aiouáíý]|èe(?!n?\b)|ù\p{L}|õ(?!e)|iê(?!n)|œ(?![uil])|iæ|ñ[^aeiouáéíóú]|\p{L}þ|[clrt]ã(?![oe])/giu;
/** The reverse: `Pčre`, `Espańa`, `Sřren`, `fęte`, `Săo`. */
const NOT_CENTRAL = /[b-df-hj-np-tv-z]č[b-df-hj-np-tv-z]|ń[aeiou]|ř[lnrs]|[fr]ęt|ăo|[aeouy][ąę]/giu;
/** Beside a Latin letter, three letters with no vowel, or a start that no word has. */
const NOT_CYRILLIC = /[a-z][а-џ]|[а-џ][a-z]|(?<!\p{L})(?:[бвгджзйклмнпрстфхцчшщ]{3,}(?!\p{L})|[ъыь])/giu;

const BEYOND_ASCII = /[^\0-\x7f]/g;
const TWO_BEYOND_ASCII = /[^\0-\x7f]{2}/;
const WORD = /\p{L}+/gu;
const LETTER = /(?![ªºµ])[\p{Ll}\p{Lu}]/u;
const USUAL_SIGNS = "‘’“”„«»–—…•°º´·×÷½¼¾¢§©®±µ²³№€¡¿\xa0";
/** `sta³y`, `by³`, `ºi`: a letter of another code page. */
const SIGN_IN_WORD = /\p{L}[“„«»•°×÷§©®±¢¡¿]\p{L}|[½¼¾³º©®](?=\p{Ll})|(?<=\p{L}\p{Ll})[½¼¾³±]/gu;
/** `GrÃ¶`, `чИСТЫЙ` */
const CAPITAL_IN_WORD = /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]/gu;
/** `×èñòûé` */
const THIRD_IN_A_ROW = /(?<=[^\0-\x7f]{2})[^\0-\x7f]/g;

function latinCost(text: string, alphabets: string[]): number {
  const known = alphabets.join("");
  const foreignIn = (part: string): number => {
    const accents = [...new Set(part.toLowerCase().match(BEYOND_ASCII))].filter((letter) => known.includes(letter));
    if (accents.length < 2) return 0;
    return Math.min(...alphabets.map((alphabet) => accents.filter((letter) => !alphabet.includes(letter)).length));
  };
  // A text may name people of several countries, but a word is in one language.
  const mixing = (text.match(WORD) ?? []).reduce((sum, word) => sum + 8 * foreignIn(word), foreignIn(text));
  const letters = spellingCost(text, (letter) => (known.includes(letter) ? ACCENT_COST : 13));
  return letters + mixing + 4 * count(text, THIRD_IN_A_ROW);
}

function spellingCost(text: string, letterCost: (small: string) => number): number {
  let cost = 10 * (count(text, SIGN_IN_WORD) + count(text, CAPITAL_IN_WORD));
  for (const character of text.match(BEYOND_ASCII) ?? []) {
    const small = character.toLowerCase();
    if (LETTER.test(character)) cost += letterCost(small) + (small === character ? 0 : 1.5);
    else cost += USUAL_SIGNS.includes(character) ? ACCENT_COST : 16;
  }
  return cost;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
