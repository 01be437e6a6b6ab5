f'{when:%H:%M} {n:#06x} {n:}'
