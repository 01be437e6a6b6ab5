f'a{b}c
