# notex
