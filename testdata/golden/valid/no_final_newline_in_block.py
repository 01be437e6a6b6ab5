while busy:
    wait()