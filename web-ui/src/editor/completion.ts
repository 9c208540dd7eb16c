import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { post } from "../api/client";
import type { LinkKind } from "../language/token";
import { wholeOf } from "./whole";

interface Suggestion {
  label: string;
  /** What to put in the text: a name, perhaps in backticks, or a link token. */
  insert: string;
  type: string;
  documentation?: string;
  link?: LinkKind;
  /** Whether it has the type that the place expects. */
  fits: boolean;
}

const FITTING_BOOST = 50;

async function suggest(path: string, context: CompletionContext, offset: number, text?: string) {
  const { source, outward } = wholeOf(context.state);
  const suggestions = await post<Suggestion[]>(path, {
    source,
    offset: outward(offset),
    text,
  }).catch(() => []);
  return suggestions.map(
    ({ label, insert, type, documentation, link, fits }): Completion => ({
      label,
      apply: insert,
      detail: type,
      info: documentation,
      type: link,
      boost: fits ? FITTING_BOOST : 0,
    }),
  );
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { name } = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (/Comment$|String$/.test(name)) return null;
  const path = context.matchBefore(/@[\p{L}\p{N}_.]*/u);
  if (path) {
    const options = await suggest("/editor/links", context, path.from, path.text.slice(1));
    // The server has matched and ranked them, and the token replaces the @ too.
    if (options.length > 0) return { from: path.from, options, filter: false };
    // Past its last environment, a path goes on with fields and methods.
    if (!path.text.includes(".")) return null;
  }
  const word = context.matchBefore(/[\p{L}_][\p{L}\p{N}_]*/u);
  if (!word && !context.explicit && !context.matchBefore(/(\p{L}[\p{N}_]*|[^.\d\s])\./u))
    return null;
  const options = await suggest("/editor/complete", context, context.pos);
  return { from: word?.from ?? context.pos, options, validFor: /^[\p{L}\p{N}_]+$/u };
}

/** An answer may come after the focus has left, when nothing would close its list. */
async function completeWhileFocused(context: CompletionContext) {
  const result = await complete(context);
  return context.view?.hasFocus === false ? null : result;
}

function markOf({ type }: Completion): Node | null {
  if (!type) return null;
  const mark = document.createElement("span");
  mark.className = `kind kind-${type}`;
  mark.textContent = type;
  return mark;
}

export const completion = autocompletion({
  override: [completeWhileFocused],
  icons: false,
  interactionDelay: 0,
  addToOptions: [{ render: markOf, position: 20 }],
});
