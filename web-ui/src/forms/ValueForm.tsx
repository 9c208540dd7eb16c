import { useState } from "preact/hooks";
import { Editor } from "../editor/Editor";
import { DialogForm, openDialog } from "../ui/dialogs";
import { blankEntry, type Entry, expressionOf, partOf, type Shape } from "./entry";
import "./forms.css";

/** All that the server says about building a value of one type. */
export interface Form {
  shape: Shape;
  /** What the form starts with, when a value is being edited. */
  entry?: Entry;
  /** Stored values of the type. */
  fitting: { path: string; token: string }[];
}

interface FieldProps {
  label: string;
  shape: Shape;
  entry: Entry;
  change: (entry: Entry) => void;
}

const INPUT_TYPES: Record<string, string> = { date: "date", datetime: "datetime-local" };

function Control({ label, shape, entry, change }: FieldProps) {
  const setText = (text: string) => change({ ...entry, text });
  const part = ({ name, shape }: Shape["parts"][number], partLabel: string): FieldProps[] => {
    const changePart = (to: Entry) => change({ ...entry, parts: { ...entry.parts, [name]: to } });
    return shape
      ? [{ label: partLabel, shape, entry: partOf(entry, name, shape), change: changePart }]
      : [];
  };
  const choice = (names: string[], choiceLabel: string) => (
    <select
      aria-label={choiceLabel}
      value={entry.text}
      onChange={(event) => setText(event.currentTarget.value)}
    >
      {names.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
  if (entry.code !== undefined) {
    const onChange = (code: string) => change({ ...entry, code });
    const hint = "An expression; type @ for a link";
    return <Editor label={label} text={entry.code} hint={hint} check={false} onChange={onChange} />;
  }
  switch (shape.kind) {
    case "struct":
      return (
        <fieldset class="stack" aria-label={label}>
          {shape.parts
            .flatMap((field) => part(field, field.name))
            .map((field) => (
              <Field key={field.label} {...field} />
            ))}
        </fieldset>
      );
    case "optional":
    case "variant": {
      const optional = shape.kind === "optional";
      const names = optional ? ["none", "some"] : shape.parts.map(({ name }) => name);
      const [content] = shape.parts
        .filter(({ name }) => name === entry.text)
        .flatMap((branch) => part(branch, optional ? label : branch.name));
      return (
        <div class="choice">
          {choice(names, optional ? `Presence of ${label}` : label)}
          {content && <Control key={entry.text} {...content} />}
        </div>
      );
    }
    case "bool":
      return choice(["false", "true"], label);
    case "string":
      return (
        <textarea
          aria-label={label}
          rows={1}
          value={entry.text}
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
            event.preventDefault();
            event.currentTarget.form?.requestSubmit();
          }}
        />
      );
    default:
      return (
        <input
          aria-label={label}
          type={(INPUT_TYPES[shape.kind] ?? "text") as "text"}
          step={1}
          value={entry.text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      );
  }
}

function Field(props: FieldProps) {
  const { label, shape, entry, change } = props;
  const asCode = entry.code !== undefined;
  return (
    <div class="form-field">
      <div class="row">
        <span class="field-name">{label}</span>
        <span class="type grow">{shape.type}</span>
      </div>
      <Control {...props} />
      {shape.kind !== "code" && (
        <button
          type="button"
          class="plain field-mode"
          onClick={() => change({ ...entry, code: asCode ? undefined : "" })}
        >
          {asCode ? "Use a form" : "Use an expression"}
        </button>
      )}
    </div>
  );
}

interface ValueQuestion {
  title: string;
  label: string;
  verb: string;
  form: Form;
  /** Takes the expression that builds the value. */
  submit: (expression: string) => unknown;
}

function ValueForm({ label, verb, form, submit, close }: ValueQuestion & { close: () => void }) {
  const [entry, setEntry] = useState(form.entry ?? blankEntry(form.shape));
  return (
    <DialogForm verb={verb} close={close} submit={() => submit(expressionOf(form.shape, entry))}>
      <Field label={label} shape={form.shape} entry={entry} change={setEntry} />
      {form.fitting.length > 0 && (
        <select
          aria-label="Stored values that fit"
          value={entry.code ?? ""}
          onChange={(event) => setEntry({ ...entry, code: event.currentTarget.value || undefined })}
        >
          <option value="">Or choose a stored value…</option>
          {form.fitting.map(({ path, token }) => (
            <option key={path} value={token}>
              {path}
            </option>
          ))}
        </select>
      )}
    </DialogForm>
  );
}

/** Asks for a value with a form that is derived from its type. */
export function askForValue(question: ValueQuestion) {
  openDialog(question.title, (close) => <ValueForm {...question} close={close} />);
}
