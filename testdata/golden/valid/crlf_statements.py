if wet:
    stay()

# dry
go()
