s = 'a bc'
