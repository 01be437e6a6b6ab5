def go():
    class Oops(Exception):
        pass
    raise Oops("bad: 100%\nNote: a second line")
go()
