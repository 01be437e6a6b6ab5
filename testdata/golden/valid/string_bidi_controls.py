s = 'a‮b⁦'
