import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, foldKeymap, indentOnInput } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { dropCursor, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { useLayoutEffect, useRef } from "preact/hooks";
import { fife } from "../language/highlighting";
import { editorExtensions } from "../shell/registry";
import { type Check, checkProgram, definitions, diagnostics, hover } from "./assistance";
import { chips } from "./chips";
import { completion } from "./completion";
import { noteFocus } from "./insertion";
import "./editor.css";

/** Only `text` and `onChange` are followed after the first render; change `key` for the rest. */
export interface EditorProps {
  /** What a screen reader, and a test, calls it. */
  label: string;
  /** Source with link tokens. */
  text: string;
  /** Without it the editor is read-only. */
  onChange?: (text: string) => void;
  /** `full` fills its parent and numbers lines; `field`, the default, grows with its text. */
  size?: "full" | "field";
  hint?: string;
  /** Finds the problems to underline. By default the text is checked as a whole program. */
  check?: Check | false;
  extensions?: Extension;
  onReady?: (view: EditorView) => void;
}

const nonce = document.querySelector<HTMLElement>('meta[property="csp-nonce"]')?.nonce ?? "";

// These keys belong to the workbench's commands.
const editingKeys = defaultKeymap.filter(({ key }) => key !== "Mod-Enter" && key !== "Alt-l");

function editing({ size, hint, check = checkProgram }: EditorProps): Extension {
  return [
    history(),
    dropCursor(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    completion,
    check ? diagnostics(check) : [],
    hint ? placeholder(hint) : [],
    keymap.of([...closeBracketsKeymap, ...editingKeys, ...historyKeymap, ...lintKeymap]),
    size === "full" ? keymap.of([indentWithTab]) : [],
  ];
}

/** Fife source with chips for its links, and the checker's help if it can be edited. */
export function Editor(props: EditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const created = new EditorView({
      parent: parent.current ?? undefined,
      doc: props.text,
      extensions: [
        props.extensions ?? [],
        editorExtensions,
        fife,
        chips,
        hover,
        definitions,
        props.onChange ? editing(props) : EditorState.readOnly.of(true),
        props.size === "full" ? lineNumbers() : [],
        keymap.of([...searchKeymap, ...foldKeymap]),
        EditorView.lineWrapping,
        EditorView.cspNonce.of(nonce),
        EditorView.contentAttributes.of({ "aria-label": props.label, tabindex: "0" }),
        EditorView.updateListener.of((update) => {
          if (update.view.hasFocus) noteFocus(update.view);
          if (update.docChanged) latest.current.onChange?.(update.state.doc.toString());
        }),
      ],
    });
    view.current = created;
    props.onReady?.(created);
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.eq(editor.state.toText(props.text))) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: props.text } });
  }, [props.text]);

  const mode = props.onChange ? "editable" : "read-only";
  return <div ref={parent} class={`editor editor-${props.size ?? "field"} ${mode}`} />;
}
