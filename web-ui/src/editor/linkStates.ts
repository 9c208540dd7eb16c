/** Keeps chips current as commits land: which are broken, and what each location holds. */
import { StateEffect, StateField } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import { post } from "../api/client";
import { freshness } from "../api/session";
import { tokensIn } from "../language/token";

export interface LinkState {
  /** Why the link leads nowhere. */
  broken?: string;
  /** What a location holds, if that is short. */
  value?: string;
}

type States = ReadonlyMap<string, LinkState>;

const DELAY_MILLIS = 100;
const MOST_TOKENS = 2000;

const heard = StateEffect.define<States>();

/** What the server last said of each token. */
export const linkStates = StateField.define<States>({
  create: () => new Map(),
  update: (states, { effects }) => effects.findLast((effect) => effect.is(heard))?.value ?? states,
});

const tokensOf = (view: EditorView) =>
  [...new Set(tokensIn(view.state.doc.toString()).map(({ text }) => text))].slice(0, MOST_TOKENS);

export const followLinks = ViewPlugin.define((view) => {
  let timer: number | undefined;
  let asked = 0;
  const ask = async () => {
    const question = ++asked;
    const tokens = tokensOf(view);
    if (tokens.length === 0) return;
    // A lost connection has its banner, and its return asks again.
    const states = await post<LinkState[]>("/links/states", { tokens }).catch(() => undefined);
    if (!states || question !== asked) return;
    const known = new Map(tokens.map((token, index) => [token, states[index] ?? {}]));
    view.dispatch({ effects: heard.of(known) });
  };
  const askSoon = () => {
    clearTimeout(timer);
    timer = window.setTimeout(ask, DELAY_MILLIS);
  };
  const unsubscribe = freshness.subscribe(askSoon);
  return {
    update({ docChanged, state }) {
      if (docChanged && tokensOf(view).some((token) => !state.field(linkStates).has(token))) {
        askSoon();
      }
    },
    destroy() {
      asked++;
      clearTimeout(timer);
      unsubscribe();
    },
  };
});
