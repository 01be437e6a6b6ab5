/** Corrects a pairing of tokens, so that its marks hide nothing and are easy to read. */

import { DEPTH_CHANGES } from "../../lex/first_bytes.ts";
import { pairIfSame, Sort, type Token } from "./common_tokens.ts";

/** Text between two changes is marked with them if it is no longer than this. */
const MAX_ISLAND = 2;

/** How many tokens a mark may move, to suit its brackets. */
const MAX_SLIDE = 8;

function part(token: Token): void {
  if (token.twin) token.twin = token.twin.twin = undefined;
}

/**
 * Leaves each statement its pairs with one statement of the other side: the one that it has most in
 * common with. What stays paired then has its statements end in the same places.
 *
 *     return f(x)    to    return⏎f(x)     marks `return`
 */
export function keepStatementsWhole(before: readonly Token[]): void {
  const groups: { tokens: Token[]; weight: number }[] = [];
  let last: Token | undefined;
  for (const token of before) {
    if (!token.twin || token.statement === undefined) continue;
    const goesOn = last?.statement === token.statement &&
      last.twin!.statement === token.twin.statement;
    if (!goesOn) groups.push({ tokens: [], weight: 0 });
    groups.at(-1)!.tokens.push(last = token);
    groups.at(-1)!.weight += token.weight;
  }
  if (groups.length < 2) return;
  const [takenBefore, takenAfter] = [new Set<unknown>(), new Set<unknown>()];
  for (const { tokens } of groups.sort((a, b) => b.weight - a.weight)) {
    const [old, next] = [tokens[0].statement, tokens[0].twin!.statement];
    if (takenBefore.has(old) || takenAfter.has(next)) {
      tokens.forEach(part);
    } else {
      takenBefore.add(old);
      takenAfter.add(next);
    }
  }
}

/** Parts each scrap that is left between two changes in one line from its twin. */
export function dropIslands(tokens: readonly Token[]): void {
  for (let before = 0, after; before < tokens.length; before = after) {
    let weight = 0;
    for (after = before + 1; tokens[after]?.twin; after++) weight += tokens[after].weight;
    const isIsland = !tokens[before].twin && tokens[before].line === tokens[after]?.line;
    if (isIsland && weight <= MAX_ISLAND) tokens.slice(before + 1, after).forEach(part);
  }
}

/** A changed line break in a string has no width, so the text beside it is marked, unless some is. */
export function revealBreaks(tokens: readonly Token[]): void {
  let [last, isAwaited]: [Token?, boolean?] = [];
  for (const token of tokens) {
    if (token.start === token.end) isAwaited ||= !token.twin && (!last || last.twin !== undefined);
    else {
      if (isAwaited) part(token);
      [last, isAwaited] = [token, false];
    }
  }
  if (isAwaited && last) part(last);
}

/**
 * Moves each mark over equal tokens, to where its closing brackets are those of marked opening ones.
 *
 *     f(g(a))    to    f(g(h(a)))     marks `h(` and its own `)`
 */
export function balanceBrackets(tokens: readonly Token[], bytes: Uint8Array): void {
  const depthChange = ({ sort, start }: Token): number =>
    sort === Sort.Code ? DEPTH_CHANGES[bytes[start]] : 0;
  if (!tokens.some((token) => !token.twin && depthChange(token) !== 0)) return;
  const open: Token[] = [];
  const openers = tokens.map((token) =>
    depthChange(token) < 0 ? open.pop() : void (depthChange(token) > 0 && open.push(token))
  );
  const fits = (start: number, end: number): boolean =>
    depthChange(tokens[start]) <= 0 && !openers.slice(start, end).some((opener) => opener?.twin);
  for (let start = 0, end = 0; start < tokens.length; start = end + 1) {
    for (end = start; end < tokens.length && !tokens[end].twin;) end++;
    if (start === end || fits(start, end)) continue;
    const [firstStart, firstEnd] = [start, end];
    const slide = (by: number): boolean => {
      const [taken, freed] = by < 0 ? [start - 1, end - 1] : [end, start];
      const isMoved = Math.abs(start + by - firstStart) <= MAX_SLIDE &&
        passTwin(tokens[taken], tokens[freed], bytes);
      if (isMoved) [start, end] = [start + by, end + by];
      return isMoved;
    };
    while (slide(-1));
    while (!fits(start, end) && slide(1));
    while (!fits(start, end) && start > firstStart && slide(-1));
    end = Math.max(end, firstEnd);
  }
}

/** Gives one token's twin to another of its line, if they are the same. Says whether it did. */
function passTwin(from: Token | undefined, to: Token, bytes: Uint8Array): boolean {
  if (!from?.twin || from.line !== to.line || !pairIfSame(to, from.twin, bytes)) return false;
  from.twin = undefined;
  return true;
}
