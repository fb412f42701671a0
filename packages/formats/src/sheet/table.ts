/** What a CSV file or a worksheet holds. Blank rows and empty cells are left out, so gaps cost nothing. */
export interface Table {
  /** A worksheet's name. */
  name?: string;
  rows: Row[];
}

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  /** By column, from 0. */
  cells: Map<number, Cell>;
  /** In CSV, how many cells the row has, with the empty ones. */
  width?: number;
}

export interface Cell {
  text: string;
  /** `converted`: a spreadsheet made a value of what was typed, and the wording is lost. `failed`: a formula with no result. */
  state?: "converted" | "failed";
}
