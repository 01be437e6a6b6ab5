p = r'C:\dir\\' + r'\''
