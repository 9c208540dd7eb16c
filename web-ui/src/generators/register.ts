import { look, type Summary } from "../api/values";
import { HOME_PAGE, place } from "../shell/place";
import { actions, commands, pages, panels, programExtensions, views } from "../shell/registry";
import {
  EXPANSION_PANEL,
  ExpansionPanel,
  expandHole,
  expansion,
  expansionHighlights,
} from "./Expansion";
import { GENERATOR_PAGE, homeOf, openGenerator } from "./editing";
import { GeneratorPage, saveGenerator } from "./GeneratorPage";
import { blankGenerator, readGenerator } from "./generator";
import { ProvenanceView } from "./ProvenanceView";

async function edit({ ref }: Summary) {
  const { text } = await look<{ text: string }>("/values/source", ref);
  const [anchor, ...steps] = ref.split("/").map(decodeURIComponent);
  const read = readGenerator(text, anchor === "root" ? homeOf(steps.slice(0, -1)) : "");
  if (!read) throw new Error("This generator's source cannot be taken apart.");
  openGenerator(read);
}

pages.push({
  id: GENERATOR_PAGE,
  title: "Generator",
  order: 5,
  roomy: true,
  component: GeneratorPage,
});

actions.push({
  title: "Open in the generator editor",
  applies: ({ kind }) => kind === "generator",
  run: edit,
});

views.push({
  id: "provenance",
  title: "Made by",
  order: 40,
  applies: ({ generated }) => generated !== undefined,
  component: ProvenanceView,
});

panels.push({
  id: EXPANSION_PANEL,
  title: "Expansion",
  visible: () => expansion.value !== undefined,
  component: ExpansionPanel,
});

programExtensions.push(expansionHighlights);

commands.push(
  { title: "New generator", run: () => openGenerator(blankGenerator()) },
  {
    title: "Save the generator",
    key: "Ctrl+S",
    enabled: () => place.value.page === GENERATOR_PAGE,
    run: saveGenerator,
  },
  {
    title: "Expand the hole at the cursor",
    key: "Alt+X",
    inProgramMenu: true,
    enabled: () => place.value.page === HOME_PAGE,
    run: expandHole,
  },
);
