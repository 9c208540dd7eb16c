import { actions, views } from "../shell/registry";
import { canInstall, editInPlace } from "./installing";
import { WiringView } from "./WiringView";

const wiring = { id: "wiring", title: "Wiring", component: WiringView };

views.push(
  { ...wiring, order: 5, applies: ({ kind }) => kind === "octopus" },
  { ...wiring, order: 20, applies: ({ kind }) => kind === "proc" || kind === "generator" },
  { ...wiring, order: 70, applies: ({ kind }) => ["struct", "list", "map", "env"].includes(kind) },
);

actions.push({ title: "Edit in place…", applies: canInstall, run: editInPlace });
