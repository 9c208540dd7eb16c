import { openPalette } from "./Palette";
import { switchTheme } from "./preferences";
import { commands } from "./registry";

const focus = (selector: string) => () => document.querySelector<HTMLElement>(selector)?.focus();

commands.push(
  { title: "Show all commands", key: "Ctrl+K", run: openPalette },
  { title: "Switch between light and dark", run: switchTheme },
  { title: "Focus the store", key: "Alt+S", run: focus('[role="treeitem"][tabindex="0"]') },
  { title: "Focus the inspector", key: "Alt+I", run: focus(".pane:last-child") },
);
