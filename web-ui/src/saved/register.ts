import { post, upload } from "../api/client";
import { activeDraft, openProgram } from "../programs/drafts";
import { commands, views } from "../shell/registry";
import { fileOpeners, pickFile, saveFile, stemOf } from "../ui/files";
import { attempt, notify } from "../ui/notices";
import { VersionsView } from "./VersionsView";

interface Exported {
  text: string;
  unlinked: string[];
}

async function exportProgram() {
  const draft = activeDraft.value;
  if (!draft) return;
  const { text, unlinked } = await post<Exported>("/programs/export", { source: draft.text });
  saveFile(`${draft.name}.fife`, new Blob([text]));
  if (unlinked.length > 0) {
    notify({ text: `Some links have no path.\n${unlinked.join("\n")}`, failed: true });
  }
}

async function openFile(file: File) {
  const { programs } = await upload<{ programs: string[] }>("/programs/load", {}, file);
  for (const text of programs) openProgram(stemOf(file), text);
}

views.push({
  id: "versions",
  title: "Versions",
  order: 15,
  applies: ({ kind, ref }) => kind === "source" && /^root\/programs\/[^/]+$/.test(ref),
  component: VersionsView,
});

commands.push(
  { title: "Export as a .fife file", inProgramMenu: true, run: exportProgram },
  {
    title: "Open a .fife file…",
    inProgramMenu: true,
    run: () => pickFile((file) => attempt(() => openFile(file))),
  },
);

fileOpeners.set("fife", openFile);
