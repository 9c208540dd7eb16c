/** What can be done to a chip, offered at a right click or Alt+Enter. */
import { isolateHistory } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { post } from "../api/client";
import { tokenRef } from "../api/values";
import { tokenAt, tokenUnder } from "../editor/chips";
import { formatToken, type PlacedToken } from "../language/token";
import { inspect } from "../shell/place";
import { askForText } from "../ui/dialogs";
import { moveFocus } from "../ui/focus";
import type { MenuItem } from "../ui/Menu";
import { attempt } from "../ui/notices";

const WIDTH = 240;

/** One step of the undo history, and only if the chip is still where it was. */
function replace(view: EditorView, { from, to, text }: PlacedToken, insert: string) {
  if (view.state.sliceDoc(from, to) !== text) throw new Error("The program changed meanwhile.");
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    annotations: isolateHistory.of("full"),
  });
  view.focus();
}

function itemsFor(view: EditorView, chip: PlacedToken): MenuItem[] {
  const { kind, label, text: token } = chip;
  const relink = async (route: string, body: object) =>
    replace(view, chip, (await post<{ token: string }>(route, body)).token);
  const expand = async () =>
    replace(view, chip, (await post<{ source: string }>("/links/expand", { token })).source);
  const relabel = (chosen: string) => replace(view, chip, formatToken({ ...chip, label: chosen }));
  const retarget = (path: string) => relink("/links/resolve", { path });

  const looking = [
    { title: "Open", run: () => inspect(tokenRef(token)) },
    { title: "Who links here", run: () => inspect(tokenRef(token), "links") },
  ];
  const anyLink = [
    {
      title: "Relabel…",
      run: () =>
        askForText({
          title: "Relabel the link",
          label: "Label",
          verb: "Relabel",
          initial: label,
          submit: relabel,
        }),
    },
    {
      title: "Point at something else…",
      run: () =>
        askForText({ title: `Point ${label} at`, label: "Path", verb: "Link", submit: retarget }),
    },
  ];
  const valueLink = [
    {
      title: kind === "V" ? "Link to the location instead" : "Link to the value instead",
      run: () => relink("/links/switch", { token }),
    },
    { title: "Expand to code", run: expand },
  ];
  return view.state.readOnly
    ? looking
    : [...looking, ...anyLink, ...(kind === "T" ? [] : valueLink)];
}

function show(view: EditorView, chip: PlacedToken | undefined): boolean {
  const corner = chip && view.coordsAtPos(chip.from, 1);
  if (!chip || !corner) return false;
  const menu = document.createElement("div");
  Object.assign(menu, {
    className: "menu",
    role: "menu",
    ariaLabel: chip.label,
    popover: "manual",
  });
  for (const { title, run } of itemsFor(view, chip)) {
    const item = menu.appendChild(document.createElement("button"));
    Object.assign(item, { type: "button", role: "menuitem", textContent: title });
    item.onclick = () => {
      view.focus();
      attempt(run);
    };
  }
  // The menu lasts for as long as it has the focus.
  menu.addEventListener("mousedown", (event) => event.preventDefault());
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (!menu.contains(relatedTarget as Node | null)) queueMicrotask(() => menu.remove());
  });
  menu.addEventListener("keydown", (event) => {
    moveFocus(event, "button", "ArrowUp", "ArrowDown");
    if (event.key !== "Escape") return;
    event.preventDefault();
    view.focus();
  });
  // Beside the editor, since a modal dialog makes all else inert.
  view.dom.after(menu);
  menu.showPopover();
  menu.style.width = `${WIDTH}px`;
  menu.style.left = `${Math.min(corner.left, innerWidth - WIDTH - 4)}px`;
  menu.style.top = `${Math.min(corner.bottom + 4, innerHeight - menu.offsetHeight - 4)}px`;
  menu.querySelector("button")?.focus();
  return true;
}

export const chipMenu: Extension = [
  EditorView.domEventHandlers({
    contextmenu: (event, view) => show(view, tokenUnder(view, event)),
  }),
  keymap.of([
    {
      key: "Alt-Enter",
      run: (view) => show(view, tokenAt(view.state, view.state.selection.main.head, -1)),
    },
  ]),
];
