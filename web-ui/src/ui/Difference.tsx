import { diffArrays } from "diff";
import "./difference.css";

/** Past this many changed lines, matching them would stall the page, so all count as replaced. */
const MOST_EDITS = 2000;

/** Two texts as one sequence of lines, with those that went and those that came marked. */
export function Difference({ before, after }: { before: string; after: string }) {
  const [old, fresh] = [before.split("\n"), after.split("\n")];
  const parts = diffArrays(old, fresh, { maxEditLength: MOST_EDITS }) ?? [
    { value: old, added: false, removed: true },
    { value: fresh, added: true, removed: false },
  ];
  return (
    <pre class="difference">
      {parts.map(({ value, added, removed }, part) => {
        const Line = added ? "ins" : removed ? "del" : "span";
        const sign = added ? "+" : removed ? "-" : " ";
        return value.map((text, line) => <Line key={`${part} ${line}`}>{`${sign} ${text}`}</Line>);
      })}
    </pre>
  );
}
