import { useState } from "preact/hooks";
import { post, reasonOf, stream } from "../api/client";
import { noteRevision, readOnly, revision } from "../api/session";
import type { RunEvent } from "../programs/running";
import { Failure } from "../ui/dialogs";
import { formatCount } from "../ui/format";
import { attempt } from "../ui/notices";
import { CodeChanges } from "./CodeChanges";
import { Consequences } from "./Consequences";
import { applyingProgram, type Plan, programOf } from "./plan";
import { type Previewed, previewOf, type Start } from "./routes";

interface ApplyingProps {
  start: Start;
  plan: Plan;
  change: (part: Partial<Plan>) => void;
  applied: (revision: string) => void;
}

/** A preview holds for one program and one revision. */
interface Seen extends Previewed {
  program: string;
  revision: string;
}

interface Work {
  run?: string;
  converted: number;
  waiting?: boolean;
}

/** Previews the plan, and applies one whose preview is up to date and has no problems. */
export function Applying({ start, plan, change, applied }: ApplyingProps) {
  const [seen, setSeen] = useState<Seen>();
  const [previewing, setPreviewing] = useState(false);
  const [work, setWork] = useState<Work>();
  const [failure, setFailure] = useState<string>();
  const program = programOf(start, plan, "plan");

  async function look() {
    const asked = { program, revision: revision.peek() };
    setFailure(undefined);
    setPreviewing(true);
    try {
      const previewed = await previewOf(program);
      setFailure(previewed.errors[0]?.report);
      // The last whole preview stays, since it may hold the editor in which the mistake was made.
      if (previewed.preview) setSeen({ ...previewed, ...asked });
    } catch (error) {
      setFailure(reasonOf(error));
    }
    setPreviewing(false);
  }

  function follow(event: RunEvent) {
    const update = (part: Partial<Work>) =>
      setWork((before) => ({ converted: 0, ...before, waiting: false, ...part }));
    if (event.event === "started") update({ run: event.run });
    else if (event.event === "waiting") update({ waiting: true });
    else if (event.event === "progress") update({ converted: Number(event.text) });
    else if (event.event === "refused") setFailure(event.text);
    else if (event.event === "finished") {
      noteRevision(event.outcome.revision);
      setFailure(event.outcome.errors?.[0]?.message);
      if (!event.outcome.committed) return;
      setSeen(undefined);
      applied(event.outcome.revision);
    }
  }

  async function apply() {
    setFailure(undefined);
    setWork({ converted: 0 });
    await stream("/runs", { source: applyingProgram(start, plan) }, follow).catch((error) =>
      setFailure(`${reasonOf(error)} The history shows whether the evolution was applied.`),
    );
    setWork(undefined);
  }

  const preview = seen?.preview;
  const current = seen?.program === program;
  const ready = current && preview?.forecast.problems.length === 0;
  const busy = previewing || work !== undefined;
  const outdated = preview && (!current || seen.revision !== revision.value);
  return (
    <section class="stack" aria-label="Preview">
      {preview && (
        <>
          <Consequences preview={preview} />
          <CodeChanges
            code={preview.forecast.code}
            links={seen.links}
            {...{ start, plan, change }}
          />
        </>
      )}
      {failure && <Failure reason={failure} />}
      <div class="row">
        <button type="button" class={ready ? undefined : "primary"} disabled={busy} onClick={look}>
          Preview
        </button>
        <button
          type="button"
          class={ready ? "primary" : undefined}
          disabled={!ready || busy || readOnly.value}
          onClick={apply}
        >
          Apply
        </button>
        {work ? (
          <Meter work={work} total={Number(preview?.forecast.values ?? 0)} />
        ) : (
          <span class="grow muted" role="status">
            {previewing && "Trying the plan on the whole store…"}
            {!previewing && !preview && "A preview changes nothing."}
            {!previewing &&
              outdated &&
              `The ${current ? "store" : "plan"} has changed since the preview.`}
          </span>
        )}
      </div>
    </section>
  );
}

function Meter({ work: { run, converted, waiting }, total }: { work: Work; total: number }) {
  return (
    <>
      <progress class="grow" aria-label="Values converted" max={total || 1} value={converted} />
      <span class="muted">
        {waiting
          ? "Waiting for another program"
          : `${formatCount(converted)} of ${formatCount(total)}`}
      </span>
      <button
        type="button"
        disabled={!run}
        onClick={() => attempt(() => post(`/runs/${run}/stop`))}
      >
        Stop
      </button>
    </>
  );
}
