/** Whether an assignment's value is plainly a type. */

import * as Kind from "../../lex/kind.ts";
import * as Word from "../../lex/word.ts";
import type { LogicalLine } from "./logical_line.ts";

/** The functions that make a type. */
const MAKER =
  /^(?:TypeVar(?:Tuple)?|ParamSpec|NewType|TypeAliasType|NamedTuple|namedtuple|TypedDict)$/;

/** The names from `typing` that give a type when they are indexed. */
const GENERIC =
  /^(?:Annotated|Literal|Optional|Union|Callable|Type|Tuple|List|(?:Default)?Dict|(?:Frozen)?Set|(?:Mutable)?(?:Mapping|Sequence)|(?:Async)?(?:Itera(?:ble|tor)|Generator)|Awaitable)$/;

function looksLikeType(word: number): boolean {
  return word === Word.BuiltinType || word === Word.Type || word === Word.CapWords;
}

/** `target` is the place of the assigned name, and the value runs from `start` to `stop`. */
export function isPlainlyType(
  line: LogicalLine,
  target: number,
  start: number,
  stop: number,
): boolean {
  if (!Word.isIdentifier(line.syntax(start))) return false;
  const last = line.endOfPath(start);
  const [word, next] = [line.syntax(last), line.syntax(last + 1)];
  const isBracket = next === Kind.OpenParen || next === Kind.OpenBracket;
  const end = isBracket ? line.closing(last + 1, stop) + 1 : last + 1;
  if (end < stop && (line.syntax(end) !== Kind.Operator || line.text(end) !== "|")) return false;
  if (next === Kind.OpenParen) return MAKER.test(line.text(last));
  if (word === Word.CapWords) return isBracket && GENERIC.test(line.text(last));
  if (last > start || word !== Word.BuiltinType && word !== Word.Type) return false;
  // first = list[0]     dtype = float     Number = int | float
  return isBracket ? looksLikeType(line.syntax(last + 2)) : line.syntax(target) === Word.CapWords;
}
