f'a{b}\
c'
