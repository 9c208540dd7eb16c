import { computed, signal } from "@preact/signals";
import { ApiError, get, url } from "./client";

interface Session {
  store: string;
  revision: string;
  readOnly: boolean;
}

const RETRY_MILLIS = 1000;

export const session = signal<Session | null>(null);
export const connection = signal<"connecting" | "open" | "lost" | "refused">("connecting");

/** The newest revision that this page has heard of. */
export const revision = signal("0");

/** Counts commits and reconnections; what shows stored data loads again when it changes. */
export const freshness = signal(0);

export const readOnly = computed(() => session.value?.readOnly ?? false);

export function noteRevision(heard: string) {
  if (BigInt(heard) <= BigInt(revision.peek())) return;
  revision.value = heard;
  freshness.value++;
}

let events: EventSource | undefined;
let retry: number | undefined;

async function listen() {
  clearTimeout(retry);
  try {
    session.value = await get<Session>("/session");
  } catch (error) {
    lose(error instanceof ApiError && error.status === 401 ? "refused" : "lost");
    return;
  }
  revision.value = session.value.revision;
  if (connection.peek() !== "connecting") freshness.value++;
  connection.value = "open";
  events?.close();
  events = new EventSource(url("/events"));
  events.addEventListener("revision", (event) => noteRevision(event.data));
  events.onerror = () => lose("lost");
}

function lose(state: "lost" | "refused") {
  events?.close();
  connection.value = state;
  retry = window.setTimeout(listen, RETRY_MILLIS);
}

/** Follows the store's commits for as long as the page is open, through lost connections. */
export function connect() {
  // A browser allows six connections to a host, so a hidden tab gives its own back.
  document.addEventListener("visibilitychange", () =>
    document.hidden ? events?.close() : listen(),
  );
  listen();
}
