import { attempt } from "../ui/notices";
import { type Command, commands } from "./registry";

export const isEnabled = (command: Command) => command.enabled?.() ?? true;

function keyOf(event: KeyboardEvent): string {
  // With Alt held, a Mac reports another character, so letters are read from the key's position.
  const letter = event.altKey ? /^Key(.)$/.exec(event.code)?.[1] : undefined;
  const key = letter ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  const control = event.ctrlKey || event.metaKey;
  return [control && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift", key]
    .filter(Boolean)
    .join("+");
}

/** Runs the command that has this key, unless an editor or a dialog has a use for it. */
export function runShortcut(event: KeyboardEvent) {
  if (event.defaultPrevented || !event.key || document.querySelector("dialog[open]")) return;
  const command = commands.find((each) => each.key === keyOf(event) && isEnabled(each));
  if (!command) return;
  event.preventDefault();
  attempt(command.run);
}
