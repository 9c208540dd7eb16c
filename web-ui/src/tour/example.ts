import { perform } from "../api/runs";
import { describe, linkTo } from "../api/values";
import { openProgram } from "../programs/drafts";
import { inspect } from "../shell/place";
import { expand } from "../store/Tree";
import source from "./example.fife?raw";

/** A link to one of the example's bindings. */
export const exampleLink = (name: string) => linkTo(`root/sky/${name}`);

export async function storeExample() {
  await describe("root/sky/planets").catch(() => perform(source));
  expand("root/sky");
  inspect("root/sky/planets");
}

export async function loadExample() {
  await storeExample();
  const [planets, compare, sightings] = await Promise.all(
    ["planets", "compare", "sightings"].map(exampleLink),
  );
  openProgram(
    "Giants",
    `// Each chip is a live link. Click one to open it.
let giants = ${planets}.filter(p => p.radius > 20_000)

for planet in giants {
  print(${compare}(planet))
  ${sightings} += 1
}

giants
`,
  );
}
