import type { EditorView } from "@codemirror/view";
import { linkTo, type Ref } from "../api/values";
import type { LinkKind } from "../language/token";
import { HOME_PAGE, openPage } from "../shell/place";

let lastUsed: EditorView | undefined;
let fallback: EditorView | undefined;

export function noteFocus(view: EditorView) {
  if (!view.state.readOnly) lastUsed = view;
}

/** Names the editor that takes links when the one last used is out of sight. */
export function setProgramEditor(view: EditorView) {
  fallback = view;
}

export const programEditor = () => fallback;

export function insertText(view: EditorView, text: string) {
  view.dispatch(view.state.replaceSelection(text), {
    scrollIntoView: true,
    userEvent: "input.paste",
  });
  view.focus();
}

/** Puts a link at the cursor of the editor that the user last worked in. */
export async function insertLink(ref: Ref, kind?: LinkKind) {
  const view = lastUsed?.dom.checkVisibility() ? lastUsed : fallback;
  if (view === fallback) openPage(HOME_PAGE);
  if (view) insertText(view, await linkTo(ref, kind));
}
