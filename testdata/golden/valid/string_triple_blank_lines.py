def f():
    '''

	x
    '''
