import { views } from "../shell/registry";
import { TableView } from "./TableView";

views.push({
  id: "table",
  title: "Table",
  order: 10,
  applies: ({ kind }) => kind === "list" || kind === "map",
  component: TableView,
});
