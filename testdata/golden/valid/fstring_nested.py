f'{f'{f'{deep}'}'}'
