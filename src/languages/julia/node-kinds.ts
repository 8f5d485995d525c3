// The kinds of Julia's nodes, each with its children in order. `x?` is optional and `x*` repeats.
// - Every name, literal and operator lies in one leaf. Keywords, brackets and separators are their node's own tokens.
// - As in Julia, there are only expressions: a signature is a Call, and `f(x) = 1` is an Assignment to one.
// - A Block with no statement is left out.

type Leaf =
  | "Name" // x, var"x", or an operator as a value; one that is used or bound, or that labels a KeywordArgument
  | "Operator" // infix, prefix or postfix; also = and ->
  | "FieldName" // after a dot
  | "Symbol" // :x or :+, with its colon
  | "MacroName" // with its @, and with the path of @A.m
  | "ListedName" // in an import, using, export or public list
  | "Label" // after break or continue
  | "Affix" // the r and the i of r"a"i
  | "Bound" // begin or end, as an index
  | "Constant" // a number with its sign, a character, true or false
  | "String" // with no interpolation
  | "Command"; // its interpolations are left to a macro, so they are text

type Operation =
  | "Assignment" // expression, Operator, expression; also += .= :=
  | "Binary" // expression, Operator, expression; also && || <: ~ and a:b. `a + b + c` nests to the left
  | "Comparison" // expression, (Operator, expression)*; two comparisons or more
  | "Range" // expression, Operator, expression, Operator, expression
  | "Unary" // Operator, expression; also <:T and &x
  | "Adjoint" // expression, Operator
  | "Splat" // expression, Operator
  | "Juxtaposition" // expression*; 2x
  | "Conditional" // expression, expression, expression
  | "Typed" // expression?, Operator, expression; x::T and ::T
  | "Where" // expression, expression
  | "Lambda" // expression, Operator, expression
  | "Interpolation" // expression; $x outside a string
  | "Quote"; // expression, or Block?; :(x) and quote … end

/** An argument is an expression, a KeywordArgument, a Splat or a Generator. */
type Application =
  | "Call" // expression, argument*, Parameters*, Do?
  | "Broadcast" // expression, argument*, Parameters*; f.(x)
  | "Curly" // expression, argument*, Parameters*; T{A}
  | "Index" // expression, then what a Vector, Matrix or Comprehension holds
  | "Field" // expression, (FieldName, MacroName, Symbol, Quote, Interpolation or String)
  | "MacroCall" // MacroName or a Field that ends in one, expression*, Parameters*, Do?
  | "StringMacro" // Affix or a Field that ends in one, String or Command, Affix?
  | "KeywordArgument" // expression, Operator, expression; in a Call, a Broadcast, a Tuple in parentheses or Parameters
  | "Parameters" // argument*; from a `;` on
  | "Do"; // expression*, Block?

type Collection =
  | "Parentheses" // expression; they only group
  | "Sequence" // expression*; (a; b)
  | "Tuple" // argument*, Parameters*; with its parentheses, if it has any
  | "Vector" // expression*, Parameters*
  | "Matrix" // expression*; the spaces, line ends and `;` between them give its shape
  | "Comprehension" // Generator
  | "Braces" // what a Vector, Matrix or Comprehension holds
  | "Generator" // expression, (Iteration or Filter)*
  | "Iteration" // expression, expression; also after `outer`
  | "Filter" // expression; with its `if`
  | "InterpolatedString"; // (Name or Parentheses)*

type Control =
  | "Block" // statement*
  | "Begin" // Block?
  | "If" // expression, Block?, ElseIf*, Else?
  | "ElseIf" // expression, Block?
  | "Else" // Block?
  | "While" // expression, Block?
  | "For" // Iteration*, Block?
  | "Let" // expression*, Block?
  | "Try" // Block?, Catch?, Else?, Finally?; the Catch may also come last
  | "Catch" // (Name or Interpolation)?, Block?
  | "Finally" // Block?
  | "Return" // expression?
  | "Break" // (Label or Interpolation)?, expression?
  | "Continue"; // (Label or Interpolation)?

type Definition =
  | "Function" // signature, Block?; the signature of an anonymous one is a Tuple, and `function f end` has a Name
  | "Macro" // signature, Block?
  | "Struct" // expression, Block?
  | "AbstractType" // expression
  | "PrimitiveType" // expression, expression
  | "TypeGroup" // Block?
  | "Module" // Name or Interpolation, Block?
  | "Const" // expression
  | "Global" // expression
  | "Local" // expression
  | "Documented" // String or InterpolatedString, statement
  | "Using" // (ImportPath or Alias)*; with a `:` of its own, the first is the module that the others come from
  | "Import" // as Using
  | "ImportPath" // (ListedName or Interpolation)*; with its leading dots
  | "Alias" // ImportPath, ListedName or Interpolation
  | "Export" // (ListedName or Interpolation)*
  | "Public"; // as Export

export type NodeKind = Leaf | Operation | Application | Collection | Control | Definition;
