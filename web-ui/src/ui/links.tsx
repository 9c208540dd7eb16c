import type { Ref, Summary } from "../api/values";
import { insertLink } from "../editor/insertion";
import { KIND_NAMES, type LinkKind } from "../language/token";
import { attempt } from "./notices";

const MEDIA_TYPE = "application/x-fife-ref";

export interface Dragged {
  ref: Ref;
  kind?: LinkKind;
}

/** Props that let an element be dragged into an editor, or linked there with the L key. */
export function linkable(ref: Ref, kind?: LinkKind) {
  return {
    draggable: true,
    onDragStart: (event: DragEvent) => {
      event.stopPropagation();
      event.dataTransfer?.setData(MEDIA_TYPE, JSON.stringify({ ref, kind }));
    },
    onKeyPress: (event: KeyboardEvent) => {
      if (event.key !== "l" || event.target !== event.currentTarget) return;
      event.preventDefault();
      attempt(() => insertLink(ref, kind));
    },
  };
}

export const carriesLink = (event: DragEvent) =>
  event.dataTransfer?.types.includes(MEDIA_TYPE) ?? false;

/** What a drop carries, if it came from a `linkable` element. */
export function droppedLink(event: DragEvent): Dragged | undefined {
  const data = event.dataTransfer?.getData(MEDIA_TYPE);
  return data ? JSON.parse(data) : undefined;
}

export function KindMark({ kind }: { kind: LinkKind }) {
  return (
    <span class={`kind kind-${kind}`} title={KIND_NAMES[kind]} aria-hidden="true">
      {kind}
    </span>
  );
}

/** A value in one line: a click opens it, and it can be dragged into a program. */
export function ValueButton({ value, open }: { value: Summary; open: (ref: Ref) => void }) {
  return (
    <button
      type="button"
      class={`plain value value-${value.kind}`}
      title={value.type}
      onClick={() => open(value.ref)}
      {...linkable(value.ref, value.link === "L" ? "V" : undefined)}
    >
      {value.text}
    </button>
  );
}
