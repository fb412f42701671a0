/** The source between two offsets, with the edits that lie there applied. */
export type Slice = (start: number, end: number) => string;

/** Replaces a range. An edit may hold others: they are applied in the parts of the range that it slices. */
export interface Edit {
  start: number;
  end: number;
  text: string | ((slice: Slice) => string);
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

export function applyEdits(source: string, edits: Edit[]): string {
  const isInsertion = ({ start, end }: Edit): number => Number(start === end);
  const pending = new Set(
    edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end),
  );
  const slice: Slice = (start, end) => {
    let result = "";
    let position = start;
    for (const edit of pending) {
      if (edit.start > end) break;
      if (edit.start < position || edit.end > end) continue;
      pending.delete(edit);
      result += source.slice(position, edit.start) + (typeof edit.text === "string" ? edit.text : edit.text(slice));
      position = edit.end;
    }
    return result + source.slice(position, end);
  };
  return slice(0, source.length);
}
