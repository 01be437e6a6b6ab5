total = a + \
        b
