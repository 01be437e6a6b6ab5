n = 1  # no join \
m = 2
