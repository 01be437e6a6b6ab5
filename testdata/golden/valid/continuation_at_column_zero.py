if a:
\
    b
