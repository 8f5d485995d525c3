(* Prints what the modules of some files hold, a line each: a module's path, a namespace and a name.
   In place of a namespace, "alias" and "include" come before a path as it is written. *)
open Parsetree

let print path kind name = Printf.printf "%s\t%s\t%s\n" path kind name
let refer path kind (name : Longident.t Location.loc) = print path kind (String.concat "." (Longident.flatten name.txt))
let types path = List.iter (fun { ptype_name } -> print path "type" ptype_name.txt)

let rec item path { psig_desc } =
  match psig_desc with
  | Psig_value { pval_name } -> print path "value" pval_name.txt
  | Psig_type (_, declared) -> types path declared
  | Psig_module { pmd_name = { txt = Some name }; pmd_type } -> nested path "module" name pmd_type
  | Psig_modtype { pmtd_name; pmtd_type = Some body } -> nested path "module type" pmtd_name.txt body
  | Psig_include { pincl_mod } -> module_type path pincl_mod
  | Psig_exception _ | Psig_typext _ | Psig_attribute _ | Psig_open _ -> ()
  | _ -> failwith ("an unexpected item in " ^ path)

and nested path namespace name body =
  print path namespace name;
  module_type (path ^ "." ^ name) body

and module_type path { pmty_desc } =
  match pmty_desc with
  | Pmty_signature items -> List.iter (item path) items
  | Pmty_functor (_, result) -> module_type (path ^ "()") result
  | Pmty_alias name -> refer path "alias" name
  | Pmty_ident name | Pmty_typeof { pmod_desc = Pmod_ident name } -> refer path "include" name
  | Pmty_with (body, constraints) ->
      module_type path body;
      List.iter (function Pwith_typesubst (name, _) -> refer path "without type" name | _ -> ()) constraints
  | _ -> failwith ("an unexpected module type in " ^ path)

let definition path { pstr_desc } =
  match pstr_desc with
  | Pstr_primitive { pval_name = name } | Pstr_value (_, [ { pvb_pat = { ppat_desc = Ppat_var name } } ]) ->
      print path "value" name.txt
  | Pstr_type (_, declared) -> types path declared
  | Pstr_module { pmb_name = { txt = Some name }; pmb_expr = { pmod_desc = Pmod_ident target } } ->
      print path "module" name;
      refer (path ^ "." ^ name) "alias" target
  | Pstr_exception _ | Pstr_attribute _ -> ()
  | _ -> failwith ("an unexpected definition in " ^ path)

(* The arguments are pairs of a module's path and its file. *)
let () =
  for pair = 1 to Array.length Sys.argv / 2 do
    let path, file = (Sys.argv.((2 * pair) - 1), Sys.argv.(2 * pair)) in
    let text = Lexing.from_string (In_channel.with_open_bin file In_channel.input_all) in
    if Filename.check_suffix file ".mli" then List.iter (item path) (Parse.interface text)
    else List.iter (definition path) (Parse.implementation text)
  done
