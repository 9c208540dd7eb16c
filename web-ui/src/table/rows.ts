import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "../api/client";
import { freshness } from "../api/session";
import { look, type Ref } from "../api/values";

export interface Column {
  name: string;
  type: string;
  /** The kind of its values, under any optional. */
  kind: string;
  /** Whether the column is a field of the row, and not its key or the whole of it. */
  field: boolean;
}

export interface Row {
  ref: Ref;
  /** Its position in the list or map, whatever the sort and filter. */
  index: number;
  cells: { ref: Ref; kind: string; text: string }[];
}

export interface Arrangement {
  /** The position of the column to sort by. */
  sort?: number;
  descending?: boolean;
  filter: string;
}

interface Slice {
  columns: Column[];
  total: number;
  from: number;
  rows: Row[];
}

/** Rows are fetched in whole blocks, with one to spare on each side of those in sight. */
const BLOCK = 50;

/** The slice of a table around the rows in sight. The last one stays while the next is loading. */
export function useRows(ref: Ref, arrangement: Arrangement, first: number, visible: number) {
  const [state, setState] = useState<{ slice?: Slice; error?: string }>({});
  const from = Math.max(0, Math.floor(first / BLOCK) - 1) * BLOCK;
  const count = (Math.ceil(visible / BLOCK) + 3) * BLOCK;
  useEffect(() => {
    let wanted = true;
    // The pause skips the places that a dragged scroll bar only passes through.
    const timer = setTimeout(
      () =>
        look<Slice>("/values/table", ref, { ...arrangement, from, count }).then(
          (slice) => wanted && setState({ slice }),
          (error) => wanted && setState(({ slice }) => ({ slice, error: reasonOf(error) })),
        ),
      from === 0 ? 0 : 30,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [ref, JSON.stringify(arrangement), from, count, freshness.value]);
  return state;
}
