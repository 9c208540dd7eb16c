import type { EditorView } from "@codemirror/view";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { freshness } from "../api/session";
import { Editor } from "../editor/Editor";
import { setProgramEditor } from "../editor/insertion";
import { isEnabled } from "../shell/commands";
import { remembered } from "../shell/preferences";
import { commands, panels, programExtensions } from "../shell/registry";
import { Icon, IconButton } from "../ui/Icon";
import { Menu } from "../ui/Menu";
import { attempt } from "../ui/notices";
import { Splitter } from "../ui/Splitter";
import { Tabs } from "../ui/Tabs";
import {
  activate,
  activeDraft,
  changeDraft,
  closeDraft,
  type Draft,
  drafts,
  openProgram,
  synchronize,
} from "./drafts";
import { statusOf } from "./Output";
import { isRunning, latestRun, selectedPanel, startRun, stopRun } from "./running";
import "./programs.css";

const outputHeight = remembered("outputHeight", 32);

export function ProgramsPage() {
  useEffect(() => {
    synchronize();
  }, [freshness.value]);
  const active = activeDraft.value;
  if (!active) return null;
  return (
    <>
      <Toolbar active={active} />
      {drafts.value.map((draft) => (
        <ProgramTab key={draft.id} draft={draft} active={draft.id === active.id} />
      ))}
      <Splitter label="Height of the output" percent={outputHeight} sizes="below" />
      <Panels active={active} />
    </>
  );
}

function Toolbar({ active }: { active: Draft }) {
  const tabs = drafts.value.map(({ id, name }) => ({ id, title: name }));
  const items = commands.filter((command) => command.inProgramMenu && isEnabled(command));
  return (
    <div class="bar">
      <Tabs label="Programs" tabs={tabs} selected={active.id} select={activate} />
      <IconButton icon="plus" label="New program" onClick={() => openProgram()} />
      <span class="grow" />
      <IconButton icon="close" label="Close this program" onClick={() => closeDraft(active.id)} />
      <Menu label="Program menu" items={items} />
      {isRunning() ? (
        <button type="button" class="run" onClick={() => attempt(stopRun)}>
          <Icon name="stop" /> Stop
        </button>
      ) : (
        <button
          type="button"
          class="run primary"
          title="Ctrl+Enter"
          onClick={() => startRun(active)}
        >
          <Icon name="play" /> Run
        </button>
      )}
    </div>
  );
}

/** A tab gets its editor when it is first shown, and keeps it for the sake of undo. */
function ProgramTab({ draft, active }: { draft: Draft; active: boolean }) {
  const view = useRef<EditorView | null>(null);
  useLayoutEffect(() => {
    if (!active || !view.current) return;
    setProgramEditor(view.current);
    if (draft.text === "" || document.activeElement === document.body) view.current.focus();
  }, [active]);
  if (!active && !view.current) return null;
  return (
    <div class="column" hidden={!active}>
      <Editor
        label="Program"
        size="full"
        hint="Write a program. Type @, or drag from the store, to link to something."
        text={draft.text}
        onChange={(text) => changeDraft(draft.id, { text })}
        extensions={programExtensions.map((extension) => extension(draft.id))}
        onReady={(created) => {
          view.current = created;
        }}
      />
    </div>
  );
}

function Panels({ active }: { active: Draft }) {
  const shown = panels.filter((panel) => panel.visible?.() ?? true);
  const selected = shown.find(({ id }) => id === selectedPanel.value) ?? shown[0];
  const select = (id: string) => {
    selectedPanel.value = id;
  };
  return (
    <div class="column" style={{ flex: `0 0 ${outputHeight.value}%` }}>
      <div class="bar">
        <Tabs label="Panels" tabs={shown} selected={selected?.id} select={select} />
        <span class="run-status muted grow clip" role="status">
          {latestRun.value && statusOf(latestRun.value)}
        </span>
        <span class="draft-status muted">
          {active.unsaved ? "Draft not yet saved" : active.version > 0 && "Draft saved"}
        </span>
      </div>
      {selected && <selected.component />}
    </div>
  );
}
