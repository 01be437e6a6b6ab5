mask = 0xC0FFEE | 0Xab
