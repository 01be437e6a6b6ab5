# coding: latin-1
s = '借'
