        total += step
    return total
