t = '''up
down'''
