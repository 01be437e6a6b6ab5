mode = 0o644 & 0O7
