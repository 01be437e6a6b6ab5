# coding: utf8
