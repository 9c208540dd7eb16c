import { views } from "../shell/registry";
import { WiringView } from "./WiringView";

views.push({
  id: "wiring",
  title: "Wiring",
  order: 20,
  applies: ({ kind }) => kind === "proc" || kind === "generator",
  component: WiringView,
});
