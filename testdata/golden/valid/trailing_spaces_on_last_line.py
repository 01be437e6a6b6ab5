if ok:
    go()
    