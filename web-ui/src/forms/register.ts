import { perform } from "../api/runs";
import { readOnly } from "../api/session";
import { linkTo, type Summary } from "../api/values";
import { askAt } from "../editor/assistance";
import { insertText, programEditor } from "../editor/insertion";
import { stringLiteral } from "../language/literals";
import { go, place } from "../shell/place";
import { actions, commands } from "../shell/registry";
import { askForText, askToConfirm } from "../ui/dialogs";
import { addElement, canChange, canEdit, createBinding, editValue } from "./editing";
import { askForValue, type Form } from "./ValueForm";

const isBinding = (value: Summary) => value.holder === "env" && canChange(value);

/** Calls a method of the value's holder, and closes the panes that were opened through it. */
async function tellHolder({ ref }: Summary, call: string) {
  const holder = ref.slice(0, ref.lastIndexOf("/"));
  await perform(`${await linkTo(holder, "V")}.${call}`);
  const panes = place.value.panes.filter((pane) => !`${pane.ref}/`.startsWith(`${ref}/`));
  go({ panes: panes.length > 0 ? panes : [{ ref: holder }] });
}

function renameBinding(value: Summary) {
  const { name } = value;
  const submit = (to: string) =>
    tellHolder(value, `rename(${stringLiteral(name)}, ${stringLiteral(to)})`);
  askForText({ title: `Rename ${name}`, label: "Name", verb: "Rename", initial: name, submit });
}

function dropBinding(value: Summary) {
  const effect = "The name goes. Links to it keep working, and the history can bring it back.";
  askToConfirm(`Drop ${value.name}?`, effect, "Drop", () =>
    tellHolder(value, `drop(${stringLiteral(value.name)})`),
  );
}

async function insertValue() {
  const view = programEditor();
  const form = view && (await askAt<Form>("form", view, view.state.selection.main.head));
  if (!form) throw new Error("The checker expects no particular type at the cursor.");
  const submit = (expression: string) => insertText(view, expression);
  askForValue({ title: "Insert a value", label: "value", verb: "Insert", form, submit });
}

actions.push(
  { title: "Edit…", applies: canEdit, run: editValue },
  { title: "Add an element…", applies: (v) => v.kind === "list" && canChange(v), run: addElement },
  { title: "New binding…", applies: (v) => v.kind === "env" && canChange(v), run: createBinding },
  { title: "Rename…", applies: isBinding, run: renameBinding },
  { title: "Drop…", applies: isBinding, run: dropBinding },
);

commands.push(
  { title: "Insert a value with a form…", key: "Alt+V", inProgramMenu: true, run: insertValue },
  {
    title: "New binding in root…",
    enabled: () => !readOnly.value,
    run: () => createBinding({ ref: "root", name: "root" }),
  },
);
