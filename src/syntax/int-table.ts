/** Rows of three integers in one growing typed array, which costs the garbage collector nothing. */
export class IntTable {
  length = 0;
  #cells: Int32Array;

  constructor(expectedRows: number) {
    this.#cells = new Int32Array(3 * (16 + expectedRows));
  }

  push(first: number, second: number, third: number): void {
    const at = 3 * this.length++;
    if (at === this.#cells.length) this.#grow();
    this.#cells[at] = first;
    this.#cells[at + 1] = second;
    this.#cells[at + 2] = third;
  }

  /** Gives `outside` for a row that is not there. */
  get(row: number, column: 0 | 1 | 2, outside: number): number {
    return row >= 0 && row < this.length ? (this.#cells[3 * row + column] as number) : outside;
  }

  set(row: number, column: 0 | 1 | 2, value: number): void {
    this.#cells[3 * row + column] = value;
  }

  #grow(): void {
    const grown = new Int32Array(2 * this.#cells.length);
    grown.set(this.#cells);
    this.#cells = grown;
  }
}
