/** The shell's extension points. A feature calls these from its folder's `register` module. */
import type { Extension } from "@codemirror/state";
import type { ComponentType } from "preact";
import type { Ref, Summary } from "../api/values";

export interface ViewProps {
  value: Summary;
  /** Opens a pane to the right of this one. */
  open: (ref: Ref, view?: string) => void;
}

/** A tab of an inspector pane. The first that applies, by `order`, is shown at first. */
export interface View {
  id: string;
  title: string;
  order: number;
  applies: (value: Summary) => boolean;
  component: ComponentType<ViewProps>;
}

/** An item of an inspector pane's menu. What `run` throws is shown to the user. */
export interface Action {
  title: string;
  applies: (value: Summary) => boolean;
  run: (value: Summary) => unknown;
}

/** What fills the middle column. It has a place in the top bar if it has an `order`. */
export interface Page {
  id: string;
  title: string;
  order?: number;
  /** Takes the inspector's room while nothing is open there. */
  roomy?: boolean;
  component: ComponentType<{ subject?: string }>;
}

/** An entry of the command palette. What `run` throws is shown to the user. */
export interface Command {
  title: string;
  /** Such as `Ctrl+Shift+Enter`; Ctrl is also the Mac's command key. */
  key?: string;
  /** Also lists it in the menu beside the Run button. */
  inProgramMenu?: boolean;
  enabled?: () => boolean;
  run: () => unknown;
}

/** A tab beside Output, under the program editor. */
export interface Panel {
  id: string;
  title: string;
  visible?: () => boolean;
  component: ComponentType;
}

export const views: View[] = [];
export const actions: Action[] = [];
export const pages: Page[] = [];
export const commands: Command[] = [];
export const panels: Panel[] = [];

/** Added to every editor. */
export const editorExtensions: Extension[] = [];

/** Added to the editor of each program tab, given its draft's id. */
export const programExtensions: ((draft: string) => Extension)[] = [];

/** Drawn over the whole workbench. */
export const overlays: ComponentType[] = [];
