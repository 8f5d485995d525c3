import { expect, test } from "vitest";
import { migrateOne, tablesFor } from "../../../support/tables.js";

const OLD = { from: ["4.14"], to: ["5.0"] };
const { rewrites, leavesAlone } = tablesFor("a.ml", OLD);

rewrites([
  ["let _ = s.[i] <- c", "let _ = Bytes.set s i c"],
  ["s.[0]<-'a';t.[!n]<- !c", "Bytes.set s 0 'a';Bytes.set t !n !c"],
  ["if a then !r.M.buf.(0).[i + 1] <- f x else ()", "if a then Bytes.set !r.M.buf.(0) (i + 1) (f x) else ()"],
  ["for i = 0 to n do(f x).[i] <- t.[i] done", "for i = 0 to n do Bytes.set (f x) i t.[i] done"],
  [
    "let f = s.[-1] (* c *) <-\n  g (a; b) land 1\nlet g = 1",
    "let f = Bytes.set s (-1) (* c *)\n  (g (a; b) land 1)\nlet g = 1",
  ],
  ["function A -> o#b.[i] <- c | B -> ()", "function A -> Bytes.set o#b i c | B -> ()"],
  ["s.[i] <- (t.[j] <- c; c)", "Bytes.set s i (Bytes.set t j c; c)"],
  ["module Bytes = Mine ;; s.[i] <- c", "module Bytes = Mine ;; Stdlib.Bytes.set s i c"],
  ["module String = Bytes ;; s.[i] <- c", "module String = Bytes ;; String.set s i c"],
  ["open Base ;; s.[i] <- c", "open Base ;; String.set s i c"],
  ["open StdLabels ;; s.[i] <- c", "open StdLabels ;; Bytes.set s i c"],
  ["s.[i] <- if a then b else c; d", "Bytes.set s i (if a then b else c); d"],
  ["s.[i] <- match a with _ -> c; d", "Bytes.set s i (match a with _ -> c; d)"],
  ["a, s.[ i ] <- begin c end", "a, Bytes.set s i begin c end"],
  ["s.[a; b] <- t.[j] <- M.(c)", "Bytes.set s (a; b) (Bytes.set t j M.(c))"],
  ["s.[i]\r\n  <- o##c", "Bytes.set s i\r\n  o##c"],
  [
    "let _ = s.[i] <-\n#ifdef A\n a\n#else\n b\n#endif\n ;; t.[i] <- c",
    "let _ = s.[i] <-\n#ifdef A\n a\n#else\n b\n#endif\n ;; Bytes.set t i c",
  ],
]);

leavesAlone(["a.(i) <- s.[i]", "a.{i} <- c", "a.%[i] <- c", "r.f <- [c]"]);

test.each([
  ["open ExtLib ;; s.[i] <- c", 16],
  ["module Stdlib = A module Bytes = B ;; s.[i] <- c", 39],
])("reports %j, and leaves it", (text, column) => {
  const warnings = [{ column, message: "OCaml 5 has no s.[i] <- c" }];
  expect(migrateOne("a.ml", text, OLD)).toMatchObject({ outcome: "unchanged", warnings });
});
