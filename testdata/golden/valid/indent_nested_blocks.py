for a in b:
  if a:
      c
  else:
   d
e
