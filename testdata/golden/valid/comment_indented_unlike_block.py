if late:
        # deep
    hurry()
# shallow
    rest()
