import { Decoration, EditorView } from "@codemirror/view";
import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { childRef, type Ref } from "../api/values";

import { Editor } from "../editor/Editor";

import { inspect } from "../shell/place";
import { Chip, keyUnder } from "./Chip";
import { following, marked, type Pointed } from "./marks";
import type { Generated } from "./trials";
import "./generators.css";

type Piece = Generated["pieces"][number];

interface GeneratedCodeProps {
  code: Generated;
  /** The source itself, through which links to things that are not stored can be opened. */
  kept?: Ref;
  /** Told what wrote the code under the pointer or the cursor. */
  point: (at: Pointed) => void;
}

/** Generated code with live links. Pointing at a part of it says which quote and hole it came from. */
export function GeneratedCode({ code, kept, point }: GeneratedCodeProps) {
  const chain = useSignal<Piece[]>([]);
  const tell = useRef(point);
  tell.current = point;
  useEffect(() => () => tell.current({ holes: [] }), []);

  const pointAt = (offset: number) => {
    const found = code.pieces.filter(({ range }) => range.from <= offset && offset < range.to);
    const last = found.at(-1);
    if (last === chain.peek().at(-1)) return;
    chain.value = found;
    tell.current({
      quote: last && code.quotes[last.quote]?.written,
      piece: last?.hole ? undefined : last?.written,
      holes: found.flatMap(({ hole, written }) => (hole && written) || []),
    });
  };
  const chips = code.unstored.map(({ range, position, kind, label }) =>
    Decoration.replace({ widget: new Chip(`${position}`, kind, label, "new value") }).range(
      range.from,
      range.to,
    ),
  );
  const extensions = [
    EditorView.decorations.of(Decoration.set(chips)),
    following((view) => {
      const piece = chain.value.findLast(({ hole }) => hole) ?? chain.value.at(-1);
      return marked(view, piece ? [{ ...piece.range, style: "pointed-piece" }] : []);
    }),
    EditorView.updateListener.of(({ selectionSet, state }) => {
      if (selectionSet) pointAt(state.selection.main.head);
    }),
    EditorView.domEventHandlers({
      mousemove(event, view) {
        const near = view.posAndSideAtCoords({ x: event.clientX, y: event.clientY }, false);
        const chip = (event.target as Element).closest(".chip");
        pointAt(chip ? view.posAtDOM(chip) : near.pos - (near.assoc < 0 ? 1 : 0));
      },
      mousedown(event) {
        const position = keyUnder(event);
        if (kept && position !== undefined) inspect(childRef(kept, position));
        return position !== undefined;
      },
    }),
  ];
  return (
    <div class="generated">
      <Editor label="Generated code" text={code.text} extensions={extensions} />
      <Caption code={code} chain={chain.value} />
    </div>
  );
}

function Caption({ code, chain }: { code: Generated; chain: Piece[] }) {
  const last = chain.at(-1);
  const quote = last && code.quotes[last.quote];
  if (!last || !quote) {
    return (
      <p class="caption muted">Point at the code to see the quote and the hole that wrote it.</p>
    );
  }
  const hole = chain.findLast((piece) => piece.hole);
  const holeText = hole && code.quotes[hole.quote]?.text.slice(hole.inQuote.from, hole.inQuote.to);
  return (
    <p class="caption muted">
      {quote.written
        ? "From the highlighted quote"
        : `From the quote at ${quote.file}:${quote.line}`}
      {holeText && (
        <>
          , through the hole <code>{holeText}</code>
        </>
      )}
      {quote.calls.map((call) => (
        <span key={call}>
          , in <code>{call}</code>
        </span>
      ))}
    </p>
  );
}
