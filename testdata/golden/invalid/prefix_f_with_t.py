ft'a'
