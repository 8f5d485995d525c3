// What became of the names in OCaml 4.14's C headers. The conformance suite holds these tables to both compilers.
import { words } from "../../../../src/ml/word-list.js";

const each = (names: string, rename: (name: string) => string): [string, string][] =>
  words(names).map((name) => [name, rename(name)]);

/** As `compatibility.h` mapped them. */
export const RENAMED: ReadonlyMap<string, string> = new Map([
  ...each(
    `alloc alloc_small alloc_tuple alloc_string alloc_final alloc_array alloc_custom alloc_shr alloc_channel
    copy_string copy_string_array copy_double copy_int32 copy_int64 copy_nativeint convert_flag_list string_length
    callback callback2 callback3 callbackN callback_exn callback2_exn callback3_exn callbackN_exn
    failwith invalid_argument array_bound_error sys_error raise_constant raise_with_arg raise_with_string
    raise_out_of_memory raise_stack_overflow raise_sys_error raise_end_of_file raise_zero_divide raise_not_found
    raise_sys_blocked_io print_exception_backtrace
    initialize modify stat_alloc stat_free stat_resize register_global_root remove_global_root
    minor_collection check_urgent_gc scan_roots_hook do_local_roots young_start young_end young_ptr young_limit
    compare_unordered hash_variant register_custom_operations int32_ops int64_ops nativeint_ops
    output_val output_value_to_malloc output_value_to_block
    input_val input_val_from_string input_value_from_malloc input_value_from_block
    serialize_int_1 serialize_int_2 serialize_int_4 serialize_int_8 serialize_float_4 serialize_float_8
    serialize_block_1 serialize_block_2 serialize_block_4 serialize_block_8 serialize_block_float_8
    deserialize_uint_1 deserialize_uint_2 deserialize_uint_4 deserialize_uint_8
    deserialize_sint_1 deserialize_sint_2 deserialize_sint_4 deserialize_sint_8 deserialize_float_4 deserialize_float_8
    deserialize_block_1 deserialize_block_2 deserialize_block_4 deserialize_block_8 deserialize_block_float_8
    deserialize_error
    all_opened_channels open_descriptor_in open_descriptor_out close_channel channel_size channel_binary_mode
    flush flush_partial putword putblock really_putblock seek_out pos_out do_read refill getword getblock really_getblock
    seek_in pos_in input_scan_line finalize_channel md5_string md5_chan MD5Init MD5Update MD5Final MD5Transform
    enter_blocking_section leave_blocking_section enter_blocking_section_hook leave_blocking_section_hook
    pending_signals convert_signal_number search_exe_in_path garbage_collection`,
    (name) => `caml_${name}`,
  ),
  ...each("int8 uint8 int16 uint16", (name) => `caml_ba_${name}`),
  ...each(
    `BIGARRAY_FLOAT32 BIGARRAY_FLOAT64 BIGARRAY_SINT8 BIGARRAY_UINT8 BIGARRAY_SINT16 BIGARRAY_UINT16 BIGARRAY_INT32
    BIGARRAY_INT64 BIGARRAY_CAML_INT BIGARRAY_NATIVE_INT BIGARRAY_COMPLEX32 BIGARRAY_COMPLEX64 BIGARRAY_KIND_MASK
    BIGARRAY_C_LAYOUT BIGARRAY_FORTRAN_LAYOUT BIGARRAY_LAYOUT_MASK
    BIGARRAY_EXTERNAL BIGARRAY_MANAGED BIGARRAY_MAPPED_FILE BIGARRAY_MANAGED_MASK`,
    (name) => name.replace("BIGARRAY", "CAML_BA"),
  ),
  ...each(
    `caml_bigarray_kind caml_bigarray_layout caml_bigarray_managed caml_bigarray_proxy
    bigarray_element_size bigarray_byte_size bigarray_deserialize bigarray_create bigarray_num_dims bigarray_dim
    bigarray_get_N bigarray_get_1 bigarray_get_2 bigarray_get_3 bigarray_get_generic
    bigarray_set_N bigarray_set_1 bigarray_set_2 bigarray_set_3 bigarray_set_generic
    bigarray_kind bigarray_layout bigarray_slice bigarray_sub bigarray_blit bigarray_fill bigarray_reshape
    bigarray_unmap_file`,
    (name) => name.replace(/(?:caml_)?bigarray/, "caml_ba"),
  ),
  ["mlraise", "caml_raise"],
  ["format_caml_exception", "caml_format_exception"],
  ["caml_bigarray", "caml_ba_array"],
  ["Bigarray_val", "Caml_ba_array_val"],
  ["Data_bigarray_val", "Caml_ba_data_val"],
  ["alloc_bigarray", "caml_ba_alloc"],
  ["alloc_bigarray_dims", "caml_ba_alloc_dims"],
  ["MAX_NUM_DIMS", "CAML_BA_MAX_NUM_DIMS"],
]);

