import { signal } from "@preact/signals";
import { post, reasonOf } from "../api/client";
import { programEditor } from "../editor/insertion";
import { activeDraft } from "../programs/drafts";
import { selectedPanel } from "../programs/running";
import { Chain } from "./Chain";
import { GeneratedCode } from "./GeneratedCode";
import { highlights, type Pointed } from "./marks";
import type { Generated } from "./trials";

export const EXPANSION_PANEL = "expansion";

/** The compile-time hole that was expanded last, in the program as it was then. */
export const expansion = signal<{ source: string; code?: Generated; failure?: string }>();

const NOWHERE: Pointed = { holes: [] };
const pointed = signal(NOWHERE);

export const expansionHighlights = () =>
  highlights(
    () =>
      pointed.value !== NOWHERE && expansion.value?.source === activeDraft.value?.text
        ? pointed.value
        : NOWHERE,
    (range) => [range],
  );

export async function expandHole() {
  const state = programEditor()?.state;
  if (!state) return;
  const [source, offset] = [state.doc.toString(), state.selection.main.head];
  expansion.value = { source };
  selectedPanel.value = EXPANSION_PANEL;
  expansion.value = await post<Generated>("/generators/expansion", { source, offset }).then(
    (code) => ({ source, code }),
    (error) => ({ source, failure: reasonOf(error) }),
  );
}

export function ExpansionPanel() {
  const { source = "", code, failure } = expansion.value ?? {};
  const point = (at: Pointed) => {
    pointed.value = at;
  };
  return (
    <div class="trial scroll stack" role="log" aria-label="Expansion" tabIndex={0}>
      {code && <GeneratedCode code={code} point={point} />}
      {failure && (
        <div class="failure report" role="alert">
          <Chain report={failure} program={source} />
        </div>
      )}
      {!code && !failure && <p class="muted">Expanding…</p>}
    </div>
  );
}
