/** The state of a debugged or profiled run, and the editors that show it. */
import { type EditorView, ViewPlugin } from "@codemirror/view";
import { signal } from "@preact/signals";
import { post, put } from "../api/client";
import { activate, type Draft, drafts } from "../programs/drafts";
import { isRunning, latestRun, selectedPanel, startRun, update } from "../programs/running";
import { go, place } from "../shell/place";
import { attempt } from "../ui/notices";
import { breakpointsIn, type Count, debugGutters, showCounts, showPausedLine } from "./gutters";

export interface Frame {
  frame: number;
  /** Empty for a program and for an anonymous procedure. */
  name: string;
  file: string;
  line: number;
  /** Where the debugged program has this code, or the quote that wrote it. */
  programLine?: number;
  generated: boolean;
}

export interface Pause {
  pause: number;
  frames: Frame[];
  depth: number;
  fault?: string;
}

/** A line of a stored procedure or of generated code. */
export interface Line {
  file: string;
  number: number;
  text: string;
}

export type Action = "continue" | "into" | "over" | "out" | "pause";

export const PANEL = "debugger";

export const debugging = signal(false);
export const pause = signal<Pause | undefined>(undefined);
export const selectedFrame = signal<Frame | undefined>(undefined);

/** Breakpoints outside the program. They last as long as the page. */
export const elsewhere = signal<Line[]>([]);

const editors = new Map<string, EditorView>();

/** The breakpoints of tabs whose editors are gone while another page shows. */
const keptLines = new Map<string, number[]>();

const LOCAL = /^local:(\w+)\.\d+\.(\d+)\./;

export function programGutters(draft: string) {
  const forget = (view: EditorView) => {
    keptLines.set(draft, breakpointsIn(view.state));
    if (editors.get(draft) === view) editors.delete(draft);
  };
  return [
    debugGutters(
      () => keptLines.get(draft) ?? [],
      () => attempt(sendBreakpoints),
    ),
    ViewPlugin.define((view) => {
      editors.set(draft, view);
      return { destroy: () => forget(view) };
    }),
  ];
}

function breakpointsOf({ id }: Draft) {
  const view = editors.get(id);
  const lines = view ? breakpointsIn(view.state) : (keptLines.get(id) ?? []);
  return { lines, elsewhere: elsewhere.value };
}

export async function sendBreakpoints() {
  const run = latestRun.value;
  if (debugging.value && run?.id)
    await put(`/runs/${run.id}/breakpoints`, breakpointsOf(run.draft));
}

export function selectFrame(frame: Frame | undefined) {
  selectedFrame.value = frame;
  const view = editors.get(latestRun.value?.draft.id ?? "");
  if (view) showPausedLine(view, frame?.programLine);
}

/** A variable's ref names its pause, so open panes move on to the next one, or close with their call. */
function carryPanes(next: Pause | undefined) {
  const panes = place.peek().panes.flatMap((pane) => {
    const [anchor, run, frame] = LOCAL.exec(pane.ref) ?? [];
    if (!anchor) return [pane];
    if (!next?.frames.some((each) => `${each.frame}` === frame)) return [];
    return [{ ...pane, ref: pane.ref.replace(anchor, `local:${run}.${next.pause}.${frame}.`) }];
  });
  go({ panes }, "replaceState");
}

function arrive(draft: Draft, next: Pause) {
  const [top] = next.frames;
  if (drafts.value.some(({ id }) => id === draft.id)) activate(draft.id);
  pause.value = next;
  selectedPanel.value = PANEL;
  selectFrame(top);
  carryPanes(next);
  update({ pausedAt: next.fault ? "at an uncaught fault" : `at line ${top?.line}` });
}

function leave() {
  pause.value = undefined;
  selectFrame(undefined);
  update({ pausedAt: undefined });
}

async function runDebugged(draft: Draft, dry: boolean, debug: object) {
  if (isRunning()) return;
  debugging.value = true;
  await startRun(draft, dry, {
    request: { debug },
    hear: (event) => "paused" in event && arrive(draft, event.paused as Pause),
  });
  debugging.value = false;
  selectedPanel.value = "output";
  leave();
  carryPanes(undefined);
}

export const debug = (draft: Draft) => runDebugged(draft, false, breakpointsOf(draft));

/** A dry run, in case the program should succeed this time. */
export const runUpToFault = (draft: Draft) =>
  runDebugged(draft, true, { lines: [], elsewhere: [] });

export async function steer(action: Action) {
  // Before the request, whose answer may come after the next pause.
  if (action !== "pause") leave();
  await post(`/runs/${latestRun.value?.id}/step`, { action });
}

export async function profile(draft: Draft) {
  if (isRunning()) return;
  await startRun(draft, false, {
    request: { profile: true },
    hear(event) {
      const view = editors.get(draft.id);
      const unchanged = view?.state.doc.toString() === draft.text;
      if ("counts" in event && view && unchanged) showCounts(view, event.counts as Count[]);
    },
  });
}
