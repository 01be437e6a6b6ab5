def fail():
    try:
        {}[7]
    except KeyError as error:
        raise OSError("two\nlines") from error
try:
    fail()
except OSError as error:
    error.add_note("Hint: a note")
    inner = ExceptionGroup("inner", [TypeError("x"), StopIteration()])
    raise ExceptionGroup("outer", [ValueError(1), error, inner]) from None
