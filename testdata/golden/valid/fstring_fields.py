f'{a} and {b.c[0]}{d}'
