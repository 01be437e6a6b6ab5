if ready
    pass
