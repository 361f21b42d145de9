import { RatioLensError, attempt, grouped } from "../../math/errors";
import { LIMITS } from "../limits";
import { NAMED_EQUAVES, impliedFraction, readAtom, readSuperscript } from "./atoms";
import { readArguments, readList } from "./brackets";
import { raised, readChain, withHertzOutside } from "./chains";
import { Scanner } from "./scanner";
import { isAtSignedSymbol, refuseComma } from "./symbols";
import { FORMULA_FUNCTION, type Expression } from "./syntax";
import * as token from "./tokens";

/** The expression's tree, or the first error in it. */
export function parseExpression(text: string): Expression | RatioLensError {
  if (text.length > LIMITS.expressionLength) {
    return new RatioLensError("range", `An expression is limited to ${grouped(LIMITS.expressionLength)} characters.`);
  }
  return attempt(() => new Parser(new Scanner(text)).whole());
}

/** One method for each level of precedence, loosest first. */
class Parser {
  private depth = 0;
  private inFormula = false;
  /** Directly in a call or a list, where a comma parts two values. */
  private amongItems = false;

  constructor(private readonly scanner: Scanner) {}

  whole(): Expression {
    const expression = this.colons();
    if (!this.scanner.atEnd) throw this.scanner.unexpected("an operator or the end");
    return expression;
  }

  /** `4:5:6`, `4::8` */
  private colons(): Expression {
    const { scanner } = this;
    const first = this.sum();
    if (scanner.skip("::")) return scanner.node(first.start, { kind: "segment", from: first, to: this.sum() });
    const parts = [first];
    while (scanner.skip(":")) parts.push(this.sum());
    return parts.length === 1 ? first : scanner.node(first.start, { kind: "colons", parts });
  }

  /** `700c + 2c` */
  private sum(): Expression {
    return readChain(this.scanner, token.SIGN, () => this.product());
  }

  /** `3/2 * 5/4`, `3/2 / 4/3`. In a formula, no slash binds more tightly than another. */
  private product(): Expression {
    return this.inFormula
      ? readChain(this.scanner, token.ANY_PRODUCT, () => this.power())
      : readChain(this.scanner, token.LOOSE_PRODUCT, () => this.quotient());
  }

  /** `3/2` */
  private quotient(): Expression {
    return withHertzOutside(readChain(this.scanner, token.TIGHT_SLASH, () => this.power()));
  }

  /** `2^7`, `3⁻⁵`, and a sign that is not part of a number: `-(7\12)`. */
  private power(): Expression {
    const { scanner } = this;
    const isSignOfNumber = !this.inFormula && scanner.peek(token.SIGNED_NUMBER) && !isAtSignedSymbol(scanner);
    const sign = isSignOfNumber ? null : scanner.take(token.SIGN);
    if (sign) {
      const operand = this.nested(() => this.power());
      return sign[0] === "+" ? operand : scanner.node(sign.index, { kind: "negate", operand });
    }
    const base = this.suffixed();
    const exponent = scanner.take(token.POWER) ? this.nested(() => this.power()) : readSuperscript(scanner);
    return exponent ? raised(scanner, base.start, base, exponent) : base;
  }

  /** `7\12`, `702c` */
  private suffixed(): Expression {
    const { scanner } = this;
    const amount = this.primary();
    // A name is no count of steps or of cents.
    if (amount.kind === "symbol") return amount;
    if (scanner.skip("\\")) {
      const divisions = this.primary();
      return scanner.node(amount.start, { kind: "steps", steps: amount, divisions, equave: this.equave() });
    }
    const unit = scanner.take(token.UNIT);
    return unit ? scanner.node(amount.start, { kind: "unit", amount, unit: token.toUnit(unit) }) : amount;
  }

  /** What the steps divide: `<3>`, `edt`, `ed3/2` */
  private equave(): Expression | undefined {
    const { scanner } = this;
    if (scanner.skip("<")) return this.enclosed(">");
    const letter = scanner.take(token.NAMED_EQUAVE)?.[1];
    if (letter) return scanner.token({ kind: "number", text: NAMED_EQUAVES[letter.toLowerCase()]! });
    if (!scanner.take(token.BEFORE_EQUAVE)) return undefined;
    return readChain(scanner, token.SLASH_IN_DIGITS, () => this.primary());
  }

  /** `1.5`, `sqrt(2)`, `(3/2)`, `[1, 2]`, `√2` */
  private primary(): Expression {
    const { scanner } = this;
    const start = scanner.upcoming;
    const atom = readAtom(scanner, this.inFormula);
    if (atom && this.amongItems) refuseComma(atom);
    if (atom) return atom.kind === "name" && scanner.skip("(") ? this.call(start, atom.name) : atom;
    if (scanner.skip("(")) return scanner.node(start, { kind: "group", inner: this.enclosed(")") });
    if (scanner.skip("[")) return this.nested(() => readList(scanner, () => this.colons()), { amongItems: true });
    const root = scanner.take(token.ROOT);
    if (!root) throw scanner.unexpected("a number");
    const exponent = impliedFraction(scanner, "1", token.degreeOfRoot(root));
    const base = this.nested(() => this.primary());
    return raised(scanner, start, base, exponent);
  }

  private call(start: number, name: string): Expression {
    const outside = this.inFormula;
    this.inFormula = name === FORMULA_FUNCTION;
    const args = this.nested(() => readArguments(this.scanner, () => this.colons()), { amongItems: true });
    this.inFormula = outside;
    return this.scanner.node(start, { kind: "call", name, args });
  }

  private enclosed(closer: string): Expression {
    const inner = this.nested(() => this.colons(), { amongItems: false });
    this.scanner.expect(closer);
    return inner;
  }

  private nested<T>(parse: () => T, { amongItems } = { amongItems: this.amongItems }): T {
    if (++this.depth > LIMITS.expressionDepth) {
      const { start, end } = this.scanner;
      throw new RatioLensError("range", `An expression may be nested ${LIMITS.expressionDepth} deep.`, { start, end });
    }
    const outside = this.amongItems;
    this.amongItems = amongItems;
    const result = parse();
    this.amongItems = outside;
    this.depth--;
    return result;
  }
}
