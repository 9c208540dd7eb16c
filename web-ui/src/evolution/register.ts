import type { Summary } from "../api/values";
import { inspectorIsWide } from "../inspector/Inspector";
import { openPage } from "../shell/place";
import { actions, commands, pages } from "../shell/registry";
import { EvolutionPage } from "./EvolutionPage";

const KINDS = ["Type", "struct", "variant", "list", "map"];

function evolve({ ref }: Summary) {
  inspectorIsWide.value = false;
  openPage("evolution", ref);
}

pages.push({ id: "evolution", title: "Evolution", order: 20, component: EvolutionPage });
commands.push({ title: "Evolve a type…", run: () => openPage("evolution") });
actions.push({
  title: "Evolve the type…",
  applies: ({ kind }) => KINDS.includes(kind),
  run: evolve,
});
