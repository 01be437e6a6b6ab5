f"{row["id"]} {", ".join(xs)}"
