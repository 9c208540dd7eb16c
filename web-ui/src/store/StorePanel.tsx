import { useState } from "preact/hooks";
import { useLive, useSettled } from "../api/live";
import { readOnly } from "../api/session";
import { describe, search } from "../api/values";
import { chooseFile } from "../exchange/FileDrop";
import { loadExample } from "../tour/example";
import { startTour } from "../tour/Tour";
import { IconButton } from "../ui/Icon";
import { Loaded } from "../ui/Loaded";
import { attempt } from "../ui/notices";
import { Tree } from "./Tree";
import "./store.css";

export function StorePanel() {
  const [text, setText] = useState("");
  const sought = useSettled(text.trim());
  return (
    <section class="column store" aria-label="Store">
      <div class="bar">
        <h2 class="grow">Store</h2>
        {!readOnly.value && <IconButton icon="upload" label="Import a file" onClick={chooseFile} />}
      </div>
      <input
        type="search"
        aria-label="Search the store"
        placeholder="Search by name or type"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <div class="scroll">{sought ? <Matches text={sought} /> : <Roots />}</div>
    </section>
  );
}

function Matches({ text }: { text: string }) {
  return (
    <Loaded live={useLive(() => search(text), [text])}>
      {(found) =>
        found.length === 0 ? (
          <p class="empty">No name or type matches.</p>
        ) : (
          <Tree label="Matches" items={found} />
        )
      }
    </Loaded>
  );
}

function Roots() {
  return (
    <Loaded live={useLive(() => Promise.all([describe("root"), describe("std")]), [])}>
      {(roots) => (
        <>
          <Tree label="Store" items={roots} />
          {roots[0].size === 0 && !readOnly.value && <Welcome />}
        </>
      )}
    </Loaded>
  );
}

function Welcome() {
  return (
    <div class="welcome stack">
      <h3>The store is empty</h3>
      <p class="muted">Drop a CSV file anywhere on this page, or start from a small example.</p>
      <button type="button" class="primary" onClick={() => attempt(loadExample)}>
        Load the example
      </button>
      <button type="button" onClick={() => attempt(startTour)}>
        Take the tour
      </button>
    </div>
  );
}
