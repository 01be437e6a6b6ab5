f'{a!r} {b!s:>4} {c!a}'
