n = 0b_
