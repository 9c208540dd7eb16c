import { linkTo, type Summary } from "../api/values";
import { identifier } from "../language/literals";
import { activeDraft, openProgram } from "../programs/drafts";
import { isRunning, latestRun, startRun } from "../programs/running";
import { inspect } from "../shell/place";
import type { Column } from "../table/rows";

const NUMBERS = ["int", "real"];
const CATEGORIES = ["string", "bool", "date", "variant"];

export const chartableColumns = (table: Summary, columns: Column[]) =>
  table.kind === "list"
    ? columns.filter(({ kind }) => NUMBERS.includes(kind) || CATEGORIES.includes(kind))
    : [];

/** A histogram of numbers, or else a bar for each of the commonest values. */
function chartProgram(rows: string, { name, kind, type, field }: Column): string {
  const cell = field ? `row.${identifier(name)}` : "row";
  if (!NUMBERS.includes(kind)) {
    return `let groups = ${rows}.groupBy(row => str(${cell}))
let commonest = groups.keys().sortedBy(key => -groups[key]!.size()).take(30)
barChart(commonest, commonest.map(key => groups[key]!.size()))
`;
  }
  return type.endsWith("?")
    ? `let known = ${rows}.filter(row => ${cell} != none)\nhistogram(known.map(row => ${cell}!))\n`
    : `histogram(${rows}.map(row => ${cell}))\n`;
}

/** Opens a program that charts the column, for the user to change and keep, and shows its result. */
export async function openColumnChart(table: Summary, column: Column) {
  openProgram(`Chart of ${column.name}`, chartProgram(await linkTo(table.ref, "V"), column));
  if (!activeDraft.value || isRunning()) return;
  await startRun(activeDraft.value);
  const chart = latestRun.value?.outcome?.result?.kept;
  if (chart) inspect(chart.ref);
}
