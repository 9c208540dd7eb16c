import { useEffect, useRef, useState } from "preact/hooks";
import { post } from "../api/client";
import { useLive } from "../api/live";
import type { Ref } from "../api/values";
import { viewedRevision } from "../shell/place";
import type { ViewProps } from "../shell/registry";
import { formatCount } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { linkable } from "../ui/links";
import type { Drawing, Graph } from "./layout";
import "./graph.css";

async function draw(ref: Ref, grown: Ref[]): Promise<Drawing> {
  const [graph, { arrange }] = await Promise.all([
    post<Graph>("/values/graph", { ref, at: viewedRevision.peek(), grown }),
    import("./layout"),
  ]);
  return arrange(graph);
}

/** Objects as boxes and references as arrows. An object is drawn once, however many hold it. */
export function GraphView({ value, open }: ViewProps) {
  const [grown, setGrown] = useState([value.ref]);
  const live = useLive(() => draw(value.ref, grown), [value.ref], [grown]);
  const grow = (ref: Ref) => setGrown([...grown, ref]);
  return (
    <>
      <div class="row view-tools">
        <span class="muted grow">Each object is drawn once, however many hold it.</span>
        <button
          type="button"
          disabled={grown.length === 1}
          onClick={() => setGrown(grown.slice(0, -1))}
        >
          Step back
        </button>
      </div>
      <Loaded live={live}>
        {(drawing) => (
          <section class="scroll" aria-label="Objects" tabIndex={0}>
            <div
              class="graph"
              style={{ width: `${drawing.width}px`, height: `${drawing.height}px` }}
            >
              <Arrows drawing={drawing} />
              {drawing.boxes.map((box) => (
                <Box
                  key={box.ref}
                  box={box}
                  latest={box.ref === grown.at(-1)}
                  open={open}
                  grow={grow}
                />
              ))}
            </div>
          </section>
        )}
      </Loaded>
    </>
  );
}

function Arrows({ drawing: { width, height, arrows } }: { drawing: Drawing }) {
  return (
    <svg width={width} height={height} aria-hidden="true">
      <marker
        id="arrowhead"
        viewBox="0 0 8 8"
        refX="8"
        refY="4"
        markerWidth="7"
        orient="auto"
        markerHeight="7"
      >
        <path d="M0 0 8 4 0 8z" />
      </marker>
      {arrows.map(({ path, label, x, y }) => (
        <g key={path} class="arrow">
          <path d={path} marker-end="url(#arrowhead)" />
          <text x={x} y={y}>
            {label}
          </text>
        </g>
      ))}
    </svg>
  );
}

interface BoxProps {
  box: Drawing["boxes"][number];
  /** Whether it is the one that was last grown, which stays in sight as the layout shifts. */
  latest: boolean;
  open: ViewProps["open"];
  grow: (ref: Ref) => void;
}

function Box({ box, latest, open, grow }: BoxProps) {
  const { ref, title, lines, hidden, x, y, width, height } = box;
  const element = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    const scroller = latest ? element.current?.closest(".scroll") : null;
    scroller?.scrollTo(x - scroller.clientWidth / 4, y - (scroller.clientHeight - height) / 2);
  }, [latest, x, y]);
  return (
    <fieldset
      ref={element}
      class={latest ? "node latest" : "node"}
      aria-label={title}
      style={{ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }}
    >
      <button
        type="button"
        class="plain node-title"
        onClick={() => open(ref)}
        {...linkable(ref, "V")}
      >
        <span class="clip">{title}</span>
      </button>
      {lines.map((line) => (
        <div key={line} class="type" title={line}>
          {line}
        </div>
      ))}
      {hidden > 0 && (
        <button type="button" class="plain node-more" onClick={() => grow(ref)}>
          {box.open ? `${formatCount(hidden)} more` : `Follow ${formatCount(hidden)}`} →
        </button>
      )}
    </fieldset>
  );
}
