# coding: cp1252 
