import { useEffect, useRef, useState } from "preact/hooks";
import { post } from "../api/client";
import { useLive } from "../api/live";
import { noteRevision, revision, session } from "../api/session";
import type { Ref } from "../api/values";
import { readLog } from "../history/revisions";
import { openPage } from "../shell/place";
import { formatTime } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { attempt } from "../ui/notices";
import { PlanForm } from "./PlanForm";
import { declaredTypes, startFrom, type Version } from "./routes";
import "./evolution.css";

export function EvolutionPage({ subject }: { subject?: string }) {
  return (
    <div class="page stack scroll evolution">
      {subject ? <Evolving subject={subject} /> : <Types />}
    </div>
  );
}

function Types() {
  const types = useLive(declaredTypes, []);
  return (
    <>
      <h2>Evolution</h2>
      <p class="muted">
        Change a type, and the stored data and code follow. Choose one here, or take Evolve the type
        from the actions of any value in the inspector.
      </p>
      <Loaded live={types}>
        {(all) =>
          all.length === 0 ? (
            <p class="empty">No struct or variant type is declared in the store yet.</p>
          ) : (
            <table class="listing" aria-label="Types">
              <tbody>
                {all.map(({ ref, path, structure }) => (
                  <tr key={ref}>
                    <th scope="row">
                      <button type="button" onClick={() => openPage("evolution", ref)}>
                        {path}
                      </button>
                    </th>
                    <td class="muted">
                      <code>{structure}</code>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )
        }
      </Loaded>
    </>
  );
}

function Evolving({ subject }: { subject: Ref }) {
  const live = useLive(() => startFrom(subject), [subject]);
  const [applied, setApplied] = useState<string>();
  return (
    <>
      {applied && <Applied number={applied} undone={() => setApplied(undefined)} />}
      <Loaded live={live}>
        {(start) => {
          // A plan belongs to one version of a type, so an undo brings its plan back too.
          const key = `fife.plan.${session.peek()?.store}.${start.type}.${start.declaration}`;
          return (
            <>
              <h2>Evolve {start.name}</h2>
              <PlanForm key={key} start={start} storageKey={key} applied={setApplied} />
              <Versions versions={start.versions} />
            </>
          );
        }}
      </Loaded>
    </>
  );
}

function Applied({ number, undone }: { number: string; undone: () => void }) {
  async function undo() {
    const [before] = (await readLog(number)).revisions;
    if (!before) throw new Error("The revision before the evolution is no longer kept.");
    noteRevision((await post<{ revision: string }>(`/revisions/${before.number}/revert`)).revision);
    undone();
  }
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    row.current?.scrollIntoView(false);
  }, [number]);
  return (
    <div class="row evolution-done" role="status" ref={row}>
      <span class="grow">The evolution is applied, as revision {number}.</span>
      {revision.value === number && (
        <button type="button" onClick={() => attempt(undo)}>
          Undo
        </button>
      )}
    </div>
  );
}

function Versions({ versions }: { versions: Version[] }) {
  if (versions.length === 0) return null;
  return (
    <section class="stack">
      <h3>Past versions</h3>
      <table class="listing" aria-label="Past versions">
        <tbody>
          {versions.map(({ until, time, structure }) => (
            <tr key={until}>
              <th scope="row" class="muted">
                Until revision {until}
                <br />
                <time dateTime={time}>{formatTime(time)}</time>
              </th>
              <td>
                <code>{structure}</code>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
