# coding: cp437
'°Î'
