import { graphlib, layout } from "@dagrejs/dagre";
import type { Ref } from "../api/values";

export interface GraphNode {
  ref: Ref;
  title: string;
  /** Its first few parts that are not objects. */
  lines: string[];
  /** How many of the objects that it holds are not drawn. */
  hidden: number;
  open: boolean;
}

/** Edges name nodes by their positions. */
export interface Graph {
  nodes: GraphNode[];
  edges: { from: number; to: number; label: string }[];
}

interface Point {
  x: number;
  y: number;
}

export interface Drawing {
  width: number;
  height: number;
  boxes: (GraphNode & Point & { width: number; height: number })[];
  arrows: (Point & { path: string; label: string })[];
}

const [CHARACTER, LINE, HEAD, FOOT, WIDEST] = [7, 17, 30, 24, 200];

function sizeOf({ title, lines, hidden }: GraphNode) {
  const longest = Math.max(12, title.length + 4, ...lines.map((line) => line.length));
  const foot = hidden > 0 ? FOOT : 4;
  return {
    width: Math.min(WIDEST, 20 + CHARACTER * longest),
    height: HEAD + LINE * lines.length + foot,
  };
}

/** A curve that leaves the first point, bends towards the middle ones, and ends at the last. */
function curveThrough(points: Point[]): string {
  const steps = points.slice(1, -1).map(({ x, y }, index) => {
    const next = points[index + 2] ?? { x, y };
    const last = index === points.length - 3;
    return `Q${x},${y} ${last ? next.x : (x + next.x) / 2},${last ? next.y : (y + next.y) / 2}`;
  });
  return `M${points[0]?.x},${points[0]?.y} ${steps.join(" ")}`;
}

export function arrange({ nodes, edges }: Graph): Drawing {
  const graph = new graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 12, ranksep: 32, marginx: 16, marginy: 16 });
  for (const [index, node] of nodes.entries()) graph.setNode(`${index}`, sizeOf(node));
  for (const [index, { from, to, label }] of edges.entries()) {
    const size = { width: CHARACTER * label.length, height: LINE, labelpos: "c" };
    graph.setEdge(`${from}`, `${to}`, size, `${index}`);
  }
  // Its search for fewer crossings would shuffle fields and elements, whose order says more.
  layout(graph, { disableOptimalOrderHeuristic: true });
  const { width = 0, height = 0 } = graph.graph();
  const boxes = nodes.map((node, index) => {
    const { x, y, width, height } = graph.node(`${index}`);
    return { ...node, x: x - width / 2, y: y - height / 2, width, height };
  });
  const arrows = edges.map(({ from, to, label }, index) => {
    const { x, y, points } = graph.edge(`${from}`, `${to}`, `${index}`);
    return { x, y, label, path: curveThrough(points) };
  });
  return { width, height, boxes, arrows };
}
