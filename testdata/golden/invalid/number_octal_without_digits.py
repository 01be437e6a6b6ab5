n = 0o
