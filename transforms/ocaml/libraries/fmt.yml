# yaml-language-server: $schema=../../../rules.schema.json
# The names that fmt 0.9 marks as deprecated. https://erratique.ch/software/fmt
library: fmt
language: [ocaml, reason]
versions:
  - version: "0.9"
    summary: strf, kstrf, strf_like, always, unit, prefix, suffix and styled_unit take their successors
    rules:
      - match: Fmt.strf
        rewrite: Fmt.str
        examples:
          - { before: 'Fmt.strf "%d" 1', after: 'Fmt.str "%d" 1' }
          - { before: 'Fmt.(strf "%a" int 1)', after: 'Fmt.(str "%a" int 1)' }
          - { before: 'let f = x => Fmt.strf("%d", x);', after: 'let f = x => Fmt.str("%d", x);' }
          - { before: "let strf = Format.asprintf let s = strf x", warns: false }
      - match: Fmt.kstrf
        rewrite: Fmt.kstr
        examples:
          - { before: Fmt.kstrf failwith "no", after: Fmt.kstr failwith "no" }
      - match: Fmt.strf_like
        rewrite: Fmt.str_like
        examples:
          - { before: Fmt.strf_like ppf "a", after: Fmt.str_like ppf "a" }
      - match: Fmt.always
        rewrite: Fmt.any
        examples:
          - { before: Fmt.always "a", after: Fmt.any "a" }
      - match: Fmt.unit
        rewrite: Fmt.any
        kind: value
        examples:
          - { before: 'Fmt.(list ~sep:(unit ",") int)', after: 'Fmt.(list ~sep:(any ",") int)' }
          - { before: "open Fmt let sep : unit t = nop", warns: false }

      # `++` gives both printers the value, where `prefix` and `suffix` gave one of them (). `any` ignores it.
      - match: Fmt.prefix (Fmt.unit $TEXT) $PP
        rewrite: Fmt.append (Fmt.any $TEXT) $PP
        language: ocaml
        examples:
          - { before: Fmt.prefix (Fmt.unit "-") pp, after: Fmt.append (Fmt.any "-") pp }
      - match: Fmt.prefix $PREFIX $PP
        rewrite: Fmt.append (Fmt.const $PREFIX ()) $PP
        warn: &prefix Write `Fmt.(const prefix () ++ pp)`.
        language: ocaml
        examples:
          - { before: Fmt.(prefix sp int), after: Fmt.(append (const sp ()) int) }
          - { before: List.map (Fmt.prefix sep) pps, warns: true }
      - match: Fmt.suffix (Fmt.unit $TEXT) $PP
        rewrite: Fmt.append $PP (Fmt.any $TEXT)
        language: ocaml
        examples:
          - { before: Fmt.suffix (Fmt.unit ";") pp, after: Fmt.append pp (Fmt.any ";") }
      - match: Fmt.suffix $SUFFIX $PP
        rewrite: Fmt.append $PP (Fmt.const $SUFFIX ())
        warn: &suffix Write `Fmt.(pp ++ const suffix ())`.
        language: ocaml
        examples:
          - { before: Fmt.suffix sep pp ppf v, after: Fmt.append pp (Fmt.const sep ()) ppf v }
      - match: Fmt.styled_unit $STYLE $TEXT
        rewrite: Fmt.styled $STYLE (Fmt.any $TEXT)
        warn: &styled Write `Fmt.(styled style (any text))`.
        language: ocaml
        examples:
          - { before: Fmt.styled_unit `Bold "a", after: Fmt.styled `Bold (Fmt.any "a") }

      - match: Fmt.prefix($PREFIX, $PP)
        rewrite: Fmt.append(Fmt.const($PREFIX, ()), $PP)
        warn: *prefix
        language: reason
        examples:
          - { before: "Fmt.prefix(sep, pp)", after: "Fmt.append(Fmt.const(sep, ()), pp)" }
      - match: Fmt.suffix($SUFFIX, $PP)
        rewrite: Fmt.append($PP, Fmt.const($SUFFIX, ()))
        warn: *suffix
        language: reason
        examples:
          - { before: "Fmt.suffix(sep, pp)", after: "Fmt.append(pp, Fmt.const(sep, ()))" }
      - match: Fmt.styled_unit($STYLE, $TEXT)
        rewrite: Fmt.styled($STYLE, Fmt.any($TEXT))
        warn: *styled
        language: reason
        examples:
          - { before: 'Fmt.styled_unit(s, "a")', after: 'Fmt.styled(s, Fmt.any("a"))' }
