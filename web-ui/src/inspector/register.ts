import type { Summary } from "../api/values";
import { insertLink } from "../editor/insertion";
import { addressOf, HOME_PAGE, place } from "../shell/place";
import { actions, commands, views } from "../shell/registry";
import { notify } from "../ui/notices";
import { toggleInspectorWidth } from "./Inspector";
import { InstancesView, PartsView } from "./PartsView";
import { SourceView } from "./SourceView";
import { TextView } from "./TextView";

const PART_TITLES = {
  struct: "Fields",
  chart: "Fields",
  env: "Bindings",
  tuple: "Parts",
  variant: "Payload",
  list: "Elements",
  map: "Entries",
};

const CODE_KINDS = ["proc", "generator", "source", "Type"];

views.push(
  ...Object.entries(PART_TITLES).map(([kind, title]) => ({
    id: "parts",
    title,
    order: 20,
    applies: (value: Summary) => value.kind === kind && (kind !== "variant" || value.size > 0),
    component: PartsView,
  })),
  {
    id: "source",
    title: "Source",
    order: 10,
    applies: ({ kind }) => CODE_KINDS.includes(kind),
    component: SourceView,
  },
  {
    id: "instances",
    title: "Instances",
    order: 20,
    applies: ({ kind }) => kind === "Type",
    component: InstancesView,
  },
  {
    id: "text",
    title: "Value",
    order: 25,
    applies: ({ kind }) =>
      kind === "variant" || !(kind in PART_TITLES || CODE_KINDS.includes(kind)),
    component: TextView,
  },
);

/** An object's own address outlives the name or position through which it was opened. */
async function copyAddress({ id, ref }: Summary) {
  const panes = [{ ref: id ? `id:${id}` : ref }];
  const address = addressOf({ page: HOME_PAGE, panes, at: place.value.at });
  await navigator.clipboard.writeText(`${location.origin}/${address}`);
  notify({ text: "Copied the address." });
}

actions.push(
  {
    title: "Link to the value",
    applies: ({ link }) => link !== "T",
    run: ({ ref }) => insertLink(ref, "V"),
  },
  {
    title: "Link to the location",
    applies: ({ assignable }) => assignable,
    run: ({ ref }) => insertLink(ref, "L"),
  },
  { title: "Copy the address", applies: () => true, run: copyAddress },
);

commands.push({ title: "Widen or narrow the inspector", key: "Alt+Z", run: toggleInspectorWidth });
