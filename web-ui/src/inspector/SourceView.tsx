import { useLive } from "../api/live";
import { look } from "../api/values";
import { Editor } from "../editor/Editor";
import { openProgram } from "../programs/drafts";
import type { ViewProps } from "../shell/registry";
import { Loaded } from "../ui/Loaded";
import { attempt } from "../ui/notices";
import { canInstall, editInPlace } from "../wiring/installing";

/** The code of a procedure, a quote, a saved program or a type, with its links as chips. */
export function SourceView({ value }: ViewProps) {
  const live = useLive(() => look<{ text: string }>("/values/source", value.ref), [value.ref]);
  return (
    <Loaded live={live}>
      {({ text }) => (
        <>
          <Editor label={`Source of ${value.name}`} text={text} />
          {value.kind !== "Type" && (
            <div class="row padded">
              <button type="button" onClick={() => openProgram(value.name, text)}>
                Open in the editor
              </button>
              {canInstall(value) && (
                <button type="button" onClick={() => attempt(() => editInPlace(value))}>
                  Edit in place
                </button>
              )}
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
