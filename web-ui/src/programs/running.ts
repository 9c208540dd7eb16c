import { signal } from "@preact/signals";
import { post, reasonOf, stream } from "../api/client";
import type { Outcome } from "../api/runs";
import { noteRevision } from "../api/session";
import { type Draft, saveDrafts } from "./drafts";

export type RunEvent =
  | { event: "started"; run: string }
  | { event: "output"; text: string }
  | { event: "waiting" }
  | { event: "progress"; text: string }
  | { event: "restarted" }
  | { event: "ask"; prompt: string }
  | { event: "refused"; text: string }
  | { event: "finished"; outcome: Outcome };

/** The latest run that this page started. */
export interface Run {
  draft: Draft;
  dry: boolean;
  id?: string;
  output: string;
  /** How many characters were dropped from the start of the output. */
  omitted: number;
  /** Whether the last that was heard is that another program has the write lock. */
  waiting?: boolean;
  restarted?: boolean;
  /** Where the debugger holds it. */
  pausedAt?: string;
  prompt?: string;
  outcome?: Outcome;
  /** Why no outcome will come. */
  failure?: string;
  millis?: number;
}

/** Laying out more than this would make the page slow. */
const MOST_OUTPUT = 100_000;

export const latestRun = signal<Run | null>(null);
export const selectedPanel = signal("output");

/** Offered beside the report of a fault that nothing caught. */
export const faultActions: { title: string; run: (failed: Run) => unknown }[] = [];

export const isRunning = () => latestRun.value !== null && latestRun.value.millis === undefined;

export function update(change: Partial<Run>) {
  if (latestRun.value) latestRun.value = { ...latestRun.value, waiting: false, ...change };
}

function follow(event: RunEvent) {
  const { output = "", omitted = 0 } = latestRun.value ?? {};
  switch (event.event) {
    case "started":
      return update({ id: event.run });
    case "output": {
      const all = output + event.text;
      const excess = Math.max(0, all.length - MOST_OUTPUT);
      return update({ output: all.slice(excess), omitted: omitted + excess });
    }
    case "waiting":
      return update({ waiting: true });
    case "restarted":
      return update({ output: "", omitted: 0, restarted: true });
    case "ask":
      return update({ prompt: event.prompt });
    case "refused":
      return update({ failure: event.text });
    case "finished":
      noteRevision(event.outcome.revision);
      return update({ outcome: event.outcome });
  }
}

/** Asks the server for more than a plain run, and hears each event before the output panel does. */
export interface Watcher {
  request: object;
  hear: (event: { event: string }) => void;
}

export async function startRun(draft: Draft, dry = false, watcher?: Watcher) {
  const started = performance.now();
  latestRun.value = { draft, dry, output: "", omitted: 0 };
  selectedPanel.value = "output";
  try {
    await saveDrafts();
    const request = { source: draft.text, dryRun: dry, ...watcher?.request };
    await stream("/runs", request, (event: RunEvent) => {
      watcher?.hear(event);
      follow(event);
    });
    const { outcome, failure = "The server ended the run without a result." } = latestRun.value;
    if (!outcome) update({ failure });
  } catch (error) {
    const unsure = latestRun.value.id ? " The history shows whether the run was committed." : "";
    update({ failure: reasonOf(error) + unsure });
  }
  update({ prompt: undefined, millis: performance.now() - started });
}

export async function stopRun() {
  if (latestRun.value?.id) await post(`/runs/${latestRun.value.id}/stop`);
}

export function answer(text: string) {
  update({ prompt: undefined });
  return post(`/runs/${latestRun.value?.id}/answer`, { text });
}
