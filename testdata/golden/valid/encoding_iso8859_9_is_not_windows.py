# coding: latin5
'€ı'
