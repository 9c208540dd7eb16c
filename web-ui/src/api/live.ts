import { useEffect, useRef, useState } from "preact/hooks";
import { reasonOf } from "./client";
import { freshness } from "./session";

export interface Live<T> {
  data?: T;
  error?: string;
}

/**
 * Loads something from the store, and again after each commit. The old data stays while a commit's
 * is on its way, so nothing flickers; it is dropped at once when `inputs` change, but not when
 * `refinements` do.
 */
export function useLive<T>(
  load: () => Promise<T>,
  inputs: readonly unknown[],
  refinements: readonly unknown[] = [],
): Live<T> {
  const key = JSON.stringify(inputs);
  const [state, setState] = useState<Live<T> & { key?: string }>({});
  const latest = useRef(load);
  latest.current = load;
  useEffect(() => {
    let wanted = true;
    let loading = false;
    let loadedAt: number | undefined;
    // One load at a time, so that commits which come faster than answers cannot pile requests up.
    const unsubscribe = freshness.subscribe(async () => {
      if (loading) return;
      loading = true;
      while (wanted && loadedAt !== freshness.peek()) {
        loadedAt = freshness.peek();
        await latest.current().then(
          (data) => wanted && setState({ key, data }),
          (error) => wanted && setState({ key, error: reasonOf(error) }),
        );
      }
      loading = false;
    });
    return () => {
      wanted = false;
      unsubscribe();
    };
  }, [key, JSON.stringify(refinements)]);
  return state.key === key ? state : {};
}

/** The value as it was once it had stopped changing for a moment. */
export function useSettled<T>(value: T, millis = 150): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), millis);
    return () => clearTimeout(timer);
  }, [value, millis]);
  return settled;
}
