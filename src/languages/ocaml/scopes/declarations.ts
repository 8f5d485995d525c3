import { spanOf } from "../../../engine/edits.js";
import {
  type Binder,
  type Declaration,
  type Declarations,
  type Namespace,
  TOP_LEVEL,
} from "../../../ml/scopes/declarations.js";
import { derivedValues } from "../../../ml/scopes/derived.js";
import { NONE } from "../../../syntax/node-table.js";
import type { OcamlFile, OcamlNode } from "../tree.js";
import { firstPartOf, lastPartOf, partsOf } from "./parts.js";
import { nameOf } from "./paths.js";
import { binderLeavesOf } from "./patterns.js";
import { after, asLocal, asMember, type Place } from "./places.js";
import { termOf } from "./terms.js";

type Kind = OcamlNode["kind"];

/** Their declarations need not spell a name. */
const NAMELESS: readonly Kind[] = [
  "Open",
  "Include",
  "Inherit",
  "LocalOpen",
  "OpenPattern",
  "OpenType",
  "Action",
  "Directive",
];
const BINDING_LEAF = /^(?:Variable|(?:Type|Module|ModuleType|Class)Name)$/;

/** A search of the text for each name costs more than reading all declarations once there are this many. */
const MAX_SEARCHES = 40;

/** Most questions are about few names, so a node is read only once a name that it spells is asked for. */
export function declarationsOf(file: OcamlFile): Declarations {
  const { table } = file;
  const isRead = new Uint8Array(table.kinds.length);
  const read = (ids: Iterable<number>): Declaration[] =>
    [...ids].flatMap((id) => {
      const declarer = isRead[id] ? undefined : DECLARERS[table.kinds[id] as Kind];
      isRead[id] = 1;
      return declarer?.(file.node(id)) ?? [];
    });
  const eager = file.text.includes("deriving") ? [...NAMELESS, "Types" as const] : NAMELESS;
  let searches = 0;
  return {
    first: [...generated(file), ...read(table.idsOf(...eager))],
    more(name) {
      if (searches > MAX_SEARCHES) return [];
      searches = name === undefined ? Infinity : searches + 1;
      return read(name === undefined || searches > MAX_SEARCHES ? table.kinds.keys() : declarersOf(file, name));
    },
  };
}

