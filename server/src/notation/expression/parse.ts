import { RatioLensError, attempt, grouped } from "../../math/errors";
import { LIMITS } from "../limits";
import { NAMED_EQUAVES, impliedFraction, readAtom } from "./atoms";
import { readArguments, readList } from "./brackets";
import { Scanner } from "./scanner";
import { isAtSignedSymbol, refuseComma } from "./symbols";
import { FORMULA_FUNCTION, type Expression, type Operation } from "./syntax";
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

  private colons(): Expression {
    const first = this.sum();
    if (this.scanner.take(/::/y))
      return this.scanner.node(first.start, { kind: "segment", from: first, to: this.sum() });
    const parts = [first];
    while (this.scanner.take(/:/y)) parts.push(this.sum());
    return parts.length === 1 ? first : this.scanner.node(first.start, { kind: "colons", parts });
  }

  private sum(): Expression {
    return this.chain(token.SIGN, () => this.product());
  }

  private product(): Expression {
    return this.inFormula
      ? this.chain(token.ANY_PRODUCT, () => this.power())
      : this.chain(token.LOOSE_PRODUCT, () => this.quotient());
  }

  private quotient(): Expression {
    const chain = this.chain(token.TIGHT_SLASH, () => this.power());
    if (chain.kind !== "chain" || chain.first.kind !== "number" || chain.rest.length !== 1) return chain;
    const { operator, operand } = chain.rest[0]!;
    if (operator !== "/" || operand.kind !== "unit" || operand.unit !== "hertz") return chain;
    // In `1000/3 Hz` the whole fraction is the frequency.
    const amount = { ...chain, end: operand.amount.end, rest: [{ operator, operand: operand.amount }] };
    return { ...operand, start: chain.start, amount };
  }

  private power(): Expression {
    const isSignOfNumber = !this.inFormula && this.scanner.peek(token.SIGNED_NUMBER) && !isAtSignedSymbol(this.scanner);
    const sign = isSignOfNumber ? null : this.scanner.take(token.SIGN);
    if (sign) {
      const operand = this.nested(() => this.power());
      return sign[0] === "+" ? operand : this.scanner.node(sign.index, { kind: "negate", operand });
    }
    const first = this.suffixed();
    if (this.scanner.take(token.POWER))
      return this.raised(
        first.start,
        first,
        this.nested(() => this.power()),
      );
    const superscript = this.scanner.take(token.SUPERSCRIPT);
    if (!superscript) return first;
    const [, p = "", q = "1"] = superscript;
    return this.raised(first.start, first, impliedFraction(this.scanner, token.toAscii(p), token.toAscii(q)));
  }

  private suffixed(): Expression {
    const amount = this.primary();
    // A name is no count of steps or of cents.
    if (amount.kind === "symbol") return amount;
    if (this.scanner.take(/\\/y)) {
      return this.scanner.node(amount.start, {
        kind: "steps",
        steps: amount,
        divisions: this.primary(),
        equave: this.equave(),
      });
    }
    const unit = this.scanner.take(token.UNIT);
    return unit
      ? this.scanner.node(amount.start, { kind: "unit", amount, unit: token.UNITS.find((_, i) => unit[i + 1])! })
      : amount;
  }

  private equave(): Expression | undefined {
    if (this.scanner.take(/</y)) return this.enclosed(/>/y, '">"');
    const named = this.scanner.take(/ed([otf])\b/iy);
    if (named) return this.scanner.node(named.index, { kind: "number", text: NAMED_EQUAVES[named[1]!.toLowerCase()]! });
    return this.scanner.take(/ed(?=[\d(])/iy) ? this.chain(/(?<=\d)\/(?=\d)/y, () => this.primary()) : undefined;
  }

  private primary(): Expression {
    const { scanner } = this;
    const start = scanner.upcoming;
    const atom = readAtom(scanner, this.inFormula);
    if (atom && this.amongItems) refuseComma(atom);
    if (atom) return atom.kind === "name" && scanner.take(/\(/y) ? this.call(start, atom.name) : atom;
    if (scanner.take(/\(/y)) return scanner.node(start, { kind: "group", inner: this.enclosed(/\)/y, '")"') });
    if (scanner.take(/\[/y)) return this.nested(() => readList(scanner, () => this.colons()), true);
    const root = scanner.take(token.ROOT);
    if (!root) throw scanner.unexpected("a number");
    const exponent = impliedFraction(scanner, "1", token.degreeOfRoot(root));
    return this.raised(
      start,
      this.nested(() => this.primary()),
      exponent,
    );
  }

  private call(start: number, name: string): Expression {
    const outside = this.inFormula;
    this.inFormula = name === FORMULA_FUNCTION;
    const args = this.nested(() => readArguments(this.scanner, () => this.colons()), true);
    this.inFormula = outside;
    return this.scanner.node(start, { kind: "call", name, args });
  }

  private raised(start: number, first: Expression, operand: Expression): Expression {
    return this.scanner.node(start, { kind: "chain", first, rest: [{ operator: "^", operand }] });
  }

  private chain(operators: RegExp, operand: () => Expression): Expression {
    const first = operand();
    const rest: Operation[] = [];
    for (let match; (match = this.scanner.take(operators));)
      rest.push({ operator: token.toOperator(match[0]), operand: operand() });
    return rest.length === 0 ? first : this.scanner.node(first.start, { kind: "chain", first, rest });
  }

  private enclosed(closer: RegExp, what: string): Expression {
    const inner = this.nested(() => this.colons(), false);
    this.scanner.expect(closer, what);
    return inner;
  }

  private nested<T>(parse: () => T, amongItems: boolean = this.amongItems): T {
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
