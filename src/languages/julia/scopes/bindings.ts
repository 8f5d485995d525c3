// One pass from the root down gives each node its scope, and each scope its names.
import { NONE } from "../../../syntax/node-table.js";
import { includedPath } from "../includes.js";
import { ancestorFinder, calledName, type Node, operatorOf, type Tree, ungrouped } from "../nodes.js";
import { Outline } from "./outline.js";
import { boundName, nameIn, pathOf } from "./paths.js";
import { type Binding, Scope } from "./scope.js";
import { type Signature, signatureOf, typeHeaderOf, typeVariablesIn } from "./signatures.js";

/** The standard macros that put their code in a scope of its own. */
const SCOPING_MACROS = new Set(["@testset", "@async", "@spawn", "@spawnat", "@task"]);
/** Standard macros that define none of the names that they are given. */
const READING_MACRO = /^@(?:assert|debug|doc|error|info|isdefined|show|test|test_\w+|time|warn)$/;

export class Bindings {
  readonly outline = new Outline();
  /** The names that refer to nothing: labels of keyword arguments, and fields of structs. */
  readonly labels = new Set<Node>();
  /** By id. Until the pass has reached a node, it is set only if it differs from the parent's. */
  readonly #scopes: (Scope | undefined)[];
  /** The nodes that have been read as a part of a definition or a pattern. */
  readonly #taken = new Set<number>();
  readonly #loopAround: (node: Node) => Node | undefined;
  readonly #macroAround: (node: Node) => Node | undefined;
  readonly #generatingLoops = new Set<Node>();

  constructor(file: Tree) {
    const { table } = file;
    const top = new Scope(this.outline);
    this.#scopes = new Array<Scope | undefined>(table.kinds.length).fill(undefined);
    this.#loopAround = ancestorFinder(file, "For");
    this.#macroAround = ancestorFinder(file, "Macro");
    const pending = table.children(NONE).reverse();
    for (let id; (id = pending.pop()) !== undefined;) {
      const scope = (this.#scopes[id] ??= this.#scopes[table.parent(id)] ?? top);
      const children = table.children(id);
      if (children.length > 0 && !this.#taken.has(id)) this.#visit(file.node(id), scope);
      for (const child of children.reverse()) pending.push(child);
    }
  }

  scopeOf({ id }: Node): Scope {
    return this.#scopes[id] as Scope;
  }

  #visit(node: Node, scope: Scope): void {
    const { children } = node;
    const first = children[0] as Node;
    switch (node.kind) {
      case "Assignment":
        return this.#assignment(node, scope, "assigned");
      case "Function":
      case "Macro":
        return this.#longFunction(node, scope, "method");
      case "Lambda":
        return this.#function(node, signatureOf(first, true) as Signature, scope, "method");
      case "Do":
        return this.#function(node, { parameters: withoutBlock(children), typeVariables: [] }, scope, "method");
      case "Global":
      case "Local":
        return this.#declaration(first, scope, node.kind === "Global" ? "global" : "declared");
      case "Let":
      case "For":
      case "Generator":
        return this.#clauses(node, scope);
      case "While":
      case "Try":
        for (const child of children.slice(node.kind === "While" ? 1 : 0)) this.#place(child, scope.inner());
        return;
      case "Catch":
        return this.#pattern(first, scope, "declared");
      case "Where":
        return void this.#declare(node, typeVariablesIn(children[1] as Node), scope);
      case "Struct":
      case "AbstractType":
      case "PrimitiveType":
        return this.#type(node, scope);
      case "Module":
        return this.#module(node, scope);
      case "KeywordArgument":
        return void this.labels.add(first);
      case "Quote":
        return this.#quote(node, scope, this.#macroAround(node) === undefined);
      case "Interpolation":
        return this.#place(first, scope.unquoted ?? scope);
      case "MacroCall":
        return this.#macroCall(node, scope);
      default:
        if (!scope.isData) noteStatement(node, scope.module);
    }
  }

  #place({ id }: Node, scope: Scope): void {
    this.#scopes[id] = scope;
  }

