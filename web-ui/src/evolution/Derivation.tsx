import { useRef } from "preact/hooks";
import { useLive, useSettled } from "../api/live";
import { checkProgram } from "../editor/assistance";
import { Editor } from "../editor/Editor";
import { Failure } from "../ui/dialogs";
import { deriving, type Plan, programOf, within } from "./plan";
import { outlineOf, type Start } from "./routes";

interface DerivationProps {
  start: Start;
  plan: Plan;
  name: string;
  code: string;
  edit: (code: string) => void;
}

/** A derivation's code, and what it gives for a few stored values. */
export function Derivation({ start, plan, name, code, edit }: DerivationProps) {
  // It is tried alone, so that a mistake in another one does not hide its results.
  const alone = (text: string) =>
    programOf(start, { ...plan, derivations: [{ name, code: text }], replacements: [] }, "plan");
  const latest = useRef(alone);
  latest.current = alone;
  async function check(text: string) {
    const program = latest.current(text);
    const problems = await checkProgram(program);
    const offset = program.lastIndexOf(deriving(name) + text) + deriving(name).length;
    return within(problems, offset);
  }

  const program = useSettled(alone(code), 250);
  const { data, error } = useLive(() => outlineOf(program), [], [program]);
  const unwritten = code.trimEnd().endsWith("=>");
  const failure = error ?? data?.errors[0]?.message;
  const trials = data?.outline?.trials;
  return (
    <div class="stack">
      <Editor
        label={`Derivation of ${name}`}
        text={code}
        onChange={edit}
        check={check}
        onReady={(view) => {
          if (!unwritten) return;
          view.dispatch({ selection: { anchor: code.length } });
          view.focus();
        }}
      />
      {unwritten && <p class="muted">Write what {name} is to be, given the old value.</p>}
      {!unwritten && failure && <Failure reason={failure} />}
      {trials?.length === 0 && <p class="muted">There is no stored value to try it on.</p>}
      {trials && trials.length > 0 && (
        <ul class="evolution-trials" aria-label={`Samples of ${name}`}>
          {trials.map(({ input, output, failed }, index) => (
            <li key={index}>
              {input && <code class="clip muted">{input}</code>}
              <code class={failed ? "undecided" : undefined}>{input ? `→ ${output}` : output}</code>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
