# coding: sjis
表 = '～ソ'
