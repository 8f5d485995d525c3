# yaml-language-server: $schema=../../../rules.schema.json
# The names that cmdliner 1.1 marks as deprecated. https://erratique.ch/software/cmdliner
library: cmdliner
language: ocaml
versions:
  - version: "1.1"
    summary: Term.info, Term.eval and Term.exit give way to Cmd
    rules:
      # It stays. This tells it from Term.info in `Term.(… Arg.(info …))`.
      - match: Cmdliner.Arg.info
        rewrite: Cmdliner.Arg.info
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.(const f $ Arg.(value & flag & info ["x"]))
            warns: false

      # Plain renames.
      - match: Cmdliner.Term.pure
        rewrite: Cmdliner.Term.const
        language: [ocaml, reason]
        examples:
          - { before: Cmdliner.Term.(pure f $ x), after: Cmdliner.Term.(const f $ x) }
      - match: Cmdliner.Term.man_format
        rewrite: Cmdliner.Arg.man_format
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.man_format
            after: open Cmdliner let v = Arg.man_format
      - match: Cmdliner.Term.exit_status_success
        rewrite: Cmdliner.Cmd.Exit.ok
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.exit_status_success
            after: open Cmdliner let v = Cmd.Exit.ok
      - match: Cmdliner.Term.exit_status_cli_error
        rewrite: Cmdliner.Cmd.Exit.cli_error
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.exit_status_cli_error
            after: open Cmdliner let v = Cmd.Exit.cli_error
      - match: Cmdliner.Term.exit_status_internal_error
        rewrite: Cmdliner.Cmd.Exit.internal_error
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.exit_status_internal_error
            after: open Cmdliner let v = Cmd.Exit.internal_error
      - match: Cmdliner.Term.env_info
        rewrite: Cmdliner.Cmd.Env.info
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.env_info
            after: open Cmdliner let v = Cmd.Env.info
      - match: Cmdliner.Arg.env_var
        rewrite: Cmdliner.Cmd.Env.info
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Arg.env_var
            after: open Cmdliner let v = Cmd.Env.info
      - match: Cmdliner.Arg.env
        rewrite: Cmdliner.Cmd.Env.info
        kind: type
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner type t = Arg.env
            after: open Cmdliner type t = Cmd.Env.info
      - match: Cmdliner.Arg.converter
        rewrite: Cmdliner.Arg.conv
        kind: type
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner type t = int Arg.converter
            after: open Cmdliner type t = int Arg.conv

      # Term.info and Term.exit_info are other types than their successors, so all that makes or takes them moves at
      # once, or the code would not build.
      - match: Cmdliner.Term.info
        rewrite: Cmdliner.Cmd.info
        kind: type
        examples:
          - before: open Cmdliner type t = Term.info
            after: open Cmdliner type t = Cmd.info
      - match: Cmdliner.Term.exit_info
        rewrite: Cmdliner.Cmd.Exit.info
        examples:
          - before: open Cmdliner let v = Term.exit_info
            after: open Cmdliner let v = Cmd.Exit.info
      - match: Cmdliner.Term.name $INFO
        rewrite: Cmdliner.Cmd.name (Cmdliner.Cmd.v $INFO (Cmdliner.Term.const ()))
        warn: Call Cmd.name on the command.
        examples:
          - before: open Cmdliner let v = Term.name i
            after: open Cmdliner let v = Cmd.name (Cmd.v i (Term.const ()))

      # Cmd.Exit.defaults also documents the status 123, which Term never gave.
      - match: Cmdliner.Term.default_exits
        rewrite: Stdlib.List.filter (fun e -> Cmdliner.Cmd.Exit.info_code e <> 123) Cmdliner.Cmd.Exit.defaults
        warn: Use Cmd.Exit.defaults, which also lists the status 123.
        kind: value
        examples:
          - before: open Cmdliner let v = Term.default_exits
            after: open Cmdliner let v = List.filter (fun e -> Cmd.Exit.info_code e <> 123) Cmd.Exit.defaults
      - match: Cmdliner.Term.default_error_exits
        rewrite: Stdlib.List.filter (fun e -> Cmdliner.Cmd.Exit.info_code e > 123) Cmdliner.Cmd.Exit.defaults
        warn: Filter Cmd.Exit.defaults for the statuses 124 and 125.
        kind: value
        examples:
          - before: open Cmdliner let v = Term.default_error_exits
            after: open Cmdliner let v = List.filter (fun e -> Cmd.Exit.info_code e > 123) Cmd.Exit.defaults

      # Cmd.info has other defaults for ~man_xrefs, ~exits and ~sdocs. The old ones keep the man page as it was.
      - match: Cmdliner.Term.info $$$ARGS ?man_xrefs:$OPTION
        rewrite: (fun ?man_xrefs:(x = []) ?exits:(e = []) ?sdocs:(s = Cmdliner.Manpage.s_options) -> Cmdliner.Cmd.info ~man_xrefs:x ~exits:e ~sdocs:s) $$$ARGS ?man_xrefs:$OPTION
        warn: &info Use Cmd.info. To keep the man page, pass ~man_xrefs:[], ~exits:[] and ~sdocs:Manpage.s_options.
        examples:
          - before: open Cmdliner let v = Term.info "a" ?man_xrefs:o
            after: open Cmdliner let v = (fun ?man_xrefs:(x = []) ?exits:(e = []) ?sdocs:(s = Manpage.s_options) -> Cmd.info ~man_xrefs:x ~exits:e ~sdocs:s) "a" ?man_xrefs:o
      - match: Cmdliner.Term.info $$$ARGS ?exits:$OPTION
        rewrite: (fun ?man_xrefs:(x = []) ?exits:(e = []) ?sdocs:(s = Cmdliner.Manpage.s_options) -> Cmdliner.Cmd.info ~man_xrefs:x ~exits:e ~sdocs:s) $$$ARGS ?exits:$OPTION
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ?exits:o
            after: open Cmdliner let v = (fun ?man_xrefs:(x = []) ?exits:(e = []) ?sdocs:(s = Manpage.s_options) -> Cmd.info ~man_xrefs:x ~exits:e ~sdocs:s) "a" ?exits:o
      - match: Cmdliner.Term.info $$$ARGS ?sdocs:$OPTION
        rewrite: (fun ?man_xrefs:(x = []) ?exits:(e = []) ?sdocs:(s = Cmdliner.Manpage.s_options) -> Cmdliner.Cmd.info ~man_xrefs:x ~exits:e ~sdocs:s) $$$ARGS ?sdocs:$OPTION
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ?sdocs:o
            after: open Cmdliner let v = (fun ?man_xrefs:(x = []) ?exits:(e = []) ?sdocs:(s = Manpage.s_options) -> Cmd.info ~man_xrefs:x ~exits:e ~sdocs:s) "a" ?sdocs:o
      - match: Cmdliner.Term.info $$$ARGS ~man_xrefs:$MAN_XREFS ~exits:$EXITS ~sdocs:$SDOCS
        rewrite: Cmdliner.Cmd.info $$$ARGS ~man_xrefs:$MAN_XREFS ~exits:$EXITS ~sdocs:$SDOCS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ~man_xrefs ~exits ~sdocs
            after: open Cmdliner let v = Cmd.info "a" ~man_xrefs ~exits ~sdocs
      - match: Cmdliner.Term.info $$$ARGS ~man_xrefs:$MAN_XREFS ~exits:$EXITS
        rewrite: Cmdliner.Cmd.info ~sdocs:Cmdliner.Manpage.s_options $$$ARGS ~man_xrefs:$MAN_XREFS ~exits:$EXITS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ~man_xrefs ~exits
            after: open Cmdliner let v = Cmd.info ~sdocs:Manpage.s_options "a" ~man_xrefs ~exits
      - match: Cmdliner.Term.info $$$ARGS ~man_xrefs:$MAN_XREFS ~sdocs:$SDOCS
        rewrite: Cmdliner.Cmd.info ~exits:[] $$$ARGS ~man_xrefs:$MAN_XREFS ~sdocs:$SDOCS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ~man_xrefs ~sdocs
            after: open Cmdliner let v = Cmd.info ~exits:[] "a" ~man_xrefs ~sdocs
      - match: Cmdliner.Term.info $$$ARGS ~exits:$EXITS ~sdocs:$SDOCS
        rewrite: Cmdliner.Cmd.info ~man_xrefs:[] $$$ARGS ~exits:$EXITS ~sdocs:$SDOCS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ~exits ~sdocs
            after: open Cmdliner let v = Cmd.info ~man_xrefs:[] "a" ~exits ~sdocs
      - match: Cmdliner.Term.info $$$ARGS ~man_xrefs:$MAN_XREFS
        rewrite: Cmdliner.Cmd.info ~exits:[] ~sdocs:Cmdliner.Manpage.s_options $$$ARGS ~man_xrefs:$MAN_XREFS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ~man_xrefs
            after: open Cmdliner let v = Cmd.info ~exits:[] ~sdocs:Manpage.s_options "a" ~man_xrefs
      - match: Cmdliner.Term.info $$$ARGS ~exits:$EXITS
        rewrite: Cmdliner.Cmd.info ~man_xrefs:[] ~sdocs:Cmdliner.Manpage.s_options $$$ARGS ~exits:$EXITS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ~exits
            after: open Cmdliner let v = Cmd.info ~man_xrefs:[] ~sdocs:Manpage.s_options "a" ~exits
      - match: Cmdliner.Term.info $$$ARGS ~sdocs:$SDOCS
        rewrite: Cmdliner.Cmd.info ~man_xrefs:[] ~exits:[] $$$ARGS ~sdocs:$SDOCS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a" ~sdocs
            after: open Cmdliner let v = Cmd.info ~man_xrefs:[] ~exits:[] "a" ~sdocs
      - match: Cmdliner.Term.info $$$ARGS
        rewrite: Cmdliner.Cmd.info ~man_xrefs:[] ~exits:[] ~sdocs:Cmdliner.Manpage.s_options $$$ARGS
        warn: *info
        examples:
          - before: open Cmdliner let v = Term.info "a"
            after: open Cmdliner let v = Cmd.info ~man_xrefs:[] ~exits:[] ~sdocs:Manpage.s_options "a"

      # Evaluating and exiting. After a term's error Term.exit gave 1, where Cmd.eval gives 124.
      - match: Cmdliner.Term.exit (Cmdliner.Term.eval $$$OPTIONS ($TERM, $INFO))
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval ~term_err:1 $$$OPTIONS (Cmdliner.Cmd.v $INFO $TERM))
        warn: &exit Write `Stdlib.exit (Cmd.eval ~term_err:1 cmd)`, or match on the result of Cmd.eval_value.
        examples:
          - before: open Cmdliner let v = Term.exit (Term.eval ~argv (t, i))
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval ~term_err:1 ~argv (Cmd.v i t))
          - before: open Cmdliner let v = Term.exit result
            warns: true
      - match: Cmdliner.Term.exit (Cmdliner.Term.eval $$$OPTIONS $COMMAND)
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval ~term_err:1 $$$OPTIONS (let term, info = $COMMAND in Cmdliner.Cmd.v info term))
        warn: *exit
        examples:
          - before: open Cmdliner let v = Term.exit (Term.eval ~argv cmd)
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval ~term_err:1 ~argv (let term, info = cmd in Cmd.v info term))
      - match: Cmdliner.Term.exit (Cmdliner.Term.eval_choice $$$OPTIONS ($TERM, $INFO) $CHOICES)
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval ~term_err:1 $$$OPTIONS (Cmdliner.Cmd.group ~default:$TERM $INFO (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)))
        warn: *exit
        examples:
          - before: open Cmdliner let v = Term.exit (Term.eval_choice ~argv (t, i) cmds)
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval ~term_err:1 ~argv (Cmd.group ~default:t i (List.map (fun (term, info) -> Cmd.v info term) cmds)))
      - match: Cmdliner.Term.exit (Cmdliner.Term.eval_choice $$$OPTIONS $MAIN $CHOICES)
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval ~term_err:1 $$$OPTIONS (let term, info = $MAIN in Cmdliner.Cmd.group ~default:term info (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)))
        warn: *exit
        examples:
          - before: open Cmdliner let v = Term.exit (Term.eval_choice ~argv main cmds)
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval ~term_err:1 ~argv (let term, info = main in Cmd.group ~default:term info (List.map (fun (term, info) -> Cmd.v info term) cmds)))
      - match: Cmdliner.Term.exit_status (Cmdliner.Term.eval $$$OPTIONS ($TERM, $INFO))
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval' ~term_err:1 $$$OPTIONS (Cmdliner.Cmd.v $INFO $TERM))
        warn: &status Write `Stdlib.exit (Cmd.eval' ~term_err:1 cmd)`, or match on the result of Cmd.eval_value.
        examples:
          - before: open Cmdliner let v = Term.exit_status (Term.eval ~argv (t, i))
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval' ~term_err:1 ~argv (Cmd.v i t))
          - before: open Cmdliner let v = Term.exit_status result
            warns: true
      - match: Cmdliner.Term.exit_status (Cmdliner.Term.eval $$$OPTIONS $COMMAND)
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval' ~term_err:1 $$$OPTIONS (let term, info = $COMMAND in Cmdliner.Cmd.v info term))
        warn: *status
        examples:
          - before: open Cmdliner let v = Term.exit_status (Term.eval ~argv cmd)
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval' ~term_err:1 ~argv (let term, info = cmd in Cmd.v info term))
      - match: Cmdliner.Term.exit_status (Cmdliner.Term.eval_choice $$$OPTIONS ($TERM, $INFO) $CHOICES)
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval' ~term_err:1 $$$OPTIONS (Cmdliner.Cmd.group ~default:$TERM $INFO (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)))
        warn: *status
        examples:
          - before: open Cmdliner let v = Term.exit_status (Term.eval_choice ~argv (t, i) cmds)
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval' ~term_err:1 ~argv (Cmd.group ~default:t i (List.map (fun (term, info) -> Cmd.v info term) cmds)))
      - match: Cmdliner.Term.exit_status (Cmdliner.Term.eval_choice $$$OPTIONS $MAIN $CHOICES)
        rewrite: Stdlib.exit (Cmdliner.Cmd.eval' ~term_err:1 $$$OPTIONS (let term, info = $MAIN in Cmdliner.Cmd.group ~default:term info (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)))
        warn: *status
        examples:
          - before: open Cmdliner let v = Term.exit_status (Term.eval_choice ~argv main cmds)
            after: open Cmdliner let v = Stdlib.exit (Cmd.eval' ~term_err:1 ~argv (let term, info = main in Cmd.group ~default:term info (List.map (fun (term, info) -> Cmd.v info term) cmds)))

      # Evaluating, and asking only whether it failed.
      - match: match Cmdliner.Term.eval $$$OPTIONS ($TERM, $INFO) with `Error _ -> $FAILURE | _ -> $SUCCESS
        rewrite: match Cmdliner.Cmd.eval_value $$$OPTIONS (Cmdliner.Cmd.v $INFO $TERM) with Error _ -> $FAILURE | _ -> $SUCCESS
        warn: &eval Make a command with Cmd.v, and give it to Cmd.eval_value.
        examples:
          - before: open Cmdliner let v = match Term.eval ~argv (t, i) with `Error _ -> exit 1 | _ -> ()
            after: open Cmdliner let v = match Cmd.eval_value ~argv (Cmd.v i t) with Error _ -> exit 1 | _ -> ()
      - match: match Cmdliner.Term.eval $$$OPTIONS $COMMAND with `Error _ -> $FAILURE | _ -> $SUCCESS
        rewrite: match Cmdliner.Cmd.eval_value $$$OPTIONS (let term, info = $COMMAND in Cmdliner.Cmd.v info term) with Error _ -> $FAILURE | _ -> $SUCCESS
        warn: *eval
        examples:
          - before: open Cmdliner let v = match Term.eval ~argv cmd with `Error _ -> exit 1 | _ -> ()
            after: open Cmdliner let v = match Cmd.eval_value ~argv (let term, info = cmd in Cmd.v info term) with Error _ -> exit 1 | _ -> ()
      - match: match Cmdliner.Term.eval_choice $$$OPTIONS ($TERM, $INFO) $CHOICES with `Error _ -> $FAILURE | _ -> $SUCCESS
        rewrite: match Cmdliner.Cmd.eval_value $$$OPTIONS (Cmdliner.Cmd.group ~default:$TERM $INFO (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)) with Error _ -> $FAILURE | _ -> $SUCCESS
        warn: &choice Make a command with Cmd.group, and give it to Cmd.eval_value.
        examples:
          - before: open Cmdliner let v = match Term.eval_choice ~argv (t, i) cmds with `Error _ -> exit 1 | _ -> ()
            after: open Cmdliner let v = match Cmd.eval_value ~argv (Cmd.group ~default:t i (List.map (fun (term, info) -> Cmd.v info term) cmds)) with Error _ -> exit 1 | _ -> ()
      - match: match Cmdliner.Term.eval_choice $$$OPTIONS $MAIN $CHOICES with `Error _ -> $FAILURE | _ -> $SUCCESS
        rewrite: match Cmdliner.Cmd.eval_value $$$OPTIONS (let term, info = $MAIN in Cmdliner.Cmd.group ~default:term info (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)) with Error _ -> $FAILURE | _ -> $SUCCESS
        warn: *choice
        examples:
          - before: open Cmdliner let v = match Term.eval_choice ~argv main cmds with `Error _ -> exit 1 | _ -> ()
            after: open Cmdliner let v = match Cmd.eval_value ~argv (let term, info = main in Cmd.group ~default:term info (List.map (fun (term, info) -> Cmd.v info term) cmds)) with Error _ -> exit 1 | _ -> ()

      # Evaluating alone. The code around it still gets the variants that it matches on.
      - match: Cmdliner.Term.eval $$$OPTIONS ($TERM, $INFO)
        rewrite: |-
          (match Cmdliner.Cmd.eval_value $$$OPTIONS (Cmdliner.Cmd.v $INFO $TERM) with
          | Ok (`Ok _ | `Version | `Help as ok) -> ok
          | Error error -> `Error error)
        warn: *eval
        examples:
          - before: open Cmdliner let v = Term.eval ~argv (t, i)
            after: |-
              open Cmdliner let v = (match Cmd.eval_value ~argv (Cmd.v i t) with
              | Ok (`Ok _ | `Version | `Help as ok) -> ok
              | Error error -> `Error error)
      - match: Cmdliner.Term.eval $$$OPTIONS $COMMAND
        rewrite: |-
          (match Cmdliner.Cmd.eval_value $$$OPTIONS (let term, info = $COMMAND in Cmdliner.Cmd.v info term) with
          | Ok (`Ok _ | `Version | `Help as ok) -> ok
          | Error error -> `Error error)
        warn: *eval
        examples:
          - before: open Cmdliner let v = Term.eval ~argv cmd
            after: |-
              open Cmdliner let v = (match Cmd.eval_value ~argv (let term, info = cmd in Cmd.v info term) with
              | Ok (`Ok _ | `Version | `Help as ok) -> ok
              | Error error -> `Error error)
      - match: Cmdliner.Term.eval_choice $$$OPTIONS ($TERM, $INFO) $CHOICES
        rewrite: |-
          (match Cmdliner.Cmd.eval_value $$$OPTIONS (Cmdliner.Cmd.group ~default:$TERM $INFO (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)) with
          | Ok (`Ok _ | `Version | `Help as ok) -> ok
          | Error error -> `Error error)
        warn: *choice
        examples:
          - before: open Cmdliner let v = Term.eval_choice ~argv (t, i) cmds
            after: |-
              open Cmdliner let v = (match Cmd.eval_value ~argv (Cmd.group ~default:t i (List.map (fun (term, info) -> Cmd.v info term) cmds)) with
              | Ok (`Ok _ | `Version | `Help as ok) -> ok
              | Error error -> `Error error)
      - match: Cmdliner.Term.eval_choice $$$OPTIONS $MAIN $CHOICES
        rewrite: |-
          (match Cmdliner.Cmd.eval_value $$$OPTIONS (let term, info = $MAIN in Cmdliner.Cmd.group ~default:term info (Stdlib.List.map (fun (term, info) -> Cmdliner.Cmd.v info term) $CHOICES)) with
          | Ok (`Ok _ | `Version | `Help as ok) -> ok
          | Error error -> `Error error)
        warn: *choice
        examples:
          - before: open Cmdliner let v = Term.eval_choice ~argv main cmds
            after: |-
              open Cmdliner let v = (match Cmd.eval_value ~argv (let term, info = main in Cmd.group ~default:term info (List.map (fun (term, info) -> Cmd.v info term) cmds)) with
              | Ok (`Ok _ | `Version | `Help as ok) -> ok
              | Error error -> `Error error)

      # These have no exact counterpart, and go on building as they are.
      - match: Cmdliner.Term.exit_status_of_result
        warn: Cmd.eval ~term_err:1 evaluates a command and gives this status.
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.exit_status_of_result
            warns: true
      - match: Cmdliner.Term.exit_status_of_status_result
        warn: Cmd.eval' ~term_err:1 evaluates a command and gives this status.
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.exit_status_of_status_result
            warns: true
      - match: Cmdliner.Term.eval_peek_opts
        warn: Use Cmd.eval_peek_opts. Its second result is Ok (`Ok v), Ok `Version, Ok `Help or Error e.
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Term.eval_peek_opts
            warns: true
      - match: Cmdliner.Arg.pconv
        warn: Use Arg.conv', with a parser that returns Ok and Error in the place of `Ok and `Error.
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner let v = Arg.pconv
            warns: true
      - match: Cmdliner.Arg.parser
        warn: Use `string -> ('a, string) result`, which Arg.conv' takes.
        kind: type
        language: [ocaml, reason]
        examples:
          - before: open Cmdliner type t = int Arg.parser
            warns: true
