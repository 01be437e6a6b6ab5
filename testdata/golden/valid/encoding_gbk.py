# coding: gbk
变量 = 1
