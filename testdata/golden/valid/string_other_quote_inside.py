a = "it's" + 'say "hi"'
