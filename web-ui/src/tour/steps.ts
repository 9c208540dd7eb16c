import { exampleLink } from "./example";

export interface Step {
  title: string;
  text: string;
  /** The program that the step opens in a tab. */
  program?: () => Promise<string>;
  /** What the step opens in the inspector. */
  shows?: { ref: string; view?: string };
}

export const steps: Step[] = [
  {
    title: "Everything is in the store",
    text: `On the left is the store: data, types and procedures, all kept between runs. On the right
      the inspector shows the planets. Click a row, and it opens in a pane of its own.`,
    shows: { ref: "root/sky/planets" },
  },
  {
    title: "Your first link",
    text: `Drag planets from the store to the end of the program, or type @pl there and press Enter.
      The chip is the list itself, not its name. Run the program with Ctrl+Enter.`,
    program: async () => "// Put a link to the planets on the next line.\n",
  },
  {
    title: "Values and locations",
    text: `A V chip is a value, and an L chip is a location, which a program can assign. Run this
      twice and watch the inspector: each run is one transaction, and makes one revision.`,
    program: async () => `${await exampleLink("sightings")} += 1\n`,
    shows: { ref: "root/sky/sightings" },
  },
  {
    title: "Programs that write programs",
    text: `The G chip is a generator, and the T chip a type. Run this to see the code that is written
      for Planet, and what that code does. Click the result to see it with its links.`,
    program: async () => {
      const [describer, planet, planets] = await Promise.all(
        ["describer", "Planet", "planets"].map(exampleLink),
      );
      return `let code = ${describer}(type(${planet}))
let describe = eval(code) as proc(${planet}) -> string
print(describe(${planets}[2]))
code
`;
    },
  },
  {
    title: "Procedures are wired to the store",
    text: `A stored procedure keeps its source and its bindings. This one compares planets with home,
      which is Earth. Rewire home to another planet, and every caller sees the change.`,
    shows: { ref: "root/sky/compare", view: "wiring" },
  },
  {
    title: "Change a type; data and code follow",
    text: `Run this to rename radius and to derive years from days. Every planet is converted and
      keeps its identity, so the moons still point to them, and compare is rewritten to match.`,
    program: async () => {
      const planet = await exampleLink("Planet");
      return `type Planet = struct { name: string, radiusKm: int, years: real, found: date? }

let plan = evolution(type(${planet}), type(Planet))
plan.rename("radius", "radiusKm")
plan.derive("years", proc(p: ${planet}) -> real { round(p.days / 3.653) / 100 })
plan.discard("days")
print(plan.preview())
plan.apply()
`;
    },
    shows: { ref: "root/sky/planets" },
  },
  {
    title: "Nothing is lost",
    text: `The History page lists every revision with its program, and can show or restore any of
      them. Ctrl+K finds every command. To start on your own data, drop a CSV file on this page.`,
    shows: { ref: "root/sky/compare", view: "source" },
  },
];
