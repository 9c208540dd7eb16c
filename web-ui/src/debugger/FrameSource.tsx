import type { EditorState } from "@codemirror/state";
import { keymap, lineNumbers } from "@codemirror/view";
import { Editor } from "../editor/Editor";
import { attempt } from "../ui/notices";
import { elsewhere, type Frame, type Line, sendBreakpoints } from "./debugging";
import { breakpointsIn, debugGutters, showPausedLine, toggleBreakpoint } from "./gutters";

interface Props {
  frame: Frame;
  source: string;
  firstLine: number;
}

/** The code of a call that the program's editor does not show, with breakpoints of its own. */
export function FrameSource({ frame, source, firstLine }: Props) {
  const texts = source.split("\n");
  const isHere = ({ file, number, text }: Line) =>
    file === frame.file && texts[number - firstLine] === text;
  const lineAt = (index: number) => ({
    file: frame.file,
    number: firstLine + index - 1,
    text: texts[index - 1] ?? "",
  });

  function changed(state: EditorState) {
    const here = breakpointsIn(state).map(lineAt);
    elsewhere.value = [...elsewhere.value.filter((line) => !isHere(line)), ...here];
    attempt(sendBreakpoints);
  }

  const initial = () => elsewhere.value.filter(isHere).map(({ number }) => number - firstLine + 1);

  return (
    <div class="frame-source">
      <Editor
        label="Source of the call"
        text={source}
        extensions={[
          debugGutters(initial, changed),
          lineNumbers({ formatNumber: (line) => `${firstLine + line - 1}` }),
          keymap.of([{ key: "F9", run: (view) => toggleBreakpoint(view) }]),
        ]}
        onReady={(view) => showPausedLine(view, frame.line - firstLine + 1)}
      />
    </div>
  );
}
