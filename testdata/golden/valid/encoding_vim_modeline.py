# vim: set fileencoding=cp1252 :
'€“'
