import { readOnly } from "../api/session";
import { commands, overlays } from "../shell/registry";
import { loadExample } from "./example";
import { startTour, Tour } from "./Tour";

const enabled = () => !readOnly.value;

overlays.push(Tour);
commands.push(
  { title: "Take the tour", enabled, run: startTour },
  { title: "Load the example", enabled, run: loadExample },
);
