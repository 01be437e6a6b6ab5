shop.stock['nut'][1:-1:2].sort(*by, **how)
