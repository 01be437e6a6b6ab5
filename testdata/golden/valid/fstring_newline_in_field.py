f'{a +
   b}'
