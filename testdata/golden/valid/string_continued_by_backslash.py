s = 'north \
  south' + rb'x\
y'
