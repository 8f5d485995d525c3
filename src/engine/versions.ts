/** Compares the numbers that two versions start with, after any `v`. A number that one lacks counts as 0. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) => /^v?([\d.]*)/.exec(version)?.[1]?.split(".").map(Number));
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** How a library's version is spelled in a rule file or a flag. */
export function isVersion(text: string): boolean {
  return /^v?\d+(?:\.\d+)*$/.test(text);
}
