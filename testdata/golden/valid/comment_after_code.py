rate = 4  # per hour
