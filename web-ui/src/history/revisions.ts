import { get, post, remove } from "../api/client";
import { freshness, noteRevision } from "../api/session";
import { go } from "../shell/place";
import { askForText, askToConfirm } from "../ui/dialogs";
import { notify } from "../ui/notices";

export interface Revision {
  number: string;
  time: string;
  kind: string;
  summary: string;
  tags: string[];
}

export interface Log {
  revisions: Revision[];
  /** Whether there are older ones. */
  more: boolean;
}

export const readLog = (before?: string) => get<Log>("/revisions", { before });

/** A tag makes no revision, so nothing else would tell the page to load again. */
async function changeTags(change: Promise<void>) {
  await change;
  freshness.value++;
}

export function askForTag({ number }: Revision) {
  askForText({
    title: `Tag revision ${number}`,
    label: "Name",
    verb: "Tag",
    submit: (name) => changeTags(post("/tags", { name, revision: number })),
  });
}

export const removeTag = (name: string) => changeTags(remove("/tags", { name }));

export function askToRevert({ number }: Revision) {
  const effect =
    "The store becomes as it was after this revision. That is a new revision, so the present can be brought back.";
  askToConfirm(`Revert to revision ${number}?`, effect, "Revert", async () => {
    const { revision } = await post<{ revision: string }>(`/revisions/${number}/revert`);
    noteRevision(revision);
    go({ at: undefined });
    notify({ text: `The store is as it was at revision ${number}.` });
  });
}
