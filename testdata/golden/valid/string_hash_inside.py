s = '# not a comment'  # a comment
