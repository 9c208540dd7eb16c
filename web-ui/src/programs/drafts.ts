/**
 * The programs that are open in tabs. Each is a draft on the server, saved shortly after every
 * change; until the server has a change, this browser keeps it.
 */
import { computed, signal } from "@preact/signals";
import { ApiError, get, put, remove } from "../api/client";
import { readOnly, session } from "../api/session";
import { HOME_PAGE, openPage } from "../shell/place";
import { remembered } from "../shell/preferences";
import { notify } from "../ui/notices";

export interface Draft {
  id: string;
  name: string;
  text: string;
  /** The server's version that this text grew from; 0 if the server has never had it. */
  version: number;
  unsaved?: boolean;
}

const SAVE_DELAY_MILLIS = 400;

export const drafts = signal<Draft[]>([]);
const activeId = remembered("activeDraft", "");

export const activeDraft = computed(
  () => drafts.value.find(({ id }) => id === activeId.value) ?? drafts.value[0],
);

export function activate(id: string) {
  activeId.value = id;
}

const find = (id: string) => drafts.peek().find((draft) => draft.id === id);

const backupKey = (id: string) => `fife.draft.${session.peek()?.store}.${id}`;

function replace(draft: Draft) {
  drafts.value = drafts.peek().map((each) => (each.id === draft.id ? draft : each));
  if (draft.unsaved) localStorage.setItem(backupKey(draft.id), JSON.stringify(draft));
  else localStorage.removeItem(backupKey(draft.id));
}

function forget(id: string) {
  drafts.value = drafts.peek().filter((draft) => draft.id !== id);
  localStorage.removeItem(backupKey(id));
}

// Saves, loads and deletions take turns, so that none works from a version that another changes.
let turn: Promise<unknown> = Promise.resolve();

function inTurn(work: () => Promise<void>): Promise<void> {
  const done = turn.then(work).catch((error) => {
    // A lost connection has its banner, and all is sent again when it is back.
    if (error instanceof ApiError && (error.status === 0 || error.status === 401)) return;
    notify({ text: `Drafts could not be saved. ${error.message}`, failed: true });
  });
  turn = done;
  return done;
}

let saveTimer: number | undefined;

export function changeDraft(id: string, change: Partial<Pick<Draft, "name" | "text">>) {
  const draft = find(id);
  if (!draft || (change.text === draft.text && change.name === undefined)) return;
  clearTimeout(saveTimer);
  saveTimer = window.setTimeout(saveDrafts, SAVE_DELAY_MILLIS);
  replace({ ...draft, ...change, unsaved: true });
}

function unusedName(wanted: string): string {
  const taken = new Set(drafts.peek().map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

function add(name: string, text: string): string {
  const id = Date.now().toString(36) + crypto.getRandomValues(new Uint32Array(1))[0]?.toString(36);
  drafts.value = [...drafts.peek(), { id, name: unusedName(name), text: "", version: 0 }];
  changeDraft(id, { text });
  activate(id);
  return id;
}

/** Shows a program in a tab: one that holds just this already, or else a new one. */
export function openProgram(name = "Untitled", text = "") {
  const same = text && drafts.peek().find((draft) => draft.name === name && draft.text === text);
  const blank = drafts.peek().filter((draft) => text && draft.text === "" && draft.version === 0);
  for (const { id } of blank) forget(id);
  activate(same ? same.id : add(name, text));
  openPage(HOME_PAGE);
}

const isConflict = (error: unknown) => error instanceof ApiError && error.status === 409;

async function deleteUnlessChanged({ id, version }: Draft): Promise<boolean> {
  try {
    await remove(`/drafts/${id}`, { version });
    return true;
  } catch (error) {
    if (isConflict(error)) return false;
    throw error;
  }
}

export function closeDraft(id: string) {
  return inTurn(async () => {
    const draft = find(id);
    if (!draft) return;
    const deleted = draft.version === 0 || readOnly.peek() || (await deleteUnlessChanged(draft));
    forget(id);
    if (!deleted) {
      notify({ text: `${draft.name} was changed elsewhere, so it stays open.`, failed: true });
      return load();
    }
    if (drafts.peek().length === 0) add("Untitled", "");
    if (draft.text.trim() === "") return;
    const action = { title: "Reopen", run: () => openProgram(draft.name, draft.text) };
    notify({ text: `Closed ${draft.name}.`, action });
  });
}

async function save({ id, name, text, version }: Draft) {
  try {
    const saved = await put<Draft>(`/drafts/${id}`, { name, text, version });
    const now = find(id);
    const unsaved = now?.text !== text || now.name !== name;
    if (now) replace({ ...now, version: saved.version, unsaved });
  } catch (error) {
    if (!isConflict(error)) throw error;
    const mine = find(id)?.text ?? text;
    forget(id);
    add(`${name} (my copy)`, mine);
    notify({ text: `${name} was changed elsewhere, so your text is in a copy.`, failed: true });
    await load();
  }
}

async function saveAll() {
  if (readOnly.peek()) return;
  for (const draft of drafts.peek()) if (draft.unsaved) await save(draft);
}

/** Saves at once. An evolution rewrites the server's text, which an unsaved change would collide with. */
export const saveDrafts = () => inTurn(saveAll);

function backups(): Draft[] {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(backupKey("")))
    .map((key) => JSON.parse(localStorage.getItem(key) ?? ""));
}

async function load() {
  const stored = await get<Draft[]>("/drafts");
  const local = drafts.peek().length > 0 ? drafts.peek() : backups();
  const own = local.filter(({ unsaved, version }) => unsaved || version === 0);
  const byId = new Map([...stored, ...own].map((draft) => [draft.id, draft]));
  drafts.value = [...byId.values()].sort((a, b) => a.id.localeCompare(b.id));
  if (drafts.peek().length === 0) add("Untitled", "");
}

/** Takes what another tab or an evolution changed, and sends what the server lacks. */
export const synchronize = () => inTurn(() => load().then(saveAll));