  /** Binds the names of `a`, `a::T`, `(a, b...)` and `(; a)`. Types are left to the scope around them. */
  #pattern(pattern: Node, scope: Scope, binding: Binding, aliasOf?: readonly string[]): void {
    const pending = [pattern];
    for (const node of pending) {
      const { kind, children } = node;
      const first = children[0] as Node;
      if (kind === "Name" || kind === "Operator") {
        scope.bind(boundName(node), binding, { at: { start: node.start, end: node.end }, aliasOf });
        this.#place(node, scope);
      } else if (kind === "Interpolation") {
        if (!scope.parent) this.#noteGenerated(node, scope.module);
      } else if (kind === "Tuple" || kind === "Parameters" || kind === "Parentheses" || kind === "MacroCall") {
        for (const child of children) pending.push(child);
      } else if (["Typed", "Splat", "KeywordArgument", "Assignment"].includes(kind) && first.kind !== "Operator") {
        this.#taken.add(node.id);
        pending.push(first);
      }
    }
  }

  /** `for f in (:a, :b) @eval $f(x) = x end` defines the symbols of its loop. */
  #noteGenerated(name: Node, module: Outline): void {
    for (let loop = this.#loopAround(name); loop && !this.#generatingLoops.has(loop); loop = this.#loopAround(loop)) {
      this.#generatingLoops.add(loop);
      const pending = withoutBlock(loop.children);
      for (const node of pending) {
        if (node.kind === "Symbol") module.generated.add(nameIn(node));
        for (const child of node.children) pending.push(child);
      }
    }
  }

  #assignment(node: Node, scope: Scope, binding: Binding): void {
    const [target, , value] = node.children as [Node, Node, Node];
    const operator = operatorOf(node) as string;
    const signature = operator === "=" ? signatureOf(target) : undefined;
    if (signature) return this.#function(node, signature, scope, binding === "assigned" ? "method" : binding);
    if (target.kind === "Curly") return this.#type(node, scope);
    if (operator.startsWith(".") || (operator !== "=" && !scope.parent)) return;
    const isAlias = node.parent?.kind === "Const" && target.kind === "Name";
    this.#pattern(target, scope, binding, isAlias ? pathOf(value)?.names : undefined);
  }

  #longFunction(node: Node, scope: Scope, binding: Binding): void {
    const header = node.children[0] as Node;
    if (header.kind === "Name" || header.kind === "Interpolation") return this.#pattern(header, scope, binding);
    this.#function(node, signatureOf(header) ?? (signatureOf(header, true) as Signature), scope, binding);
  }

  /** A parameter's type and default see only the parameters before it. */
  #function(node: Node, { callee, parameters, typeVariables }: Signature, outer: Scope, binding: Binding): void {
    let scope = this.#declare(node, typeVariables, outer);
    if (callee?.kind === "Typed") this.#pattern(callee, (scope = scope.inner()), "declared");
    else if (callee && outer.parent && node.parent?.parent?.kind === "Struct") this.#place(callee, outer);
    else if (callee) this.#pattern(callee, outer, binding);
    for (const parameter of parameters) {
      this.#place(parameter, scope);
      this.#pattern(parameter, (scope = scope.inner()), "declared");
    }
    for (let clause = node.children[0]; clause && isWrapper(clause); clause = clause.children[0]) {
      this.#taken.add(clause.id);
      if (clause.kind === "Typed") this.#place(clause.children.at(-1) as Node, scope);
    }
    const body = node.children.at(-1) as Node;
    if (body.kind === "Block" || node.kind === "Assignment" || node.kind === "Lambda") this.#place(body, scope.inner());
  }

  /** Gives the children of a node a scope with some names. */
  #declare(node: Node, names: readonly Node[], outer: Scope): Scope {
    const scope = outer.inner();
    for (const name of names) this.#pattern(name, scope, "declared");
    for (const child of node.children) this.#place(child, scope);
    return scope;
  }

  #declaration(declared: Node, scope: Scope, binding: Binding): void {
    const node = declared.kind === "Const" ? (declared.children[0] as Node) : declared;
    if (node.kind !== "Assignment" && node.kind !== "Function") return this.#pattern(node, scope, binding);
    this.#taken.add(node.id);
    if (node.kind === "Function") this.#longFunction(node, scope, binding);
    else this.#assignment(node, scope, binding);
  }

  /** Each clause of a `let`, a `for` or a generator sees those before it, and the body sees all. */
  #clauses(node: Node, outer: Scope): void {
    const { children } = node;
    const body = node.kind === "Generator" ? children[0] : node.child("Block");
    let scope = outer;
    for (const clause of children.filter((child) => child !== body)) {
      this.#place(clause, scope);
      if (clause.kind === "Filter") continue;
      scope = scope.inner();
      const target = clause.children[0] as Node;
      if (clause.kind !== "Iteration") this.#declaration(clause, scope, "declared");
      else this.#pattern(target, scope, target.start > clause.start ? "assigned" : "declared");
    }
    if (body) this.#place(body, scope.inner());
  }

  /** Also for the alias `A{T} = B{T}`. */
  #type(node: Node, outer: Scope): void {
    const { name, typeVariables } = typeHeaderOf(node.children[0] as Node);
    const scope = this.#declare(node, typeVariables, outer);
    this.#pattern(name, outer, "assigned");
    if (node.kind !== "Struct") return;
    scope.bind("new", "declared", { at: { start: name.start, end: name.end } });
    for (let field of node.child("Block")?.children ?? []) {
      while (["Documented", "Const", "MacroCall"].includes(field.kind)) field = field.children.at(-1) as Node;
      const declared = field.kind === "Assignment" ? (field.children[0] as Node) : field;
      const label = declared.kind === "Typed" ? (declared.children[0] as Node) : declared;
      if (label.kind !== "Name") continue;
      this.labels.add(label);
      this.#taken.add(field.id);
    }
  }

  #module(node: Node, outer: Scope): void {
    const name = node.children[0] as Node;
    const at = { start: name.start, end: name.end };
    const module = new Outline({ name: nameIn(name), at });
    outer.module.modules.push(module);
    const scope = new Scope(module);
    scope.unquoted = outer.unquoted;
    scope.isData = outer.isData;
    for (const child of node.children) this.#place(child, scope);
  }

  /** Quoted code sees no local around it. A macro's own is resolved in the macro's module. */
  #quote(node: Node, outer: Scope, isData: boolean): void {
    const scope = new Scope(outer.module).inner();
    scope.unquoted = outer;
    scope.isData = isData;
    for (const child of node.children.slice(node.kind === "Quote" ? 0 : -1)) this.#place(child, scope);
  }

  #macroCall(node: Node, scope: Scope): void {
    const name = calledName(node) ?? "";
    const [, ...given] = node.children;
    if (name === "@eval" && given.length > 1) return this.#quote(node, scope, true);
    if (name === "@enum") return this.#enumeration(given, scope);
    const inner = name === "@eval" ? new Scope(scope.module) : SCOPING_MACROS.has(name) ? scope.inner() : scope;
    if (name === "@eval") inner.unquoted = scope;
    for (const argument of given) {
      this.#place(argument, inner);
      if (argument.kind === "Name" && !inner.parent && !READING_MACRO.test(name))
        scope.module.handed.add(nameIn(argument));
      // Beside other arguments, `a = b` is an option.
      const target = argument.kind === "Assignment" && given.length > 1 ? argument.children[0] : undefined;
      if (target?.kind !== "Name") continue;
      this.labels.add(target);
      this.#taken.add(argument.id);
    }
  }

  #enumeration(given: readonly Node[], scope: Scope): void {
    const members = given.flatMap((each) => (each.kind === "Begin" ? (each.children[0]?.children ?? []) : each));
    for (const member of members) this.#pattern(ungrouped(member), scope, "assigned");
  }
}

const withoutBlock = (nodes: Node[]): Node[] => nodes.filter(({ kind }) => kind !== "Block");
const isWrapper = ({ kind }: Node): boolean => kind === "Where" || kind === "Typed" || kind === "Parentheses";

function noteStatement(node: Node, module: Outline): void {
  const { kind, children } = node;
  if (kind === "Using" || kind === "Import") module.addImports(node);
  else if (kind === "Export") for (const name of children) module.exports.add(nameIn(name));
  else if (kind === "Call" && children[0]?.kind === "Name" && calledName(node) === "include")
    module.includes.push(includedPath(node));
}
