/** The public names of CPython 3.14's `builtins` module, other than True, False and None. */

const VALUES = `abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr
classmethod compile complex copyright credits delattr dict dir divmod enumerate eval exec exit
filter float format frozenset getattr globals hasattr hash help hex id input int isinstance
issubclass iter len license list locals map max memoryview min next object oct open ord pow print
property quit range repr reversed round set setattr slice sorted staticmethod str sum super tuple
type vars zip __build_class__ __debug__ __import__ Ellipsis NotImplemented BaseException
BaseExceptionGroup Exception ExceptionGroup GeneratorExit KeyboardInterrupt StopAsyncIteration
StopIteration SystemExit Warning`;

const ERRORS = `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess Connection
ConnectionAborted ConnectionRefused ConnectionReset EOF Environment FileExists FileNotFound
FloatingPoint IO Import Indentation Index Interrupted IsADirectory Key Lookup Memory ModuleNotFound
Name NotADirectory NotImplemented OS Overflow Permission ProcessLookup PythonFinalization Recursion
Reference Runtime Syntax System Tab Timeout Type UnboundLocal Unicode UnicodeDecode UnicodeEncode
UnicodeTranslate Value ZeroDivision`;

const WARNINGS = `Bytes Deprecation Encoding Future Import PendingDeprecation Resource Runtime
Syntax Unicode User`;

/** Every builtin's name. */
export const BUILTINS: readonly string[] = [
  ...VALUES.split(/\s/),
  ...ERRORS.split(/\s/).map((stem) => `${stem}Error`),
  ...WARNINGS.split(/\s/).map((stem) => `${stem}Warning`),
];
