# coding: ascii é
