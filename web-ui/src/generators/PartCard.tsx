import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Editor } from "../editor/Editor";
import { partOf } from "../editor/whole";
import { IconButton } from "../ui/Icon";
import { KindMark } from "../ui/links";
import { PARAMETERS, preludeOf, resultOf } from "./composition";
import { change, changePart, composition, generator, path, pointed } from "./editing";
import { type Form, labelOf, MAIN, type Part } from "./generator";
import { extract, holes } from "./holes";
import { highlights } from "./marks";

const FORMS: Record<Form, string> = {
  quote: "Code",
  "quote arg": "An argument",
  "quote arm": "A match arm",
  expression: "An expression",
};

const RESULT_HINTS: Record<Form, string> = {
  quote: "The code to generate. $x or $(…) is a hole.",
  "quote arg": "label: value",
  "quote arm": "pattern => result",
  expression: "Gives a source, a Type, a Name or a value to link to.",
};

/** The editors of the fields that are showing. */
export const fieldEditors = new Map<string, EditorView>();

interface FieldProps {
  field: string;
  label: string;
  hint: string;
  text: string;
  onChange: (text: string) => void;
  extensions?: Extension;
}

function Field({ field, extensions = [], ...props }: FieldProps) {
  const inSource = [
    partOf.of(() => composition.peek().whole(field)),
    highlights(
      () => pointed.value,
      (range) => composition.value.within(field, range),
    ),
  ];
  return (
    <Editor
      {...props}
      extensions={[extensions, inSource]}
      onReady={(view) => fieldEditors.set(field, view)}
    />
  );
}

/** The fields of the generator itself, or of one of its sub-generators. */
export function PartCard({ id, part, depth }: { id: string; part: Part; depth: number }) {
  const card = useRef<HTMLElement>(null);
  const main = id === MAIN;
  const suffix = main ? "" : ` of sub-generator ${depth}`;
  useLayoutEffect(() => {
    if (main) return;
    card.current?.scrollIntoView({ block: "nearest", inline: "end" });
    fieldEditors.get(resultOf(id))?.focus();
  }, []);
  const close = () => {
    const parent = path.value[depth - 1] ?? MAIN;
    path.value = path.value.slice(0, depth);
    fieldEditors.get(resultOf(parent))?.focus();
  };
  const extractSelection = () => {
    const view = fieldEditors.get(resultOf(id));
    if (view) extract(view, id);
  };
  return (
    <section
      ref={card}
      class="part stack"
      aria-label={main ? "Definition" : `Sub-generator ${depth}`}
    >
      {main ? (
        <div class="field">
          <span class="muted">Parameters</span>
          <Field
            field={PARAMETERS}
            label="Parameters"
            hint="t: Type, n: int"
            text={generator.value.parameters}
            onChange={(parameters) => change({ parameters })}
          />
        </div>
      ) : (
        <h3 class="row">
          <KindMark kind="G" />
          <span class="clip grow">{labelOf(part)}</span>
          <IconButton icon="close" label="Close this sub-generator" onClick={close} />
        </h3>
      )}
      <div class="field">
        <span class="muted">Prelude</span>
        <Field
          field={preludeOf(id)}
          label={`Prelude${suffix}`}
          hint="Statements that run first. The holes see their names."
          text={part.prelude}
          onChange={(prelude) => changePart(id, { prelude })}
        />
      </div>
      <div class="field">
        <div class="row result-tools">
          <span class="muted grow">Result</span>
          <select
            aria-label={`Form of the result${suffix}`}
            value={part.form}
            onChange={(event) => changePart(id, { form: event.currentTarget.value as Form })}
          >
            {Object.entries(FORMS).map(([form, title]) => (
              <option key={form} value={form}>
                {title}
              </option>
            ))}
          </select>
          <button
            type="button"
            title="Turn the selection into a sub-generator (Alt+G)"
            onClick={extractSelection}
          >
            Sub-generator
          </button>
        </div>
        <Field
          key={part.form}
          field={resultOf(id)}
          label={`Result${suffix}`}
          hint={RESULT_HINTS[part.form]}
          text={part.result}
          onChange={(result) => changePart(id, { result })}
          extensions={holes(id)}
        />
      </div>
    </section>
  );
}
