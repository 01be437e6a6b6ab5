a = \
 b \ c
