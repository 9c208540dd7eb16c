import { get } from "../api/client";
import { useLive } from "../api/live";
import type { Change } from "../api/runs";
import { readOnly } from "../api/session";
import { Editor } from "../editor/Editor";
import { openProgram } from "../programs/drafts";
import { go, place } from "../shell/place";
import { Changes } from "../ui/Changes";
import { Loaded } from "../ui/Loaded";
import { attempt } from "../ui/notices";
import { askForTag, askToRevert, type Revision, removeTag } from "./revisions";

interface Difference {
  changes: Change[];
  /** Whether there are more changes than these. */
  more: boolean;
}

export function RevisionDetails({ revision, latest }: { revision: Revision; latest: boolean }) {
  const { number, tags } = revision;
  const program = useLive(() => get<{ text?: string }>(`/revisions/${number}/program`), [number]);
  const difference = useLive(() => get<Difference>(`/revisions/${number}/changes`), [number]);
  const browse = () => {
    const { panes } = place.peek();
    go({ at: number, panes: panes.length > 0 ? panes : [{ ref: "root" }] });
  };
  const text = program.data?.text?.trim();
  return (
    <div class="stack revision-details">
      <div class="row">
        <button type="button" onClick={browse}>
          Browse as of here
        </button>
        {!readOnly.value && (
          <>
            {!latest && (
              <button type="button" onClick={() => askToRevert(revision)}>
                Revert to here…
              </button>
            )}
            <button type="button" onClick={() => askForTag(revision)}>
              Tag…
            </button>
            {tags.map((tag) => (
              <button key={tag} type="button" onClick={() => attempt(() => removeTag(tag))}>
                Remove the tag {tag}
              </button>
            ))}
          </>
        )}
        {text && (
          <button type="button" onClick={() => openProgram(`Revision ${number}`, text)}>
            Open in the editor
          </button>
        )}
      </div>
      <Loaded live={program}>
        {() => text && <Editor label={`Program of revision ${number}`} text={text} />}
      </Loaded>
      <Loaded live={difference}>
        {({ changes, more }) => (
          <>
            <Changes changes={changes} />
            {more && <p class="muted">These are the first {changes.length} changes.</p>}
          </>
        )}
      </Loaded>
    </div>
  );
}
