(* Parses the files named on stdin with the compiler's parser, and prints the paths of those that it accepts. *)

let parse path =
  let channel = open_in_bin path in
  let lexbuf = Lexing.from_string (really_input_string channel (in_channel_length channel)) in
  close_in channel;
  if Filename.check_suffix path ".mli" then ignore (Parse.interface lexbuf) else ignore (Parse.implementation lexbuf)

let () =
  ignore (Warnings.parse_options false "-a");
  try
    while true do
      let path = input_line stdin in
      match parse path with
      | () -> print_string (path ^ "\n")
      | exception (Syntaxerr.Error _ | Syntaxerr.Escape_error | Lexer.Error _ | Location.Error _) -> ()
    done
  with End_of_file -> ()
