x = 1
é = '''never
ends
