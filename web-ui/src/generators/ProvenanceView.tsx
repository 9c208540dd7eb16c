import { useLive } from "../api/live";
import { readOnly } from "../api/session";
import { linkTo, look } from "../api/values";
import { Editor } from "../editor/Editor";
import { viewedRevision } from "../shell/place";
import type { ViewProps } from "../shell/registry";
import { Difference } from "../ui/Difference";
import { Failure } from "../ui/dialogs";
import { Loaded } from "../ui/Loaded";
import { attempt, notify } from "../ui/notices";
import { TrialReport } from "./TrialReport";
import { keep, useTrial } from "./trials";
import "./generators.css";

interface Making {
  call: string;
  stale: boolean;
  text: string;
}

/** The generator call that made a procedure, and the way to make it again. */
export function ProvenanceView({ value }: ViewProps) {
  const live = useLive(() => look<Making>("/generators/provenance", value.ref), [value.ref]);
  const { trial, start, answer, clear } = useTrial();
  const preview = async () =>
    start(`eval(eval(madeBy(${await linkTo(value.ref, "V")})!) as source)`);
  const replace = async () => {
    await keep(`regenerate(${await linkTo(value.ref, "V")})`, trial?.answers ?? []);
    clear();
    notify({ text: `Generated ${value.name} again.` });
  };
  return (
    <Loaded live={live}>
      {({ call, stale, text }) => (
        <div class="stack padded">
          <div class="generated">
            <Editor label="Generator call" text={call} />
          </div>
          <div class="row">
            <p class="grow">
              {stale ? (
                <>
                  <span class="tag">stale</span> The generator or its types have changed since.
                </>
              ) : (
                "The generator has not changed since."
              )}
            </p>
            <button
              type="button"
              disabled={viewedRevision.value !== undefined}
              onClick={() => attempt(preview)}
            >
              Generate again…
            </button>
          </div>
          {trial && <TrialReport trial={trial} answer={answer} />}
          {trial?.outcome?.ok && trial.procedure === undefined && (
            <Failure reason="The generator no longer makes a procedure." />
          )}
          {trial?.procedure !== undefined && (
            <>
              {text === trial.procedure ? (
                <p class="muted">The code comes out the same.</p>
              ) : (
                <Difference before={text} after={trial.procedure} />
              )}
              <div class="row end">
                <button type="button" onClick={clear}>
                  Cancel
                </button>
                <button
                  type="button"
                  class="primary"
                  disabled={readOnly.value}
                  onClick={() => attempt(replace)}
                >
                  Replace the procedure
                </button>
              </div>
            </>
          )}
        </div>
      )}
    </Loaded>
  );
}
