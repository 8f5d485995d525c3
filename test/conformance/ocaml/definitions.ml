(* Reads the typed trees (.cmt and .cmti) that its arguments name. For each use of a value it prints the tree's file, the
   value's name, where the use ends, and the file, start and end of the value's definition. Offsets count bytes. *)
open Typedtree

(* An `include` in a signature moves a value's location to itself, but leaves its identity. That is unique only within a
   program, so the name is part of the key. *)
let declarations = Hashtbl.create 1024
let uses = Queue.create ()

let read file =
  let use name (location : Location.t) value =
    (* The parser and the type checker add uses of their own, such as the Array.get of a.(i). *)
    if not location.loc_ghost then Queue.add (file, name, location, value.Types.val_uid, value.val_loc) uses
  in
  let default = Tast_iterator.default_iterator in
  let expr iterator expression =
    (match expression.exp_desc with
    | Texp_ident (_, { txt; loc }, value) -> use (Longident.last txt) loc value
    | Texp_letop { let_; ands; _ } ->
        List.iter (fun { bop_op_name = { txt; loc }; bop_op_val; _ } -> use txt loc bop_op_val) (let_ :: ands)
    | _ -> ());
    default.expr iterator expression
  in
  let value_description _ { val_name; val_val; _ } =
    Hashtbl.replace declarations (val_val.val_uid, val_name.txt) val_val.val_loc
  in
  let iterator = { default with expr; value_description } in
  match (Cmt_format.read_cmt file).cmt_annots with
  | Implementation structure -> iterator.structure iterator structure
  | Interface signature -> iterator.signature iterator signature
  | _ -> failwith (file ^ " is not a whole module")

let print (file, name, (use : Location.t), identity, location) =
  let declaration = Hashtbl.find_opt declarations (identity, name) in
  let { Location.loc_start; loc_end; _ } = Option.value declaration ~default:location in
  Printf.printf "%s\t%s\t%d\t%s\t%d\t%d\n" file name use.loc_end.pos_cnum loc_start.pos_fname loc_start.pos_cnum
    loc_end.pos_cnum

let () =
  List.iter read (List.tl (Array.to_list Sys.argv));
  Queue.iter print uses
