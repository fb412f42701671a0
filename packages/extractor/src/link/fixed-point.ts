import { distinct, type Fact } from "./facts.ts";

const MAX_PASSES = 8;

interface Cell {
  facts: Fact[];
  /** The pass that last computed it; `Infinity` once it is final. */
  pass: number;
}

/** Remembers facts that may depend on themselves, as in `node = node.next` or a cycle of barrels. */
export class FixedPoint {
  private readonly cells = new Map<unknown, Cell>();
  private readonly computing = new Set<Cell>();
  private open: Cell[] = [];
  private pass = 0;
  private metCycle = false;
  private grew = false;

  settle(key: unknown, compute: () => Fact[]): Fact[] {
    let cell = this.cells.get(key);
    if (!cell) this.cells.set(key, (cell = { facts: [], pass: -1 }));
    if (cell.pass >= this.pass) {
      this.metCycle ||= this.computing.has(cell);
    } else if (this.computing.size > 0) {
      this.update(cell, compute);
    } else {
      this.iterate(cell, compute);
    }
    return cell.facts;
  }

  private iterate(cell: Cell, compute: () => Fact[]): void {
    for (let passes = 0; passes === 0 || (this.metCycle && this.grew && passes < MAX_PASSES); passes++) {
      this.metCycle = this.grew = false;
      this.update(cell, compute);
      this.pass++;
    }
    for (const done of this.open) done.pass = Infinity;
    this.open = [];
  }

  private update(cell: Cell, compute: () => Fact[]): void {
    cell.pass = this.pass;
    this.open.push(cell);
    this.computing.add(cell);
    try {
      const facts = distinct([...cell.facts, ...compute()]);
      this.grew ||= facts.length > cell.facts.length;
      cell.facts = facts;
    } finally {
      this.computing.delete(cell);
    }
  }
}
