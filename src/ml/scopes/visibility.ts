import type { Declaration } from "./declarations.js";

/** Negative if `b` hides `a` where both are in view. */
export function byInnerness(a: Declaration, b: Declaration): number {
  return a.visible.start - b.visible.start || b.visible.end - a.visible.end || a.at.start - b.at.start;
}

/** Finds the declarations that are in view at an offset, without passing those that have gone out of view. */
export class Visibility<Kind extends Declaration> {
  readonly #sorted: readonly Kind[];
  /** For each, the index of the innermost that is in view where it comes into view. */
  readonly #outer: number[] = [];
  /** Likewise, but past those that go out of view with it, such as the earlier items of its structure. */
  readonly #wider: number[] = [];

  constructor(declarations: readonly Kind[]) {
    this.#sorted = declarations.toSorted(byInnerness);
    for (const [index, { visible }] of this.#sorted.entries()) {
      const outer = this.#inView(index - 1, visible.start);
      this.#outer.push(outer);
      this.#wider.push(this.#inView(outer, visible.end));
    }
  }

  /** The innermost first. */
  *at(offset: number): Generator<Kind, undefined> {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#sorted[middle] as Kind).visible.start <= offset) low = middle + 1;
      else high = middle;
    }
    for (let at = this.#inView(low - 1, offset); at >= 0; at = this.#inView(this.#outer[at] as number, offset)) {
      yield this.#sorted[at] as Kind;
    }
  }

  #inView(start: number, offset: number): number {
    let index = start;
    while (index >= 0 && (this.#sorted[index] as Kind).visible.end <= offset) index = this.#wider[index] as number;
    return index;
  }
}
