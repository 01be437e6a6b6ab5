rows = []  # type: list[int]
rows += 1  # type: ignore
