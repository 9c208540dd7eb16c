import { effect, type Signal, signal } from "@preact/signals";

/** A signal that this browser keeps between visits. */
export function remembered<T>(name: string, initial: T): Signal<T> {
  const key = `fife.${name}`;
  const kept = localStorage.getItem(key);
  const value = signal<T>(kept === null ? initial : JSON.parse(kept));
  effect(() => localStorage.setItem(key, JSON.stringify(value.value)));
  return value;
}

const theme = remembered<"light" | "dark" | null>("theme", null);

effect(() => {
  if (theme.value) document.documentElement.dataset.theme = theme.value;
});

export function switchTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  theme.value = (theme.value ?? system) === "dark" ? "light" : "dark";
}
