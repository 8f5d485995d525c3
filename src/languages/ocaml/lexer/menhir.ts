import type { Span } from "../../../engine/edits.js";
import { SourceError } from "../../../engine/errors.js";
import { openCode, readCode } from "./action.js";
import { isNameStart, isUppercase, nameEnd } from "./characters.js";
import { matchEnd, stringEnd } from "../../../ml/scanning.js";
import { characterEnd } from "./literals.js";
import type { Scanner } from "./scanner.js";

const LINE_COMMENT = /\/\/.*/y;
const DECLARATION = /%[a-z_]+/y;
const OPERATOR = /:=|==|[^]/y;
const MENHIR_ONLY = /^(?:[=(?*+]|[:=]=|%(?:inline|public|parameter|on_error_reduce|attribute))$/;
const TYPE_END = /(?<![-[])>/g;

interface Name {
  readonly name: string;
  readonly at: number;
}

/** What the grammar has read since a parenthesis opened, or since the last action. */
interface Level {
  /** The variables that the next action sees. */
  variables: string[];
  readonly names: Name[];
}

/** Reads a `.mly` file of ocamlyacc or Menhir: its OCaml parts, and every lowercase name of its grammar. */
export function readParserDefinition(scanner: Scanner): void {
  new GrammarReader(scanner).read();
}

class GrammarReader {
  #inRules = false;
  #declaration = "";
  #level: Level = { variables: [], names: [] };
  readonly #outer: Level[] = [];
  /** The names that an `=` would bind if it came next: one, or those of a tuple. */
  #pattern: readonly Name[] = [];
  #previous = "";
  /** In `~ = name`, the name is that of a rule and of a variable. */
  #isPun = false;
  /** The next rule that is defined is `%public`. */
  #isPublic = false;

  constructor(private readonly scanner: Scanner) {}

  read(): void {
    const { scanner } = this;
    const { text } = scanner;
    while (scanner.skipTrivia()) {
      const { at } = scanner;
      if (text.startsWith("/*", at)) scanner.skipComment(this.#blockCommentEnd());
      else if (text.startsWith("//", at)) scanner.skipComment(matchEnd(LINE_COMMENT, text, at));
      else if (text.startsWith("%%", at)) this.#nextSection();
      else if (text.startsWith("%{", at)) readCode(scanner, "%{", "%}", "Header");
      else if (text.startsWith("[@", at)) this.#readAttribute();
      else if (text[at] === "{") this.#readAction();
      else if (text[at] === "<") this.#readAngleBrackets();
      else if (isNameStart(text.charCodeAt(at))) this.#readName();
      else this.#readPunctuation();
    }
  }

  #blockCommentEnd(): number {
    const { text, at } = this.scanner;
    const closing = text.indexOf("*/", at + 2);
    if (closing < 0) throw new SourceError("this comment is never closed", at);
    return closing + 2;
  }

  #nextSection(): void {
    const { scanner } = this;
    if (this.#inRules) {
      openCode(scanner, scanner.at + 2, "Header");
      scanner.readUpTo(scanner.text.length);
    } else {
      scanner.take("boundary", scanner.at + 2);
    }
    this.#inRules = true;
    this.#declaration = "";
  }

  /** The name is Menhir's, and the payload is OCaml. */
  #readAttribute(): void {
    const { scanner } = this;
    const { text, tokens, at: start } = scanner;
    scanner.take("boundary", nameEnd(text, start + 2));
    for (let depth = 0; scanner.skipTrivia();) {
      if (depth === 0 && text[scanner.at] === "]") return scanner.take("boundary", scanner.at + 1);
      scanner.readToken();
      const kind = tokens.kind(tokens.length - 1);
      if (kind.startsWith("[")) depth++;
      else if (kind.endsWith("]")) depth--;
    }
    throw new SourceError("this attribute is never closed", start);
  }

  #readAction(): void {
    this.scanner.readsPlaceholders = true;
    this.#bindIn(readCode(this.scanner, "{", "}", "Action"));
    this.scanner.readsPlaceholders = false;
  }

  /** A type or a module parameter, or among the rules a function to apply. */
  #readAngleBrackets(): void {
    const { scanner } = this;
    const start = scanner.at;
    scanner.tokens.grammar.needsMenhir ||= this.#declaration === "%start";
    TYPE_END.lastIndex = start;
    const closing = TYPE_END.exec(scanner.text)?.index;
    if (closing === undefined) throw new SourceError("this < is never closed", start);
    const declared = this.#declaration === "%parameter" ? "FunctorParameter" : "EmbeddedType";
    openCode(scanner, start + 1, this.#inRules ? "Action" : declared);
    scanner.readUpTo(closing);
    scanner.at = Math.max(closing, scanner.at);
    scanner.take("boundary", Math.max(closing + 1, scanner.at));
    this.#bindIn({ start, end: scanner.at });
  }

  #bindIn(action: Span): void {
    for (const name of this.#level.variables) this.scanner.tokens.bindings.push({ name, ...action, kind: "variable" });
    this.#level.variables = [];
  }

  #readName(): void {
    const { scanner } = this;
    const { text, at } = scanner;
    const name = text.slice(at, nameEnd(text, at));
    if (isUppercase(text.charCodeAt(at))) scanner.at += name.length;
    else scanner.take("grammar-name", at + name.length);
    // No code of the file itself sees an entry point.
    if (this.#declaration === "%start") scanner.tokens.bindings.push({ name, start: at, end: at, kind: "entry" });
    if (this.#declaration === "%type") scanner.tokens.grammar.typed.add(name);
    scanner.tokens.grammar.roles.set(at, this.#isPun ? "symbol-pun" : "symbol");
    if (this.#isPun) this.#level.variables.push(name);
    this.#isPun = false;
    this.#level.names.push({ name, at });
    this.#pattern = [{ name, at }];
    this.#previous = name;
  }

  /** Records what a piece of punctuation says of the names before it. */
  #note(symbol: string): void {
    const { grammar } = this.scanner.tokens;
    grammar.needsMenhir ||= MENHIR_ONLY.test(symbol);
    this.#isPublic ||= symbol === "%public";
    if (symbol === "=") {
      for (const { name, at } of this.#pattern) {
        this.#level.variables.push(name);
        grammar.roles.set(at, "grammar");
      }
    } else if (symbol === ":" || symbol === ":=" || symbol === "==") {
      if (!this.#isPublic) grammar.private.add(this.#previous);
      this.#isPublic = false;
    }
  }

  #readPunctuation(): void {
    const { scanner } = this;
    const { text, at } = scanner;
    const ends = [characterEnd(text, at), matchEnd(DECLARATION, text, at), matchEnd(OPERATOR, text, at)];
    scanner.at = text[at] === '"' ? stringEnd(text, at) : Math.max(...ends);
    const symbol = text.slice(at, scanner.at);
    if (symbol.startsWith("%")) this.#declaration = symbol;
    this.#note(symbol);
    this.#isPun = symbol === "=" && this.#previous === "~";
    this.#pattern = symbol === ")" ? this.#level.names : [];
    this.#previous = symbol;
    if (symbol === "(") {
      this.#outer.push(this.#level);
      this.#level = { variables: [], names: [] };
    } else if (symbol === ")") {
      this.#level = this.#outer.pop() ?? this.#level;
    }
  }
}
