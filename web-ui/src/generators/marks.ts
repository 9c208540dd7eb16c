import { type Extension, StateEffect } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { effect } from "@preact/signals";
import type { Range } from "./outline";

const redraw = StateEffect.define();

/** Decorations that depend on signals as well as on the editor's text. */
export function following(draw: (view: EditorView) => DecorationSet, atomic = false): Extension {
  const plugin = ViewPlugin.define(
    (view) => {
      let destroyed = false;
      const stop = effect(() => {
        draw(view);
        queueMicrotask(() => destroyed || view.dispatch({ effects: redraw.of(null) }));
      });
      return {
        decorations: draw(view),
        update() {
          this.decorations = draw(view);
        },
        destroy() {
          destroyed = true;
          stop();
        },
      };
    },
    { decorations: ({ decorations }) => decorations },
  );
  const ranges = EditorView.atomicRanges.of(
    (view) => view.plugin(plugin)?.decorations ?? Decoration.none,
  );
  return atomic ? [plugin, ranges] : plugin;
}

/** Marks ranges with classes, leaving out what is empty or beyond the text. */
export function marked(view: EditorView, marks: (Range & { style: string })[]) {
  const fitting = marks.filter(({ from, to }) => from < to && to <= view.state.doc.length);
  return Decoration.set(
    fitting.map(({ from, to, style }) => Decoration.mark({ class: style }).range(from, to)),
    true,
  );
}

/** What wrote a part of generated code, as ranges of a program. The holes are outermost first. */
export interface Pointed {
  quote?: Range;
  piece?: Range;
  holes: Range[];
}

/** Lights up the quote, the text and the hole that wrote what the pointer is on. */
export function highlights(pointed: () => Pointed, inEditor: (range: Range) => Range[]): Extension {
  return following((view) => {
    const { quote, piece, holes } = pointed();
    const mark = (range: Range | undefined, style: string) =>
      (range ? inEditor(range) : []).map((each) => ({ ...each, style }));
    return marked(view, [
      ...mark(quote, "pointed-quote"),
      ...mark(piece, "pointed-piece"),
      ...mark(holes.at(-1), "pointed-hole"),
    ]);
  });
}
