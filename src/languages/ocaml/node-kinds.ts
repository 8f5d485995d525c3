// The kinds of OCaml's nodes, each with its children in order. `x?` is optional and `x*` repeats.
// - Every name lies in one leaf, whose kind tells what it names. A leaf that refers to something holds its whole path.
// - Keywords, brackets and flags such as `rec` are their node's own tokens.
// - Beside those listed, a node's children may be `Attribute`s, and the `AttributeName` of `let%name` and its kin.

type Leaf =
  | "Name" // a value that is used: x, A.x, ( + ), A.( + )
  | "Variable" // a value that is bound or declared: in a pattern, after `as`, `val` or `external`; x or ( + )
  | "Operator" // infix, prefix, `let*` or `and*`; for a.M.%{i}, the M.% before the bracket
  | "Constructor" // A, M.A, ( :: ), (), [], true; in expressions, patterns and declarations
  | "Constant" // with its sign; also `begin end` and a parser generator's $1
  | "VariantTag" // with its backtick
  | "Label" // `~x:` or `?x:` whole, or the bare x of ~x, ~(x : t) and `x:t -> u`; with no value after it, it is a pun
  | "FieldName"
  | "MethodName"
  | "InstanceVariable" // the x of {< x = e >}
  | "TypeName" // one that is declared, also by (type a) and `type a.`
  | "TypePath" // one that is used, or extended by +=
  | "TypeVariable" // with its quote
  | "ModuleName" // one that is bound, or _
  | "ModulePath" // A.B, and where the grammar has an extended path, F(X).B
  | "ModuleTypeName"
  | "ModuleTypePath"
  | "ClassName" // of a class or class type that is declared
  | "ClassPath"
  | "AttributeName" // of an attribute or extension, with its dots
  | "GrammarName" // a name in the grammar of a .mll or .mly file, which the generator copies into OCaml code
  | "Wildcard" // _, as a pattern, a type or a last field
  | "Unreachable"; // the . of a refutation case

type Expression =
  | "Construction" // Constructor or VariantTag, argument
  | "Parentheses" // expression; also begin … end
  | "Constraint" // expression, type, type?; with its parentheses
  | "Tuple" // expression*
  | "List" // expression*
  | "Array" // expression*
  | "Record" // expression?, RecordField*
  | "Field" // expression, FieldName
  | "Index" // expression, Operator?, expression
  | "MethodCall" // expression, MethodName
  | "Assignment" // Field, Index or Name, expression
  | "Call" // expression, (expression or LabelledArgument)*
  | "Prefix" // Operator, expression; ! and its kin
  | "Unary" // Operator, expression; - -. + +.
  | "Binary" // expression, Operator, expression; also :: := and ##
  | "Sequence" // expression, expression?; nested to the right
  | "Let" // Values, Modules, Open or Exception, expression; the first child holds the `let`
  | "LocalOpen" // ModulePath, the expression with its brackets
  | "Function" // (Parameter or TypeParameter)*, type?, expression
  | "CaseFunction" // Case*
  | "Match" // expression, Case*
  | "Try" // expression, Case*
  | "If" // expression, expression, expression?
  | "While" // expression, expression
  | "For" // pattern, expression, expression, expression
  | "Assertion" // expression
  | "Lazy" // expression
  | "New" // ClassPath
  | "Object" // SelfPattern?, class field*; also as a class expression
  | "ObjectCopy" // ObjectField*
  | "PackedModule" // module expression, PackageType?; with its parentheses
  | "Attributed"; // an expression, pattern, type, module expression, module type, class expression or class type

type Part =
  | "LabelledArgument" // Label, type* if it is a pun, else expression
  | "RecordField" // FieldName, type*, expression?
  | "ObjectField" // InstanceVariable, expression?
  | "Case" // pattern, expression? (the guard), expression or Unreachable
  | "Binding" // Operator? (let*), pattern, (Parameter or TypeParameter)*, type*, expression? (none in a pun)
  | "Parameter" // Label?, pattern? (none in a pun), type?, DefaultValue?
  | "DefaultValue" // expression
  | "TypeParameter" // TypeName*; (type a b)
  | "Attribute" // AttributeName, payload; any number of @
  | "Extension" // AttributeName, payload; wherever it stands. {%name|…|} has no children
  | "PatternPayload"; // pattern, expression?; any other payload is items or a type

/** Variable, Wildcard, Constant, Constructor, VariantTag, Attributed and Extension are patterns too. */
type Pattern =
  | "ParenthesesPattern" // pattern
  | "ConstraintPattern" // pattern, type; with its parentheses
  | "ConstructionPattern" // Constructor or VariantTag, TypeParameter?, pattern
  | "TuplePattern" // pattern*
  | "ListPattern" // pattern*
  | "ArrayPattern" // pattern*
  | "ConsPattern" // pattern, pattern
  | "OrPattern" // pattern, pattern
  | "AliasPattern" // pattern, Variable
  | "RangePattern" // Constant, Constant
  | "RecordPattern" // FieldPattern*, Wildcard?
  | "FieldPattern" // FieldName, type?, pattern? (none in a pun)
  | "HashPattern" // TypePath
  | "LazyPattern" // pattern
  | "ExceptionPattern" // pattern
  | "EffectPattern" // pattern, pattern
  | "ModulePattern" // ModuleName, PackageType?; with its parentheses
  | "OpenPattern"; // ModulePath, the pattern with its brackets

