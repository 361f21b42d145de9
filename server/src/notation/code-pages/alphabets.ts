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

// Ranges stand for Unicode's classes of letters, which take milliseconds to compile.

/** Central European words read as Western. */
const NOT_WESTERN = anyOf(
  /ø[aeiáí]|ì(?!ng?\b)[a-z]|è[aikouáíý]|èe(?!n?\b)|ù[a-z]|[dklnpr]ù/, // Pøirozené, ladìní, èeský, zpùsob
  /[ij]ê(?!n)|ê[bdgkpz]|œ(?![uiß])|[aeiy]æ|ñ[^aeiouáéíóú]/, // piêæ, œredni, koñcowy
  /õ(?!e)|[a-z]þ|[clrt]ã(?![oe])/, // elsõ, secvenþã
);
/** The reverse: `Pčre`, `Espańa`, `Sřren`, `fęte`, `Săo`. */
const NOT_CENTRAL = /[b-df-hj-np-tv-z]č[b-df-hj-np-tv-z]|ń[aeiou]|ř[lnrs]|[fr]ęt|ăo|[aeouy][ąę]/gi;
const NOT_CYRILLIC = anyOf(
  /[a-z][а-џ]|[а-џ][a-z]/, // Grцsse
  /(?<![а-џ])[бвгджзйклмнпрстфхцчшщ]{3,}(?![а-џ])/, // a word with no vowel
  /(?<![а-џ])[ъыь]/, // a start that no word has
);
/** A letter of another code page, read as a sign. */
const SIGN_IN_WORD = anyOf(
  /[a-zà-öø-žа-џ][“„«»•°×÷§©®±¢¡¿][a-zà-öø-žа-џ]/, // mo¿na
  /[½¼¾³º©®][a-zà-öø-ž]|[a-zà-öø-ž]{2}[½¼¾³±¿]/, // sta³y, by³
  /[¡-¿×÷]{2}/, // ½«
);
/** `GrÃ¶`, `чИСТЫЙ` */
const CAPITAL_IN_WORD = /[a-zß-öø-ÿа-џ][À-ÖØ-ÞŠŒŽŸĄĆČĎĘĚŁĽŃŇŘŚŞŤŹŻЀ-Я]|[ß-öø-ÿа-џ][A-Z]/g;
/** `×èñòûé` */
const THIRD_IN_A_ROW = /(?<=[^\0-\x7f]{2})[^\0-\x7f]/g;
/** `×è` */
const TWO_BEYOND_ASCII = /[^\0-\x7f]{2}/;
/** `é` */
const BEYOND_ASCII = /[^\0-\x7f]/g;
/** `Größe` */
const WORD = /[A-Za-zÀ-ÖØ-öø-ž]+/g;
/** `é` or `ж`, but not `×`. */
const LETTER = /[À-ÖØ-öø-žЀ-ґ]/;
const USUAL_SIGNS = "‘’“”„«»–—…•°º´·×÷½¼¾¢§©®±µ²³№€¡¿\xa0";

function latinCost(text: string, alphabets: string[]): number {
  const known = alphabets.join("");
  const foreignIn = (part: string): number => {
    const accents = [...new Set(part.toLowerCase().match(BEYOND_ASCII))].filter((letter) => known.includes(letter));
    if (accents.length < 2) return 0;
    return Math.min(...alphabets.map((alphabet) => accents.filter((letter) => !alphabet.includes(letter)).length));
  };
  // A text may name people of several countries, but a word is in one language.
  const words: string[] = text.match(WORD) ?? [];
  const mixing = words.reduce((sum, word) => sum + 8 * foreignIn(word), foreignIn(text));
  const letters = spellingCost(text, (letter) => (known.includes(letter) ? ACCENT_COST : 13));
  return letters + mixing + 4 * count(text, THIRD_IN_A_ROW);
}

function spellingCost(text: string, letterCost: (small: string) => number): number {
  let cost = 10 * (count(text, SIGN_IN_WORD) + count(text, CAPITAL_IN_WORD));
  let followsCapital = false;
  for (const character of text.match(BEYOND_ASCII) ?? []) {
    const small = character.toLowerCase();
    const isCapital = small !== character;
    if (isCapital) cost += followsCapital ? 0.3 : 1.5;
    followsCapital = isCapital;
    if (LETTER.test(character)) cost += letterCost(small);
    else cost += USUAL_SIGNS.includes(character) ? ACCENT_COST : 16;
  }
  return cost;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "gi");
}
