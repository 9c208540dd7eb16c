/** What the debugger draws in an editor: breakpoints, the line of a paused call, and counts. */
import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { formatCount } from "../ui/format";

export interface Count {
  line: number;
  count: number;
}

class Mark extends GutterMarker {
  constructor(
    readonly className: string,
    readonly text = "",
  ) {
    super();
  }

  override eq(other: Mark) {
    return other.className === this.className && other.text === this.text;
  }

  override toDOM() {
    const element = document.createElement("div");
    element.className = this.className;
    element.textContent = this.text;
    return element;
  }
}

const BREAKPOINT = new Mark("breakpoint");
const PAUSED_LINE = Decoration.line({ class: "paused-line" });

const setBreakpoints = StateEffect.define<number[]>();
const setCounts = StateEffect.define<Count[]>();
const setPausedLine = StateEffect.define<number | undefined>();

const exists = (state: EditorState, line: number) => line >= 1 && line <= state.doc.lines;

function marks(state: EditorState, byLine: [number, Mark][]) {
  const present = byLine.filter(([line]) => exists(state, line));
  const ranges = present.map(([line, mark]) => mark.range(state.doc.line(line).from));
  return RangeSet.of(ranges, true);
}

function linesOf(state: EditorState, set: RangeSet<GutterMarker>, moved = (at: number) => at) {
  const lines = new Set<number>();
  for (const at = set.iter(); at.value; at.next())
    lines.add(state.doc.lineAt(moved(at.from)).number);
  return [...lines];
}

function breakpointMarks(state: EditorState, lines: number[]) {
  const byLine = lines.map((line): [number, Mark] => [line, BREAKPOINT]);
  return marks(state, byLine);
}

/** A breakpoint follows its line through edits, and goes when the line's start is deleted. */
const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(set, { state, changes, docChanged, effects }) {
    const given = effects.find((effect) => effect.is(setBreakpoints));
    if (given) return breakpointMarks(state, given.value);
    if (!docChanged) return set;
    const kept = set.update({ filter: (at) => changes.touchesRange(at, at + 1) !== "cover" });
    const lines = linesOf(state, kept, (at) => changes.mapPos(at, 1));
    return breakpointMarks(state, lines);
  },
});

/** Counts describe the text that ran, so an edit clears them. */
const counts = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(set, { state, docChanged, effects }) {
    const given: Count[] | undefined = effects.find((effect) => effect.is(setCounts))?.value;
    if (!given) return docChanged ? RangeSet.empty : set;
    const most = given.reduce((highest, { count }) => Math.max(highest, count), 1);
    const style = (count: number) => (count > 1 && count * 2 > most ? "count busy" : "count");
    return marks(
      state,
      given.map(({ line, count }) => [line, new Mark(style(count), formatCount(count))]),
    );
  },
});

const pausedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(set, { state, changes, effects }) {
    const given = effects.find((effect) => effect.is(setPausedLine));
    if (!given) return set.map(changes);
    const line = given.value ?? 0;
    return Decoration.set(
      exists(state, line) ? [PAUSED_LINE.range(state.doc.line(line).from)] : [],
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The lines that have breakpoints, counted from the top of the editor. */
export const breakpointsIn = (state: EditorState) => linesOf(state, state.field(breakpoints));

export function toggleBreakpoint(view: EditorView, position = view.state.selection.main.head) {
  const line = view.state.doc.lineAt(position).number;
  const lines = breakpointsIn(view.state);
  showBreakpoints(
    view,
    lines.includes(line) ? lines.filter((each) => each !== line) : [...lines, line],
  );
  return true;
}

function showBreakpoints(view: EditorView, lines: number[]) {
  view.dispatch({ effects: setBreakpoints.of(lines) });
}

export function showCounts(view: EditorView, given: Count[]) {
  view.dispatch({ effects: setCounts.of(given) });
}

export function showPausedLine(view: EditorView, line: number | undefined) {
  const shown = line !== undefined && exists(view.state, line);
  const scroll = shown ? [EditorView.scrollIntoView(view.state.doc.line(line).from)] : [];
  view.dispatch({ effects: [setPausedLine.of(line), ...scroll] });
}

/** Calls back when a breakpoint is set or removed. */
export function debugGutters(
  initial: () => number[],
  changed: (state: EditorState) => void,
): Extension {
  return [
    breakpoints.init((state) => breakpointMarks(state, initial())),
    counts,
    pausedLine,
    gutter({
      class: "breakpoint-gutter",
      markers: (view) => view.state.field(breakpoints),
      renderEmptyElements: true,
      domEventHandlers: { mousedown: (view, line) => toggleBreakpoint(view, line.from) },
    }),
    gutter({ class: "count-gutter", markers: (view) => view.state.field(counts) }),
    EditorView.updateListener.of(({ state, transactions }) => {
      const effects = transactions.flatMap((transaction) => transaction.effects);
      if (effects.some((effect) => effect.is(setBreakpoints))) changed(state);
    }),
  ];
}
