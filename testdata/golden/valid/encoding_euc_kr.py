# coding: euc-kr
값 = 1
