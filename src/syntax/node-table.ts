import { IntTable } from "./int-table.js";

/** The id of no node. */
export const NONE = -1;

interface Links {
  readonly parents: Int32Array;
  /** The lowest id in each node's subtree. */
  readonly subtreeStarts: Int32Array;
}

/** The nodes of a file by id, each node after those inside it. A node is a range of one token or more. */
export class NodeTable<Kind extends string = string> {
  readonly kinds: Kind[] = [];
  readonly #ranges: IntTable;
  #links: Links | undefined;
  #owners: Int32Array | undefined;

  constructor(tokenCount: number) {
    this.#ranges = new IntTable(tokenCount);
  }

  push(kind: Kind, first: number, last: number): void {
    this.kinds.push(kind);
    this.#ranges.push(first, last, 0);
  }

  /** Forgets all nodes from `id` on. */
  truncate(id: number): void {
    this.kinds.length = this.#ranges.length = id;
  }

  first(id: number): number {
    return this.#ranges.get(id, 0, NONE);
  }

  last(id: number): number {
    return this.#ranges.get(id, 1, NONE);
  }

  /** The nodes of each kind in turn. */
  idsOf(...kinds: Kind[]): number[] {
    const ids: number[] = [];
    for (const kind of kinds) {
      for (let id = this.kinds.indexOf(kind); id >= 0; id = this.kinds.indexOf(kind, id + 1)) ids.push(id);
    }
    return ids;
  }

  // What follows is worked out on first use, so it is for a finished table only.

  parent(id: number): number {
    return (this.#links ??= this.#link()).parents[id] ?? NONE;
  }

  /** In source order. The children of `NONE` are the nodes that have no parent. */
  children(id: number): number[] {
    const { subtreeStarts } = (this.#links ??= this.#link());
    const children: number[] = [];
    const oldest = subtreeStarts[id] ?? 0;
    const youngest = (id === NONE ? this.kinds.length : id) - 1;
    for (let child = youngest; child >= oldest; child = (subtreeStarts[child] ?? child) - 1) children.push(child);
    return children.reverse();
  }

  /** The innermost node that holds a token. */
  owner(token: number): number {
    return (this.#owners ??= this.#findOwners())[token] ?? NONE;
  }

  #link(): Links {
    const count = this.kinds.length;
    const parents = new Int32Array(count).fill(NONE);
    const subtreeStarts = new Int32Array(count);
    for (let id = 0; id < count; id++) {
      const first = this.first(id);
      let child = id - 1;
      for (; this.first(child) >= first; child = (subtreeStarts[child] ?? child) - 1) parents[child] = id;
      subtreeStarts[id] = child + 1;
    }
    return { parents, subtreeStarts };
  }

  #findOwners(): Int32Array {
    const owners = new Int32Array(this.last(this.kinds.length - 1) + 1).fill(NONE);
    /** At a token that starts nodes, the end of the widest so far. */
    const claimedUntil = new Int32Array(owners.length);
    for (let id = 0; id < this.kinds.length; id++) {
      const first = this.first(id);
      const last = this.last(id);
      for (let token = first; token <= last; token = claimedUntil[token] || token + 1) {
        if (owners[token] === NONE) owners[token] = id;
      }
      claimedUntil[first] = last + 1;
    }
    return owners;
  }
}
