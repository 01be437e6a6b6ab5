tbu'a'
