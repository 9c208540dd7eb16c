import { Changes } from "../ui/Changes";
import { Failure } from "../ui/dialogs";
import { Question } from "../ui/Question";
import { Chain } from "./Chain";
import type { Trial } from "./trials";

interface TrialReportProps {
  trial: Trial;
  answer: (text: string) => unknown;
  /** Shows an offset of the trial's program. */
  goTo?: (offset: number) => void;
}

/** All that a trial has to say besides its value. */
export function TrialReport({ trial, answer, goTo }: TrialReportProps) {
  const { busy, prompt, failure, outcome, source, answers } = trial;
  return (
    <>
      {busy && <p class="muted">Running…</p>}
      {prompt !== undefined && <Question key={answers.length} prompt={prompt} answer={answer} />}
      {failure && <Failure reason={failure} />}
      {outcome?.output && <pre class="printed">{outcome.output}</pre>}
      {outcome?.errors?.map(({ report }) => (
        <div key={report} class="failure report" role="alert">
          <Chain report={report} program={source} file="generator" goTo={goTo} />
        </div>
      ))}
      {outcome?.changes?.length ? <Changes changes={outcome.changes} /> : null}
    </>
  );
}
