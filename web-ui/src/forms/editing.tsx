/** Changes made in the inspector. Each is a small program, so it is checked and has a revision. */
import { useState } from "preact/hooks";
import { perform } from "../api/runs";
import { readOnly } from "../api/session";
import { linkTo, look, type Ref, type Summary, typeRef } from "../api/values";
import { Editor } from "../editor/Editor";
import { identifier } from "../language/literals";
import { viewedRevision } from "../shell/place";
import { DialogForm, openDialog } from "../ui/dialogs";
import { askForValue, type Form } from "./ValueForm";

export const canChange = ({ ref }: Summary) =>
  !readOnly.value && !viewedRevision.value && !/^(std|result:)|\/:view=/.test(ref);

export const canEdit = (value: Summary) => value.assignable && canChange(value);

export const formFor = (ref: Ref) => look<Form>("/values/form", ref);

export async function editValue({ ref, name }: Summary) {
  // The location is fixed now, so a list that shifts under the dialog cannot redirect the edit.
  const [form, location] = await Promise.all([formFor(ref), linkTo(ref, "L")]);
  const submit = (expression: string) => perform(`${location} = ${expression}`);
  askForValue({ title: `Edit ${name}`, label: name, verb: "Commit", form, submit });
}

export async function addElement({ ref, name }: Summary) {
  const [form, list] = await Promise.all([formFor(`${typeRef(ref)}/:element`), linkTo(ref, "V")]);
  const submit = (expression: string) => perform(`${list}.add(${expression})`);
  askForValue({ title: `Add to ${name}`, label: "element", verb: "Add", form, submit });
}

function NewBinding({ environment, close }: { environment: Ref; close: () => void }) {
  const [name, setName] = useState("");
  const [keyword, setKeyword] = useState("let");
  const [code, setCode] = useState("");
  const submit = async () => {
    const link = await linkTo(environment, "V");
    await perform(`in ${link} ${keyword} ${identifier(name.trim())} = ${code}`);
  };
  return (
    <DialogForm verb="Create" submit={submit} close={close}>
      <label class="field">
        Name
        <input required value={name} onInput={(event) => setName(event.currentTarget.value)} />
      </label>
      <label class="field">
        Kind
        <select value={keyword} onChange={(event) => setKeyword(event.currentTarget.value)}>
          <option value="let">Constant</option>
          <option value="var">Variable</option>
          <option value="type">Type</option>
        </select>
      </label>
      <div class="field">
        Definition
        <Editor
          label="Definition"
          hint="Such as 42, [1, 2], env() or struct { name: string }"
          text={code}
          check={false}
          onChange={setCode}
        />
      </div>
    </DialogForm>
  );
}

export function createBinding({ ref, name }: Pick<Summary, "ref" | "name">) {
  openDialog(`New binding in ${name}`, (close) => <NewBinding environment={ref} close={close} />);
}