/** What the Unix library renamed in 5.0, by the header that still maps the old names. */
export const UNIX_NAMES: Readonly<Record<string, ReadonlyMap<string, string>>> = {
  "unixsupport.h": new Map([
    ...each(
      "uerror unix_error unix_error_of_code unix_cloexec_default unix_cloexec_p unix_set_cloexec unix_clear_cloexec",
      (name) => `caml_${name}`,
    ),
    ...each("code_of_unix_error cstringvect cstringvect_free", (name) => `caml_unix_${name}`),
    ...each(
      "win_alloc_handle win_alloc_socket win_CRT_fd_of_filedescr win_set_inherit win_set_cloexec win32_maperr",
      (name) => name.replace(/^win(?:32)?/, "caml_win32"),
    ),
  ]),
  "socketaddr.h": new Map(
    each("get_sockaddr alloc_sockaddr alloc_inet_addr alloc_inet6_addr", (name) => `caml_unix_${name}`),
  ),
};

/** Words that other libraries use too. Each is the runtime's only when called with that many arguments. */
export const ARITIES: ReadonlyMap<string, number> = new Map(
  Object.entries({ alloc: 2, callback: 2, initialize: 2, modify: 2, flush: 1, refill: 1, invalid_argument: 1 }),
);

/** More such words. Each is the runtime's only where the header that declares it is included. */
export const HOMES: ReadonlyMap<string, string> = new Map([
  ...each("flush refill do_read close_channel channel_size getword putword getblock putblock", () => "io.h"),
  ...each("MD5Init MD5Update MD5Final MD5Transform", () => "md5.h"),
  ...each("int8 uint8 int16 uint16 MAX_NUM_DIMS", () => "bigarray.h"),
]);

const gone = (names: string, advice: string): [string, string][] => each(names, () => advice);

