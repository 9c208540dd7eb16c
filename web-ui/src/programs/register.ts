import { post } from "../api/client";
import { noteRevision, readOnly } from "../api/session";
import { programEditor } from "../editor/insertion";
import { HOME_PAGE, openPage } from "../shell/place";
import { commands, pages, panels } from "../shell/registry";
import { askForText } from "../ui/dialogs";
import { notify } from "../ui/notices";
import { activeDraft, changeDraft, closeDraft, type Draft, openProgram } from "./drafts";
import { Output } from "./Output";
import { onDraft } from "./onDraft";
import { ProgramsPage } from "./ProgramsPage";
import { isRunning, startRun, stopRun } from "./running";

pages.push({ id: HOME_PAGE, title: "Programs", order: 0, component: ProgramsPage });
panels.unshift({ id: "output", title: "Output", component: Output });

function saveProgram({ id, name }: Draft) {
  if (readOnly.value) throw new Error("A read-only token cannot save programs.");
  askForText({
    title: "Save the program in the store",
    label: "Name",
    verb: "Save",
    initial: name,
    async submit(chosen) {
      const source = activeDraft.value?.text;
      const { revision } = await post<{ revision: string }>("/programs", { name: chosen, source });
      noteRevision(revision);
      changeDraft(id, { name: chosen });
      notify({ text: `Saved ${chosen}.` });
    },
  });
}

function renameTab({ id, name }: Draft) {
  const submit = (chosen: string) => changeDraft(id, { name: chosen });
  askForText({ title: "Rename the tab", label: "Name", verb: "Rename", initial: name, submit });
}

function focusEditor() {
  openPage(HOME_PAGE);
  requestAnimationFrame(() => programEditor()?.focus());
}

commands.push(
  onDraft("Run", "Ctrl+Enter", (draft) => isRunning() || startRun(draft)),
  onDraft("Dry run", "Ctrl+Shift+Enter", (draft) => isRunning() || startRun(draft, true)),
  onDraft("Save in the store…", "Ctrl+S", saveProgram),
  onDraft("Rename the tab…", undefined, renameTab),
  onDraft("Close the tab", "Alt+W", ({ id }) => closeDraft(id)),
  { title: "Stop the run", key: "Ctrl+.", enabled: isRunning, run: stopRun },
  { title: "New program", key: "Alt+N", run: () => openProgram() },
  { title: "Focus the program", key: "Alt+P", run: focusEditor },
);
