if len(bag) = 3: pass
