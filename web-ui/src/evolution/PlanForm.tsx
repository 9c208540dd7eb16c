import { useRef, useState } from "preact/hooks";
import { post } from "../api/client";
import { useLive, useSettled } from "../api/live";
import { checkProgram } from "../editor/assistance";
import { Editor } from "../editor/Editor";
import { openProgram } from "../programs/drafts";
import { Failure } from "../ui/dialogs";
import { saveFile } from "../ui/files";
import { attempt, notify } from "../ui/notices";
import { Applying } from "./Applying";
import { NewParts, OldParts } from "./Parts";
import { applyingProgram, barePlan, fitted, type Plan, programOf } from "./plan";
import { type Outline, outlineOf, type Start } from "./routes";

interface PlanFormProps {
  start: Start;
  /** Where this browser tab keeps the plan while the user looks at other pages. */
  storageKey: string;
  applied: (revision: string) => void;
}

export function PlanForm({ start, storageKey, applied }: PlanFormProps) {
  const [said, setSaid] = useState<Plan>(
    () => JSON.parse(sessionStorage.getItem(storageKey) ?? "null") ?? barePlan(start.declaration),
  );
  const change = (part: Partial<Plan>) =>
    setSaid((before) => {
      const after = { ...before, ...part };
      sessionStorage.setItem(storageKey, JSON.stringify(after));
      return after;
    });

  const declaration = useSettled(said.declaration);
  const bare = programOf(start, barePlan(declaration), "plan");
  const shape = useLive(() => outlineOf(bare), [], [bare]);
  // While the declaration is half typed, the fields of the last whole one stay.
  const lastOutline = useRef<Outline | undefined>(undefined);
  lastOutline.current = shape.data?.outline ?? lastOutline.current;
  const outline = lastOutline.current;
  const plan = outline && fitted(said, outline, start.variant);
  const failure = shape.error ?? shape.data?.errors[0]?.message;
  return (
    <>
      <section class="stack">
        <div class="row">
          <h3 class="grow">The new type</h3>
          <button type="button" onClick={() => change(barePlan(start.declaration))}>
            Start again
          </button>
        </div>
        <Editor
          label="New type"
          text={said.declaration}
          onChange={(text) => change({ declaration: text })}
          check={checkProgram}
        />
        {failure && <Failure reason={failure} />}
      </section>
      {outline && plan && (
        <>
          <OldParts {...{ start, outline, plan, change }} />
          <NewParts {...{ start, outline, plan, change }} />
          <Applying {...{ start, plan, change, applied }} />
          <Program name={`Evolve ${start.name}`} text={applyingProgram(start, plan)} />
        </>
      )}
    </>
  );
}

function Program({ name, text }: { name: string; text: string }) {
  async function download() {
    const file = await post<{ text: string; unlinked: string[] }>("/programs/export", {
      source: text,
    });
    saveFile(`${name}.fife`, new Blob([file.text]));
    if (file.unlinked.length > 0) {
      notify({ text: `Some links have no path.\n${file.unlinked.join("\n")}`, failed: true });
    }
  }
  return (
    <section class="stack">
      <div class="row">
        <h3 class="grow">The plan as a program</h3>
        <button type="button" onClick={() => openProgram(name, text)}>
          Open in the editor
        </button>
        <button type="button" onClick={() => attempt(download)}>
          Save as a file
        </button>
      </div>
      <Editor label="Plan" text={text.trimEnd()} />
    </section>
  );
}
