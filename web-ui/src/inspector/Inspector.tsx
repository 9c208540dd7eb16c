import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { place } from "../shell/place";
import { IconButton } from "../ui/Icon";
import { Pane } from "./Pane";
import "./inspector.css";

/** Whether the inspector has taken the middle column's room too. */
export const inspectorIsWide = signal(false);

export function toggleInspectorWidth() {
  inspectorIsWide.value = !inspectorIsWide.value;
}

export function Inspector() {
  const { panes } = place.value;
  const strip = useRef<HTMLDivElement>(null);
  const showPane = (index: number) =>
    strip.current?.children[index]?.scrollIntoView({ inline: "nearest", block: "nearest" });
  useLayoutEffect(() => {
    showPane(panes.length - 1);
  }, [panes.length, panes.at(-1)?.ref]);
  return (
    <section class="column" aria-label="Inspector">
      <div class="bar">
        <h2 class="grow">Inspector</h2>
        {panes.length > 1 && (
          <nav class="pane-dots" aria-label="Panes">
            {panes.map(({ ref }, index) => (
              <button key={`${index} ${ref}`} type="button" onClick={() => showPane(index)}>
                {index + 1}
              </button>
            ))}
          </nav>
        )}
        <IconButton icon="back" label="Back" onClick={() => history.back()} />
        <IconButton icon="forward" label="Forward" onClick={() => history.forward()} />
        <IconButton
          icon="widen"
          label="Widen the inspector"
          pressed={inspectorIsWide.value}
          onClick={toggleInspectorWidth}
        />
      </div>
      {panes.length === 0 && (
        <p class="empty">Click anything in the store, a link or a result to open it here.</p>
      )}
      <div class="panes" ref={strip}>
        {panes.map((pane, index) => (
          <Pane key={`${index} ${pane.ref}`} pane={pane} index={index} />
        ))}
      </div>
    </section>
  );
}
