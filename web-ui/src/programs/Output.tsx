import { useLayoutEffect, useRef } from "preact/hooks";
import type { Problem } from "../api/runs";
import { programEditor } from "../editor/insertion";
import { Chain } from "../generators/Chain";
import { inspect } from "../shell/place";
import { Changes } from "../ui/Changes";
import { Failure } from "../ui/dialogs";
import { counted } from "../ui/format";
import { ValueButton } from "../ui/links";
import { attempt } from "../ui/notices";
import { Question } from "../ui/Question";
import { activate } from "./drafts";
import { answer, faultActions, latestRun, type Run } from "./running";

export function Output() {
  const run = latestRun.value;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => scroller.current?.scrollTo(0, scroller.current.scrollHeight), [run]);
  if (!run) {
    return (
      <p class="empty">
        Run the program with <kbd>Ctrl+Enter</kbd> to see its output and result here.
      </p>
    );
  }
  const result = run.outcome?.result?.kept;
  return (
    <div class="output scroll stack" role="log" aria-label="Output" tabIndex={0} ref={scroller}>
      {run.restarted && <p class="muted">The store had changed, so the program started again.</p>}
      {run.omitted > 0 && <p class="muted">{counted(run.omitted, "character")} left out.</p>}
      {run.output && <pre class="printed">{run.output}</pre>}
      {run.prompt !== undefined && <Question prompt={run.prompt} answer={answer} />}
      {run.outcome?.errors?.map((problem) => (
        <Report key={problem} problem={problem} run={run} />
      ))}
      {run.failure && <Failure reason={run.failure} />}
      {run.outcome?.changes && <Changes changes={run.outcome.changes} />}
      {result && (
        <div class="result row">
          <span class="muted">Result</span>
          <ValueButton value={result} open={inspect} />
          <span class="type">{result.type}</span>
        </div>
      )}
    </div>
  );
}

function Report({ problem, run }: { problem: Problem; run: Run }) {
  const { line, report } = problem;
  const show = (from?: number, to = from) => {
    activate(run.draft.id);
    requestAnimationFrame(() => {
      const view = programEditor();
      const within = (offset = 0) => Math.min(offset, view?.state.doc.length ?? 0);
      view?.dispatch({
        selection: { anchor: within(from), head: within(to) },
        scrollIntoView: true,
      });
      view?.focus();
    });
  };
  return (
    <div class="failure report">
      <Chain report={report} program={run.draft.text} goTo={show} />
      {problem.from !== undefined && (
        <button type="button" onClick={() => show(problem.from, problem.to)}>
          Go to line {line}
        </button>
      )}
      {problem.uncaught &&
        faultActions.map(({ title, run: act }) => (
          <button key={title} type="button" onClick={() => attempt(() => act(run))}>
            {title}
          </button>
        ))}
    </div>
  );
}

export function statusOf({
  outcome,
  failure,
  millis,
  dry,
  prompt,
  waiting,
  pausedAt,
}: Run): string {
  if (pausedAt) return `Paused ${pausedAt}`;
  if (prompt !== undefined) return "Waiting for your answer";
  if (millis === undefined) return waiting ? "Waiting for another program to commit…" : "Running…";
  if (failure || !outcome) return "No result";
  if (!outcome.ok) return "Failed; nothing was changed";
  const time = millis < 1000 ? `${Math.round(millis)} ms` : `${(millis / 1000).toFixed(1)} s`;
  if (dry) return `Dry run finished in ${time}`;
  return `Finished in ${time}${outcome.committed ? `; committed revision ${outcome.revision}` : ""}`;
}
