s = 'ab'
