a \

b
\

