export interface Line {
  text: string;
  sign: " " | "+" | "-";
}

/** Beyond this, the lines that differ are shown as all replaced. */
const MOST_COMPARISONS = 4_000_000;

/** The lines of two texts in one sequence, with as many in common as can be. */
export function difference(before: string, after: string): Line[] {
  const [old, fresh] = [before.split("\n"), after.split("\n")];
  const width = fresh.length + 1;
  const affordable = old.length * fresh.length <= MOST_COMPARISONS;
  const common = new Uint32Array(affordable ? (old.length + 1) * width : 0);
  const from = (i: number, j: number) => common[i * width + j] ?? 0;
  for (let i = old.length - 1; affordable && i >= 0; i--) {
    for (let j = fresh.length - 1; j >= 0; j--) {
      common[i * width + j] =
        old[i] === fresh[j] ? from(i + 1, j + 1) + 1 : Math.max(from(i + 1, j), from(i, j + 1));
    }
  }
  const lines: Line[] = [];
  for (let i = 0, j = 0; i < old.length || j < fresh.length; ) {
    if (old[i] === fresh[j]) {
      lines.push({ text: old[i++] ?? "", sign: " " });
      j++;
    } else if (j === fresh.length || (i < old.length && from(i + 1, j) >= from(i, j + 1))) {
      lines.push({ text: old[i++] ?? "", sign: "-" });
    } else {
      lines.push({ text: fresh[j++] ?? "", sign: "+" });
    }
  }
  return lines;
}
