import { type EditorState, type Extension, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, WidgetType } from "@codemirror/view";
import { session } from "../api/session";
import { linkTo, tokenRef } from "../api/values";
import { KIND_NAMES, type PlacedToken, tokensIn } from "../language/token";
import { inspect } from "../shell/place";
import { carriesLink, droppedLink } from "../ui/links";
import { attempt } from "../ui/notices";
import { insertText } from "./insertion";
import { followLinks, type LinkState, linkStates } from "./linkStates";

class Chip extends WidgetType {
  constructor(
    readonly token: PlacedToken,
    readonly state: LinkState = {},
  ) {
    super();
  }

  eq(other: Chip) {
    const [mine, theirs] = [this.state, other.state];
    return (
      other.token.text === this.token.text &&
      mine.broken === theirs.broken &&
      mine.value === theirs.value
    );
  }

  toDOM() {
    const { kind, label, store } = this.token;
    const broken = store !== session.peek()?.store || this.state.broken !== undefined;
    const mark = document.createElement("span");
    mark.className = `kind kind-${kind}`;
    mark.textContent = kind;
    const chip = document.createElement("span");
    chip.className = `chip chip-${kind}${broken ? " broken" : ""}`;
    chip.role = "link";
    chip.ariaLabel = `${broken ? "broken " : ""}${KIND_NAMES[kind]} ${label}`;
    if (this.state.value !== undefined) chip.dataset.value = this.state.value;
    chip.append(mark, label);
    return chip;
  }

  ignoreEvent() {
    return false;
  }
}

function chipsOf(state: EditorState): DecorationSet {
  return Decoration.set(
    tokensIn(state.doc.toString()).map((token) =>
      Decoration.replace({
        widget: new Chip(token, state.field(linkStates).get(token.text)),
      }).range(token.from, token.to),
    ),
  );
}

const chipField = StateField.define<DecorationSet>({
  create: chipsOf,
  update: (chips, { docChanged, state, startState }) =>
    docChanged || state.field(linkStates) !== startState.field(linkStates) ? chipsOf(state) : chips,
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.atomicRanges.of((view) => view.state.field(field)),
  ],
});

/** The link that touches a position; of two that meet there, the one on the given side. */
export function tokenAt(state: EditorState, position: number, side = 1): PlacedToken | undefined {
  const line = state.doc.lineAt(position);
  const touching = tokensIn(line.text)
    .map((token) => ({ ...token, from: line.from + token.from, to: line.from + token.to }))
    .filter(({ from, to }) => from <= position && position <= to);
  return touching.at(side < 0 ? 0 : -1);
}

/** The link whose chip a mouse event hit. */
export function tokenUnder(view: EditorView, event: Event): PlacedToken | undefined {
  const chip = (event.target as Element).closest(".chip");
  return chip ? tokenAt(view.state, view.posAtDOM(chip)) : undefined;
}

function open(token: PlacedToken | undefined): boolean {
  if (token) inspect(tokenRef(token.text));
  return token !== undefined;
}

const gestures = EditorView.domEventHandlers({
  click: (event, view) => !event.shiftKey && open(tokenUnder(view, event)),
  dragover(event, view) {
    if (carriesLink(event) && !view.state.readOnly) event.preventDefault();
  },
  drop(event, view) {
    // A file is for the page to import, not for the editor to paste.
    if (event.dataTransfer?.files.length) return true;
    const dragged = droppedLink(event);
    if (!dragged || view.state.readOnly) return false;
    const anchor = view.posAtCoords({ x: event.clientX, y: event.clientY }, false);
    view.dispatch({ selection: { anchor } });
    attempt(async () => insertText(view, await linkTo(dragged.ref, dragged.kind)));
    return true;
  },
});

/** Draws each link token as an atomic chip, which a click, or F12 beside it, opens. */
export const chips: Extension = [
  linkStates,
  followLinks,
  chipField,
  gestures,
  keymap.of([{ key: "F12", run: ({ state }) => open(tokenAt(state, state.selection.main.head)) }]),
];
