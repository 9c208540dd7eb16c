import { useRef } from "preact/hooks";
import { Editor } from "../editor/Editor";
import { Difference } from "../ui/Difference";
import { barePlan, codeOf, type Plan, programOf, replacing, withCode, within } from "./plan";
import { type CodeChange, type Line, outlineOf, type Start } from "./routes";

interface Planning {
  start: Start;
  plan: Plan;
  change: (part: Partial<Plan>) => void;
}

const KINDS = { PROCEDURE: "Procedure", PROGRAM: "Program", QUOTE: "Quote", DRAFT: "Draft" };

/** Each piece of code that changes or needs a look, as a diff. A procedure can be given new code. */
export function CodeChanges(props: Planning & { code: CodeChange[]; links: string[] }) {
  const { code, links, ...planning } = props;
  return code.map((each, index) => {
    const silent = each.problems.length + each.notes.length === 0 && !each.replaced;
    if (silent && each.before === each.after) return null;
    const key = `${each.kind} ${each.id} ${each.path}`;
    return <Change key={key} code={each} link={links[index] ?? ""} {...planning} />;
  });
}

function Change({
  code,
  link,
  start,
  plan,
  change,
}: Planning & { code: CodeChange; link: string }) {
  const replacement = codeOf(plan.replacements, link);
  const replace = (text?: string) =>
    change({ replacements: withCode(plan.replacements, link, text) });
  const others = Number(code.copies) - 1;
  const verb = code.problems.length > 0 ? "Mend" : "Edit";
  return (
    <article class="evolution-change" aria-label={`${KINDS[code.kind]} ${code.path}`}>
      <div class="row">
        <span class="muted">{KINDS[code.kind]}</span>
        <h4 class="grow clip">
          {code.path} {others > 0 && `and ${others} more with its code`}
        </h4>
        {link && (
          <button
            type="button"
            aria-label={replacement === undefined ? `${verb} ${code.path}` : undefined}
            onClick={() => replace(replacement === undefined ? code.draft : undefined)}
          >
            {replacement === undefined ? verb : "Drop my code"}
          </button>
        )}
      </div>
      <Difference before={code.before} after={code.after} />
      <Remarks lines={code.problems} style="failure" />
      <Remarks lines={code.notes} style="evolution-note" />
      {replacement !== undefined && (
        <Replacement path={code.path} text={replacement} {...{ link, start, plan, replace }} />
      )}
    </article>
  );
}

function Remarks({ lines, style }: { lines: Line[]; style: string }) {
  return lines.map(({ number, offset, code, message }) => (
    <p key={offset + message} class={style}>
      Line {number}: {message}
      <br />
      <code>{code}</code>
    </p>
  ));
}

interface ReplacementProps {
  path: string;
  link: string;
  text: string;
  start: Start;
  plan: Plan;
  replace: (text: string) => void;
}

function Replacement({ path, link, text, start, plan, replace }: ReplacementProps) {
  const declaration = useRef("");
  declaration.current = plan.declaration;
  // New code is checked against the new type alone, so the rest of the plan does not matter to it.
  async function check(code: string) {
    const alone = { ...barePlan(declaration.current), replacements: [{ name: link, code }] };
    const program = programOf(start, alone, "plan");
    const { errors, outline } = await outlineOf(program);
    const offset = program.lastIndexOf(replacing(link) + code) + replacing(link).length;
    const mistakes = (outline?.mistakes ?? []).map((mistake) => {
      const from = Math.max(0, code.indexOf(mistake.code));
      return { message: mistake.message, from, to: from + mistake.code.length };
    });
    return [...within(errors, offset), ...mistakes];
  }
  return (
    <>
      <p class="muted">
        Write it for the new type. It can use the names that it used before, and those of its links.
      </p>
      <Editor label={`New code of ${path}`} text={text} onChange={replace} check={check} />
    </>
  );
}