/** What has no replacement, and what to do about it. */
export const DROPPED: ReadonlyMap<string, string> = new Map([
  ...gone(
    `Is_in_heap Is_in_static_data Classify_addr In_heap In_young In_static_data Not_in_heap page_table caml_page_table
    caml_page_table_lookup caml_page_table_add caml_page_table_remove caml_page_table_initialize
    Pagetable1_log Pagetable1_size Pagetable2_log Pagetable2_size Pagetable_index1 Pagetable_index2
    static_data_start static_data_end caml_static_data_start caml_static_data_end`,
    "OCaml 5 has no page table and allows no naked pointers. Keep a C pointer in a custom or abstract block.",
  ),
  ...gone(
    `Caml_white Caml_gray Caml_blue Caml_black Color_hp Is_white_hd Is_gray_hd Is_blue_hd Is_black_hd Is_white_val
    Is_blue_val Is_black_val Whitehd_hd Grayhd_hd Blackhd_hd Bluehd_hd Colornum_hd Coloredhd_hd caml_allocation_color`,
    "The collector's colours are its own now. For a block outside the heap, use Caml_out_of_heap_header.",
  ),
  ...gone(
    `Profinfo_hd Profinfo_val Hd_no_profinfo Make_header_with_profinfo caml_alloc_shr_with_profinfo
    Gen_profinfo_shift Gen_profinfo_mask Gen_profinfo_hd PROFINFO_SHIFT PROFINFO_MASK NO_PROFINFO`,
    "Headers hold no profiling data now. Drop it.",
  ),
  ...gone(
    `caml_ephemeron_create caml_ephemeron_num_keys caml_ephemeron_key_is_set caml_ephemeron_set_key
    caml_ephemeron_unset_key caml_ephemeron_get_key caml_ephemeron_get_key_copy caml_ephemeron_blit_key
    caml_ephemeron_data_is_set caml_ephemeron_set_data caml_ephemeron_unset_data caml_ephemeron_get_data
    caml_ephemeron_get_data_copy caml_ephemeron_blit_data caml_weak_array_length caml_weak_array_create
    caml_weak_array_check caml_weak_array_unset caml_weak_array_set caml_weak_array_get caml_weak_array_get_copy
    caml_weak_array_blit`,
    "Handle the weak array or ephemeron in OCaml, and call that from C.",
  ),
  ...gone("local_roots caml_local_roots", "Drop its declaration, and use Caml_state_field(local_roots)."),
  ...gone("atom_table caml_atom_table", "Use Atom(tag)."),
  ...gone("Hd_op Hd_bp", "Use Hd_val."),
  ...gone("something_to_do caml_something_to_do", "Use caml_check_pending_actions or caml_process_pending_actions."),
  ...gone("CAML_STATIC_ASSERT CAML_STATIC_ASSERT_2 CAML_STATIC_ASSERT_3", "Use static_assert."),
  ...gone("Caml_has_builtin", "Use __has_builtin."),
  ...gone(
    `CAML_EVENTLOG_DO CAML_EVENTLOG_INIT CAML_EVENTLOG_DISABLE CAML_EV_FLUSH caml_eventlog_init caml_eventlog_disable
    caml_ev_flush`,
    "Runtime events took the event log's place: see caml/runtime_events.h.",
  ),
  ...gone("bigarray_map_file caml_ba_map_file", "Use Unix.map_file."),
  ...gone("bigarray_init caml_ba_init", "Bigarrays need no initialisation. Drop the call."),
  ...gone(
    `callback_depth caml_callback_depth backtrace_active backtrace_pos backtrace_buffer backtrace_last_exn external_raise
    channel_mutex_free channel_mutex_lock channel_mutex_unlock channel_mutex_unlock_exn heap_start ref_table
    caml_heap_start stack_low stack_high stack_threshold extern_sp trapsp trap_barrier
    caml_stack_low caml_stack_high caml_extern_sp caml_trapsp caml_bottom_of_stack caml_last_return_address
    caml_stat_heap_size caml_stat_top_heap_size caml_young_trigger caml_young_alloc_mid caml_in_minor_collection
    caml_alloc_shr_no_track_noexc caml_alloc_for_heap caml_add_to_heap caml_huge_fallback_count MAX_BIGARRAY_MEMORY
    caml_channel_mutex_free caml_channel_mutex_lock caml_channel_mutex_unlock caml_channel_mutex_unlock_exn
    caml_stack_threshold caml_trap_barrier caml_alloc_shr_for_minor_gc
    caml_extra_heap_resources_minor Stack_size Minor_heap_max Heap_chunk_def Init_heap_def Max_percent_free_def`,
    "It was part of the old runtime's own workings. Rewrite this with the documented interface.",
  ),
]);

/** `memory.h` used to bring them. */
export const IN_MINOR_GC = words("caml_young_start caml_young_end caml_young_ptr caml_young_limit");

/** From 4.10 on, these were macros for the field of that name in `Caml_state`, which OCaml 5 has with the same type. */
export const STATE_FIELDS: ReadonlyMap<string, string> = new Map(
  words("local_roots young_start young_end young_ptr").flatMap((field) => [
    [field, field],
    [`caml_${field}`, field],
  ]),
);
export const STATE_SINCE = "4.10";

export const DROPPED_HEADERS = words("compact.h eventlog.h freelist.h signals_machdep.h stacks.h ui.h");

/** Macros that stubs test for, and that every OCaml 5 defines. */
export const DEFINED = words(
  `OCAML_VERSION OCAML_VERSION_MAJOR OCAML_VERSION_MINOR NO_NAKED_POINTERS Caml_state Caml_state_field CAML_LOCAL_ROOTS
  CAMLdrop CAMLreturnT CAMLnoreturn Caml_out_of_heap_header`,
);

const ALL = new Set([RENAMED, DROPPED, ...Object.values(UNIX_NAMES)].flatMap((table) => [...table.keys()]));

export function isOldName(word: string): boolean {
  return ALL.has(word) || IN_MINOR_GC.includes(word);
}
