/** The colours that a program has put in its output. */

import { paletteColor } from "../../render/ansi_colors.ts";

/** A sequence that sets colours, or that erases the rest of the line in them. */
export const SEQUENCE = /\x1b\[(?:[\d;:]{0,100}m|0?K)/g;

/** What grep writes after a match. */
export const END_OF_MATCH = "\x1b[m\x1b[K";

/** All that is switched on. */
export interface Pen {
  /** Each parameter that is in force. A colour is under 38, 48 or 58, and any other under itself. */
  readonly codes: Readonly<Record<number, string | undefined>>;
  /** A sequence that switches those on, or "". */
  readonly open: string;
}

/** Text in one pen, after the sequences that chose it. */
export interface Stroke {
  readonly sequences: string;
  readonly pen: Pen;
  readonly text: string;
}

/** The pen with nothing switched on. */
export const NO_PEN: Pen = { codes: {}, open: "" };

const [BOLD, REVERSE, CONCEAL, FOREGROUND, BACKGROUND] = [1, 7, 8, 38, 48];

/** What each parameter switches off. */
const SWITCHES_OFF: Readonly<Record<number, readonly number[]>> = {
  22: [1, 2],
  23: [3],
  24: [4, 21],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [38],
  49: [48],
  55: [53],
  59: [58],
};

/** One parameter. A colour of the palette has two more numbers, and a true colour has four. */
const PARAMETER = /(?:[345]8;(?:5;\d*|2(?:;\d*){3})|[\d:]*)[;m]/g;

/** A program uses few, but one that draws a gradient must not fill the memory. */
const MAX_KNOWN_PENS = 1000;

const knownPens = new Map<string, Pen>();

function penAfter(pen: Pen, sequence: string): Pen {
  if (sequence.endsWith("K")) return pen;
  const known = knownPens.get(pen.open + sequence);
  if (known !== undefined) return known;
  let codes = { ...pen.codes };
  for (const parameter of sequence.match(PARAMETER)!) {
    const code = parseInt(parameter) || 0;
    if (code === 0) codes = {};
    else if (code in SWITCHES_OFF) { for (const off of SWITCHES_OFF[code]) delete codes[off]; }
    else if (code < 108) codes[slotOf(code)] = parameter.slice(0, -1).replace(/^0+/, "");
  }
  const parameters = Object.values(codes).join(";");
  const next = parameters === "" ? NO_PEN : { codes, open: `\x1b[${parameters}m` };
  if (knownPens.size === MAX_KNOWN_PENS) knownPens.clear();
  knownPens.set(pen.open + sequence, next);
  return next;
}

function slotOf(code: number): number {
  const tens = Math.floor(code / 10);
  if (tens === 3 || tens === 9) return FOREGROUND;
  return tens === 4 || tens === 10 ? BACKGROUND : code;
}

/** Cuts text at its sequences. One that `isColour` refuses stays in the text, and has no effect. */
export function strokesOf(
  raw: string,
  pen: Pen,
  isColour: (after: Pen, offset: number) => boolean,
): Stroke[] {
  const strokes: Stroke[] = [];
  let [sequences, done] = ["", 0];
  for (const { 0: sequence, index } of raw.includes("\x1b") ? raw.matchAll(SEQUENCE) : []) {
    const after = penAfter(pen, sequence);
    if (after.codes[CONCEAL] || !isColour(after, index)) continue;
    if (index > done) {
      strokes.push({ sequences, pen, text: raw.slice(done, index) });
      sequences = "";
    }
    [sequences, pen, done] = [sequences + sequence, after, index + sequence.length];
  }
  strokes.push({ sequences, pen, text: raw.slice(done) });
  return strokes;
}

/** Whether a pen is one of the terminal's own colours, bright or bold or not, and nothing else. */
export function isPlainly(pen: Pen, ...colours: number[]): boolean {
  const { [BOLD]: _, [FOREGROUND]: colour, ...others } = pen.codes;
  return Object.keys(others).length === 0 && colours.includes(Number(colour) % 60);
}

/** Whether a pen draws a block behind its text, as no role does. */
export function isBlock({ codes }: Pen): boolean {
  return (codes[BACKGROUND] ?? codes[REVERSE]) !== undefined;
}

/** A colour's channels. The terminal's own sixteen are taken for the corners of the cube. */
function channelsIn(parameter: string): number[] {
  const [code, kind, ...rest] = parameter.split(/[;:]+/).map(Number);
  if (kind === 2) return rest.slice(-3);
  if (kind === 5 && rest[0] >= 16) return paletteColor(rest[0]);
  const index = kind === 5 ? rest[0] : code % 10;
  return [1, 2, 4].map((bit) => index & bit ? 255 : 0);
}

/** Whether a pen's text may not show: it is near its background, or near black or white on none. */
export function mayHide({ codes }: Pen): boolean {
  const [ink, paper] = [codes[FOREGROUND], codes[BACKGROUND]].map((code) =>
    code && channelsIn(code)
  );
  const isNear = (a: number[], b: number[]): boolean =>
    a.every((value, at) => Math.abs(value - b[at]) < 64);
  if (ink && paper) return isNear(ink, paper);
  const only = ink || paper;
  return !!only && [0, 255].some((level) => isNear(only, [level, level, level]));
}
