import { get } from "../api/client";
import { useLive } from "../api/live";
import type { Summary } from "../api/values";
import { latestRun } from "../programs/running";
import { inspect } from "../shell/place";
import { counted } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { ValueButton } from "../ui/links";
import { attempt } from "../ui/notices";
import { type Frame, type Pause, pause, selectedFrame, selectFrame, steer } from "./debugging";
import { FrameSource } from "./FrameSource";
import { STEPS } from "./steps";
import "./debugger.css";

interface Contents {
  source: string;
  firstLine: number;
  locals: Summary[];
  captured: Summary[];
}

export function DebuggerPanel() {
  const paused = pause.value;
  const frame = selectedFrame.value;
  // Between pauses the buttons are not truly disabled, so that they keep the keyboard's focus.
  return (
    <div class="column">
      <div class="row debugger-tools">
        {STEPS.map(({ action, title, key }) => (
          <button
            key={action}
            type="button"
            title={key}
            aria-disabled={!paused}
            onClick={() => paused && attempt(() => steer(action))}
          >
            {title}
          </button>
        ))}
        {!paused && (
          <button type="button" onClick={() => attempt(() => steer("pause"))}>
            Pause
          </button>
        )}
        {paused?.fault && (
          <span class="debugger-fault clip grow" title={paused.fault}>
            {paused.fault}
          </span>
        )}
      </div>
      {paused && frame ? (
        <div class="debugger-state">
          <CallStack paused={paused} selected={frame} />
          <Call paused={paused} frame={frame} />
        </div>
      ) : (
        <p class="empty">Running until a breakpoint or an uncaught fault.</p>
      )}
    </div>
  );
}

function titleOf({ name, generated }: Frame, outermost: boolean) {
  if (name) return name;
  if (generated) return "generated code";
  return outermost ? "program" : "procedure";
}

function CallStack({ paused, selected }: { paused: Pause; selected: Frame }) {
  const hidden = paused.depth - paused.frames.length;
  return (
    <ol class="call-stack" aria-label="Call stack">
      {paused.frames.map((frame, index) => (
        <li key={frame.frame}>
          <button
            type="button"
            class="plain row"
            aria-current={frame === selected}
            onClick={() => selectFrame(frame)}
          >
            <span class="clip grow">{titleOf(frame, index === paused.depth - 1)}</span>{" "}
            <span class="muted">line {frame.line}</span>
          </button>
        </li>
      ))}
      {hidden > 0 && <li class="muted">{counted(hidden, "more call")}</li>}
    </ol>
  );
}

function Call({ paused, frame }: { paused: Pause; frame: Frame }) {
  const wanted = { pause: paused.pause, frame: frame.frame };
  const live = useLive(() => get<Contents>(`/runs/${latestRun.value?.id}/frame`, wanted), [wanted]);
  return (
    <Loaded live={live}>
      {({ source, firstLine, locals, captured }) => (
        <>
          {(frame.generated || frame.programLine === undefined) && (
            <FrameSource key={frame} frame={frame} source={source} firstLine={firstLine} />
          )}
          <section class="variables" aria-label="Variables">
            {locals.length + captured.length === 0 && <p class="empty">No variables yet.</p>}
            <table class="parts">
              <tbody>
                {[...locals, ...captured].map((variable) => (
                  <tr key={variable.name}>
                    <th scope="row" class={captured.includes(variable) ? "muted" : undefined}>
                      {variable.name}
                    </th>
                    <td class="part-value">
                      <ValueButton value={variable} open={inspect} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </section>
        </>
      )}
    </Loaded>
  );
}
