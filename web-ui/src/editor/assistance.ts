/** What the server's checker adds to an editor: diagnostics, hover types and definitions. */
import { type Diagnostic, forEachDiagnostic, linter } from "@codemirror/lint";
import { type Extension, type Range, StateEffect } from "@codemirror/state";
import { Decoration, EditorView, hoverTooltip, keymap, ViewPlugin } from "@codemirror/view";
import { post, reasonOf } from "../api/client";
import { freshness } from "../api/session";
import { describe, type Ref, tokenRef } from "../api/values";
import { inspect } from "../shell/place";
import { attempt } from "../ui/notices";
import { tokenAt } from "./chips";
import { wholeOf } from "./whole";

const CHECK_DELAY_MILLIS = 200;

interface Explanation {
  from: number;
  to: number;
  type: string;
  documentation?: string;
}

/** Where a name is declared: in this text, or in the store. */
interface Declaration {
  from?: number;
  to?: number;
  ref?: Ref;
}

interface Finding {
  message: string;
  /** What to do about it. */
  hint?: string;
  from?: number;
  to?: number;
}

export type Check = (source: string) => Promise<Finding[]>;

export const checkProgram: Check = (source) => post("/editor/check", { source });

export function askAt<T>(path: string, view: EditorView, offset: number) {
  const { source, outward } = wholeOf(view.state);
  return post<T | undefined>(`/editor/${path}`, { source, offset: outward(offset) });
}

const storeChanged = StateEffect.define();

const faultyChip = Decoration.mark({ class: "cm-lintRange-error", inclusive: true });

/** CodeMirror's own underline leaves out a chip that stands at either end of it. */
const underlineChips = EditorView.outerDecorations.of(({ state }) => {
  const marks: Range<Decoration>[] = [];
  forEachDiagnostic(state, (_, from, to) => {
    const [first, last] = [tokenAt(state, from, 1), tokenAt(state, to, -1)];
    if (first?.from === from) marks.push(faultyChip.range(first.from, first.to));
    if (last?.to === to && last.from > from) marks.push(faultyChip.range(last.from, last.to));
  });
  return Decoration.set(marks, true);
});

/** Underlines problems while typing, and checks again after a commit, which may mend a link. */
export function diagnostics(check: Check): Extension {
  const lint = async ({ state }: EditorView): Promise<Diagnostic[]> => {
    const { source, inward } = wholeOf(state);
    const problems = (await check(source).catch(() => [])).flatMap(
      (problem) => inward(problem) ?? [],
    );
    return problems.map(({ message, hint, from = 0, to = from }) => ({
      message: hint ? `${message}\n${hint}` : message,
      severity: "error",
      from: Math.min(from, state.doc.length),
      to: Math.min(to, state.doc.length),
    }));
  };
  const followStore = ViewPlugin.define((view) => ({
    destroy: freshness.subscribe(() =>
      queueMicrotask(() => view.dispatch({ effects: storeChanged.of(null) })),
    ),
  }));
  return [
    followStore,
    underlineChips,
    linter(lint, {
      delay: CHECK_DELAY_MILLIS,
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.some((effect) => effect.is(storeChanged))),
    }),
  ];
}

async function explain(view: EditorView, position: number, side: number) {
  const token = tokenAt(view.state, position, side);
  if (!token || position === (side < 0 ? token.from : token.to)) {
    const found = await askAt<Explanation>("hover", view, side < 0 ? position - 1 : position);
    return found && wholeOf(view.state).inward(found);
  }
  return describe(tokenRef(token.text)).then(
    ({ type, text }) => ({ ...token, type, documentation: text }),
    (error) => ({ ...token, type: "Broken link", documentation: reasonOf(error) }),
  );
}

export const hover = hoverTooltip(async (view, position, side) => {
  const found = await explain(view, position, side).catch(() => undefined);
  if (!found) return null;
  const dom = document.createElement("div");
  dom.className = "explanation";
  dom.appendChild(document.createElement("code")).textContent = found.type;
  if (found.documentation) {
    dom.appendChild(document.createElement("p")).textContent = found.documentation;
  }
  return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) };
});

function goToDefinition(view: EditorView, offset: number): boolean {
  attempt(async () => {
    const declared = await askAt<Declaration>("definition", view, offset);
    const found = declared && wholeOf(view.state).inward(declared);
    if (declared?.ref) inspect(declared.ref);
    else if (found?.from !== undefined) {
      view.dispatch({ selection: { anchor: found.from, head: found.to }, scrollIntoView: true });
    }
  });
  return true;
}

export const definitions: Extension = [
  keymap.of([{ key: "F12", run: (view) => goToDefinition(view, view.state.selection.main.head) }]),
  EditorView.domEventHandlers({
    mousedown: (event, view) =>
      (event.ctrlKey || event.metaKey) &&
      goToDefinition(view, view.posAtCoords({ x: event.clientX, y: event.clientY }, false)),
  }),
];
