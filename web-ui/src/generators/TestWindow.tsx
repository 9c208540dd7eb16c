import { useState } from "preact/hooks";
import { readOnly } from "../api/session";
import { Editor } from "../editor/Editor";
import { partOf } from "../editor/whole";
import { stringLiteral } from "../language/literals";
import { inspect } from "../shell/place";
import { askForText } from "../ui/dialogs";
import { Icon } from "../ui/Icon";
import { ValueButton } from "../ui/links";
import { notify } from "../ui/notices";
import { composition, declaration, generator, homeCode, markSaved, path, pointed } from "./editing";
import { GeneratedCode } from "./GeneratedCode";
import { MAIN, type Parameter, parametersOf } from "./generator";
import { fieldEditors } from "./PartCard";
import { TrialReport } from "./TrialReport";
import { keep, useTrial } from "./trials";

/** A type is given as it is written, or dragged from the store. */
const around = ({ type }: Parameter, text: string) =>
  type === "Type" && !/^\s*(type|typeOf|\w+Type)\(/.test(text) ? ["type(", ")"] : ["", ""];

/** Opens the sub-generators down to the field that holds an offset of the source, and goes there. */
function goTo(offset: number) {
  const found = composition.value.locate(offset);
  if (!found) return;
  const { parts } = generator.value;
  const keys = [found.field.includes(".") ? (found.field.split(".")[0] ?? MAIN) : MAIN];
  for (let key = keys[0]; key !== undefined && key !== MAIN; ) {
    const child: string = key;
    key = Object.keys(parts).find(
      (each) => !keys.includes(each) && parts[each]?.result.includes(child),
    );
    keys.unshift(key ?? MAIN);
  }
  path.value = keys;
  requestAnimationFrame(() => {
    const view = fieldEditors.get(found.field);
    view?.dispatch({ selection: { anchor: found.offset }, scrollIntoView: true });
    view?.focus();
  });
}

/** Tries the generator as it stands in the editor. Nothing reaches the store unless it is kept. */
export function TestWindow() {
  const [given, setGiven] = useState<Record<string, string>>({});
  const generation = useTrial();
  const evaluation = useTrial(({ result }) => result?.kept && inspect(result.kept.ref));
  const parameters = parametersOf(generator.value);
  const argument = (parameter: Parameter) => {
    const text = given[parameter.name] ?? "";
    return around(parameter, text).join(text);
  };
  const call = `${generator.value.name}(${parameters.map(argument).join(", ")})`;
  const program = `${composition.value.source}\n${call}`;
  const { trial } = generation;
  const ready = trial?.code !== undefined && trial.source === program;
  const missing = parameters.find(({ name }) => !given[name]?.trim());
  const result = evaluation.trial?.outcome?.result;

  const generate = () => {
    evaluation.clear();
    generation.start(program);
  };
  const evaluate = () =>
    evaluation.start(`${composition.value.source}\neval(${call})`, trial?.answers);
  const keepResult = () =>
    askForText({
      title: "Save the generator, and keep what it makes",
      label: "Name of the result",
      verb: "Keep",
      async submit(name) {
        const [home, label] = [homeCode(), stringLiteral(name)];
        const free = `assert(!${home}.has(${label}), ${stringLiteral(`the name ${name} is taken`)})`;
        const answers = evaluation.trial?.answers ?? trial?.answers ?? [];
        await keep(`${declaration()}\n${free}\n${home}.put(${label}, eval(${call}))`, answers);
        markSaved();
        notify({ text: `Kept ${name}.` });
      },
    });

  return (
    <>
      <div class="bar generator-bar">
        <h2 class="grow">Test</h2>
        <button type="button" disabled={!ready || readOnly.value} onClick={keepResult}>
          Keep…
        </button>
        <button type="button" disabled={!ready} onClick={evaluate}>
          Evaluate
        </button>
        <button
          type="button"
          class="primary"
          disabled={missing !== undefined}
          title={missing && `Give ${missing.name} a value first`}
          onClick={generate}
        >
          <Icon name="play" /> Generate
        </button>
      </div>
      <div class="trial scroll stack" role="log" aria-label="Trial" tabIndex={0}>
        {parameters.length > 0 && (
          <div class="arguments">
            {parameters.map((parameter) => (
              <Argument
                key={`${parameter.name} ${parameter.type}`}
                parameter={parameter}
                text={given[parameter.name] ?? ""}
                onChange={(text) => setGiven((before) => ({ ...before, [parameter.name]: text }))}
              />
            ))}
          </div>
        )}
        {!trial && (
          <p class="muted">Press Generate to see the code. A trial changes nothing in the store.</p>
        )}
        {trial && <TrialReport trial={trial} answer={generation.answer} goTo={goTo} />}
        {evaluation.trial && (
          <TrialReport trial={evaluation.trial} answer={evaluation.answer} goTo={goTo} />
        )}
        {result && (
          <div class="result row">
            <span class="muted">Result</span>
            {result.kept ? (
              <ValueButton value={result.kept} open={inspect} />
            ) : (
              <code class="clip">{result.text}</code>
            )}
            <span class="type">{result.type}</span>
          </div>
        )}
        {trial?.code && (
          <GeneratedCode
            code={trial.code}
            kept={trial.outcome?.result?.kept?.ref}
            point={(at) => {
              pointed.value = trial.source.startsWith(composition.peek().source)
                ? at
                : { holes: [] };
            }}
          />
        )}
      </div>
    </>
  );
}

interface ArgumentProps {
  parameter: Parameter;
  text: string;
  onChange: (text: string) => void;
}

function Argument({ parameter, text, onChange }: ArgumentProps) {
  const { name, type } = parameter;
  return (
    <>
      <code>{name}</code>
      <Editor
        label={`Value of ${name}`}
        hint={
          type === "Type"
            ? "A type: write one, or drag it from the store"
            : type.replace(/⟦.*\|(.*?)⟧/, "$1")
        }
        text={text}
        onChange={onChange}
        extensions={partOf.of((own) => {
          const [before = "", after] = around(parameter, own);
          const start = before.length;
          return {
            source: own.trim() ? before + own + after : "",
            outward: (offset) => (own.trim() ? offset + start : 0),
            inward: (range) => ({
              ...range,
              from: Math.max((range.from ?? 0) - start, 0),
              to: Math.max((range.to ?? 0) - start, 0),
            }),
          };
        })}
      />
    </>
  );
}
