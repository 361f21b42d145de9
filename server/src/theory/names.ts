import type { Interval } from "../math/interval";

export interface NamedRatio {
  ratio: string;
  /** The usual name first. */
  names: string[];
}

export function nameOf({ ratio }: Pick<Interval, "ratio">): string | undefined {
  if (!ratio || ratio.p > LONGEST_TERM || ratio.q > LONGEST_TERM) return undefined;
  const name = FIRST_NAMES.get(ratio.toString());
  if (name) return name;
  if (ratio.q === 1n) return `harmonic ${ratio.p}`;
  const rising = FIRST_NAMES.get(ratio.reciprocal().toString());
  return rising && `${rising} down`;
}

const LONGEST_TERM = 10n ** 9n;

// In rising size. A ratio's other names follow its first, after commas.
const TABLE = `
1/1 unison
4375/4374 ragisma
2401/2400 breedsma
32805/32768 schisma
540/539 swetisma
441/440 werckisma
385/384 keenanisma
5120/5103 hemifamity comma
243/242 rastma
225/224 septimal kleisma, marvel comma
15625/15552 kleisma
1029/1024 gamelisma
896/891 pentacircle comma
176/175 valinorsma
2109375/2097152 semicomma
169/168 dhanvantarisma
393216/390625 Würschmidt comma
144/143 grossma
1728/1715 orwellisma
126/125 starling comma
245/243 sensamagic comma
121/120 biyatisma
100/99 ptolemisma
99/98 mothwellsma
2048/2025 diaschisma
81/80 syntonic comma
531441/524288 Pythagorean comma
65/64 wilsorma
64/63 septimal comma, Archytas comma
3125/3072 magic comma
56/55 undecimal diesis
55/54 telepathma
50/49 jubilisma
49/48 slendro diesis
45/44 undecimal fifth-tone
128/125 lesser diesis
40/39 tridecimal minor diesis
36/35 septimal quarter tone
250/243 porcupine comma
33/32 undecimal quarter tone
648/625 greater diesis
28/27 septimal third-tone
27/26 small tridecimal third-tone
26/25 large tridecimal third-tone
25/24 just chromatic semitone
22/21 undecimal minor semitone
21/20 septimal minor semitone
20/19 small undevicesimal semitone
256/243 Pythagorean limma
135/128 major chroma
19/18 large undevicesimal semitone
18/17 small septendecimal semitone
17/16 large septendecimal semitone
16/15 just diatonic semitone, minor second
2187/2048 Pythagorean apotome
15/14 septimal diatonic semitone
14/13 small tridecimal neutral second
27/25 large limma
13/12 large tridecimal neutral second
12/11 undecimal neutral second
35/32 septimal neutral second
11/10 undecimal submajor second
10/9 minor whole tone
28/25 septimal middle whole tone
9/8 major whole tone, major second
17/15 septendecimal whole tone
256/225 just diminished third
8/7 septimal whole tone, supermajor second
15/13 tridecimal semifourth
7/6 septimal minor third, subminor third
75/64 just augmented second
20/17 septendecimal augmented second
13/11 tridecimal minor third
32/27 Pythagorean minor third
19/16 undevicesimal minor third
25/21 quasi-tempered minor third
6/5 just minor third, minor third
19683/16384 Pythagorean augmented second
17/14 septendecimal supraminor third
39/32 small tridecimal neutral third
11/9 undecimal neutral third
27/22 rastmic neutral third
16/13 tridecimal neutral third
21/17 septendecimal submajor third
8192/6561 Pythagorean diminished fourth
5/4 just major third, major third
24/19 undevicesimal major third
81/64 Pythagorean major third, ditone
14/11 undecimal major third
32/25 just diminished fourth
9/7 septimal major third, supermajor third
13/10 tridecimal semisixth
125/96 just augmented third
21/16 septimal subfourth
4/3 perfect fourth
27/20 acute fourth
15/11 undecimal augmented fourth
11/8 undecimal superfourth
18/13 tridecimal augmented fourth
25/18 narrow augmented fourth
7/5 lesser septimal tritone
1024/729 Pythagorean diminished fifth
45/32 just augmented fourth
24/17 lesser septendecimal tritone
17/12 greater septendecimal tritone
64/45 just diminished fifth
729/512 Pythagorean tritone
10/7 greater septimal tritone
36/25 wide diminished fifth
13/9 tridecimal diminished fifth
16/11 undecimal subfifth
22/15 undecimal diminished fifth
262144/177147 Pythagorean wolf fifth
40/27 grave fifth, wolf fifth
3/2 perfect fifth
32/21 septimal superfifth
192/125 just diminished sixth
20/13 tridecimal semitenth
14/9 septimal minor sixth, subminor sixth
25/16 just augmented fifth
11/7 undecimal minor sixth
128/81 Pythagorean minor sixth
19/12 undevicesimal minor sixth
8/5 just minor sixth, minor sixth
6561/4096 Pythagorean augmented fifth
13/8 tridecimal neutral sixth
18/11 undecimal neutral sixth
5/3 just major sixth, major sixth
32/19 undevicesimal major sixth
27/16 Pythagorean major sixth
22/13 tridecimal major sixth
128/75 just diminished seventh
12/7 septimal major sixth, supermajor sixth
26/15 tridecimal semitwelfth
7/4 harmonic seventh, subminor seventh
225/128 just augmented sixth
16/9 Pythagorean minor seventh
9/5 just minor seventh, minor seventh
20/11 undecimal supraminor seventh
11/6 undecimal neutral seventh
24/13 small tridecimal neutral seventh
13/7 large tridecimal neutral seventh
28/15 septimal grave major seventh
15/8 just major seventh, major seventh
17/9 septendecimal major seventh
243/128 Pythagorean major seventh
40/21 septimal acute major seventh
48/25 just diminished octave
27/14 supermajor seventh
63/32 septimal suboctave
2/1 octave
9/4 major ninth
7/3 septimal minor tenth
12/5 just minor tenth
5/2 just major tenth
8/3 perfect eleventh
3/1 tritave, perfect twelfth
4/1 double octave`;

export const NAMED_RATIOS: readonly NamedRatio[] = TABLE.trim().split("\n").map(readRow);

const FIRST_NAMES = new Map(NAMED_RATIOS.map(({ ratio, names }) => [ratio, names[0]!]));

function readRow(row: string): NamedRatio {
  const blank = row.indexOf(" ");
  return { ratio: row.slice(0, blank), names: row.slice(blank + 1).split(", ") };
}
