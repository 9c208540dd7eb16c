import { type EditorState, Facet } from "@codemirror/state";

/** The program that an editor's text is, or is a part of. */
export interface Whole {
  source: string;
  /** From an offset in the editor to one in the program. */
  outward: (offset: number) => number;
  /** From a range of the program to one of the editor, if it is there. */
  inward: <R extends { from?: number; to?: number }>(range: R) => R | undefined;
}

/** Makes the checker see an editor's text as a part of a larger program. */
export const partOf = Facet.define<(text: string) => Whole>();

export const wholeOf = (state: EditorState): Whole =>
  state.facet(partOf)[0]?.(state.doc.toString()) ?? {
    source: state.doc.toString(),
    outward: (offset) => offset,
    inward: (range) => range,
  };
