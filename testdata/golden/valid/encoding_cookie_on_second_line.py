# by Søren
# coding: latin-1
city = 'Århus'
