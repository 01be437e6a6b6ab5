n = 2e+
