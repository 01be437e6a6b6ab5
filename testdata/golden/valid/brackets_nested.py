grid = {k: [(1, 2), ()] for k in ks}
