def find(bag):
    return bag[7] + len(bag)
try:
    find({})
except KeyError:
    int("größe")
