a
