zs = 2j, 2.J, .5j, 1e3j, 08j, 1_0j
