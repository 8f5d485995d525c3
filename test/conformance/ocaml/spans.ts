import type { Span } from "./syntax.js";

const ANYWHERE = "Attributed Extension";
const LITERALS = "Constant Constructor VariantTag";
/** A pun is a name that the compiler's tree has twice. */
const PUNS = "Label FieldName InstanceVariable Variable";

/** The kinds of node that may stand for each of the compiler's sorts. */
const KINDS = {
  expression: `${ANYWHERE} ${LITERALS} ${PUNS} Name Operator Construction Parentheses Constraint Tuple List Array Record
    Field Index MethodCall Assignment Call Prefix Unary Binary Sequence Let LocalOpen Function CaseFunction Match Try If
    While For Assertion Lazy New Object ObjectCopy PackedModule Unreachable`,
  pattern: `${ANYWHERE} ${LITERALS} ${PUNS} Wildcard SelfPattern ParenthesesPattern ConstraintPattern
    ConstructionPattern TuplePattern ListPattern ArrayPattern ConsPattern OrPattern AliasPattern RangePattern
    RecordPattern HashPattern LazyPattern ExceptionPattern EffectPattern ModulePattern ModuleName OpenPattern`,
  type: `${ANYWHERE} TypePath TypeVariable Wildcard ParenthesesType TypeApplication ArrowType TupleType AliasType
    PolymorphicType ObjectType HashType VariantType PackageType OpenType ModuleTypePath ModuleTypeWith`,
};
const SORTS = new Map(Object.entries(KINDS).map(([sort, kinds]) => [sort, new Set(kinds.split(/\s+/))]));

/** Names each span of the compiler's that is no node of ours, by its sort and the innermost node that holds it. */
export function differencesOf(theirs: readonly Span[], ours: readonly Span[]): string[] {
  const byStart = new Map<number, Span[]>();
  for (const node of ours) byStart.set(node.start, [...(byStart.get(node.start) ?? []), node]);
  const isOurs = ({ kind: sort, start, end }: Span) =>
    byStart.get(start)?.some((node) => node.end === end && SORTS.get(sort).has(node.kind));
  return theirs
    .filter((span) => !isOurs(span))
    .map(({ kind, start, end }) => {
      const holder = ours.find((node) => node.start <= start && node.end >= end);
      return start === end ? `empty ${kind}` : `${kind} in ${holder?.kind}`;
    });
}
