import { words } from "../../../src/ml/word-list.js";

const IN_UNIX = `accept access alarm bind chdir chmod chown chroot clear_close_on_exec clear_nonblock close closedir connect
  dup dup2 environment environment_unsafe error_message execv execve execvp execvpe exit fchmod fchown fork fstat fstat_64
  fsync ftruncate ftruncate_64 getaddrinfo getcwd getegid geteuid getgid getgrgid getgrnam getgroups gethostbyaddr
  gethostbyname gethostname getitimer getlogin getnameinfo getpeername getpid getppid getprotobyname getprotobynumber
  getpwnam getpwuid getservbyname getservbyport getsockname getsockopt gettimeofday gettimeofday_unboxed getuid gmtime
  has_symlink inchannel_of_filedescr inet_addr_of_string initgroups isatty kill link listen localtime lockf lseek lseek_64
  lstat lstat_64 mkdir mkfifo mktime nice open opendir outchannel_of_filedescr pipe putenv read readdir readlink realpath
  recv recvfrom rename rewinddir rmdir select send sendto sendto_native set_close_on_exec set_nonblock setgid setgroups
  setitimer setsid setsockopt setuid shutdown sigpending sigprocmask sigsuspend single_write sleep socket socketpair spawn
  stat stat_64 string_of_inet_addr symlink tcdrain tcflow tcflush tcgetattr tcsendbreak tcsetattr time time_unboxed times
  truncate truncate_64 umask unlink utimes wait waitpid write`;

const GONE_BEFORE_5 = `add_debug_info alloc_float_array array_get_float array_set_float array_unsafe_get_float
  array_unsafe_set_addr array_unsafe_set_float ba_get_4 ba_get_5 ba_get_6 ba_set_4 ba_set_5 ba_set_6 bitvect_test
  hash_univ_param input_value_from_string lazy_follow_forward ml_flush_partial ml_output_partial obj_is_block
  register_channel_for_spacetime register_code_fragment remove_debug_info setup_afl spacetime_enabled
  spacetime_only_works_for_native_code static_alloc static_free static_resize string_set16 string_set32 string_set64
  terminfo_backup terminfo_resume terminfo_setup terminfo_standout`;

/**
 * The C functions that an `external` could name in OCaml 4.06 or 4.14 and cannot in 5.3, each with its new name if it
 * has one. The conformance suite holds the table to those compilers' sources.
 */
export const DROPPED_PRIMITIVES: ReadonlyMap<string, string | undefined> = new Map<string, string | undefined>([
  ...words(`caml_eventlog_pause caml_eventlog_resume caml_gc_huge_fallback_count caml_get_major_bucket caml_get_major_credit
    caml_get_section_table caml_obj_make_forward caml_obj_set_tag caml_obj_truncate caml_sys_const_naked_pointers_checked
    caml_thread_exit`).map((name) => [name, undefined] as const),
  ...words("add and div mod mul neg or sub xor").map((name) => [`caml_int64_${name}_native`, undefined] as const),
  ...words(GONE_BEFORE_5).map((name) => [`caml_${name}`, undefined] as const),
  ...words(IN_UNIX).map((name) => [`unix_${name}`, `caml_unix_${name}`] as const),
  ...words(`condition_broadcast condition_new condition_signal condition_wait mutex_lock mutex_new mutex_try_lock
    mutex_unlock`).map((name) => [`caml_${name}`, `caml_ml_${name}`] as const),
]);

/** The values that are another primitive in 5.3, or none. An interface may still declare them by this one. */
export const OLD_PRIMITIVES: ReadonlyMap<string, string> = new Map([
  ["Array.make", "caml_make_vect"],
  ["ArrayLabels.make", "caml_make_vect"],
  ["Array.create_float", "caml_make_float_vect"],
  ["ArrayLabels.create_float", "caml_make_float_vect"],
  ["Digest.channel", "caml_md5_chan"],
]);
