def tick():
    pass
    # done