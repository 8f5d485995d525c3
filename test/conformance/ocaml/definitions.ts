// Holds the resolver to the typed trees that the compiler writes with -bin-annot.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";

const uncapitalized = (name) => name[0].toLowerCase() + name.slice(1);

/** For a file, the index in its text of each byte offset. */
function indexesOf(path) {
  const bytes = readFileSync(path);
  if (bytes.every((byte) => byte < 0x80)) return (offset) => offset;
  return (offset) => String(bytes.subarray(0, offset)).length;
}

/**
 * Takes the output of definitions.ml for trees that lie beside their sources in `folder`.
 * It gives each use its verdict: "same", "unknown" or "contradicted".
 */
export function judgeUses(output, folder, neighbours) {
  const converters = new Map();
  const indexIn = (path, offset) => {
    if (!converters.has(path)) converters.set(path, indexesOf(join(folder, path)));
    return converters.get(path)(Number(offset));
  };
  let file;

  function agrees(meaning, name, [home, start, end]) {
    if (meaning.kind === "outside") {
      const [library, second] = meaning.path;
      const module = library === "Stdlib" && meaning.path.length > 2 && second !== "LargeFile" ? second : library;
      // Only the standard library is compiled in its own folder, so only its files are named without one.
      return meaning.path.at(-1) === name && home === `${uncapitalized(module)}.mli`;
    }
    const path = (meaning.file ?? file.path).replace(`${folder}/`, "");
    if (path !== home && basename(path) !== home) return false;
    return indexIn(path, start) <= meaning.at.start && meaning.at.end <= indexIn(path, end);
  }

  return output
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [tree, name, end, ...definition] = line.split("\t");
      const path = tree.replace(/\.cmt$/, ".ml");
      if (file?.path !== path) file = neighbours.parse(neighbours.read(path));
      const offset = indexIn(path, end) - 1;
      const meaning = file.resolve(file.nodeAt(file.tokens.indexAt(offset)));
      const isSame = meaning?.kind !== "unknown" && meaning && agrees(meaning, name, definition);
      const verdict = isSame ? "same" : meaning?.kind === "unknown" ? "unknown" : "contradicted";
      return { verdict, path, offset, name, meaning, definition };
    });
}
