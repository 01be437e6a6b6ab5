a)]}
b
