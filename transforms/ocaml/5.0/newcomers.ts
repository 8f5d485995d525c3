const HASHES = "hash seeded_hash";
const ARRAY = "init_matrix map_inplace mapi_inplace find_index find_mapi shuffle";
const RANDOM = "int_in_range int32_in_range nativeint_in_range int64_in_range split";

const BY_MODULES: Readonly<Record<string, string>> = {
  "Array ArrayLabels": ARRAY,
  Atomic: "make_contended",
  Bigarray: "float16",
  "Bool Char Int Int32 Int64 Nativeint String StringLabels": HASHES,
  "Bytes BytesLabels": "unsafe_escape",
  Digest: "of_hex",
  Filename: "temp_dir",
  Float: "signaling_nan quiet_nan seeded_hash",
  "Float.Array Float.ArrayLabels": `${ARRAY} make_matrix find_opt find_map`,
  Format: `pp_print_substring print_substring pp_print_substring_as print_substring_as pp_print_nothing pp_infinity
    synchronized_formatter_of_out_channel get_std_formatter get_err_formatter get_stdbuf get_str_formatter
    make_synchronized_formatter pp_print_iter pp_print_array`,
  Fun: "compose",
  "Gc.Memprof": "discard",
  In_channel: "input_lines input_bigarray really_input_bigarray fold_lines is_binary_mode isatty",
  "List ListLabels": "is_empty find_index find_mapi take drop take_while drop_while",
  Mutex: "protect",
  Obj: "forcing_tag cont_tag",
  Out_channel: "output_bigarray is_binary_mode isatty",
  Printexc: "string_of_extension_constructor",
  "Queue Stack": "drop",
  Random: RANDOM,
  "Random.State": `${RANDOM} to_binary_string of_binary_string`,
  Scanf: "bscanf_opt sscanf_opt scanf_opt",
  Seq: "find_index find_mapi",
  Stdlib: "do_domain_local_at_exit",
  Sys: "is_regular_file poll_actions",
  Uchar: "seeded_hash",
  "Unix UnixLabels": "read_bigarray write_bigarray single_write_bigarray",
};

/** The values that each module of 4.14 has gained by 5.3. The conformance suite holds it to both compilers' interfaces. */
export const NEW_VALUES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(BY_MODULES).flatMap(([modules, names]) =>
    modules.split(" ").map((module) => [module, names.split(/\s+/)] as const),
  ),
);

/** Those that `Stdlib` has gained. */
export const NEW_MODULES = ["Condition", "Domain", "Dynarray", "Effect", "Mutex", "Semaphore", "Type"];

export function isNewcomer(path: string | undefined = ""): boolean {
  const dot = path.lastIndexOf(".");
  return dot < 0
    ? NEW_MODULES.includes(path)
    : NEW_VALUES.get(path.slice(0, dot))?.includes(path.slice(dot + 1)) === true;
}
