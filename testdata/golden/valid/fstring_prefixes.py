fr'{a}\d' Rf'{a}' FR'' rF"{a}"
