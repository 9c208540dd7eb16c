import { useEffect, useState } from "preact/hooks";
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
  useEffect(() => {
    let wanted = true;
    load().then(
      (data) => wanted && setState({ key, data }),
      (error) => wanted && setState({ key, error: reasonOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [key, JSON.stringify(refinements), freshness.value]);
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
