é + bf'a'
