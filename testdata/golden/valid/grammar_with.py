with a, b as c.d: pass
with (a, b): pass
with (a as b, c as (d, e),): pass
with (a, b) as c: pass
with (a).b, (c): pass
with (yield): pass
with (a for a in b): pass
async with (*a, b): pass
