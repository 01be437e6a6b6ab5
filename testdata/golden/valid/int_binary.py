bits = 0b1011 ^ 0B0
