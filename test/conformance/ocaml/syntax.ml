(* Parses texts as the compiler does. Each comes on stdin as a line with its file's name, a line with its length, and
   its bytes. For each it prints one line:
   - "accepted", then each expression, pattern and type that has a real location, as sort:start:end; or
   - "refused" and the offset of the error, then "script" if the toplevel's parser accepts the text. *)

open Parsetree

let print_span sort (loc : Location.t) =
  if not loc.loc_ghost then Printf.printf " %s:%d:%d" sort loc.loc_start.pos_cnum loc.loc_end.pos_cnum

(* Parentheses widen a location, and the stack keeps what it was before. *)
let print_spans sort loc stack = List.iter (print_span sort) (loc :: stack)

(* The parser makes an attribute of each doc comment, and a string of what a quoted extension holds. *)
let spans text =
  let default = Ast_iterator.default_iterator in
  let is_bracketed (loc : Location.t) = loc.loc_start.pos_cnum >= 0 && text.[loc.loc_start.pos_cnum] = '[' in
  let is_quoted (name : Location.t) =
    let start = name.loc_start.pos_cnum in
    start >= 2 && (String.sub text (start - 2) 2 = "{%" || (start >= 3 && String.sub text (start - 3) 3 = "{%%"))
  in
  {
    default with
    attribute = (fun self a -> if is_bracketed a.attr_loc then default.attribute self a);
    extension = (fun self ((name, _) as e) -> if not (is_quoted name.loc) then default.extension self e);
    expr = (fun self e -> print_spans "expression" e.pexp_loc e.pexp_loc_stack; default.expr self e);
    pat = (fun self p -> print_spans "pattern" p.ppat_loc p.ppat_loc_stack; default.pat self p);
    typ = (fun self t -> print_spans "type" t.ptyp_loc t.ptyp_loc_stack; default.typ self t);
  }

let parse name text =
  let lexbuf = Lexing.from_string text in
  if Filename.check_suffix name ".mli" then
    let tree = Parse.interface lexbuf in
    fun (iterator : Ast_iterator.iterator) -> iterator.signature iterator tree
  else
    let tree = Parse.implementation lexbuf in
    fun iterator -> iterator.structure iterator tree

let is_script name text =
  Filename.check_suffix name ".ml"
  && match Parse.use_file (Lexing.from_string text) with _ -> true | exception _ -> false

let judge name text =
  match parse name text with
  | visit ->
      print_string "accepted";
      visit (spans text)
  | exception error -> (
      match Location.error_of_exn error with
      | Some (`Ok report) ->
          Printf.printf "refused %d" report.main.loc.loc_start.pos_cnum;
          if is_script name text then print_string " script"
      | _ -> raise error)

let () =
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  try
    while true do
      let name = input_line stdin in
      let length = int_of_string (input_line stdin) in
      judge name (really_input_string stdin length);
      print_char '\n'
    done
  with End_of_file -> ()
