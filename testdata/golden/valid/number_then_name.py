w = 3px + 1e + 2._x + 4jj
