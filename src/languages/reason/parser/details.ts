/**
 * The nodes that say where names are bound and used. A file's own tree lacks them: the parser records them only when
 * the resolver has it read the tokens a second time.
 */
// prettier-ignore
export type DetailKind =
  // Each starts with the path that it uses.
  | "ValueUse" | "ValuePun" | "TypeUse" | "TypePun" | "ModuleUse" | "ModuleTypeUse" | "ClassUse" | "Qualifier"
  // Each starts with the name that it binds: in a pattern or a parameter, …
  | "Variable" | "Unpack" | "NewType"
  // … or for the items that follow.
  | "ValueName" | "TypeName" | "Module" | "RecursiveModule" | "ModuleTypeDeclaration" | "Class"
  | "Items" | "Let" | "RecursiveLet" | "Parameter" | "Open" | "PatternOpen" | "Include" | "Inherit"
  // A functor's parameter or operand is the opening parenthesis alone where there is none.
  | "FunctorParameter" | "ModuleOperand" | "ResultType" | "WithConstraint" | "ModuleBody" | "ClassBody";
