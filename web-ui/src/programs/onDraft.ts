import { HOME_PAGE, place } from "../shell/place";
import type { Command } from "../shell/registry";
import { activeDraft, type Draft } from "./drafts";

/** A command of the program menu, which acts on the tab that is showing. */
export function onDraft(
  title: string,
  key: string | undefined,
  run: (draft: Draft) => unknown,
): Command {
  return {
    title,
    key,
    inProgramMenu: true,
    enabled: () => place.value.page === HOME_PAGE,
    run: () => activeDraft.value && run(activeDraft.value),
  };
}
