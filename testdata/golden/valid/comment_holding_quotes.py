# it's "fine" '''
x = 0
