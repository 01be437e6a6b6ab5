a€b = “x”   y
