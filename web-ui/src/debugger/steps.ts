import type { Action } from "./debugging";

/** The ways to go on from a pause. F11 is left to the browser. */
export const STEPS: { action: Action; title: string; key: string }[] = [
  { action: "continue", title: "Continue", key: "Shift+F8" },
  { action: "over", title: "Step over", key: "F10" },
  { action: "into", title: "Step into", key: "F7" },
  { action: "out", title: "Step out", key: "Shift+F7" },
];
