# -*- coding: iso-latin-1-unix -*-
'ü'