/** A TypePath with no arguments, TypeVariable, Wildcard, Attributed and Extension are types too. */
type Type =
  | "ParenthesesType" // type
  | "TypeApplication" // type*, TypePath
  | "ArrowType" // Label?, type, type
  | "TupleType" // type*
  | "AliasType" // type, TypeVariable
  | "PolymorphicType" // (TypeVariable or TypeName)*, type
  | "ObjectType" // (MethodType or type)*
  | "MethodType" // MethodName, type
  | "HashType" // type*, ClassPath
  | "VariantType" // (TagType, type or VariantTag)*
  | "TagType" // VariantTag, type*
  | "PackageType" // module type; as a type of its own, with `(module` and `)`
  | "OpenType"; // ModulePath, type

/** An Attribute and an Extension can be items too. `;;` is in no item. */
type Item =
  | "Values" // Binding*
  | "Evaluation" // expression
  | "ValueDescription" // Variable, type, Constant* (the primitives of an external)
  | "Types" // TypeDeclaration*
  | "TypeExtension" // (TypeVariable or Wildcard)*, TypePath, ConstructorDeclaration*
  | "Exception" // ConstructorDeclaration
  | "Modules" // ModuleBinding*; also in a signature, with = : or :=
  | "ModuleTypeDeclaration" // ModuleTypeName, module type?
  | "Open" // module expression
  | "Include" // module expression, or in a signature module type
  | "Classes" // ClassBinding*; also class descriptions and `class type`
  | "Directive"; // expression?; #use "file", as scripts have them

type Declaration =
  | "TypeDeclaration" // (TypeVariable or Wildcard)*, TypeName, type?, (Constructor- or FieldDeclaration)*, TypeEquation*
  | "ConstructorDeclaration" // Constructor, (TypeVariable, type or FieldDeclaration)*, or a second Constructor
  | "FieldDeclaration" // FieldName, type
  | "TypeEquation" // type, type; also as a class field
  | "ModuleBinding" // ModuleName, FunctorParameter*, module type?, module expression?
  | "FunctorParameter" // ModuleName?, module type?
  | "ClassBinding"; // (TypeVariable or Wildcard)*, ClassName, Parameter*, class type?, class expression?

/** A ModulePath, Attributed and Extension are module expressions too. */
type ModuleExpression =
  | "Structure" // item*
  | "Functor" // FunctorParameter*, module expression
  | "ModuleApplication" // module expression, module expression?
  | "ModuleParentheses" // module expression
  | "ModuleConstraint" // module expression, module type; with its parentheses
  | "UnpackedModule"; // expression, PackageType*; with its parentheses

/** A ModuleTypePath, Attributed and Extension are module types too. */
type ModuleType =
  | "Signature" // item*
  | "FunctorType" // FunctorParameter*, module type; the A of A -> B is a FunctorParameter without a name
  | "ModuleTypeOf" // module expression
  | "ModuleTypeParentheses" // module type
  | "ModuleTypeWith" // module type, WithConstraint*
  | "WithConstraint"; // type parameters, TypePath, type, TypeEquation*; or two ModulePaths; or ModuleTypePath, module type

/** Object, Attributed and Extension serve here too. */
type Class =
  | "ClassReference" // type*, ClassPath; a class expression or a class type
  | "ClassFunction" // Parameter*, class expression
  | "ClassApplication" // class expression, (expression or LabelledArgument)*
  | "ClassLet" // Values or Open, class expression or class type
  | "ClassParentheses" // class expression, class type?
  | "ClassArrow" // Label?, type, class type
  | "ClassSignature" // type?, class field*
  | "SelfPattern" // pattern, type?
  | "Inherit" // class expression or class type, Variable?
  | "InstanceValue" // Variable, type*, expression?
  | "Method" // MethodName, (Parameter or TypeParameter)*, type*, expression?
  | "Initializer"; // expression

/** The OCaml parts of a .mll or .mly file, each with its delimiters. */
type Embedded =
  // Menhir's %parameter is a FunctorParameter. Where a header opens a `struct` that the trailer closes, one Header holds
  // both, and the nodes between them are children of the Structure.
  | "Header" // item*; also a trailer. What it defines is in view in the rest of the file
  | "Action" // expression?
  | "EmbeddedType"; // type

export type NodeKind =
  Leaf | Expression | Part | Pattern | Type | Item | Declaration | ModuleExpression | ModuleType | Class | Embedded;
