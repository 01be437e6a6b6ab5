t'a{b}
