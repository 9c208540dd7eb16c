import { views } from "../shell/registry";
import { GraphView } from "./GraphView";

const KINDS = ["env", "struct", "list", "map", "proc", "generator"];

views.push({
  id: "graph",
  title: "Graph",
  order: 40,
  applies: ({ kind }) => KINDS.includes(kind),
  component: GraphView,
});
