t = '''one
  two
''' + """"""
