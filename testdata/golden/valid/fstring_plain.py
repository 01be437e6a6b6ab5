f'no fields' F"" f''
