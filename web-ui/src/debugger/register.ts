import { programEditor } from "../editor/insertion";
import { onDraft } from "../programs/onDraft";
import { faultActions } from "../programs/running";
import { commands, panels, programExtensions, views } from "../shell/registry";
import { DebuggerPanel } from "./DebuggerPanel";
import {
  debug,
  debugging,
  PANEL,
  pause,
  profile,
  programGutters,
  runUpToFault,
  steer,
} from "./debugging";
import { toggleBreakpoint } from "./gutters";
import { MachineCodeView } from "./MachineCodeView";
import { STEPS } from "./steps";

programExtensions.push(programGutters);
panels.push({
  id: PANEL,
  title: "Debugger",
  visible: () => debugging.value,
  component: DebuggerPanel,
});
faultActions.push({ title: "Run again up to here", run: ({ draft }) => runUpToFault(draft) });

views.push({
  id: "code",
  title: "Machine code",
  order: 40,
  applies: ({ kind }) => kind === "proc" || kind === "generator",
  component: MachineCodeView,
});

commands.push(
  onDraft("Debug", "Alt+Enter", debug),
  onDraft("Set or remove a breakpoint", "F9", () => {
    const view = programEditor();
    if (view) toggleBreakpoint(view);
  }),
  onDraft("Profile", undefined, profile),
  ...STEPS.map(({ action, title, key }) => ({
    title,
    key,
    enabled: () => pause.value !== undefined,
    run: () => steer(action),
  })),
  {
    title: "Pause the run",
    enabled: () => debugging.value && !pause.value,
    run: () => steer("pause"),
  },
);
