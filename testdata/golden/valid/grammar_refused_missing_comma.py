pair = (a b)
