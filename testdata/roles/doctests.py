"""Examples that share a name.

>>> id = "%s" % len(
...     [1, 2])
>>> id
'2'
"""


def share(loaves, max=3):
    r'''Cut them.

    >>> def f(type,
    ...       sum=sum): return type
    >>> share(0)
    Traceback (most recent call last):
      ...
    ZeroDivisionError: division by zero

    Prose again.
    '''
    return ("{} of "
            "{:>3}").format(id(loaves), max)
