// The names in the interfaces of OCaml 4.14 and 5.3 together. The conformance suite holds this table to them.
import type { Namespace } from "../scopes/declarations.js";

/** White space separates the names of a list. `of` lists the modules that hold just these. */
export type MemberLists = { readonly of: string } & { readonly [Space in Namespace]?: string };

export const ALIASES: ReadonlyMap<string, string> = new Map([
  ["Stdlib.Pervasives.LargeFile", "Stdlib.LargeFile"],
  ["Stdlib.StdLabels.Array", "Stdlib.ArrayLabels"],
  ["Stdlib.StdLabels.Bytes", "Stdlib.BytesLabels"],
  ["Stdlib.StdLabels.List", "Stdlib.ListLabels"],
  ["Stdlib.StdLabels.String", "Stdlib.StringLabels"],
]);

export const MEMBERS: readonly MemberLists[] = [
  { of: "CamlinternalAtomic", type: "t", value: "compare_and_set decr exchange fetch_and_add get incr make set" },
  {
    of: "CamlinternalFormat",
    type: "acc acc_formatting_gen fmt_ebb heter_list mutable_char_set param_format_ebb",
    value: `add_in_char_set bufput_acc char_of_iconv create_char_set fmt_ebb_of_string format_of_string_fmtty
      format_of_string_format freeze_char_set is_in_char_set make_iprintf make_printf open_box_of_string output_acc
      param_format_of_ignored_format recast rev_char_set string_of_fmt string_of_fmtty string_of_formatting_lit
      strput_acc symm trans type_format`,
  },
  {
    of: "CamlinternalFormatBasics",
    type: `block_type char_set counter custom_arity float_conv float_flag_conv float_kind_conv fmt fmtty fmtty_rel
      format6 formatting_gen formatting_lit ignored int_conv pad_option padding padty prec_option precision`,
    value: "concat_fmt concat_fmtty erase_rel",
  },
  { of: "CamlinternalLazy", type: "t", value: "force force_gen force_lazy_block force_val force_val_lazy_block" },
  { of: "CamlinternalMod", type: "shape", value: "init_mod update_mod" },
  {
    of: "CamlinternalOO",
    type: "closure impl init_table label meth obj params stats t table tables tag",
    value: `add_initializer copy create_object create_object_and_run_initializers create_object_opt create_table
      dummy_class dummy_table get_method get_method_label get_method_labels get_public_method get_variable
      get_variables inherits init_class lookup_tables make_class make_class_store narrow new_method
      new_methods_variables new_variable params public_method_label run_initializers run_initializers_opt send
      sendcache sendself set_method set_methods stats widen`,
  },
  {
    of: "Dynlink",
    type: "error linking_error",
    value: `adapt_filename all_units allow_only allow_unsafe_modules error_message is_native loadfile
      loadfile_private main_program_units prohibit public_dynamically_loaded_units set_allowed_units
      unsafe_get_global_value`,
  },
  {
    of: "Event",
    type: "channel event",
    value: "always choose guard new_channel poll receive select send sync wrap wrap_abort",
  },
  {
    of: "Stdlib",
    module: `Arg Array ArrayLabels Atomic Bigarray Bool Buffer Bytes BytesLabels Callback Char Complex Condition
      Digest Domain Dynarray Effect Either Ephemeron Filename Float Format Fun Gc Genlex Hashtbl In_channel Int
      Int32 Int64 LargeFile Lazy Lexing List ListLabels Map Marshal MoreLabels Mutex Nativeint Obj Oo Option
      Out_channel Parsing Pervasives Printexc Printf Queue Random Result Scanf Semaphore Seq Set Sort Stack
      StdLabels Stream String StringLabels Sys Type Uchar Unit Weak`,
    type: "format format4 format6 fpclass in_channel open_flag out_channel ref result",
    value: `! != & && * ** *. + +. - -. / /. := < <= <> = == > >= @ @@ ^ ^^ __FILE__ __FUNCTION__ __LINE_OF__
      __LINE__ __LOC_OF__ __LOC__ __MODULE__ __POS_OF__ __POS__ abs abs_float acos acosh asin asinh asr at_exit atan
      atan2 atanh bool_of_string bool_of_string_opt ceil char_of_int classify_float close_in close_in_noerr
      close_out close_out_noerr compare copysign cos cosh decr do_at_exit do_domain_local_at_exit epsilon_float exit
      exp expm1 failwith float float_of_int float_of_string float_of_string_opt floor flush flush_all
      format_of_string frexp fst hypot ignore in_channel_length incr infinity input input_binary_int input_byte
      input_char input_line input_value int_of_char int_of_float int_of_string int_of_string_opt invalid_arg land
      ldexp lnot log log10 log1p lor lsl lsr lxor max max_float max_int min min_float min_int mod mod_float modf nan
      neg_infinity not open_in open_in_bin open_in_gen open_out open_out_bin open_out_gen or out_channel_length
      output output_binary_int output_byte output_bytes output_char output_string output_substring output_value
      pos_in pos_out pred prerr_bytes prerr_char prerr_endline prerr_float prerr_int prerr_newline prerr_string
      print_bytes print_char print_endline print_float print_int print_newline print_string raise raise_notrace
      read_float read_float_opt read_int read_int_opt read_line really_input really_input_string ref seek_in
      seek_out set_binary_mode_in set_binary_mode_out sin sinh snd sqrt stderr stdin stdout string_of_bool
      string_of_float string_of_format string_of_int succ tan tanh truncate unsafe_really_input valid_float_lexem |>
      || ~+ ~+. ~- ~-.`,
  },
  {
    of: "Stdlib.Arg",
    type: "anon_fun doc key spec usage_msg",
    value: `align current parse parse_and_expand_argv_dynamic parse_argv parse_argv_dynamic parse_dynamic
      parse_expand read_arg read_arg0 usage usage_string write_arg write_arg0`,
  },
  {
    of: "Stdlib.Array Stdlib.ArrayLabels",
    module: "Floatarray",
    type: "t",
    value: `append blit combine concat copy create create_float create_matrix exists exists2 fast_sort fill
      find_index find_map find_mapi find_opt fold_left fold_left_map fold_right for_all for_all2 get init
      init_matrix iter iter2 iteri length make make_float make_matrix map map2 map_inplace mapi mapi_inplace mem
      memq of_list of_seq set shuffle sort split stable_sort sub to_list to_seq to_seqi unsafe_get unsafe_set`,
  },
  { of: "Stdlib.Array.Floatarray Stdlib.ArrayLabels.Floatarray", value: "create get length set unsafe_get unsafe_set" },
  {
    of: "Stdlib.Atomic",
    type: "t",
    value: "compare_and_set decr exchange fetch_and_add get incr make make_contended set",
  },
  {
    of: "Stdlib.Bigarray",
    module: "Array0 Array1 Array2 Array3 Genarray",
    type: `c_layout complex32_elt complex64_elt float16_elt float32_elt float64_elt fortran_layout int16_signed_elt
      int16_unsigned_elt int32_elt int64_elt int8_signed_elt int8_unsigned_elt int_elt kind layout nativeint_elt`,
    value: `array0_of_genarray array1_of_genarray array2_of_genarray array3_of_genarray c_layout char complex32
      complex64 float16 float32 float64 fortran_layout genarray_of_array0 genarray_of_array1 genarray_of_array2
      genarray_of_array3 int int16_signed int16_unsigned int32 int64 int8_signed int8_unsigned kind_size_in_bytes
      nativeint reshape reshape_0 reshape_1 reshape_2 reshape_3`,
  },
  {
    of: "Stdlib.Bigarray.Array0",
    type: "t",
    value: "blit change_layout create fill get init kind layout of_value set size_in_bytes",
  },
  {
    of: "Stdlib.Bigarray.Array1",
    type: "t",
    value: `blit change_layout create dim fill get init kind layout of_array set size_in_bytes slice sub unsafe_get
      unsafe_set`,
  },
  {
    of: "Stdlib.Bigarray.Array2",
    type: "t",
    value: `blit change_layout create dim1 dim2 fill get init kind layout of_array set size_in_bytes slice_left
      slice_right sub_left sub_right unsafe_get unsafe_set`,
  },
  {
    of: "Stdlib.Bigarray.Array3",
    type: "t",
    value: `blit change_layout create dim1 dim2 dim3 fill get init kind layout of_array set size_in_bytes
      slice_left_1 slice_left_2 slice_right_1 slice_right_2 sub_left sub_right unsafe_get unsafe_set`,
  },
  {
    of: "Stdlib.Bigarray.Genarray",
    type: "t",
    value: `blit change_layout create dims fill get init kind layout nth_dim num_dims set size_in_bytes slice_left
      slice_right sub_left sub_right`,
  },
  { of: "Stdlib.Bool", type: "t", value: "&& compare equal hash not seeded_hash to_float to_int to_string ||" },
  {
    of: "Stdlib.Buffer",
    type: "t",
    value: `add_buffer add_bytes add_channel add_char add_int16_be add_int16_le add_int16_ne add_int32_be
      add_int32_le add_int32_ne add_int64_be add_int64_le add_int64_ne add_int8 add_seq add_string add_subbytes
      add_substitute add_substring add_uint16_be add_uint16_le add_uint16_ne add_uint8 add_utf_16be_uchar
      add_utf_16le_uchar add_utf_8_uchar blit clear contents create length nth of_seq output_buffer reset sub
      to_bytes to_seq to_seqi truncate`,
  },
  {
    of: "Stdlib.Bytes Stdlib.BytesLabels",
    type: "t",
    value: `blit blit_string capitalize capitalize_ascii cat compare concat contains contains_from copy create empty
      ends_with equal escaped exists extend fill fold_left fold_right for_all get get_int16_be get_int16_le
      get_int16_ne get_int32_be get_int32_le get_int32_ne get_int64_be get_int64_le get_int64_ne get_int8
      get_uint16_be get_uint16_le get_uint16_ne get_uint8 get_utf_16be_uchar get_utf_16le_uchar get_utf_8_uchar
      index index_from index_from_opt index_opt init is_valid_utf_16be is_valid_utf_16le is_valid_utf_8 iter iteri
      length lowercase lowercase_ascii make map mapi of_seq of_string rcontains_from rindex rindex_from
      rindex_from_opt rindex_opt set set_int16_be set_int16_le set_int16_ne set_int32_be set_int32_le set_int32_ne
      set_int64_be set_int64_le set_int64_ne set_int8 set_uint16_be set_uint16_le set_uint16_ne set_uint8
      set_utf_16be_uchar set_utf_16le_uchar set_utf_8_uchar split_on_char starts_with sub sub_string to_seq to_seqi
      to_string trim uncapitalize uncapitalize_ascii unsafe_blit unsafe_blit_string unsafe_escape unsafe_fill
      unsafe_get unsafe_of_string unsafe_set unsafe_to_string uppercase uppercase_ascii`,
  },
  { of: "Stdlib.Callback", value: "register register_exception" },
  {
    of: "Stdlib.Char",
    type: "t",
    value: `chr code compare equal escaped hash lowercase lowercase_ascii seeded_hash unsafe_chr uppercase
      uppercase_ascii`,
  },
  {
    of: "Stdlib.Complex",
    type: "t",
    value: "add arg conj div exp i inv log mul neg norm norm2 one polar pow sqrt sub zero",
  },
  { of: "Stdlib.Condition", type: "t", value: "broadcast create signal wait" },
  {
    of: "Stdlib.Digest",
    module: "BLAKE128 BLAKE256 BLAKE512 MD5",
    "module type": "S",
    type: "t",
    value: "bytes channel compare equal file from_hex input of_hex output string subbytes substring to_hex",
  },
  {
    of: "Stdlib.Digest.BLAKE128 Stdlib.Digest.BLAKE256 Stdlib.Digest.BLAKE512 Stdlib.Digest.MD5 Stdlib.Digest.S",
    type: "t",
    value: "bytes channel compare equal file hash_length input of_hex output string subbytes substring to_hex",
  },
  {
    of: "Stdlib.Domain",
    module: "DLS",
    type: "id t",
    value: `at_exit before_first_spawn cpu_relax get_id is_main_domain join recommended_domain_count self self_index
      spawn`,
  },
  { of: "Stdlib.Domain.DLS", type: "key", value: "get new_key set" },
  {
    of: "Stdlib.Dynarray",
    type: "t",
    value: `add_last append append_array append_iter append_list append_seq blit capacity clear compare copy create
      ensure_capacity ensure_extra_capacity equal exists filter filter_map find_index find_last find_map find_mapi
      find_opt fit_capacity fold_left fold_right for_all get get_last init is_empty iter iteri length make map mapi
      mem memq of_array of_list of_seq pop_last pop_last_opt remove_last reset set set_capacity to_array to_list
      to_seq to_seq_reentrant to_seq_rev to_seq_rev_reentrant truncate`,
  },
  { of: "Stdlib.Effect", module: "Deep Shallow", type: "t", value: "perform" },
  {
    of: "Stdlib.Effect.Deep",
    type: "continuation effect_handler handler",
    value: "continue discontinue discontinue_with_backtrace get_callstack match_with try_with",
  },
  {
    of: "Stdlib.Effect.Shallow",
    type: "continuation handler",
    value: "continue_with discontinue_with discontinue_with_backtrace fiber get_callstack",
  },
  {
    of: "Stdlib.Either",
    type: "t",
    value: "compare equal find_left find_right fold for_all is_left is_right iter left map map_left map_right right",
  },
  { of: "Stdlib.Ephemeron", module: "GenHashTable K1 K2 Kn", "module type": "S SeededS" },
  { of: "Stdlib.Ephemeron.GenHashTable", module: "MakeSeeded", type: "equal" },
  {
    of: `Stdlib.Ephemeron.GenHashTable.MakeSeeded() Stdlib.Ephemeron.K1.Make() Stdlib.Ephemeron.K1.MakeSeeded()
      Stdlib.Ephemeron.K2.Make()() Stdlib.Ephemeron.K2.MakeSeeded()() Stdlib.Ephemeron.Kn.Make()
      Stdlib.Ephemeron.Kn.MakeSeeded() Stdlib.Ephemeron.S Stdlib.Ephemeron.SeededS`,
    type: "key t",
    value: `add add_seq clean clear copy create filter_map_inplace find find_all find_opt fold iter length mem
      of_seq remove replace replace_seq reset stats stats_alive to_seq to_seq_keys to_seq_values`,
  },
  {
    of: "Stdlib.Ephemeron.K1 Stdlib.Ephemeron.Kn",
    module: "Bucket Make MakeSeeded",
    type: "t",
    value: `blit_data blit_key check_data check_key create get_data get_data_copy get_key get_key_copy make query
      set_data set_key unset_data unset_key`,
  },
  {
    of: "Stdlib.Ephemeron.K1.Bucket Stdlib.Ephemeron.K2.Bucket Stdlib.Ephemeron.Kn.Bucket",
    type: "t",
    value: "add clear find length make remove",
  },
  {
    of: "Stdlib.Ephemeron.K2",
    module: "Bucket Make MakeSeeded",
    type: "t",
    value: `blit_data blit_key1 blit_key12 blit_key2 check_data check_key1 check_key2 create get_data get_data_copy
      get_key1 get_key1_copy get_key2 get_key2_copy make query set_data set_key1 set_key2 unset_data unset_key1
      unset_key2`,
  },
  {
    of: "Stdlib.Filename",
    value: `basename check_suffix chop_extension chop_suffix chop_suffix_opt concat current_dir_name dir_sep dirname
      extension get_temp_dir_name is_implicit is_relative null open_temp_file parent_dir_name quote quote_command
      remove_extension set_temp_dir_name temp_dir temp_dir_name temp_file`,
  },
  {
    of: "Stdlib.Float",
    module: "Array ArrayLabels",
    type: "fpclass t",
    value: `abs acos acosh add asin asinh atan atan2 atanh cbrt ceil classify_float compare copy_sign cos cosh div
      epsilon equal erf erfc exp exp2 expm1 floor fma frexp hash hypot infinity is_finite is_infinite is_integer
      is_nan ldexp log log10 log1p log2 max max_float max_num min min_float min_max min_max_num min_num minus_one
      modf mul nan neg neg_infinity next_after of_int of_string of_string_opt one pi pow pred quiet_nan rem round
      seeded_hash sign_bit signaling_nan sin sinh sqrt sub succ tan tanh to_int to_string trunc zero`,
  },
  {
    of: "Stdlib.Float.Array Stdlib.Float.ArrayLabels",
    type: "t",
    value: `append blit concat copy create exists fast_sort fill find_index find_map find_mapi find_opt fold_left
      fold_right for_all get init init_matrix iter iter2 iteri length make make_matrix map map2 map_from_array
      map_inplace map_to_array mapi mapi_inplace mem mem_ieee of_list of_seq set shuffle sort stable_sort sub
      to_list to_seq to_seqi unsafe_get unsafe_set`,
  },
  {
    of: "Stdlib.Format",
    type: `formatter formatter_out_functions formatter_stag_functions formatter_tag_functions geometry stag
      symbolic_output_buffer symbolic_output_item tag`,
    value: `add_symbolic_output_item asprintf bprintf check_geometry clear_symbolic_output_buffer close_box
      close_stag close_tag close_tbox dprintf eprintf err_formatter flush_str_formatter flush_symbolic_output_buffer
      force_newline formatter_of_buffer formatter_of_out_channel formatter_of_out_functions
      formatter_of_symbolic_output_buffer fprintf get_all_formatter_output_functions get_ellipsis_text
      get_err_formatter get_formatter_out_functions get_formatter_output_functions get_formatter_stag_functions
      get_formatter_tag_functions get_geometry get_margin get_mark_tags get_max_boxes get_max_indent get_print_tags
      get_std_formatter get_stdbuf get_str_formatter get_symbolic_output_buffer ifprintf ikfprintf kasprintf
      kdprintf kfprintf kprintf ksprintf make_formatter make_symbolic_output_buffer make_synchronized_formatter
      open_box open_hbox open_hovbox open_hvbox open_stag open_tag open_tbox open_vbox over_max_boxes pp_close_box
      pp_close_stag pp_close_tag pp_close_tbox pp_force_newline pp_get_all_formatter_output_functions
      pp_get_ellipsis_text pp_get_formatter_out_functions pp_get_formatter_output_functions
      pp_get_formatter_stag_functions pp_get_formatter_tag_functions pp_get_geometry pp_get_margin pp_get_mark_tags
      pp_get_max_boxes pp_get_max_indent pp_get_print_tags pp_infinity pp_open_box pp_open_hbox pp_open_hovbox
      pp_open_hvbox pp_open_stag pp_open_tag pp_open_tbox pp_open_vbox pp_over_max_boxes pp_print_array pp_print_as
      pp_print_bool pp_print_break pp_print_bytes pp_print_char pp_print_custom_break pp_print_cut pp_print_either
      pp_print_float pp_print_flush pp_print_if_newline pp_print_int pp_print_iter pp_print_list pp_print_newline
      pp_print_nothing pp_print_option pp_print_result pp_print_seq pp_print_space pp_print_string
      pp_print_substring pp_print_substring_as pp_print_tab pp_print_tbreak pp_print_text pp_safe_set_geometry
      pp_set_all_formatter_output_functions pp_set_ellipsis_text pp_set_formatter_out_channel
      pp_set_formatter_out_functions pp_set_formatter_output_functions pp_set_formatter_stag_functions
      pp_set_formatter_tag_functions pp_set_geometry pp_set_margin pp_set_mark_tags pp_set_max_boxes
      pp_set_max_indent pp_set_print_tags pp_set_tab pp_set_tags pp_update_geometry print_as print_bool print_break
      print_bytes print_char print_cut print_float print_flush print_if_newline print_int print_newline print_space
      print_string print_substring print_substring_as print_tab print_tbreak printf safe_set_geometry
      set_all_formatter_output_functions set_ellipsis_text set_formatter_out_channel set_formatter_out_functions
      set_formatter_output_functions set_formatter_stag_functions set_formatter_tag_functions set_geometry
      set_margin set_mark_tags set_max_boxes set_max_indent set_print_tags set_tab set_tags sprintf std_formatter
      stdbuf str_formatter synchronized_formatter_of_out_channel update_geometry`,
  },
  { of: "Stdlib.Fun", value: "compose const flip id negate protect" },
  {
    of: "Stdlib.Gc",
    module: "Memprof",
    type: "alarm control stat",
    value: `allocated_bytes compact counters create_alarm delete_alarm eventlog_pause eventlog_resume finalise
      finalise_last finalise_release full_major get get_bucket get_credit get_minor_free huge_fallback_count major
      major_slice minor minor_words print_stat quick_stat set stat`,
  },
  { of: "Stdlib.Gc.Memprof", type: "allocation allocation_source t tracker", value: "discard null_tracker start stop" },
  { of: "Stdlib.Genlex", type: "token", value: "make_lexer" },
  {
    of: "Stdlib.Hashtbl Stdlib.MoreLabels.Hashtbl",
    module: "Make MakeSeeded",
    "module type": "HashedType S SeededHashedType SeededS",
    type: "statistics t",
    value: `add add_seq clear copy create filter_map_inplace find find_all find_opt fold hash hash_param
      is_randomized iter length mem of_seq randomize rebuild remove replace replace_seq reset seeded_hash
      seeded_hash_param stats to_seq to_seq_keys to_seq_values`,
  },
  { of: "Stdlib.Hashtbl.HashedType Stdlib.MoreLabels.Hashtbl.HashedType", type: "t", value: "equal hash" },
  {
    of: `Stdlib.Hashtbl.Make() Stdlib.Hashtbl.MakeSeeded() Stdlib.Hashtbl.S Stdlib.Hashtbl.SeededS
      Stdlib.MoreLabels.Hashtbl.Make() Stdlib.MoreLabels.Hashtbl.MakeSeeded() Stdlib.MoreLabels.Hashtbl.S
      Stdlib.MoreLabels.Hashtbl.SeededS`,
    type: "key t",
    value: `add add_seq clear copy create filter_map_inplace find find_all find_opt fold iter length mem of_seq
      remove replace replace_seq reset stats to_seq to_seq_keys to_seq_values`,
  },
  {
    of: "Stdlib.Hashtbl.SeededHashedType Stdlib.MoreLabels.Hashtbl.SeededHashedType",
    type: "t",
    value: "equal hash seeded_hash",
  },
  {
    of: "Stdlib.In_channel",
    type: "open_flag t",
    value: `close close_noerr fold_lines input input_all input_bigarray input_byte input_char input_line input_lines
      is_binary_mode isatty length open_bin open_gen open_text pos really_input really_input_bigarray
      really_input_string seek set_binary_mode stdin with_open_bin with_open_gen with_open_text`,
  },
  {
    of: "Stdlib.Int",
    type: "t",
    value: `abs add compare div equal hash logand lognot logor logxor max max_int min min_int minus_one mul neg
      of_float one pred rem seeded_hash shift_left shift_right shift_right_logical sub succ to_float to_string zero`,
  },
  {
    of: "Stdlib.Int32",
    type: "t",
    value: `abs add bits_of_float compare div equal float_of_bits format hash logand lognot logor logxor max max_int
      min min_int minus_one mul neg of_float of_int of_string of_string_opt one pred rem seeded_hash shift_left
      shift_right shift_right_logical sub succ to_float to_int to_string unsigned_compare unsigned_div unsigned_rem
      unsigned_to_int zero`,
  },
  {
    of: "Stdlib.Int64",
    type: "t",
    value: `abs add bits_of_float compare div equal float_of_bits format hash logand lognot logor logxor max max_int
      min min_int minus_one mul neg of_float of_int of_int32 of_nativeint of_string of_string_opt one pred rem
      seeded_hash shift_left shift_right shift_right_logical sub succ to_float to_int to_int32 to_nativeint
      to_string unsigned_compare unsigned_div unsigned_rem unsigned_to_int zero`,
  },
  { of: "Stdlib.LargeFile", value: "in_channel_length out_channel_length pos_in pos_out seek_in seek_out" },
  {
    of: "Stdlib.Lazy",
    type: "t",
    value: "force force_val from_fun from_val is_val lazy_from_fun lazy_from_val lazy_is_val map map_val",
  },
  {
    of: "Stdlib.Lexing",
    type: "lex_tables lexbuf position",
    value: `dummy_pos engine flush_input from_channel from_function from_string lexeme lexeme_char lexeme_end
      lexeme_end_p lexeme_start lexeme_start_p new_engine new_line set_filename set_position sub_lexeme
      sub_lexeme_char sub_lexeme_char_opt sub_lexeme_opt with_positions`,
  },
  {
    of: "Stdlib.List Stdlib.ListLabels",
    type: "t",
    value: `append assoc assoc_opt assq assq_opt combine compare compare_length_with compare_lengths concat
      concat_map cons drop drop_while equal exists exists2 fast_sort filter filter_map filteri find find_all
      find_index find_map find_mapi find_opt flatten fold_left fold_left2 fold_left_map fold_right fold_right2
      for_all for_all2 hd init is_empty iter iter2 iteri length map map2 mapi mem mem_assoc mem_assq memq merge nth
      nth_opt of_seq partition partition_map remove_assoc remove_assq rev rev_append rev_map rev_map2 sort sort_uniq
      split stable_sort take take_while tl to_seq`,
  },
  {
    of: "Stdlib.Map Stdlib.MoreLabels.Map Stdlib.MoreLabels.Set Stdlib.Set",
    module: "Make",
    "module type": "OrderedType S",
  },
  {
    of: "Stdlib.Map.Make() Stdlib.Map.S Stdlib.MoreLabels.Map.Make() Stdlib.MoreLabels.Map.S",
    type: "key t",
    value: `add add_seq add_to_list bindings cardinal choose choose_opt compare empty equal exists filter filter_map
      find find_first find_first_opt find_last find_last_opt find_opt fold for_all is_empty iter map mapi
      max_binding max_binding_opt mem merge min_binding min_binding_opt of_list of_seq partition remove singleton
      split to_list to_rev_seq to_seq to_seq_from union update`,
  },
  {
    of: `Stdlib.Map.OrderedType Stdlib.MoreLabels.Map.OrderedType Stdlib.MoreLabels.Set.OrderedType
      Stdlib.Set.OrderedType`,
    type: "t",
    value: "compare",
  },
  {
    of: "Stdlib.Marshal",
    type: "extern_flags",
    value: `data_size from_bytes from_channel from_string header_size to_buffer to_bytes to_channel to_string
      total_size`,
  },
  { of: "Stdlib.MoreLabels", module: "Hashtbl Map Set" },
  {
    of: "Stdlib.MoreLabels.Set.Make() Stdlib.MoreLabels.Set.S Stdlib.Set.Make() Stdlib.Set.S",
    type: "elt t",
    value: `add add_seq cardinal choose choose_opt compare diff disjoint elements empty equal exists filter
      filter_map find find_first find_first_opt find_last find_last_opt find_opt fold for_all inter is_empty iter
      map max_elt max_elt_opt mem min_elt min_elt_opt of_list of_seq partition remove singleton split subset to_list
      to_rev_seq to_seq to_seq_from union`,
  },
  { of: "Stdlib.Mutex", type: "t", value: "create lock protect try_lock unlock" },
  {
    of: "Stdlib.Nativeint",
    type: "t",
    value: `abs add compare div equal format hash logand lognot logor logxor max max_int min min_int minus_one mul
      neg of_float of_int of_int32 of_string of_string_opt one pred rem seeded_hash shift_left shift_right
      shift_right_logical size sub succ to_float to_int to_int32 to_string unsigned_compare unsigned_div
      unsigned_rem unsigned_to_int zero`,
  },
  {
    of: "Stdlib.Obj",
    module: "Closure Ephemeron Extension_constructor",
    type: "raw_data t",
    value: `abstract_tag add_offset closure_tag cont_tag custom_tag double_array_tag double_field double_tag dup
      extension_constructor extension_id extension_name field final_tag first_non_constant_constructor_tag
      forcing_tag forward_tag infix_tag int_tag is_block is_int last_non_constant_constructor_tag lazy_tag magic
      new_block no_scan_tag obj object_tag out_of_heap_tag raw_field reachable_words repr set_double_field set_field
      set_raw_field set_tag size string_tag tag truncate unaligned_tag with_tag`,
  },
  { of: "Stdlib.Obj.Closure", type: "info", value: "info" },
  {
    of: "Stdlib.Obj.Ephemeron",
    type: "obj_t t",
    value: `blit_data blit_key check_data check_key create get_data get_data_copy get_key get_key_copy length
      max_ephe_length set_data set_key unset_data unset_key`,
  },
  { of: "Stdlib.Obj.Extension_constructor", type: "t", value: "id name of_val" },
  { of: "Stdlib.Oo", value: "copy id new_method public_method_label" },
  {
    of: "Stdlib.Option",
    type: "t",
    value: "bind compare equal fold get is_none is_some iter join map none some to_list to_result to_seq value",
  },
  {
    of: "Stdlib.Out_channel",
    type: "open_flag t",
    value: `close close_noerr flush flush_all is_binary_mode is_buffered isatty length open_bin open_gen open_text
      output output_bigarray output_byte output_bytes output_char output_string output_substring pos seek
      set_binary_mode set_buffered stderr stdout with_open_bin with_open_gen with_open_text`,
  },
  {
    of: "Stdlib.Parsing",
    type: "parse_tables parser_env",
    value: `clear_parser is_current_lookahead parse_error peek_val rhs_end rhs_end_pos rhs_start rhs_start_pos
      set_trace symbol_end symbol_end_pos symbol_start symbol_start_pos yyparse`,
  },
  {
    of: "Stdlib.Pervasives",
    module: "LargeFile",
    type: "format format4 format6 fpclass in_channel open_flag out_channel ref result",
    value: `! != & && * ** *. + +. - -. / /. := < <= <> = == > >= @ @@ ^ ^^ __FILE__ __LINE_OF__ __LINE__ __LOC_OF__
      __LOC__ __MODULE__ __POS_OF__ __POS__ abs abs_float acos asin asr at_exit atan atan2 bool_of_string
      bool_of_string_opt ceil char_of_int classify_float close_in close_in_noerr close_out close_out_noerr compare
      copysign cos cosh decr do_at_exit epsilon_float exit exp expm1 failwith float float_of_int float_of_string
      float_of_string_opt floor flush flush_all format_of_string frexp fst hypot ignore in_channel_length incr
      infinity input input_binary_int input_byte input_char input_line input_value int_of_char int_of_float
      int_of_string int_of_string_opt invalid_arg land ldexp lnot log log10 log1p lor lsl lsr lxor max max_float
      max_int min min_float min_int mod mod_float modf nan neg_infinity not open_in open_in_bin open_in_gen open_out
      open_out_bin open_out_gen or out_channel_length output output_binary_int output_byte output_bytes output_char
      output_string output_substring output_value pos_in pos_out pred prerr_bytes prerr_char prerr_endline
      prerr_float prerr_int prerr_newline prerr_string print_bytes print_char print_endline print_float print_int
      print_newline print_string raise raise_notrace read_float read_float_opt read_int read_int_opt read_line
      really_input really_input_string ref seek_in seek_out set_binary_mode_in set_binary_mode_out sin sinh snd sqrt
      stderr stdin stdout string_of_bool string_of_float string_of_format string_of_int succ tan tanh truncate
      valid_float_lexem |> || ~+ ~+. ~- ~-.`,
  },
  {
    of: "Stdlib.Printexc",
    module: "Slot",
    type: "backtrace_slot location raw_backtrace raw_backtrace_entry raw_backtrace_slot t",
    value: `backtrace_slots backtrace_slots_of_raw_entry backtrace_status catch convert_raw_backtrace_slot
      default_uncaught_exception_handler exn_slot_id exn_slot_name get_backtrace get_callstack get_raw_backtrace
      get_raw_backtrace_next_slot get_raw_backtrace_slot print print_backtrace print_raw_backtrace
      raise_with_backtrace raw_backtrace_entries raw_backtrace_length raw_backtrace_to_string record_backtrace
      register_printer set_uncaught_exception_handler string_of_extension_constructor to_string to_string_default
      use_printers`,
  },
  { of: "Stdlib.Printexc.Slot", type: "t", value: "format is_inline is_raise location name" },
  {
    of: "Stdlib.Printf",
    value: `bprintf eprintf fprintf ibprintf ifprintf ikbprintf ikfprintf kbprintf kfprintf kprintf ksprintf printf
      sprintf`,
  },
  {
    of: "Stdlib.Queue",
    type: "t",
    value: `add add_seq clear copy create drop fold is_empty iter length of_seq peek peek_opt pop push take take_opt
      to_seq top transfer`,
  },
  {
    of: "Stdlib.Random",
    module: "State",
    value: `bits bits32 bits64 bool float full_init full_int get_state init int int32 int32_in_range int64
      int64_in_range int_in_range nativebits nativeint nativeint_in_range self_init set_state split`,
  },
  {
    of: "Stdlib.Random.State",
    type: "t",
    value: `bits bits32 bits64 bool copy float full_int int int32 int32_in_range int64 int64_in_range int_in_range
      make make_self_init nativebits nativeint nativeint_in_range of_binary_string split to_binary_string`,
  },
  {
    of: "Stdlib.Result",
    type: "t",
    value: `bind compare equal error fold get_error get_ok is_error is_ok iter iter_error join map map_error ok
      to_list to_option to_seq value`,
  },
  {
    of: "Stdlib.Scanf",
    module: "Scanning",
    type: "scanner scanner_opt",
    value: `bscanf bscanf_format bscanf_opt format_from_string fscanf kfscanf kscanf ksscanf scanf scanf_opt sscanf
      sscanf_format sscanf_opt unescaped`,
  },
  {
    of: "Stdlib.Scanf.Scanning",
    type: "file_name in_channel scanbuf",
    value: `beginning_of_input close_in end_of_input from_channel from_file from_file_bin from_function from_string
      name_of_input open_in open_in_bin stdib stdin`,
  },
  { of: "Stdlib.Semaphore", module: "Binary Counting" },
  { of: "Stdlib.Semaphore.Binary", type: "t", value: "acquire make release try_acquire" },
  { of: "Stdlib.Semaphore.Counting", type: "t", value: "acquire get_value make release try_acquire" },
  {
    of: "Stdlib.Seq",
    type: "node t",
    value: `append compare concat concat_map cons cycle drop drop_while empty equal exists exists2 filter filter_map
      find find_index find_map find_mapi flat_map fold_left fold_left2 fold_lefti for_all for_all2 forever group
      init interleave ints is_empty iter iter2 iterate iteri length map map2 map_product mapi memoize of_dispenser
      once partition partition_map product repeat return scan sorted_merge split take take_while to_dispenser
      transpose uncons unfold unzip zip`,
  },
  { of: "Stdlib.Sort", value: "array list merge" },
  {
    of: "Stdlib.Stack",
    type: "t",
    value: "add_seq clear copy create drop fold is_empty iter length of_seq pop pop_opt push to_seq top top_opt",
  },
  { of: "Stdlib.StdLabels", module: "Array Bytes List String" },
  {
    of: "Stdlib.Stream",
    type: "t",
    value: `count dump empty from iapp icons ising iter junk lapp lcons lsing next npeek of_bytes of_channel of_list
      of_string peek sempty slazy`,
  },
  {
    of: "Stdlib.String Stdlib.StringLabels",
    type: "t",
    value: `blit capitalize capitalize_ascii cat compare concat contains contains_from copy create empty ends_with
      equal escaped exists fill fold_left fold_right for_all get get_int16_be get_int16_le get_int16_ne get_int32_be
      get_int32_le get_int32_ne get_int64_be get_int64_le get_int64_ne get_int8 get_uint16_be get_uint16_le
      get_uint16_ne get_uint8 get_utf_16be_uchar get_utf_16le_uchar get_utf_8_uchar hash index index_from
      index_from_opt index_opt init is_valid_utf_16be is_valid_utf_16le is_valid_utf_8 iter iteri length lowercase
      lowercase_ascii make map mapi of_bytes of_seq rcontains_from rindex rindex_from rindex_from_opt rindex_opt
      seeded_hash set split_on_char starts_with sub to_bytes to_seq to_seqi trim uncapitalize uncapitalize_ascii
      unsafe_blit unsafe_fill unsafe_get unsafe_set uppercase uppercase_ascii`,
  },
  {
    of: "Stdlib.Sys",
    module: "Immediate64",
    type: "backend_type extra_info extra_prefix ocaml_release_info signal_behavior",
    value: `argv backend_type big_endian catch_break chdir command cygwin development_version
      enable_runtime_warnings executable_name file_exists getcwd getenv getenv_opt int_size interactive is_directory
      is_regular_file max_array_length max_floatarray_length max_string_length mkdir ocaml_release ocaml_version
      opaque_identity os_type poll_actions readdir remove rename rmdir runtime_parameters runtime_variant
      runtime_warnings_enabled set_signal sigabrt sigalrm sigbus sigchld sigcont sigfpe sighup sigill sigint sigkill
      signal sigpipe sigpoll sigprof sigquit sigsegv sigstop sigsys sigterm sigtrap sigtstp sigttin sigttou sigurg
      sigusr1 sigusr2 sigvtalrm sigxcpu sigxfsz time unix win32 word_size`,
  },
  { of: "Stdlib.Sys.Immediate64", module: "Make", "module type": "Immediate Non_immediate" },
  { of: "Stdlib.Sys.Immediate64.Immediate Stdlib.Sys.Immediate64.Non_immediate", type: "t" },
  { of: "Stdlib.Sys.Immediate64.Make()()", type: "repr t", value: "repr" },
  { of: "Stdlib.Type", module: "Id", type: "eq" },
  { of: "Stdlib.Type.Id", type: "t", value: "make provably_equal uid" },
  {
    of: "Stdlib.Uchar",
    type: "t utf_decode",
    value: `bom compare equal hash is_char is_valid max min of_char of_int pred rep seeded_hash succ to_char to_int
      unsafe_of_int unsafe_to_char utf_16_byte_length utf_8_byte_length utf_decode utf_decode_invalid
      utf_decode_is_valid utf_decode_length utf_decode_uchar`,
  },
  { of: "Stdlib.Unit", type: "t", value: "compare equal to_string" },
  {
    of: "Stdlib.Weak",
    module: "Make",
    "module type": "S",
    type: "t",
    value: "blit check create fill get get_copy length set",
  },
  {
    of: "Stdlib.Weak.Make() Stdlib.Weak.S",
    type: "data t",
    value: "add clear count create find find_all find_opt fold iter mem merge remove stats",
  },
  {
    of: "Str",
    type: "regexp split_result",
    value: `bounded_full_split bounded_split bounded_split_delim first_chars full_split global_replace
      global_substitute group_beginning group_end last_chars match_beginning match_end matched_group matched_string
      quote regexp regexp_case_fold regexp_string regexp_string_case_fold replace_first replace_matched
      search_backward search_forward split split_delim string_after string_before string_match string_partial_match
      substitute_first`,
  },
  {
    of: "Thread",
    type: "t",
    value: `create default_uncaught_exception_handler delay exit id join kill select self
      set_uncaught_exception_handler sigmask wait_pid wait_read wait_signal wait_timed_read wait_timed_write
      wait_write yield`,
  },
  {
    of: "ThreadUnix",
    value: `accept connect execv execve execvp open_connection open_process open_process_in open_process_out pipe
      read recv recvfrom select send send_substring sendto sendto_substring sleep socket system timed_read
      timed_write timed_write_substring wait waitpid write write_substring`,
  },
  {
    of: "Unix UnixLabels",
    module: "LargeFile",
    type: `access_permission addr_info dir_handle error file_descr file_kind file_perm flow_action flush_queue
      getaddrinfo_option getnameinfo_option group_entry host_entry inet_addr interval_timer interval_timer_status
      lock_command msg_flag name_info open_flag passwd_entry process_status process_times protocol_entry
      seek_command service_entry setattr_when shutdown_command sigprocmask_command sockaddr socket_bool_option
      socket_domain socket_float_option socket_int_option socket_optint_option socket_type stats terminal_io tm
      wait_flag`,
    value: `_exit accept access alarm bind chdir chmod chown chroot clear_close_on_exec clear_nonblock close
      close_process close_process_full close_process_in close_process_out closedir connect create_process
      create_process_env descr_of_in_channel descr_of_out_channel domain_of_sockaddr dup dup2 environment
      error_message establish_server execv execve execvp execvpe fchmod fchown fork fstat fsync ftruncate
      getaddrinfo getcwd getegid getenv geteuid getgid getgrgid getgrnam getgroups gethostbyaddr gethostbyname
      gethostname getitimer getlogin getnameinfo getpeername getpid getppid getprotobyname getprotobynumber getpwnam
      getpwuid getservbyname getservbyport getsockname getsockopt getsockopt_error getsockopt_float getsockopt_int
      getsockopt_optint gettimeofday getuid gmtime handle_unix_error has_symlink in_channel_of_descr inet6_addr_any
      inet6_addr_loopback inet_addr_any inet_addr_loopback inet_addr_of_string initgroups is_inet6_addr isatty kill
      link listen localtime lockf lseek lstat map_file mkdir mkfifo mktime nice open_connection open_process
      open_process_args open_process_args_full open_process_args_in open_process_args_out open_process_full
      open_process_in open_process_out opendir openfile out_channel_of_descr pause pipe process_full_pid
      process_in_pid process_out_pid process_pid putenv read read_bigarray readdir readlink realpath recv recvfrom
      rename rewinddir rmdir select send send_substring sendto sendto_substring set_close_on_exec set_nonblock
      setgid setgroups setitimer setsid setsockopt setsockopt_float setsockopt_int setsockopt_optint setuid shutdown
      shutdown_connection sigpending sigprocmask sigsuspend single_write single_write_bigarray
      single_write_substring sleep sleepf socket socketpair stat stderr stdin stdout string_of_inet_addr symlink
      system tcdrain tcflow tcflush tcgetattr tcsendbreak tcsetattr time times truncate umask unlink
      unsafe_environment unsafe_getenv utimes wait waitpid write write_bigarray write_substring`,
  },
  { of: "Unix.LargeFile UnixLabels.LargeFile", type: "stats", value: "fstat ftruncate lseek lstat stat truncate" },
];
