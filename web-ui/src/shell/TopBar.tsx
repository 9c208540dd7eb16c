import { readOnly, revision } from "../api/session";
import { inspectorIsWide } from "../inspector/Inspector";
import { Icon, IconButton } from "../ui/Icon";
import { openPalette } from "./Palette";
import { addressOf, place } from "./place";
import { switchTheme } from "./preferences";
import { pages } from "./registry";

export function TopBar() {
  const listed = pages
    .filter(({ order }) => order !== undefined)
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  return (
    <header class="top-bar">
      <h1>
        <img src="/icon.svg" alt="" width="20" height="20" />
        Fife
      </h1>
      <nav aria-label="Pages">
        {listed.map(({ id, title }) => (
          <a
            key={id}
            href={addressOf({ ...place.value, page: id, subject: undefined })}
            aria-current={place.value.page === id ? "page" : undefined}
            onClick={() => {
              inspectorIsWide.value = false;
            }}
          >
            {title}
          </a>
        ))}
      </nav>
      <button type="button" class="palette-button" onClick={openPalette}>
        <Icon name="search" />
        Search or run a command
        <kbd>Ctrl+K</kbd>
      </button>
      {readOnly.value && <span class="tag">Read-only</span>}
      <span class="muted revision">Revision {revision.value}</span>
      <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
    </header>
  );
}
