import type { ComponentChildren } from "preact";
import type { Live } from "../api/live";
import { Failure } from "./dialogs";

interface LoadedProps<T> {
  live: Live<T>;
  children: (data: T) => ComponentChildren;
}

/** Shows what `useLive` loaded, or why it could not. */
export function Loaded<T>({ live, children }: LoadedProps<T>) {
  if (live.error !== undefined) return <Failure reason={live.error} />;
  if (live.data === undefined) return <p class="empty loading">Loading…</p>;
  return <>{children(live.data)}</>;
}
