# coding: koi8-r
имя = 1
