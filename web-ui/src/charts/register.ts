import { views } from "../shell/registry";
import { ChartView } from "./ChartView";

views.push({
  id: "chart",
  title: "Chart",
  order: 10,
  applies: ({ kind }) => kind === "chart",
  component: ChartView,
});
