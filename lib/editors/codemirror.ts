/**
 * Python for CodeMirror 6, in the place of `python()`. The colours are pylight's. Indentation,
 * folding, brackets and completion stay those of @codemirror/lang-python.
 *
 * @module
 */

import { python, pythonLanguage } from "@codemirror/lang-python";
import { highlightingFor, LanguageSupport } from "@codemirror/language";
import { type EditorState, Prec, RangeSetBuilder } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { styleTags, Tag } from "@lezer/highlight";
import { entryFor, type FineRole, keysFor } from "../classify/roles.ts";
import type { Reading } from "../dialects/reading.ts";
import { settledLine } from "../live/line_reading.ts";
import { navigation } from "./codemirror_navigation.ts";
import { TAGS } from "./codemirror_tags.ts";
import { sourceOf, underlines } from "./codemirror_underlines.ts";
import { type Edit, EditedText } from "./edited_text.ts";
import { perLine, tokensOf } from "./line_tokens.ts";
import { type EditorOptions, settingsFrom } from "./options.ts";

export type { EditorOptions };

/** The parser, with one tag that no theme knows over all its own, so that only our colours show. */
const language = pythonLanguage.configure({ props: [styleTags({ "Script!": Tag.define() })] });
// The editor calls `startParse`. A merge view or a hover calls this, and needs the parser's colours.
language.parser.parse = (...text) => pythonLanguage.parser.parse(...text);

const tokensIn = perLine((line) => tokensOf(settledLine(line)));

/** The mark for a role under the state's themes, or null if they leave it plain. */
function markFor(state: EditorState, role: FineRole): Decoration | null {
  const classOf = (tag: Tag): string | null =>
    highlightingFor(state, [tag], language.parser.topNode);
  const classes = (entryFor(TAGS, role) ?? []).map(classOf);
  const plain = classOf(TAGS.name![0]);
  const chosen = classes.find((each) => each !== null && each !== plain) ?? classes[0];
  return chosen ? Decoration.mark({ class: chosen }) : null;
}

/** Keeps the colours of what is on screen. */
class Colours {
  decorations: DecorationSet;
  readonly #text: EditedText;
  readonly #keys: readonly FineRole[];
  /** By role. */
  #marks: (Decoration | null)[] = [];

  constructor(view: EditorView, reading: Reading) {
    this.#text = new EditedText(sourceOf(view.state), reading);
    this.#keys = keysFor(reading.semantic);
    this.decorations = this.#decorate(view);
  }

  update(update: ViewUpdate): void {
    const { view, state, startState, changes, docChanged, viewportChanged, transactions } = update;
    if (docChanged) {
      const edits: Edit[] = [];
      changes.iterChanges((from, to, start, _end, text) =>
        edits.push([start, start + to - from, text.toString()])
      );
      this.#text.follow(edits, sourceOf(state));
    }
    const mayHaveNewTheme = transactions.some(({ reconfigured }) => reconfigured) ||
      state.facet(EditorView.darkTheme) !== startState.facet(EditorView.darkTheme);
    if (mayHaveNewTheme) this.#marks = [];
    if (docChanged || viewportChanged || mayHaveNewTheme) this.decorations = this.#decorate(view);
  }

  #decorate({ state, visibleRanges }: EditorView): DecorationSet {
    const { lines } = this.#text;
    if (lines === undefined) return Decoration.none;
    const builder = new RangeSetBuilder<Decoration>();
    const marks = this.#marks;
    for (const { from, to } of visibleRanges) {
      // With a `lineSeparator`, the editor's lines are not Python's.
      const first = lines.store.find(from);
      for (let number = first.line, offset = first.start; offset < to; number++) {
        const line = lines.store.get(number);
        for (const [start, end, role] of tokensIn(line)) {
          if (marks[role] === undefined) marks[role] = markFor(state, this.#keys[role]);
          const shownFrom = Math.max(offset + start, from);
          const shownTo = Math.min(offset + end, to);
          if (marks[role] && shownFrom < shownTo) builder.add(shownFrom, shownTo, marks[role]);
        }
        offset += line.text.length;
      }
    }
    return builder.finish();
  }
}

/** The extension. It is for a whole editor, and not for Python inside another language. */
export default function codeMirrorPylight(options: EditorOptions = {}): LanguageSupport {
  const { reading, diagnostics } = settingsFrom(options);
  const colours = ViewPlugin.define((view) => new Colours(view, reading), {
    decorations: (plugin) => plugin.decorations,
  });
  return new LanguageSupport(language, [
    python().support,
    // As with the editor's own colours, other marks go around ours.
    Prec.high(colours),
    diagnostics ? underlines(reading.dialect) : [],
    navigation(reading.dialect),
  ]);
}