function* declarersOf({ table, tokens }: OcamlFile, name: string): Generator<number> {
  const climbed = new Set<number>();
  // The name of an index operator is several tokens.
  for (const token of tokens.holding(name.replace(/[([{].*/, ""))) {
    const leaf = table.owner(token);
    const holder = table.kinds[table.parent(leaf)];
    if (!BINDING_LEAF.test(table.kinds[leaf] ?? "") && holder !== "Parameter" && holder !== "FieldPattern") continue;
    for (let id = table.parent(leaf); id !== NONE && !climbed.has(id); id = table.parent(id)) {
      const kind = table.kinds[id] as Kind;
      climbed.add(id);
      yield id;
      if (kind in DECLARERS && kind !== "TypeParameter" && kind !== "OpenPattern") break;
    }
  }
}

/** What each kind of node declares. None looks into its expressions, so nothing here recurses. */
const DECLARERS: Partial<Record<Kind, (node: OcamlNode) => Declaration[]>> = {
  Values(item) {
    const place = asMember(item, item.ownToken("rec") !== undefined);
    return partsOf(item).flatMap((binding) => {
      const pattern = partsOf(binding).find(({ kind }) => kind !== "Operator");
      return pattern ? boundBy(pattern, place) : [];
    });
  },
  Case: leadingPattern,
  PatternPayload: leadingPattern,
  For: (loop) => boundBy(firstPartOf(loop), { visible: spanOf(lastPartOf(loop)) }),
  Parameter: (parameter) => boundBy(parameter, after(parameter)),
  SelfPattern: (self) => boundBy(self, after(self)),
  TypeParameter: (parameter) =>
    parameter.parent?.kind === "ConstructionPattern" ? [] : boundBy(parameter, after(parameter)),
  PolymorphicType: (type) =>
    childrenOf(type, "TypeName").flatMap((name) => bind("type", name, after(name, type.parent))),
  ValueDescription: (item) => bind("value", firstPartOf(item), asMember(item)),
  InstanceValue: (field) => bind("value", firstPartOf(field), asMember(field)),
  Types: types,
  Modules(item) {
    const isRecursive = item.ownToken("rec") !== undefined;
    return partsOf(item).flatMap((binding) =>
      bind("module", firstPartOf(binding), binding.ownToken(":=") ? asLocal(item) : asMember(item, isRecursive)),
    );
  },
  FunctorParameter(parameter) {
    // Menhir's `%parameter` has no parent.
    const place = parameter.parent ? after(parameter) : asLocal(parameter);
    return childrenOf(parameter, "ModuleName").flatMap((name) => bind("module", name, place));
  },
  ModuleTypeDeclaration: (item) =>
    bind("module type", firstPartOf(item), item.ownToken(":=") ? asLocal(item) : asMember(item)),
  Classes(item) {
    const place = asMember(item, true);
    const names = partsOf(item).flatMap((binding) => childrenOf(binding, "ClassName"));
    return names.flatMap((name) => [...bind("class", name, place), ...bind("type", name, place)]);
  },
  Open: (item) => [open(firstPartOf(item), asLocal(item))],
  Include: (item) => [open(firstPartOf(item), asMember(item))],
  Inherit: (field) => [
    open(firstPartOf(field), asMember(field)),
    ...childrenOf(field, "Variable").flatMap((name) => bind("value", name, after(field))),
  ],
  LocalOpen: localOpen,
  OpenPattern: localOpen,
  OpenType: localOpen,
  Action(action) {
    if (!action.file.path.endsWith(".mll")) return [];
    return [{ namespace: "value", name: "lexbuf", at: spanOf(action.first), visible: spanOf(action) }];
  },
  Directive(item) {
    const script = /^#\s*use\s*"(.*\.ml)"/.exec(item.text)?.[1];
    if (script === undefined) return [];
    return [{ at: spanOf(item), opens: () => ({ kind: "opaque", reason: `it uses ${script}` }), ...asLocal(item) }];
  },
};

const childrenOf = (node: OcamlNode, kind: Kind): OcamlNode[] => node.children.filter((child) => child.kind === kind);

function bind(namespace: Namespace, leaf: OcamlNode, place: Place): Binder[] {
  const { name, start, end } = nameOf(leaf);
  if (name === "_") return [];
  const binder: Binder = { namespace, name, at: { start, end }, ...place };
  const hasMembers = namespace !== "value" && namespace !== "type";
  return [hasMembers ? { ...binder, definition: () => termOf(leaf.parent as OcamlNode) } : binder];
}

function boundBy(pattern: OcamlNode, place: Place): Binder[] {
  // Every side of an or-pattern binds a name. The first counts, as it does for the compiler.
  const binders = new Map<string, Binder>();
  for (const leaf of binderLeavesOf(pattern)) {
    const namespace = leaf.kind === "ModuleName" ? "module" : leaf.kind === "TypeName" ? "type" : "value";
    // The rest of the pattern sees the `a` of `C (type a) (x : a)`.
    const start = namespace === "type" ? Math.min(leaf.end, place.visible.start) : place.visible.start;
    for (const binder of bind(namespace, leaf, { ...place, visible: { ...place.visible, start } })) {
      const key = `${namespace} ${binder.name}`;
      if (!binders.has(key)) binders.set(key, binder);
    }
  }
  return [...binders.values()];
}

function leadingPattern(holder: OcamlNode): Binder[] {
  const pattern = firstPartOf(holder);
  return boundBy(pattern, after(pattern));
}

function open(module: OcamlNode, place: Place): Declaration {
  return { at: spanOf(module), opens: () => termOf(module), ...place };
}

function localOpen(node: OcamlNode): Declaration[] {
  const module = firstPartOf(node);
  return [open(module, after(module))];
}

function types(item: OcamlNode): Binder[] {
  const group = partsOf(item);
  const place = group[0]?.ownToken(":=") ? asLocal(item) : asMember(item, item.ownToken("name")?.text !== "nonrec");
  const binders = group.flatMap((each) => childrenOf(each, "TypeName")).flatMap((name) => bind("type", name, place));
  const names = binders.map(({ name }) => name);
  // A deriver serves the whole group, however many of its types name it.
  const attributes = [item, ...group].flatMap((each) => childrenOf(each, "Attribute"));
  const derived = [...new Map(attributes.map((each) => [each.text, each]))].flatMap(([text, attribute]) =>
    derivedValues(text, names).map((name): Binder => ({
      namespace: "value",
      name,
      at: spanOf(attribute),
      ...asMember(item),
    })),
  );
  return [...binders, ...derived];
}

/** What ocamllex, Menhir and cppo bind. The lexer knows where such a name is in view, which stands for its place. */
function generated({ tokens }: OcamlFile): Declaration[] {
  return tokens.bindings.map(({ name, start, end, kind }): Binder => {
    const binder = { name, at: { start, end: start }, visible: { start, end } };
    if (/^[A-Z]/.test(name)) {
      return { ...binder, namespace: "module", definition: () => ({ kind: "opaque", reason: `${name} is a macro` }) };
    }
    return { ...binder, namespace: "value", body: kind === "entry" ? TOP_LEVEL : undefined };
  });
}
