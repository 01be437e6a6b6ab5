/** The public names of Python 3.15's `builtins` module, other than True, False and None. */

/** Functions and constants, and the classes that are used as functions. */
export const VALUES = `abs aiter all anext any ascii bin breakpoint callable chr compile copyright
credits delattr dir divmod enumerate eval exit filter getattr globals hasattr hash help hex id input
iter len license locals map max min next oct open ord pow quit repr reversed
round sentinel setattr sorted sum vars zip __build_class__ __debug__ __import__ __lazy_import__
Ellipsis NotImplemented`;

/** Types, other than `type`. */
export const TYPES = `bool bytearray bytes classmethod complex dict float frozendict frozenset int
list memoryview object property range set slice staticmethod str super tuple`;

/** Exceptions whose names end in neither of the usual ways. */
export const EXCEPTIONS = `BaseException BaseExceptionGroup Exception ExceptionGroup GeneratorExit
KeyboardInterrupt StopAsyncIteration StopIteration SystemExit Warning`;

/** What comes before `Error`. */
export const ERROR_STEMS = `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess
Connection ConnectionAborted ConnectionRefused ConnectionReset EOF Environment FileExists
FileNotFound FloatingPoint IO Import ImportCycle Indentation Index Interrupted IsADirectory Key
Lookup Memory ModuleNotFound Name NotADirectory NotImplemented OS Overflow Permission ProcessLookup
PythonFinalization Recursion Reference Runtime Syntax System Tab Timeout Type UnboundLocal Unicode
UnicodeDecode UnicodeEncode UnicodeTranslate Value ZeroDivision`;

/** What comes before `Warning`. */
export const WARNING_STEMS = `Bytes Deprecation Encoding Future Import PendingDeprecation Resource
Runtime Syntax Unicode User`;
