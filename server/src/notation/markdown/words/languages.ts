/** Words with commas between them. Case does not matter, and `*` stands for any letters. */
export interface Language {
  /** One of these makes a tuning document. */
  tuning: string;
  /** Two different ones of these make a tuning document, as do the units. */
  music: string;
  /** Units, as they follow a number. */
  cents: string;
  hertz: string;
  semitones: string;
  octaves: string;
  /** Words that say what a number is. */
  ratio: string;
  frequency: string;
  deviation: string;
  size: string;
  /** What is counted or numbered in whole numbers. */
  counted: string;
  /** What is numbered with periods, or measured, and is no interval. */
  unrelated: string;
  /** Units of other things. */
  measures: string;
  /** What a fraction may be a share of. */
  shared: string;
  metre: string;
  money: string;
  /** What stands between a name and its value: "a ratio of about 1.5". */
  links: string;
  /** What stands between the items of a list, or the ends of a range. */
  joiners: string;
  /** Its commonest words, where the language writes 1,5 for 1.5. */
  decimalComma?: string;
}

export const LANGUAGES: Record<string, Language> = {
  English: {
    tuning:
      "just intonation, temperament, temperaments, microtonal*, xenharmonic*, meantone, well-tempered, equal-tempered, equal tempered, pythagorean tuning, pythagorean comma, syntonic, perfect fifth*, perfect fourth*, harmonic series",
    music:
      "major third*, minor third*, overtone*, intonation, pythagorean, tritone*, detun*, diatonic, chromatic scale, musical interval*",
    cents: "cents, cent, ct, cts",
    hertz: "hz, hertz, cps",
    semitones: "semitones, semitone",
    octaves: "octaves, octave",
    ratio: "ratio, ratios, factor, factors, fraction, fractions, multiplier*, multipl*, decimal, proportion*",
    frequency: "frequency, frequencies, freq, freqs",
    deviation: "deviat*, error, errors, offset*, diff, difference*, detun*, delta, discrepancy, correction*",
    size: "size, sizes, width, interval, intervals, fifth, fifths, third, thirds, fourth, fourths, comma, generator, tone, sharp, flat",
    counted:
      "degree*, step, steps, note, notes, key, keys, midi, index, no, number, edo, edos, tet, limit, harmonic, harmonics, partial*, count, channel*, year, division*, prime*, numerator, denominator, fret*, string, rank",
    unrelated:
      "v, ver, version*, release, rev, build, section*, sec, chapter, ch, part, figure, fig, table, page, equation, eq, example, exercise, item, score, gain, volume, amplitude, amp, velocity, duration, dur, time, tempo, weight, beat, beats, beating, percent*, length, date, complexity, badness, probability, license, python, scala, node, java, live, logic, surge, windows, android, ubuntu, reaper, cubase, dorico, sibelius, finale, bitwig, pianoteq, csound",
    measures:
      "byte*, bit, bits, cup, cups, teaspoon*, tablespoon*, inch*, mile*, meters, metres, liter*, litre*, gram, grams, pound*, ounce*, sec, secs, second, seconds, millisecond*, min, minute*, hour*, day, days, week*, month*, year*, degrees, star, stars, million*, billion*, percent, beat, beats, feet, savart*, steps, notes",
    shared:
      "comma, commas, schisma*, meantone, mean-tone, tone, tones, semitone*, step, note, notes, octave, of, sc, pc",
    metre: "time, meter, meters, metre, signature*, rhythm*, bar, bars, waltz, tempo, polyrhythm*",
    money: "dollar*, euro, euros, usd, eur, price*, pricing, payment*, currenc*, money, invoice*, coin*",
    links:
      "of, is, are, was, be, a, an, the, about, around, roughly, approximately, approx, exactly, nearly, only, just, by, at, to, equals, equal, in, value",
    joiners: "and, or, to, vs, versus, instead of, rather than",
  },
  German: {
    tuning:
      "reine* stimmung, mitteltönig*, gleichstufig*, gleichschwebend*, wohltemperiert*, mikrotonal*, pythagoreische* komma, pythagoreische* stimmung, syntonisch*, obertonreihe",
    music: "quinte, quinten, terz, terzen, stimmung, tonleiter*, frequenzverhältnis*",
    cents: "cent",
    hertz: "hertz",
    semitones: "halbtöne, halbtönen, halbton",
    octaves: "oktaven, oktave",
    ratio: "*verhältnis*, *faktor*, bruch, quotient",
    frequency: "frequenz, frequenzen",
    deviation: "abweichung*, differenz*, fehler, unterschied*",
    size: "größe, intervall*, *quinte, *quinten, *terz, quarte, komma",
    counted: "stufe*, schritt*, taste*, nr, nummer, anzahl, jahr",
    unrelated: "abschnitt, kapitel, abbildung, abb, tabelle, seite, dauer, schwebung*, länge",
    measures: "sekunden, minuten, stunden, prozent, jahre*",
    shared: "komma*, ton, des, eines, mitteltönig*",
    metre: "takt*",
    money: "preis*, zahlung*, währung*",
    links: "von, ist, sind, beträgt, hat, etwa, ca, rund, ungefähr, genau, um, bei",
    joiners: "und, oder, bis, bzw, statt",
    decimalComma: "und, der, das, ist, mit, eine",
  },
  French: {
    tuning:
      "tempérament*, intonation juste, mésotonique*, gamme pythagoricienne, gamme tempérée, syntonique, quinte juste, quinte pure",
    music: "quinte, quintes, tierce, tierces, gamme, gammes",
    cents: "cents",
    hertz: "hertz",
    semitones: "demi-tons, demi-ton",
    octaves: "octaves",
    ratio: "rapport, rapports, facteur*",
    frequency: "fréquence*",
    deviation: "écart*, erreur*, différence*, déviation*",
    size: "taille, intervalle*, quinte*, tierce*, quarte*",
    counted: "degré*, touche*, numéro, rang, année",
    unrelated: "tableau, chapitre, partie, durée, battement*, longueur",
    measures: "secondes, heures, ans",
    shared: "de, du, ton",
    metre: "mesure, mesures, rythme*",
    money: "prix, paiement*, monnaie",
    links: "de, est, vaut, sont, environ, soit, à, un, une",
    joiners: "et, ou, à, contre",
    decimalComma: "les, est, une, des, et, du",
  },
  Spanish: {
    tuning:
      "temperamento*, entonación justa, afinación justa, afinación pitagórica, mesotónic*, coma pitagórica, sintónica, quinta justa",
    music: "quinta, quintas, afinación, tercera mayor",
    cents: "cents, centésimas",
    hertz: "hercios, hertzios",
    semitones: "semitonos, semitono",
    octaves: "octavas, octava",
    ratio: "razón, razones, relación, proporción, proporciones, fracción",
    frequency: "frecuencia*",
    deviation: "desviaci*, diferencia*",
    size: "tamaño, intervalo*, quinta*, tercera*, cuarta*",
    counted: "grado*, paso*, nota, notas, tecla*, número, año",
    unrelated: "versión, tabla, figura, sección, capítulo, página, duración, longitud",
    measures: "segundos, minutos, horas, años",
    shared: "coma, de, tono",
    metre: "compás, compases, ritmo*",
    money: "precio*, pago*, moneda*",
    links: "de, es, son, unos, aproximadamente, mide, en",
    joiners: "y, o, a",
    decimalComma: "el, los, las, una, que",
  },
  Italian: {
    tuning:
      "intonazione giusta, intonazione naturale, mesotonic*, comma pitagorico, sintonico, quinta giusta, scala pitagorica",
    music: "accordatura, terza maggiore",
    cents: "centesimi",
    hertz: "hertz",
    semitones: "semitoni",
    octaves: "ottave, ottava",
    ratio: "rapporto, rapporti, fattore, frazione",
    frequency: "frequenza, frequenze",
    deviation: "deviazion*, differenz*, scarto, errore",
    size: "ampiezza, terza, quarta",
    counted: "gradi, tasto, tasti, numero, anno",
    unrelated: "tabella, sezione, capitolo, pagina, durata, battimenti, lunghezza",
    measures: "secondi, minuti, anni",
    shared: "di, del",
    metre: "battuta, battute",
    money: "prezz*, pagament*",
    links: "di, è, sono, circa, vale, pari",
    joiners: "e, o",
    decimalComma: "il, di, che, della, è",
  },
  Portuguese: {
    tuning: "entonação justa, afinação justa, afinação pitagórica, mesotônic*, sintônica",
    music: "afinação, terça maior",
    cents: "cêntimos",
    hertz: "hertz",
    semitones: "semitons, semitom",
    octaves: "oitavas, oitava",
    ratio: "razão, razões, relação, proporção, fator, fração",
    frequency: "frequência*",
    deviation: "desvio*, diferença*, erro",
    size: "tamanho, terça*",
    counted: "grau, graus, passo*, ano",
    unrelated: "versão, tabela, seção, duração, batimento*, comprimento",
    measures: "anos",
    shared: "da, tom",
    metre: "compasso*",
    money: "preço*, moeda*",
    links: "é, são, cerca, em",
    joiners: "e, ou, até",
    decimalComma: "uma, não, são, é",
  },
  Dutch: {
    tuning: "reine stemming, middentoon*, gelijkzwevend*, microtonaal, microtonale, reine kwint",
    music: "kwint, kwinten, terts, stemming, toonladder*",
    cents: "cent",
    hertz: "hertz",
    semitones: "halve tonen, halve toon",
    octaves: "octaven, octaaf",
    ratio: "*verhouding*, breuk",
    frequency: "frequentie, frequenties",
    deviation: "afwijking*, verschil*",
    size: "grootte, kwint*, terts*, kwart",
    counted: "stap, stappen, toets*, aantal, jaar",
    unrelated: "versie, tabel, figuur, hoofdstuk, paragraaf, zweving*, lengte",
    measures: "seconden, uur",
    shared: "van, toon",
    metre: "maat, maatsoort*",
    money: "prijs, prijzen, betaling*",
    links: "van, zijn, ongeveer, bedraagt",
    joiners: "en, tot",
    decimalComma: "het, een, van, zijn",
  },
  Polish: {
    tuning:
      "równomiernie temperowan*, strój naturalny, stroju naturaln*, strój pitagorejski, mikrotonow*, średniotonow*, komat*, kwinta czysta",
    music: "kwinta, kwinty, tercja, tercji, strój, stroju, temperacj*",
    cents: "centów, centy, centa, centach",
    hertz: "herców, herce",
    semitones: "półtonów, półtony, półton",
    octaves: "oktawy, oktawa, oktaw",
    ratio: "stosun*, proporcj*, współczynnik*, ułamek",
    frequency: "częstotliwoś*",
    deviation: "odchyl*, różnic*, błąd",
    size: "wielkość, interwał*, tercj*",
    counted: "stopień, krok*, klawisz*, numer, rok",
    unrelated: "wersj*, tabeli, rysun*, rozdzia*, czas, długość",
    measures: "sekund, minut, lat",
    shared: "komatu, tonu",
    metre: "metrum",
    money: "cena, ceny, płatnoś*",
    links: "wynosi, jest, około, ok, ma, w",
    joiners: "i, lub, oraz",
    decimalComma: "jest, się, oraz, że",
  },
  Russian: {
    tuning:
      "темперац*, темперирован*, чистый строй, чистого строя, чистом строе, натуральный строй, пифагоров* стро*, микротон*, микрохромат*, среднетонов*, чистая квинта",
    music: "квинт*, терци*, обертон*, комма",
    cents: "центов, цента, цент, центы, центах, центам",
    hertz: "гц, герц, герца, герцах",
    semitones: "полутонов, полутона, полутон",
    octaves: "октавы, октава, октав",
    ratio: "*отношени*, коэффициент*, множител*, дробь, пропорци*",
    frequency: "частот*",
    deviation: "отклонени*, разниц*, ошибк*, погрешност*",
    size: "величин*, размер, интервал*, квинт*, терци*, кварт*",
    counted: "ступен*, шаг*, нота, клавиш*, номер, год",
    unrelated: "верси*, таблиц*, рис, рисун*, раздел*, глав*, время, биени*, длина",
    measures: "секунд*, минут*, мс, лет, раз",
    shared: "комм*, тона",
    metre: "такт*, ритм*",
    money: "цена, цены, доллар*, рубл*, оплат*",
    links: "равен, равна, равно, составляет, около, примерно, это, в, на",
    joiners: "и, или, до",
    decimalComma: "и, в, на, это",
  },
  Japanese: {
    tuning: "純正律, 平均律, 音律, 中全音, ミーントーン, 微分音, シントニック, ピタゴラスコンマ, 完全五度, 完全5度",
    music: "音程, 倍音, 音階, 長三度, 長3度, 調律",
    cents: "セント",
    hertz: "ヘルツ",
    semitones: "半音",
    octaves: "オクターブ, オクターヴ",
    ratio: "比率, 比, 倍率, 倍",
    frequency: "周波数, 振動数",
    deviation: "誤差, 差, ずれ, ズレ",
    size: "音程, 五度, 三度",
    counted: "番号, 度数, ステップ, 鍵盤",
    unrelated: "バージョン, 図, 表, 第, 時間, うなり, 長さ",
    measures: "秒, 年, 個, 回, 章, 節",
    shared: "コンマ",
    metre: "拍子",
    money: "ドル, 価格, 料金",
    links: "は, が, の, 約, およそ, で, 値",
    joiners: "と, や, から",
  },
  Chinese: {
    tuning: "纯律, 純律, 律制, 五度相生, 三分损益, 三分損益, 中庸全音, 纯五度, 純五度",
    music: "泛音, 音阶, 大三度, 调律",
    cents: "音分",
    hertz: "赫兹, 赫茲",
    semitones: "个半音, 個半音",
    octaves: "个八度, 個八度",
    ratio: "比例, 比值",
    frequency: "频率, 頻率",
    deviation: "误差, 偏差",
    size: "大小",
    counted: "序号, 编号, 音级",
    unrelated: "版本, 图, 圖, 时间, 长度, 弦长",
    measures: "分钟, 小时, 节",
    shared: "音差",
    metre: "拍, 节奏",
    money: "美元, 价格, 支付",
    links: "为, 為, 是, 约, 大约, 等于, 的",
    joiners: "和, 或, 与, 到, 至",
  },
  Korean: {
    tuning: "순정률, 순정율, 평균율, 평균률, 음률, 미분음, 중전음, 완전5도, 완전 5도",
    music: "음정, 배음, 음계, 조율",
    cents: "센트",
    hertz: "헤르츠",
    semitones: "반음",
    octaves: "옥타브",
    ratio: "비율, 진동수비, 주파수비, 배",
    frequency: "주파수, 진동수",
    deviation: "오차, 편차, 차이",
    size: "음정, 크기",
    counted: "번호, 단계, 건반",
    unrelated: "버전, 그림, 표, 시간, 길이",
    measures: "초, 년, 개",
    shared: "콤마",
    metre: "박자",
    money: "달러, 가격, 결제",
    links: "은, 는, 이, 가, 약",
    joiners: "와, 과, 또는",
  },
};
