import { useState } from "preact/hooks";
import { perform } from "../api/runs";
import { readOnly } from "../api/session";
import { Editor } from "../editor/Editor";
import { remembered } from "../shell/preferences";
import { IconButton } from "../ui/Icon";
import { attempt, notify } from "../ui/notices";
import { Splitter } from "../ui/Splitter";
import { Tabs } from "../ui/Tabs";
import {
  change,
  composition,
  declaration,
  generator,
  isChanged,
  markSaved,
  openGenerator,
  opening,
  path,
  replaceGenerator,
} from "./editing";
import { blankGenerator, readGenerator } from "./generator";
import { PartCard } from "./PartCard";
import { TestWindow } from "./TestWindow";
import "./generators.css";

const testHeight = remembered("generatorTestHeight", 48);

const TABS = [
  { id: "fields", title: "Fields" },
  { id: "source", title: "Source" },
];

export async function saveGenerator() {
  await perform(declaration());
  markSaved();
  notify({ text: `Saved ${generator.value.name}.` });
}

export function GeneratorPage() {
  const [tab, setTab] = useState("fields");
  const { name, home } = generator.value;
  return (
    <>
      <div class="bar generator-bar">
        <Tabs label="Views of the generator" tabs={TABS} selected={tab} select={setTab} />
        <input
          aria-label="Environment"
          title="The environment to save it in"
          placeholder="root"
          value={home}
          onInput={(event) => change({ home: event.currentTarget.value })}
        />
        <input
          aria-label="Generator name"
          disabled={tab === "source"}
          class="grow"
          value={name}
          onInput={(event) => change({ name: event.currentTarget.value })}
        />
        <IconButton
          icon="plus"
          label="New generator"
          onClick={() => openGenerator(blankGenerator())}
        />
        <button
          type="button"
          class={isChanged.value ? "primary" : ""}
          disabled={readOnly.value}
          onClick={() => attempt(saveGenerator)}
        >
          Save
        </button>
      </div>
      {tab === "fields" ? <Parts key={opening.value} /> : <WholeSource key={opening.value} />}
      <Splitter label="Height of the test window" percent={testHeight} sizes="below" />
      <div class="column" style={{ flex: `0 0 ${testHeight.value}%` }}>
        <TestWindow key={opening.value} />
      </div>
    </>
  );
}

function Parts() {
  const { parts } = generator.value;
  // A sub-generator shows only while its hole is in the part before it.
  const gone = path.value.findIndex(
    (key, i) => i > 0 && !parts[path.value[i - 1] ?? ""]?.result.includes(key),
  );
  return (
    <div class="parts-strip scroll">
      {path.value.slice(0, gone < 0 ? undefined : gone).map((key, depth) => {
        const part = parts[key];
        return part && <PartCard key={key} id={key} part={part} depth={depth} />;
      })}
    </div>
  );
}

/** The fields follow this text whenever it is one whole generator. */
function WholeSource() {
  const [text, setText] = useState(composition.value.source);
  const edit = (edited: string) => {
    setText(edited);
    const read = readGenerator(edited, generator.value.home);
    if (read) replaceGenerator(read);
  };
  return (
    <div class="column">
      <Editor label="Source of the generator" size="full" text={text} onChange={edit} />
      {!readGenerator(text) && (
        <p class="failure" role="status">
          This is not one whole generator yet, so the fields keep the last version that was.
        </p>
      )}
    </div>
  );
}
