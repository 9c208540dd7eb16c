import { computed, signal } from "@preact/signals";
import { freshness } from "../api/session";
import type { Ref } from "../api/values";

/** One pane of the inspector: what it shows, and in which view if not the first. */
export interface PanePlace {
  ref: Ref;
  view?: string;
}

/** All that the address bar holds, so that back, forward and bookmarks work. */
export interface Place {
  page: string;
  /** What the page is about, such as the type that is being evolved. */
  subject?: string;
  panes: PanePlace[];
  at?: string;
}

export const HOME_PAGE = "programs";

function read(): Place {
  const fields = new URLSearchParams(location.hash.slice(1));
  const panes = fields.getAll("pane").map((pane) => {
    const [ref = "", view] = pane.split(/ (.*)/);
    return { ref, view };
  });
  const [subject, at] = [fields.get("subject") ?? undefined, fields.get("at") ?? undefined];
  return { page: fields.get("page") ?? HOME_PAGE, subject, panes, at };
}

export function addressOf({ page, subject, panes, at }: Place): string {
  const fields = new URLSearchParams();
  if (page !== HOME_PAGE) fields.set("page", page);
  if (subject) fields.set("subject", subject);
  if (at) fields.set("at", at);
  for (const { ref, view } of panes) fields.append("pane", view ? `${ref} ${view}` : ref);
  return `#${fields.toString().replaceAll("%2F", "/").replaceAll("%3A", ":")}`;
}

export const place = signal(read());

/** The past revision that is being browsed, if any. */
export const viewedRevision = computed(() => place.value.at);

function arrive() {
  const before = place.peek().at;
  place.value = read();
  if (place.peek().at !== before) freshness.value++;
}

window.addEventListener("popstate", arrive);

export function go(change: Partial<Place>, how: "pushState" | "replaceState" = "pushState") {
  const address = addressOf({ ...place.peek(), ...change });
  if (address === addressOf(place.peek())) return;
  history[how](null, "", address);
  arrive();
}

export const openPage = (page: string, subject?: string) => go({ page, subject });

/** Starts the inspector afresh at one value. */
export const inspect = (ref: Ref, view?: string) => go({ panes: [{ ref, view }] });
