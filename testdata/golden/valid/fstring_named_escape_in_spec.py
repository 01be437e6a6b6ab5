f"{n:\N{MIDDLE DOT}>9}"
t"{n:\N{BULLET}\N{BULLET}}"
f"{n:>\N{DIGIT NINE}}"
f"{n:\N{MIDDLE DOT}>{width}}"
