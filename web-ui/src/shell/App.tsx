import { useEffect } from "preact/hooks";
import { session } from "../api/session";
import { Inspector, inspectorIsWide } from "../inspector/Inspector";
import { StorePanel } from "../store/StorePanel";
import { Dialogs } from "../ui/dialogs";
import { Notices } from "../ui/notices";
import { Splitter } from "../ui/Splitter";
import { Banners } from "./Banners";
import { runShortcut } from "./commands";
import { HOME_PAGE, place } from "./place";
import { remembered } from "./preferences";
import { overlays, pages } from "./registry";
import { TopBar } from "./TopBar";
import "./shell.css";

const storeWidth = remembered("storeWidth", 18);
const inspectorWidth = remembered("inspectorWidth", 40);

export function App() {
  useEffect(() => {
    window.addEventListener("keydown", runShortcut);
    return () => window.removeEventListener("keydown", runShortcut);
  }, []);
  return (
    <div class="app">
      <TopBar />
      <Banners />
      {session.value && <Columns />}
      {overlays.map((Overlay) => (
        <Overlay key={Overlay} />
      ))}
      <Dialogs />
      <Notices />
    </div>
  );
}

function Columns() {
  const wide = inspectorIsWide.value;
  const { page, panes } = place.value;
  const alone = !wide && panes.length === 0 && pages.some(({ id, roomy }) => id === page && roomy);
  return (
    <main class="columns">
      <div class="column" style={{ flex: `0 0 ${storeWidth.value}%` }}>
        <StorePanel />
      </div>
      <Splitter label="Width of the store" percent={storeWidth} sizes="left" />
      <div class="column" hidden={wide}>
        <Pages />
      </div>
      {!wide && !alone && (
        <Splitter label="Width of the inspector" percent={inspectorWidth} sizes="right" />
      )}
      <div
        class="column"
        hidden={alone}
        style={wide ? {} : { flex: `0 0 ${inspectorWidth.value}%` }}
      >
        <Inspector />
      </div>
    </main>
  );
}

/** The home page stays in the document under the others, so its editors keep their undo history. */
function Pages() {
  const { page, subject } = place.value;
  const current = pages.some(({ id }) => id === page) ? page : HOME_PAGE;
  return pages
    .filter(({ id }) => id === current || id === HOME_PAGE)
    .map(({ id, title, component: Content }) => (
      <section key={id} class="column" aria-label={title} hidden={id !== current}>
        <Content subject={subject} key={id === HOME_PAGE ? id : subject} />
      </section>
    ));
}
