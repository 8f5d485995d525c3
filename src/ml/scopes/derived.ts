/** What the common derivers define for a type named `t`. These are the names that can hide standard ones. */
const DERIVED_FOR_T: Readonly<Record<string, readonly string[]>> = {
  compare: ["compare"],
  ord: ["compare"],
  eq: ["equal"],
  equal: ["equal"],
  hash: ["hash"],
  show: ["pp", "show"],
  enum: ["min", "max"],
  iter: ["iter"],
  map: ["map"],
  fold: ["fold"],
  make: ["make"],
  create: ["create"],
};

/** The values that an attribute, given as its text, has a preprocessor define for some types. */
export function derivedValues(attribute: string, types: readonly string[]): string[] {
  const [name, ...derivers] = attribute.match(/\w+/g) ?? [];
  if (name !== "deriving") return [];
  return derivers
    .flatMap((deriver) => (Object.hasOwn(DERIVED_FOR_T, deriver) ? (DERIVED_FOR_T[deriver] ?? []) : []))
    .flatMap((value) => types.map((type) => (type === "t" ? value : `${value}_${type}`)));
}
