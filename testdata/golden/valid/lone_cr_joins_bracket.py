pair = (1,)
