export interface DiffLine {
  kind: "same" | "removed" | "added";
  text: string;
}

/** Beyond this many pairs of lines, all between the first and last difference counts as changed. */
const MOST_PAIRS = 1_000_000;

const lines = (kind: DiffLine["kind"], texts: string[]) => texts.map((text) => ({ kind, text }));

/** The lines of both texts, matched by their longest common subsequence. */
export function diff(before: string, after: string): DiffLine[] {
  const [old, fresh] = [before.split("\n"), after.split("\n")];
  const shortest = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === fresh[head]) head++;
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return [
    ...lines("same", old.slice(0, head)),
    ...matched(old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)),
    ...lines("same", old.slice(old.length - tail)),
  ];
}

function matched(old: string[], fresh: string[]): DiffLine[] {
  if (old.length * fresh.length > MOST_PAIRS) {
    return [...lines("removed", old), ...lines("added", fresh)];
  }
  const width = fresh.length + 1;
  const table = new Uint32Array((old.length + 1) * width);
  const common = (i: number, j: number) => table[i * width + j] ?? 0;
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = fresh.length - 1; j >= 0; j--) {
      table[i * width + j] =
        old[i] === fresh[j]
          ? common(i + 1, j + 1) + 1
          : Math.max(common(i + 1, j), common(i, j + 1));
    }
  }
  const result: DiffLine[] = [];
  for (let i = 0, j = 0; i < old.length || j < fresh.length; ) {
    if (old[i] === fresh[j]) {
      result.push({ kind: "same", text: old[i++] ?? "" });
      j++;
    } else if (i < old.length && (j === fresh.length || common(i + 1, j) >= common(i, j + 1))) {
      result.push({ kind: "removed", text: old[i++] ?? "" });
    } else {
      result.push({ kind: "added", text: fresh[j++] ?? "" });
    }
  }
  return result;
}
