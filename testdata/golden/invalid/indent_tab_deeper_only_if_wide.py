if a:
  b
	c
