if found := search():
    pass
elif b: pass
elif c:
    pass;
else:
    pass
while a:
    pass
else: pass
for a, *b in *c, d:
    pass
else:
    pass
async for (e) in f: pass
