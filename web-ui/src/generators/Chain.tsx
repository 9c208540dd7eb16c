import { search } from "../api/values";
import { inspect } from "../shell/place";
import { attempt } from "../ui/notices";
import "./generators.css";

/** The lines in which the server's reports follow generated code home, each with its place. */
const STEP =
  /^(\s*(?:= )?(?:written by the quote at |put into the hole .* at |in .*\), called at |in (?:`.*`|generated code), (?:from the quote at )?))(.+?:\d+(?::\d+)?)(: .*)?$/;
const CALL = /^\s*= in (.+?)\(/;
const FRAME = /^\s*(?:= )?in `(.*)`, /;

interface ChainProps {
  report: string;
  /** The text that was run, and what the report calls it. */
  program: string;
  file?: string;
  goTo?: (offset: number) => void;
}

/** An error's report, in which each place on the way to generated code can be clicked. */
export function Chain({ report, program, file = "program", goTo }: ChainProps) {
  const lines = report.split("\n");
  const follow = async (place: string, owner: string | undefined) => {
    const [, where, line = 1, column = 1] = /^(.*?):(\d+)(?::(\d+))?$/.exec(place) ?? [];
    const declarations = program.matchAll(/\b(?:generator|proc)\s+([\p{L}\p{N}_]+)/gu);
    const here = owner === undefined || [...declarations].some(([, name]) => name === owner);
    const programLines = program.split("\n");
    if (here && where === file && goTo && Number(line) <= programLines.length) {
      const before = programLines.slice(0, Number(line) - 1).map((each) => `${each}\n`);
      const within = Math.min(Number(column) - 1, programLines[before.length]?.length ?? 0);
      return goTo(before.join("").length + within);
    }
    if (owner !== undefined && where?.startsWith("std/")) return inspect(`std/${owner}`, "source");
    const named = owner === undefined ? [] : await search(owner);
    const found = named.find(
      ({ name, link }) => "GL".includes(link) && name.split(".").at(-1) === owner,
    );
    if (!found) throw new Error(`${place} is neither in this program nor in the store.`);
    inspect(found.ref, "source");
  };
  return (
    <pre>
      {lines.map((line, i) => {
        const [, before, place, after = ""] = STEP.exec(line) ?? [];
        const end = i < lines.length - 1 ? "\n" : "";
        if (!place) return line + end;
        // A quote or a call stands in the generator that the next line names.
        const owner = (FRAME.exec(line) ?? CALL.exec(lines[i + 1] ?? ""))?.[1];
        return (
          <span key={i}>
            {before}
            <button
              type="button"
              class="plain place"
              onClick={() => attempt(() => follow(place, owner))}
            >
              {place}
            </button>
            {after + end}
          </span>
        );
      })}
    </pre>
  );
}
