ok = 1
s = 'open
next = 2
