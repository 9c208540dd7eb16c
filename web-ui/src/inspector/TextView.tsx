import { useState } from "preact/hooks";
import { useLive } from "../api/live";
import { look } from "../api/values";
import { canEdit, editValue } from "../forms/editing";
import type { ViewProps } from "../shell/registry";
import { Loaded } from "../ui/Loaded";
import { linkable } from "../ui/links";
import { attempt } from "../ui/notices";
import { Pager } from "./PartsView";

const PAGE = 20_000;

/** A scalar in full; a long string a page at a time. */
export function TextView({ value }: ViewProps) {
  const [from, setFrom] = useState(0);
  const load = () => look<{ text: string }>("/values/text", value.ref, { from, count: PAGE });
  return (
    <Loaded live={useLive(load, [value.ref, from])}>
      {({ text }) => (
        <>
          {(value.size > PAGE || from > 0) && (
            <Pager from={from} size={PAGE} total={value.size} go={setFrom} />
          )}
          <pre class="whole-text padded" {...(value.kind !== "string" && linkable(value.ref, "V"))}>
            {text}
          </pre>
          {canEdit(value) && (
            <div class="row padded">
              <button type="button" onClick={() => attempt(() => editValue(value))}>
                Edit
              </button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
