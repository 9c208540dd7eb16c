import { useState } from "preact/hooks";
import { look, type Summary } from "../api/values";
import { Editor } from "../editor/Editor";
import { DialogForm, openDialog } from "../ui/dialogs";
import { notify } from "../ui/notices";
import { canRewire, operate } from "./octopus";

export const canInstall = ({ kind, id }: Summary) =>
  (kind === "proc" || kind === "generator") && id !== undefined && canRewire();

interface InstallProps {
  procedure: Summary;
  initial: string;
  close: () => void;
}

function Install({ procedure, initial, close }: InstallProps) {
  const [source, setSource] = useState(initial);
  const submit = async () => {
    // By its id, so that a name that is reused meanwhile cannot redirect the change.
    await operate("install", `id:${procedure.id}`, { source });
    notify({ text: `Installed ${procedure.name}.` });
  };
  return (
    <DialogForm verb="Install" submit={submit} close={close}>
      <p class="muted">
        Everything that holds this procedure will run the new code. Its type must stay{" "}
        <span class="type">{procedure.type}</span>.
      </p>
      <Editor label="Code" text={source} onChange={setSource} />
    </DialogForm>
  );
}

/** Lets the user change a procedure's code where it is. */
export async function editInPlace(procedure: Summary) {
  const { text } = await look<{ text: string }>("/values/source", procedure.ref);
  openDialog(
    `Edit ${procedure.name} in place`,
    (close) => <Install procedure={procedure} initial={text} close={close} />,
    "wide",
  );
}
