/** The generator that is being edited. This browser keeps it until another is opened. */
import { computed, signal } from "@preact/signals";
import { identifier, stringLiteral } from "../language/literals";
import { openPage } from "../shell/place";
import { remembered } from "../shell/preferences";
import { askToConfirm } from "../ui/dialogs";
import { Composition } from "./composition";
import { blankGenerator, type Generator, MAIN, type Part } from "./generator";
import type { Pointed } from "./marks";

export const GENERATOR_PAGE = "generator";

export const generator = remembered("generator", blankGenerator());
export const composition = computed(() => Composition.of(generator.value));

/** The source as it was last opened or saved. */
const settled = remembered("generatorSettled", Composition.of(blankGenerator()).source);

export const isChanged = computed(() => composition.value.source !== settled.value);

/** Counts the generators that have been opened, so that each gets editors of its own. */
export const opening = signal(0);

/** The keys of the parts that are showing, each a sub-generator of the one before. */
export const path = signal([MAIN]);

/** What the pointer is on in generated code, as ranges of the source. */
export const pointed = signal<Pointed>({ holes: [] });

export function change(fields: Partial<Generator>) {
  generator.value = { ...generator.value, ...fields };
}

export function changePart(key: string, fields: Partial<Part>) {
  const { parts } = generator.value;
  const part = parts[key];
  if (part) change({ parts: { ...parts, [key]: { ...part, ...fields } } });
}

export function openPart(parent: string, key: string) {
  const above = path.value.slice(0, path.value.indexOf(parent) + 1);
  if (!above.includes(key)) path.value = [...above, key];
}

export function replaceGenerator(replacement: Generator) {
  generator.value = replacement;
  path.value = [MAIN];
}

export function markSaved() {
  settled.value = composition.value.source;
}

export function openGenerator(opened: Generator) {
  const open = () => {
    replaceGenerator(opened);
    markSaved();
    opening.value++;
    openPage(GENERATOR_PAGE);
  };
  if (!isChanged.value) return open();
  const effect = `Your changes to ${generator.value.name} have not been saved in the store.`;
  askToConfirm("Discard the changes?", effect, "Discard", open);
}

/** Code for the environment that the generator is saved in. */
export const homeCode = () =>
  (generator.value.home.match(/`[^`]*`|[^.\s]+/g) ?? []).reduce(
    (env, name) => `${env}.child(${stringLiteral(name.replace(/^`|`$/g, ""))})`,
    "root",
  );

export const homeOf = (steps: string[]) => steps.map(identifier).join(".");

/** A program that declares the generator in its environment. */
export const declaration = () => Composition.of(generator.value, `in ${homeCode()} `).source;
