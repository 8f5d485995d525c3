import type { OcamlContext } from "../context.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";
import { pathAt, pathStart } from "./modules.js";
import type { OcamlFile } from "../old-parse.js";
import { mayBind, startsItem } from "./phrases.js";
import { type Declaration, type Module, Scope, THIS_FILE } from "./scope.js";
import { contentOf } from "./shadows.js";

/** A construct that has begun. What is declared inside it goes out of view where it ends. */
interface Frame {
  readonly kind: "block" | "let" | "cases" | "if";
  /** The scope at its start. For a block, at the start of its current item. */
  inner: Scope;
  /** The scope after a block. */
  outer: Scope;
  /** Comes into view after the current item, or at `in`. */
  pending?: Declaration;
}

const OWN: Module = { path: [THIS_FILE] };
const BLOCK_STARTS = new Set(["struct", "sig", "begin", "object", "do"]);

/** Gives the scope at each token of a file. */
export function scopesOf({ tokens }: OcamlFile, context: OcamlContext): (index: number) => Scope {
  const { opens = [], shadows = [] } = context.project ?? {};
  const surveyed = context.survey?.shadows ?? [];
  const outermost = opens.reduce(
    (scope, path) => scope.with({ module: scope.resolve(path.split(".")), isFlag: true }),
    new Scope([...shadows, ...surveyed, { module: THIS_FILE, ...contentOf(tokens) }]),
  );
  const reader = new ScopeReader(tokens, outermost);
  const scopes = Array.from({ length: tokens.length }, (_, index) => reader.read(index));
  return (index) => scopes[index] ?? outermost;
}

class ScopeReader {
  #frame: Frame;
  readonly #enclosing: Frame[] = [];

  constructor(
    private readonly tokens: Tokens,
    private scope: Scope,
  ) {
    this.#frame = { kind: "block", inner: scope, outer: scope };
  }

  read(index: number): Scope {
    const { tokens } = this;
    const code = tokens.code(index);
    if (startsItem(tokens, index)) this.#nextItem();
    if (tokens.opens(index) || BLOCK_STARTS.has(code)) this.#enterBlock(index);
    else if (tokens.closes(index) || code === "end" || code === "done") this.#leaveBlock();
    else if (tokens.kind(index) === Kind.Capitalized) this.#readModuleName(index);
    else if (/^let(?![\w'])/.test(code)) this.#enter("let");
    else this.#readKeyword(code, index);
    return this.scope;
  }

  #readKeyword(code: string, index: number): void {
    if (code === "match" || code === "try" || code === "function") this.#enter("cases");
    else if (code === "if") this.#enter("if");
    else if (code === "|" || code === "with") this.#returnTo("cases");
    else if (code === "then") this.#returnTo("if");
    else if (code === "else" && this.#returnTo("if")) this.#leave();
    else if (code === "and") this.#returnTo("let");
    else if (code === "in" && this.#returnTo("let")) this.#declare(this.#leave().pending);
    else if (code === "open" || code === "include") {
      const path = pathAt(this.tokens, this.tokens.code(index + 1) === "!" ? index + 2 : index + 1);
      this.#frame.pending = { module: path.length > 0 ? this.scope.resolve(path) : OWN };
    }
  }

  #readModuleName(index: number): void {
    const { tokens } = this;
    const name = tokens.spelling(index);
    const [earlier, before, after] = [tokens.code(index - 2), tokens.code(index - 1), tokens.code(index + 1)];
    const isUnpacked = earlier === "(" && before === "module";
    if ((before === "(" && after === ":") || (isUnpacked && mayBind(tokens, index))) {
      this.#frame.outer = this.#frame.outer.with({ name, module: OWN });
    } else if ((earlier === "module" && before === "rec") || (before === "and" && after === ":")) {
      this.#declare({ name, module: OWN });
      this.#frame.inner = this.scope;
    } else if (before === "module" && !isUnpacked && earlier !== "with" && earlier !== "and") {
      const path = after === "=" ? pathAt(tokens, index + 2) : [];
      const isAlias = path.length > 0 && tokens.code(index + 1 + 2 * path.length) !== "(";
      this.#frame.pending = { name, module: isAlias ? this.scope.resolve(path) : OWN };
    }
  }

  #nextItem(): void {
    this.#returnTo("block");
    this.#declare(this.#frame.pending);
    this.#frame.pending = undefined;
    this.#frame.inner = this.scope;
  }

  #enterBlock(index: number): void {
    this.#enter("block");
    const first = pathStart(this.tokens, index);
    if (first < index) this.#declare({ module: this.scope.resolve(pathAt(this.tokens, first)) });
    this.#frame.inner = this.scope;
  }

  #leaveBlock(): void {
    this.#returnTo("block");
    if (this.#enclosing.length > 0) this.scope = this.#leave().outer;
  }

  #declare(declaration: Declaration | undefined): void {
    if (declaration) this.scope = this.scope.with(declaration);
  }

  #enter(kind: Frame["kind"]): void {
    this.#enclosing.push(this.#frame);
    this.#frame = { kind, inner: this.scope, outer: this.scope };
  }

  #leave(): Frame {
    const left = this.#frame;
    this.#frame = this.#enclosing.pop() ?? left;
    return left;
  }

  /** Ends what needs no closing token, back to the innermost frame of a kind, and says whether there is one. */
  #returnTo(kind: Frame["kind"]): boolean {
    const stops = (frame: Frame): boolean =>
      frame.kind === kind || frame.kind === "block" || (frame.kind === "let" && kind !== "block");
    const stop = stops(this.#frame) ? this.#frame : this.#enclosing.findLast(stops);
    if (stop?.kind !== kind) return false;
    while (this.#frame !== stop) this.#leave();
    this.scope = stop.inner;
    return true;
  }
}
