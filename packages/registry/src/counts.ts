/** What a run did. The first four count messages, the last two translations. */
export interface Counts {
  added: number;
  edited: number;
  moved: number;
  removed: number;
  archived: number;
  restored: number;
}

export function noCounts(): Counts {
  return { added: 0, edited: 0, moved: 0, removed: 0, archived: 0, restored: 0 };
}
