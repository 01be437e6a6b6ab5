n = 7if ready else 3or 9
m = [0x1for c in s]
k = 1if a else 2else
