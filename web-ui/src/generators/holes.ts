/** What a result's editor does with holes: draws them as chips, opens them, and makes new ones. */
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap } from "@codemirror/view";
import { Chip, keyUnder } from "./Chip";
import { expanded, resultOf } from "./composition";
import { change, composition, generator, openPart, path, pointed } from "./editing";
import { addPart, labelOf, readHole } from "./generator";
import { following } from "./marks";
import { holesIn, itemsOf } from "./outline";

function chipsIn(view: EditorView, owner: string) {
  const { parts } = generator.value;
  const lit = pointed.value.holes.flatMap((hole) =>
    composition.value.within(resultOf(owner), hole),
  );
  const open = path.value;
  const chips = [...view.state.doc.toString().matchAll(/\p{Co}/gu)].flatMap(({ 0: key, index }) => {
    const part = parts[key];
    if (!part) return [];
    const pointedAt = lit.some(({ from, to }) => from === index && to === index + 1);
    const style = `hole ${open.includes(key) ? "open" : ""} ${pointedAt ? "pointed-hole" : ""}`;
    const widget = new Chip(key, "G", labelOf(part), "sub-generator", style);
    return [Decoration.replace({ widget }).range(index, index + 1)];
  });
  return Decoration.set(chips);
}

/** Turns each hole that has been typed into a chip, once the cursor has left it. */
function absorb(view: EditorView) {
  const text = view.state.doc.toString();
  const { head } = view.state.selection.main;
  const left = holesIn(itemsOf(text)).filter(
    ({ from, to }) => !view.hasFocus || head <= from || head > to,
  );
  if (left.length === 0) return;
  const parts = { ...generator.value.parts };
  const changes = left.map((hole) => ({
    ...hole,
    insert: readHole(text.slice(hole.from, hole.to), parts, composition.value.source),
  }));
  change({ parts });
  view.dispatch({ changes });
}

/** Makes the selection the result of a new sub-generator, so that the generator means what it did. */
export function extract(view: EditorView, owner: string): boolean {
  const { from, to } = view.state.selection.main;
  const parts = { ...generator.value.parts };
  const result = view.state.sliceDoc(from, to);
  const key = addPart(parts, { prelude: "", result, form: "quote" }, composition.value.source);
  change({ parts });
  view.dispatch(view.state.replaceSelection(key));
  openPart(owner, key);
  return true;
}

export function holes(owner: string): Extension {
  const open = (key?: string) => {
    const found = key !== undefined && key.length === 1 && key in generator.value.parts;
    if (found) openPart(owner, key);
    return found;
  };
  return [
    following((view) => chipsIn(view, owner), true),
    EditorView.domEventHandlers({
      mousedown: (event) => !event.shiftKey && open(keyUnder(event)),
    }),
    EditorView.updateListener.of(
      ({ view, docChanged, selectionSet, focusChanged, transactions }) => {
        const undoing = transactions.some((each) => each.isUserEvent("undo"));
        if (!undoing && (docChanged || selectionSet || focusChanged))
          queueMicrotask(() => absorb(view));
      },
    ),
    EditorView.clipboardOutputFilter.of((text) => expanded(text, generator.value.parts)),
    keymap.of([
      { key: "Alt-g", run: (view) => extract(view, owner) },
      {
        key: "F12",
        run: ({ state }) => {
          const { head } = state.selection.main;
          return [...state.sliceDoc(Math.max(head - 1, 0), head + 1)].some(open);
        },
      },
    ]),
  ];
}
